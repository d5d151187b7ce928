package pantograph.plugin;

import static org.junit.Assert.assertEquals;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.WindowManager;
import ij.macro.Interpreter;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import pantograph.testing.Jvm;

/** The scaling commands run with the plugin jar and ij.jar alone. */
@RunWith(Parameterized.class)
public class PlainImageJIT {
  private static final Pattern COMMAND = Pattern.compile("\"(.+)\", (pantograph.+)");

  /** The options of commands that do not take {@code scale=0.5}. */
  private static final Map<String, String> OPTIONS =
      Map.of(
          "Reduce by Rank...", "factor=2",
          "Expand by Replication...", "factor=2",
          "Subsample to Gray...", "factor=2",
          "Reduce Binary...", "levels=1 foreground=white",
          "Rotate and Scale...", "angle=10 scale=0.5",
          "Sharpen Unsharp...", "amount=1",
          "Run Steps...", "steps=[area factor=2 | to-binary]",
          "Build Pyramid...", "levels=2 method=labels");

  @Parameterized.Parameter public String version;

  @Parameterized.Parameters(name = "{0}")
  public static List<String> versions() {
    return Jvm.IMAGEJ_VERSIONS;
  }

  /** Runs each command as ImageJ's macro function does, and prints those that gave an image. */
  static final class Commander {
    private Commander() {}

    public static void main(String[] classesAndOptions) {
      Interpreter.batchMode = true;
      Thread.currentThread().setName("Run$_");
      for (int i = 0; i < classesAndOptions.length; i += 2) {
        ImagePlus source = IJ.createImage("page", "8-bit white", 32, 32, 1);
        WindowManager.setTempCurrentImage(source);
        Macro.setOptions(classesAndOptions[i + 1]);
        String[] call = (classesAndOptions[i] + "(\"\")").split("\\(\"|\"\\)", -1);
        IJ.runPlugIn(call[0], call[1]);
        if (WindowManager.getCurrentImage() != source) {
          System.out.println("ran " + classesAndOptions[i]);
        }
      }
    }
  }

  @Test
  public void everyScalingCommandGivesAnImage() throws Exception {
    Map<String, String> commands = new LinkedHashMap<>();
    for (Matcher line = COMMAND.matcher(Files.readString(Path.of("plugins.config")));
        line.find(); ) {
      if (!line.group(2).matches(".*\\.(files|job)\\..*") && !line.group(1).startsWith("Open")) {
        commands.put(line.group(2), OPTIONS.getOrDefault(line.group(1), "scale=0.5"));
      }
    }
    String output =
        Jvm.run(
            String.join(
                File.pathSeparator,
                Jvm.PLUGIN_JAR,
                Jvm.hostJars("ij-" + version),
                Jvm.location(getClass())),
            Commander.class,
            commands.entrySet().stream()
                .flatMap(command -> List.of(command.getKey(), command.getValue()).stream())
                .toArray(String[]::new));
    assertEquals(19, commands.size());
    assertEquals(
        output,
        commands.keySet().stream().map(name -> "ran " + name).toList(),
        output.lines().filter(line -> line.startsWith("ran ")).toList());
  }
}
