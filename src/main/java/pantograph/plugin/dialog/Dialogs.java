package pantograph.plugin.dialog;

import ij.ImagePlus;
import ij.Prefs;
import java.awt.EventQueue;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import pantograph.image.ImagePlusSource;
import pantograph.picture.Picture;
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
    Picture source = ImagePlusSource.describe(image);
    Form form = new Form(remembered(blank.name(), blank), blank.family().keys(), source);
    String command = Families.command(blank);
    Supplier<Editor> editor =
        () -> new FormPanel(form, blank.family().help(), HelpPage.of(command, blank));
    Step step = show(command, image, source, editor, true).get(0);
    remember(blank.name(), step);
    return step;
  }

  /** A chain of steps, typed as text. */
  public static List<Step> askChain(String command, ImagePlus image) {
    String last = Prefs.get(PREFERENCE + "steps", FIRST_CHAIN);
    List<Step> steps =
        show(command, image, ImagePlusSource.describe(image), () -> new ChainPanel(last), true);
    Prefs.set(PREFERENCE + "steps", Steps.print(steps));
    return steps;
  }

  /** Some keys of a family, for a command that makes something else of them than its result. */
  public static Step askKeys(
      String command, String help, Step blank, List<Key<?>> keys, ImagePlus image) {
    Picture source = ImagePlusSource.describe(image);
    String name = command.replaceAll("\\W", "");
    Form form = new Form(remembered(name, blank).with(Keys.CROP, true), keys, source);
    Supplier<Editor> editor = () -> new FormPanel(form, help, HelpPage.of(command, help, keys));
    Step step = show(command, image, source, editor, false).get(0);
    remember(name, step);
    return step;
  }

  /** A title belongs to one result. */
  private static void remember(String name, Step step) {
    Prefs.set(PREFERENCE + name, step.without(Keys.TITLE).options());
  }

  private static Step remembered(String name, Step blank) {
    try {
      return new StepParser(null).options(blank, Prefs.get(PREFERENCE + name, ""));
    } catch (ScalingException e) {
      // Another version wrote it.
      return blank;
    }
  }

  private static List<Step> show(
      String command, ImagePlus image, Picture source, Supplier<Editor> editor, boolean preview) {
    Supplier<ScalingDialog> modal =
        () -> {
          ScalingDialog dialog = new ScalingDialog(command, image, source, editor.get(), preview);
          dialog.show();
          return dialog;
        };
    return EventQueue.isDispatchThread()
        ? modal.get().answer()
        : CompletableFuture.supplyAsync(modal, EventQueue::invokeLater).join().answer();
  }
}
