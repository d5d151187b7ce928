package pantograph.benchmark;

import static org.junit.Assert.assertEquals;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.ImageProcessor;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntSupplier;

/** SciPy's {@code ndimage.zoom}, in a Python process that has the source and waits for a line. */
final class SciPyPeer implements Contender {
  /** A line that is not empty names a file for the result. Python ends when this JVM does. */
  private static final String SCRIPT =
      String.join(
          "\n",
          "import sys, tifffile",
          "from scipy import ndimage",
          "source = tifffile.imread(sys.argv[1])",
          "print(source.shape[1], flush=True)",
          "for line in sys.stdin:",
          "    result = ndimage.zoom(source, float(sys.argv[2]), order=3, mode='reflect', grid_mode=True)",
          "    if line.strip():",
          "        tifffile.imwrite(line.strip(), result)",
          "    print(result.shape[1], flush=True)");

  @Override
  public boolean has(Job job) {
    return job.isSpline();
  }

  @Override
  public IntSupplier prepare(Job job, ImagePlus source) {
    Python python = new Python(job, source);
    return () -> python.zoom("");
  }

  /** Our result is within 1e-4 of the range from that of SciPy. */
  static void check(Job job, ImagePlus source, ImageProcessor result) {
    String file = temporaryFile();
    assertEquals(result.getWidth(), new Python(job, source).zoom(file));
    ImageProcessor expected = IJ.openImage(file).getProcessor();
    double tolerance = 1e-4 * source.getProcessor().getStats().max;
    for (int i = 0; i < expected.getPixelCount(); i++) {
      assertEquals(job.steps, expected.getf(i), result.getf(i), tolerance);
    }
  }

  private static String temporaryFile() {
    try {
      Path file = Files.createTempFile("pantograph-benchmark", ".tif");
      file.toFile().deleteOnExit();
      return file.toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Python {
    private final BufferedReader answers;
    private final PrintWriter requests;

    Python(Job job, ImagePlus source) {
      String file = temporaryFile();
      new FileSaver(source).saveAsTiff(file);
      try {
        Process process =
            new ProcessBuilder("/usr/bin/python3", "-c", SCRIPT, file, String.valueOf(job.factor))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        answers = process.inputReader();
        requests = new PrintWriter(process.outputWriter(), true);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      assertEquals(source.getWidth(), width());
    }

    int zoom(String resultFile) {
      requests.println(resultFile);
      return width();
    }

    private int width() {
      try {
        String answer = answers.readLine();
        if (answer == null) {
          throw new IllegalStateException("The benchmark needs Python with SciPy and tifffile.");
        }
        return Integer.parseInt(answer);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
