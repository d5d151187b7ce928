package pantograph.kernel.resample.loops;

import static org.junit.Assert.assertEquals;
import static org.junit.Assume.assumeTrue;

import ij.IJ;
import ij.process.ImageProcessor;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.BeforeClass;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.kernel.PixelType;
import pantograph.testing.Images;
import pantograph.testing.Jvm;
import pantograph.testing.Program;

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

  @Test
  public void theVectorLoopsPassTheirWarmUpAlsoWithTheLaunchersCompiling() throws Exception {
    Path processor = Path.of("/proc/cpuinfo");
    assumeTrue("AVX2", Files.exists(processor) && Files.readString(processor).contains(" avx2"));
    List<String> flags = new ArrayList<>(List.of(MODULE, "-Dsettle=true"));
    assertEquals("true " + plainDigest, last(run(flags.toArray(String[]::new))));
    Pattern.compile("-XX:\\w*(Tier|Inline)\\w*=\\d+")
        .matcher(Files.readString(Path.of("pantograph")))
        .results()
        .forEach(option -> flags.add(option.group()));
    assertEquals("true " + plainDigest, last(run(flags.toArray(String[]::new))));
  }

  private static String last(List<String> lines) {
    return lines.get(lines.size() - 1);
  }

  private static List<String> run(String... flags)
      throws IOException, InterruptedException, URISyntaxException {
    List<String> command = Jvm.command(flags);
    String path =
        String.join(
            File.pathSeparator, Jvm.PLUGIN_JAR, Jvm.location(IJ.class), Jvm.location(Child.class));
    command.addAll(List.of("-Djava.awt.headless=true", "-cp", path, Child.class.getName()));
    return Program.output(new ProcessBuilder(command)).lines().toList();
  }

  /** Prints the path that it ran on, and a digest of many results. */
  public static final class Child {
    private Child() {}

    public static void main(String[] args) throws InterruptedException {
      for (PixelType type : PixelType.values()) {
        if (Boolean.getBoolean("settle") && !Acceleration.settle(type)) {
          throw new IllegalStateException("The vector loops of " + type + " keep allocating.");
        }
      }
      String digest = digest();
      System.out.println(Acceleration.isVectorized(PixelType.RGB) + " " + digest);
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
                "area factor=4",
                "area x=0.6 y=2.3",
                "linear scale=1.31",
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
