package pantograph.plugin.dialog;

import ij.ImagePlus;
import ij.Prefs;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import pantograph.image.ImagePlusSource;
import pantograph.picture.Picture;
import pantograph.plugin.dialog.window.Forecast;
import pantograph.plugin.dialog.window.PictureText;
import pantograph.plugin.dialog.window.Preview;
import pantograph.plugin.dialog.window.ScalingDialog;
import pantograph.plugin.dialog.window.Widgets;
import pantograph.reference.ImageReferences;
import pantograph.step.Area;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.Steps;
import pantograph.step.family.Families;
import pantograph.step.family.StepParser;

/** Asks the user for steps. Each method blocks, and Cancel is a {@link CancellationException}. */
public final class Dialogs {
  private static final String PREFERENCE = "pantograph.last.";
  private static final String FIRST_CHAIN = "linear scale=4 | to-binary method=floyd-steinberg";

  private Dialogs() {}

  /** A step of one family. It has only the keys that matter, and at least one. */
  public static Step askStep(Step blank, ImagePlus image) {
    Picture source = ImageReferences.describeReplaceable(image);
    Form form = new Form(remembered(blank.name(), blank), blank.family().keys(), source);
    String command = Families.command(blank);
    Supplier<StepEditor> editor =
        () ->
            new StepPanel(command, form, blank.family().help(), HelpPage.of(command, blank), image)
                .withRows();
    Step step = show(command, image, source, editor, true).get(0);
    remember(blank.name(), step);
    return step;
  }

  /** The step that does a job, for what the user says that the image holds. */
  public static Step askJob(ScalingJob job, ImagePlus image) {
    Picture source = ImageReferences.describeReplaceable(image);
    Form form = new Form(remembered(job.name(), Area.STEP), job.keys(), source);
    Content guess = Content.guess(source, image);
    Step step =
        show(job.command, image, source, () -> new JobPanel(job, form, guess, image), true).get(0);
    remember(job.name(), form.step());
    return step;
  }

  /** A chain of steps, typed as text. */
  public static List<Step> askChain(String command, ImagePlus image) {
    String last = Prefs.get(PREFERENCE + "steps", FIRST_CHAIN);
    List<Step> steps =
        show(
            command,
            image,
            ImageReferences.describeReplaceable(image),
            () -> new ChainPanel(last),
            true);
    Prefs.set(PREFERENCE + "steps", Steps.print(steps));
    return steps;
  }

  /** Some keys of a family, for a command that makes something else of them than its result. */
  public static Step askKeys(
      String command, String help, Step blank, List<Key<?>> keys, ImagePlus image) {
    Picture source = ImagePlusSource.describe(image);
    String name = command.replaceAll("\\W", "");
    Form form = new Form(remembered(name, blank).with(Keys.CROP, true), keys, source);
    Supplier<StepEditor> editor =
        () ->
            new StepPanel(command, form, help, HelpPage.of(command, help, keys), image).withRows();
    Step step = show(command, image, source, editor, false).get(0);
    remember(name, step);
    return step;
  }

  /** The part of a Help page that lists all steps with their keys. */
  public static String helpOnSteps() {
    return HelpPage.allSteps();
  }

  /** These keys belong to one image, and replacing must be asked for each time. */
  private static void remember(String name, Step step) {
    Step kept = step;
    for (Key<?> key :
        Arrays.asList(Keys.TITLE, Keys.LIKE, Keys.REGION, Keys.SLICES, Keys.REPLACE)) {
      kept = kept.without(key);
    }
    Prefs.set(PREFERENCE + name, kept.options());
  }

  private static Step remembered(String name, Step blank) {
    try {
      return new StepParser(null).options(blank, Prefs.get(PREFERENCE + name, ""));
    } catch (ScalingException e) {
      // Another version wrote it.
      return blank;
    }
  }

  /** Without {@code showsResult} the steps only stand for a size: no preview, and no advice. */
  private static List<Step> show(
      String command,
      ImagePlus image,
      Picture source,
      Supplier<StepEditor> newEditor,
      boolean showsResult) {
    StepEditor editor = Widgets.onEventThread(newEditor);
    return ScalingDialog.ask(
        command,
        "Source: " + PictureText.describe(source),
        editor,
        editor::steps,
        (steps, monitor) -> {
          Forecast forecast = StepForecast.of(image, source, steps, monitor);
          if (!showsResult) {
            forecast.result = "Each result: " + PictureText.describe(forecast.pictures.get(0));
            forecast.warning = "";
          }
          return forecast;
        },
        () -> showsResult ? new Preview(image) : null);
  }
}
