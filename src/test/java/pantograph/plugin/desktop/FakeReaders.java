package pantograph.plugin.desktop;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import pantograph.testing.Jvm;

/**
 * Stands in for the readers of other plugins. It opens any .lif file that holds text, and a .odd
 * file makes it complain.
 */
final class FakeReaders {
  private static final Map<String, String> SOURCES =
      Map.of(
          "HandleExtraFileTypes",
          """
          import ij.*;
          public class HandleExtraFileTypes extends ImagePlus implements ij.plugin.PlugIn {
            public void run(String path) {
              if (path.endsWith(".lif") && !IJ.openAsString(path).contains("\\0")) {
                setProcessor(new ij.process.ByteProcessor(20, 10));
              } else if (path.endsWith(".odd")) {
                IJ.error("Odd Importer", "The key block is missing.");
              }
            }
          }
          """);

  private FakeReaders() {}

  /** The classes are compiled here, because on the tests' class path every test would see them. */
  static void install(Path plugins) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of("-proc:none", "-cp", Jvm.hostJars("ij-1.53t"), "-d", plugins.toString()));
    for (Map.Entry<String, String> source : SOURCES.entrySet()) {
      Path file = plugins.resolveSibling(source.getKey() + ".java");
      arguments.add(Files.writeString(file, source.getValue()).toString());
    }
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, arguments.toArray(String[]::new)));
  }
}
