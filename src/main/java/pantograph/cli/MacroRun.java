package pantograph.cli;

import ij.IJ;
import ij.Macro;
import ij.Menus;
import ij.io.OpenDialog;
import ij.macro.Interpreter;
import ij.plugin.Macro_Runner;
import java.io.File;
import java.io.PrintStream;
import java.util.Map;
import java.util.Scanner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.imagej.patcher.EssentialLegacyHooks;
import net.imagej.patcher.LegacyInjector;
import picocli.CommandLine.ExitCode;

/**
 * One run of a macro in the patched ImageJ, which stops at the first error.
 *
 * <p>With no window, ImageJ prints most errors as ordinary output, and often goes on. Only the
 * method that prints tells them from the macro's own output, so that is what is looked at.
 */
final class MacroRun {
  private static final String OTHER_OPENER =
      "\n(run(\"Open Image File...\", \"open=[PATH]\") reads more formats than open() does.)";

  private final String name;
  private final Interpreter interpreter = new Interpreter();

  private MacroRun(String name) {
    this.name = name;
  }

  static void run(String name, String macro, String argument) {
    addCommands();
    new MacroRun(name).interpret(macro, argument);
  }

  /** ImageJ reads plugins.config only from the jars in its plugins folder. */
  @SuppressWarnings("unchecked")
  private static void addCommands() {
    Map<String, String> commands = Menus.getCommands();
    Pattern entry = Pattern.compile("[^#]*?, \"(.+?)\", (.+)");
    try (Scanner lines = new Scanner(Main.class.getResourceAsStream("/plugins.config"), "UTF-8")) {
      while (lines.hasNextLine()) {
        Matcher line = entry.matcher(lines.nextLine());
        if (line.matches()) {
          commands.put(line.group(1), line.group(2));
        }
      }
    }
  }

  private void interpret(String macro, String argument) {
    LegacyInjector.installHooks(MacroRun.class.getClassLoader(), new SyntaxErrors());
    IJ.setExceptionHandler(this::thrown);
    System.setOut(new PrintedErrors(System.out));
    System.setErr(new WithoutImageIoTraces(System.err));
    OpenDialog.setDefaultDirectory(System.getProperty("user.dir"));
    Macro_Runner.setFilePath(new File(name).getAbsolutePath());
    try {
      interpreter.run(macro, argument);
    } catch (RuntimeException | VirtualMachineError e) {
      thrown(e);
    }
  }

  private void thrown(Throwable e) {
    if (!Macro.MACRO_CANCELED.equals(e.getMessage())) {
      fail(explain(e.toString()));
    } else if (!isCalledBy(e, "ij.macro.Functions.exit")) {
      String message = IJ.getErrorMessage();
      fail(message == null ? "The macro was cancelled." : message);
    }
  }

  private static String explain(String exception) {
    if (exception.matches("(?s).*(HeadlessException|headless dialog|dialog headlessly).*")) {
      return "This needs a dialog or a window, and there is no display.";
    }
    return exception.contains("OutOfMemoryError") || exception.startsWith(">>>")
        ? "There is not enough memory."
        : exception.split("\\R", 2)[0];
  }

  /** ImageJ catches whatever is thrown from within a command, so the process ends here. */
  private void fail(String message) {
    Interpreter inner = Interpreter.getInstance();
    String place = name + ", line " + interpreter.getLineNumber();
    if (inner != null && inner != interpreter) {
      place += ", in line " + inner.getLineNumber() + " of the macro that it runs";
    }
    System.out.flush();
    System.err.println(
        "pantograph: " + place + ": " + message.trim().replaceAll("\\s*\n\\s*", " "));
    System.exit(ExitCode.SOFTWARE);
  }

  /** Whether the stack has these methods, each called directly by the next. */
  private static boolean isCalledBy(Throwable here, String... methods) {
    StringBuilder stack = new StringBuilder(" ");
    for (StackTraceElement frame : here.getStackTrace()) {
      stack.append(frame.getClassName()).append('.').append(frame.getMethodName()).append(' ');
    }
    return stack.indexOf(" " + String.join(" ", methods) + " ") >= 0;
  }

  /** The interpreter clears the status line just before it opens its error dialog. */
  private final class SyntaxErrors extends EssentialLegacyHooks {
    @Override
    public void showStatus(String status) {
      Interpreter macro = Interpreter.getInstance();
      if (macro != null
          && macro.getErrorMessage() != null
          && !macro.done()
          && isCalledBy(new Throwable(), "ij.macro.Interpreter.error")) {
        fail(macro.getErrorMessage());
      }
    }
  }

  /** ImageIO prints a stack trace where it cannot create a file; ImageJ's message follows. */
  private static final class WithoutImageIoTraces extends PrintStream {
    WithoutImageIoTraces(PrintStream errors) {
      super(errors, true);
    }

    @Override
    public void println(Object line) {
      if (!isCalledBy(new Throwable(), "javax.imageio.ImageIO.createImageOutputStream")) {
        super.println(line);
      }
    }
  }

  private final class PrintedErrors extends PrintStream {
    private final PrintStream output;

    PrintedErrors(PrintStream output) {
      super(output, true);
      this.output = output;
    }

    @Override
    public void println(String line) {
      Throwable here = new Throwable();
      if (isCalledBy(here, "ij.IJ.showMessage", "ij.IJ.error")
          || isCalledBy(here, "ij.IJ.showMessage", "ij.macro.Functions.exit")) {
        fail(line.contains("Unsupported format or file not found") ? line + OTHER_OPENER : line);
      } else if (isCalledBy(here, "ij.IJ.log", "ij.Executer.run")
          || isCalledBy(here, "ij.IJ.log", "ij.macro.Functions.call")
          || isCalledBy(here, "ij.IJ.log", "ij.IJ.outOfMemory")) {
        fail(explain(line));
      }
      output.println(line);
    }
  }
}
