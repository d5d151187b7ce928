package pantograph.plugin;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.WindowManager;
import ij.macro.Interpreter;
import java.awt.GraphicsEnvironment;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import pantograph.image.Replacement;
import pantograph.image.Scaling;
import pantograph.kernel.Monitor;
import pantograph.picture.Picture;
import pantograph.plugin.script.MacroImage;
import pantograph.plugin.script.ScriptCall;
import pantograph.reference.ImageReferences;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.family.Chain;
import pantograph.step.family.StepParser;
import pantograph.step.size.Heap;
import pantograph.warning.Warning;

/** What every command does inside ImageJ: progress, Esc, errors, and showing the result. */
public final class Commands {
  private static final String NAME = "Pantograph";

  /** Shows progress in ImageJ's bar, and cancels at Esc. */
  public static final Monitor PROGRESS =
      fraction -> {
        IJ.showProgress(fraction);
        return !IJ.escapePressed();
      };

  private Commands() {}

  /** Runs a command's work. A refusal is shown as an error, and it or Esc stops a macro. */
  static void attempt(Runnable work) {
    IJ.resetEscape();
    try {
      work.run();
    } catch (ScalingException e) {
      Recording.discard();
      if (!ScriptCall.takesRefusal(e)) {
        IJ.error(NAME, wrapped(e.getMessage()));
      }
    } catch (CancellationException e) {
      Recording.discard();
      IJ.showStatus("Cancelled.");
      Macro.abort();
    } finally {
      IJ.showProgress(1.0);
    }
  }

  /** ImageJ's message box does not wrap a long line. */
  private static String wrapped(String message) {
    return IJ.getInstance() == null ? message : message.replaceAll("(.{70,}?) ", "$1\n");
  }

  /** The running command's options; null where it should show its dialog. */
  static String macroOptions() {
    String options = Macro.getOptions();
    return options == null && GraphicsEnvironment.isHeadless() ? "" : options;
  }

  /** The running macro's variables by name, for {@code &name} values; null outside a macro. */
  static UnaryOperator<String> macroVariables() {
    Interpreter macro = callingMacro();
    return macro == null ? null : macro::getVariableAsString;
  }

  /** A parser that knows the running macro's variables. */
  public static StepParser parser() {
    return new StepParser(macroVariables());
  }

  /** ImageJ has one running macro for all threads, which need not be the caller. */
  private static Interpreter callingMacro() {
    Interpreter macro = Interpreter.getInstance();
    boolean isCaller =
        macro != null
            && Arrays.stream(new Throwable().getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals(Interpreter.class.getName()));
    return isCaller ? macro : null;
  }

  public static ImagePlus required(ImagePlus image) {
    if (image == null) {
      throw new ScalingException("There is no image to scale: open one first.");
    }
    return image;
  }

  /** The current image, if it is {@link #available}. */
  public static ImagePlus currentImage() {
    return available(WindowManager.getCurrentImage());
  }

  /** As {@link #required}, and refuses before a dialog what would be refused after it. */
  static ImagePlus available(ImagePlus image) {
    if (required(image).isLockedByAnotherThread()) {
      throw inUse(image);
    }
    return image;
  }

  /** The caller unlocks the image. */
  public static void lock(ImagePlus image) {
    if (!required(image).lockSilently()) {
      throw inUse(image);
    }
  }

  private static ScalingException inUse(ImagePlus image) {
    return new ScalingException("'" + image.getTitle() + "' is in use by another command.");
  }

  /** Scales an image, which is locked meanwhile, and shows the result or replaces the image. */
  public static ImagePlus scaleAndShow(ImagePlus source, List<Step> steps) {
    if (Chain.last(steps, Keys.REPLACE, false)) {
      return replace(source, steps);
    }
    ImagePlus result = scaleEach(source, Collections.singletonList(steps), PROGRESS).get(0);
    showResult(result);
    return result;
  }

  /** The source is touched only once the whole result is there. */
  private static ImagePlus replace(ImagePlus source, List<Step> steps) {
    if (required(source).getTitle().equals(steps.get(0).get(Keys.LIKE))) {
      throw ScalingException.wrongKey(
          "like",
          "'like' names the image itself. To name its file, write ./"
              + source.getTitle()
              + " or a whole path.");
    }
    ImagePlus result;
    boolean undoable;
    lock(source);
    try {
      Picture described = ImageReferences.describeReplaceable(source).warning(Commands::log);
      Scaling scaling = Scaling.of(described, steps, PROGRESS);
      undoable = Replacement.canBeUndone(described, Heap.bytes(scaling.picture()));
      result = scaling.result();
    } finally {
      source.unlock();
    }
    Replacement.replace(source, result, Chain.last(steps, Keys.TITLE, source.getTitle()), undoable);
    explainIfVirtual(source);
    ScriptCall.noteResult(source);
    return source;
  }

  /** The result of each chain. The source is locked meanwhile. */
  public static List<ImagePlus> scaleEach(
      ImagePlus source, List<List<Step>> chains, Monitor monitor) {
    lock(source);
    try {
      return Scaling.results(
          ImageReferences.describe(source).warning(Commands::log), chains, monitor);
    } finally {
      source.unlock();
    }
  }

  private static void log(Warning warning) {
    IJ.log(NAME + ": Warning: " + warning);
  }

  /** Shows a scaled image, and says so if it is virtual. */
  public static void showResult(ImagePlus result) {
    explainIfVirtual(result);
    show(result);
  }

  /** Every command shows its images by this method, so that a script can be given the last. */
  public static void show(ImagePlus result) {
    result.show();
    ScriptCall.noteResult(result);
  }

  private static void explainIfVirtual(ImagePlus result) {
    if (result.hasImageStack() && result.getImageStack().isVirtual()) {
      IJ.log(
          String.format(
              "%s: '%s' does not fit in memory, so it is a virtual stack that computes each"
                  + " plane when it is needed. Keep the source open until the result is saved.",
              NAME, result.getTitle()));
    }
  }

  /** The macro function call() logs an exception and goes on, so an error must end the macro. */
  public static String call(String steps) {
    Interpreter macro = callingMacro();
    IJ.resetEscape();
    try {
      ImagePlus result = scaleAndShow(WindowManager.getCurrentImage(), parser().chain(steps));
      MacroImage.forget(macro);
      return result.getTitle();
    } catch (ScalingException | CancellationException e) {
      if (macro == null) {
        throw e;
      }
      abort(macro, e.getMessage());
      return "";
    } finally {
      IJ.showProgress(1.0);
    }
  }

  private static void abort(Interpreter macro, String message) {
    try {
      macro.abort(message);
    } catch (RuntimeException e) {
      if (!Macro.MACRO_CANCELED.equals(e.getMessage())) {
        throw e;
      }
    }
  }
}
