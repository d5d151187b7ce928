package pantograph.plugin.dialog;

import ij.ImagePlus;
import ij.Prefs;
import java.util.List;
import java.util.concurrent.CancellationException;
import pantograph.image.ImagePlusSource;
import pantograph.picture.Picture;
import pantograph.plugin.dialog.window.Widgets;
import pantograph.reference.ImageReferences;
import pantograph.step.Area;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.Steps;
import pantograph.step.family.Families;
import pantograph.step.family.KeyList;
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
    String help = HelpPage.of(command, blank);
    StepEditor editor =
        Widgets.onEventThread(
            () -> new StepPanel(command, form, blank.family().help(), help, image).withRows());
    return remember(blank.name(), editor.askWithPreview(image, source).get(0));
  }

  /** The step that does a job, for what the user says that the image holds. */
  public static Step askJob(ScalingJob job, ImagePlus image) {
    Picture source = ImageReferences.describeReplaceable(image);
    Form form = new Form(remembered(job.name(), Area.STEP), job.keys(), source);
    Content guess = Content.guess(source, image);
    StepEditor editor = Widgets.onEventThread(() -> new JobPanel(job, form, guess, image));
    Step step = editor.askWithPreview(image, source).get(0);
    remember(job.name(), form.step());
    return step;
  }

  /** A chain of steps, typed as text. */
  public static List<Step> askChain(String command, ImagePlus image) {
    String last = Prefs.get(PREFERENCE + "steps", FIRST_CHAIN);
    StepEditor editor = Widgets.onEventThread(() -> new ChainPanel(command, last));
    List<Step> steps = editor.askWithPreview(image, ImageReferences.describeReplaceable(image));
    Prefs.set(PREFERENCE + "steps", Steps.print(steps));
    return steps;
  }

  /** Some keys of a family, for a command that makes something else of them than its result. */
  public static Step askKeys(
      String command, String help, Step blank, List<Key<?>> keys, ImagePlus image) {
    Picture source = ImagePlusSource.describe(image);
    String name = command.replaceAll("\\W", "");
    Form form = new Form(remembered(name, blank).with(Keys.CROP, true), keys, source);
    String page = HelpPage.of(command, help, keys);
    StepEditor editor =
        Widgets.onEventThread(() -> new StepPanel(command, form, help, page, image).withRows());
    return remember(name, editor.askForSize(image, source).get(0));
  }

  private static Step remember(String name, Step step) {
    // These keys belong to one image, and replacing must be asked for each time.
    KeyList passing =
        new KeyList().and(Keys.TITLE, Keys.LIKE, Keys.REGION, Keys.SLICES, Keys.REPLACE);
    Prefs.set(PREFERENCE + name, passing.removedFrom(step).options());
    return step;
  }

  private static Step remembered(String name, Step blank) {
    try {
      return new StepParser(null).options(blank, Prefs.get(PREFERENCE + name, ""));
    } catch (ScalingException e) {
      // Another version wrote it.
      return blank;
    }
  }
}
