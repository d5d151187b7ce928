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
 * Stands in for Bio-Formats, which Maven Central does not have, and for Fiji's other readers. A
 * .lif file holds its number of series as text, and a .odd file makes its reader complain.
 */
final class FakeBioFormats {
  private static final Map<String, String> SOURCES =
      Map.of(
          "ImageReader",
          """
          package loci.formats;
          import java.nio.file.*;
          public class ImageReader implements java.io.Closeable {
            private boolean flattened = true;
            private int series;
            public boolean isThisType(String name, boolean open) { return name.endsWith(".lif"); }
            public void setFlattenedResolutions(boolean flatten) { flattened = flatten; }
            public void setId(String id) throws Exception {
              series = Integer.parseInt(Files.readString(Path.of(id)));
            }
            // Each series has two levels.
            public int getSeriesCount() { return flattened ? 2 * series : series; }
            public void close() {}
          }
          """,
          "HandleExtraFileTypes",
          """
          import ij.*;
          public class HandleExtraFileTypes extends ImagePlus implements ij.plugin.PlugIn {
            public void run(String path) {
              if (path.endsWith(".lif")) {
                setProcessor(new ij.process.ByteProcessor(20, 10));
              } else if (path.endsWith(".odd")) {
                IJ.error("Odd Importer", "The key block is missing.");
              }
            }
          }
          """);

  private FakeBioFormats() {}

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
