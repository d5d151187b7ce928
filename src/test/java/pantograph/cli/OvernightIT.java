package pantograph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileSaver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.Test;
import pantograph.batch.BatchFixture;
import pantograph.kernel.PixelType;
import pantograph.testing.Fixtures;
import pantograph.testing.Images;
import pantograph.testing.Jvm;
import pantograph.testing.Program;

/** What happens to real processes: they are killed, share a folder, or run out of room. */
public class OvernightIT extends BatchFixture {
  private static final String STEPS = "linear scale=2";

  private Program scale(String output, String... options) throws IOException {
    List<String> command = Jvm.cli("scale", STEPS, "in", "-o", output);
    command.addAll(List.of(options));
    return Program.start(path(""), command);
  }

  private void writeInputs(int count, int side) throws IOException {
    for (int i = 0; i < count; i++) {
      ImagePlus image = Images.random(PixelType.GRAY8, side, side, 1, new Random(i));
      write("in/" + i + ".png", Fixtures.encode("png", image.getBufferedImage()));
    }
    assertEquals(List.of(), run(request(STEPS, path("in"), path("unbroken"))));
  }

  @Test
  public void killedRunLeavesOnlyWholeResultsAndResumesToTheSameBytes() throws Exception {
    writeInputs(40, 400);
    Files.createDirectory(path("out"));
    Process victim = scale("out").process();
    while (victim.isAlive() && !isInMidWrite()) {
      Thread.sleep(1);
    }
    victim.destroyForcibly().waitFor();
    Map<String, Long> left = contents("out");
    left.keySet().removeIf(name -> name.startsWith("."));
    assertTrue(left.size() > 0 && left.size() < 40);
    assertTrue(contents("unbroken").entrySet().containsAll(left.entrySet()));
    Program.Outcome resumed = scale("out", "--resume").finish();
    assertEquals(40 - left.size(), resumed.out().lines().count());
    assertEquals(contents("unbroken"), contents("out"));
  }

  private boolean isInMidWrite() throws IOException {
    try (Stream<Path> files = Files.list(path("out"))) {
      List<Path> all = files.toList();
      return all.stream().filter(file -> file.toString().endsWith(".png")).count() > 2
          && all.stream()
              .anyMatch(file -> file.toString().endsWith(".part") && file.toFile().length() > 0);
    }
  }

  @Test
  public void threeShardsAtOnceEqualOneRun() throws Exception {
    writeInputs(30, 20);
    List<Program> shards = new ArrayList<>();
    for (int i = 1; i <= 3; i++) {
      shards.add(scale("out", "--shard", i + "/3"));
    }
    for (Program shard : shards) {
      assertEquals(0, shard.finish().status());
    }
    assertEquals(contents("unbroken"), contents("out"));
  }

  @Test
  public void failingWriteIsNamedAndLeavesNothing() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/bash")));
    for (String name : List.of("a.png", "b.tif", "c.jpg")) {
      write("in/" + name, Fixtures.encode("png", Fixtures.noise(3, 8)));
    }
    write("in/d.tif", Fixtures.encode("png", Fixtures.noise(4, 8)));
    // Files may not grow beyond 8 KB, as on a full disk.
    List<String> command =
        new ArrayList<>(List.of("/bin/bash", "-c", "ulimit -f 8; exec \"$@\"", ""));
    command.addAll(Jvm.cli("scale", "linear scale=12", "in", "-o", "out"));
    Program.Outcome outcome = Program.start(path(""), command).finish();
    assertEquals(1, outcome.status());
    assertEquals(
        outcome.err(),
        4,
        outcome
            .err()
            .lines()
            .filter(line -> line.contains("could not be written: File too large"))
            .count());
    assertEquals(
        List.of(), names("").stream().filter(name -> name.matches("out.*|.*part")).toList());
  }

  @Test
  public void stacksLargerThanTheHeapStreamAndLargeFilesTakeTurns() throws Exception {
    ImageStack planes = new ImageStack(1024, 1024);
    byte[] plane = new byte[1 << 20];
    Arrays.fill(plane, (byte) 7);
    for (int i = 0; i < 100; i++) {
      planes.addSlice(null, plane);
    }
    Files.createDirectory(path("in"));
    new FileSaver(new ImagePlus("", planes)).saveAsTiff(path("in/stack.tif").toString());
    for (int i = 0; i < 3; i++) {
      IJ.save(IJ.createImage("", "8-bit ramp", 3500, 3500, 1), path("in/" + i + ".tif").toString());
    }
    Program.Outcome outcome =
        Program.start(path(""), Jvm.cli("scale", "area scale=0.9", "in", "-o", "out")).finish();
    assertEquals(outcome.err(), 0, outcome.status());
    ImagePlus result = IJ.openVirtual(path("out/stack.tif").toString());
    assertEquals(7, result.getStack().getProcessor(100).get(921, 921));
  }

  @Test
  public void resultLargerThanTheHeapStreams() throws Exception {
    flat("a.png", 7);
    Program.Outcome outcome =
        Program.start(path(""), Jvm.cli("scale", "linear width=9000", "a.png", "-o", "b.tif"))
            .finish();
    assertEquals(outcome.err(), 0, outcome.status());
    assertEquals(7, IJ.openImage(path("b.tif").toString()).getProcessor().get(8999, 8999));
  }

  @Test
  public void rowLargerThanTheHeapIsOneLineWithTheWayOut() throws Exception {
    flat("a.png", 1);
    String step = "linear width=16000000 height=8";
    Program.Outcome outcome =
        Program.start(path(""), Jvm.cli("scale", step, "a.png", "-o", "b.png")).finish();
    assertEquals(1, outcome.status());
    assertTrue(outcome.err(), outcome.err().matches("pantograph: a.png: .*memory.*-Xmx.*\\R"));
    assertEquals(List.of("a.png"), names(""));
  }
}
