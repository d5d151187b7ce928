package pantograph.kernel.resample;

import static org.junit.Assert.assertEquals;
import static org.junit.Assume.assumeTrue;

import ij.IJ;
import ij.process.ImageProcessor;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.BeforeClass;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.kernel.PixelType;
import pantograph.testing.Images;

/** The built jar gives the same pixels at every vector width, and is silent without the module. */
public class VectorPathIT {
  private static final String MODULE = "--add-modules=jdk.incubator.vector";
  private static final String FORCED = "-Dpantograph.vector=on";

  private static String plainDigest;

  @BeforeClass
  public static void digestOnThePlainPath() {
    plainDigest = Child.digest();
  }

  @Test
  public void withoutTheModuleThePlainPathRunsAndNothingIsPrinted() throws Exception {
    assertEquals(List.of("false " + plainDigest), run(FORCED));
  }

  @Test
  public void thePreferredWidthGivesThePlainPixels() throws Exception {
    assertEquals("true " + plainDigest, last(run(MODULE, FORCED)));
  }

  @Test
  public void narrowerVectorsGiveThePlainPixels() throws Exception {
    assumeTrue("x86 flags", System.getProperty("os.arch").matches("amd64|x86_64"));
    assertEquals("true " + plainDigest, last(run(MODULE, FORCED, "-XX:UseAVX=2")));
    assertEquals("true " + plainDigest, last(run(MODULE, FORCED, "-XX:MaxVectorSize=16")));
  }

  private static String last(List<String> lines) {
    return lines.get(lines.size() - 1);
  }

  private static List<String> run(String... flags)
      throws IOException, InterruptedException, URISyntaxException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(flags));
    String jar = System.getProperty("pantograph.pluginJar");
    String path = String.join(File.pathSeparator, jar, home(IJ.class), home(Child.class));
    command.addAll(List.of("-Djava.awt.headless=true", "-cp", path, Child.class.getName()));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
    Process child = builder.start();
    String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(output, 0, child.waitFor());
    return output.lines().toList();
  }

  private static String home(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }

  /** Prints the path that it ran on, and a digest of many results. */
  public static final class Child {
    private Child() {}

    public static void main(String[] args) {
      String digest = digest();
      System.out.println(Acceleration.isVectorised() + " " + digest);
    }

    /** Enough work for HotSpot to compile the loops part of the way through. */
    static String digest() {
      Random random = new Random(3);
      long digest = 0;
      for (int round = 0; round < 40; round++) {
        ImageProcessor source =
            Images.random(PixelType.values()[round % 4], 2 + random.nextInt(700), 64, random);
        for (String steps :
            List.of(
                "area factor=2 edge=drop",
                "area scale=0.37",
                "linear scale=1.5",
                "kernel scale=1.3",
                "kernel scale=0.6 kernel=lanczos3",
                "sharpen")) {
          digest = 31 * digest + digest(Pantograph.apply(source, steps));
        }
      }
      return Long.toHexString(digest);
    }

    private static int digest(ImageProcessor image) {
      int[] values = new int[image.getPixelCount()];
      Arrays.setAll(values, image::get);
      return Arrays.hashCode(values);
    }
  }
}
