package pantograph.batch;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import pantograph.step.Steps;
import pantograph.testing.FileJobs;
import pantograph.testing.Fixtures;
import pantograph.warning.Warning;

/** Makes folders of images, runs batches on them, and looks at what they leave. */
public abstract class BatchFixture extends FileJobs {
  protected BatchProgress tally;

  /** What a dry run has listed, by the results' names. */
  protected final Map<String, List<ImageSummary>> planned = new ConcurrentSkipListMap<>();

  protected static Request request(String steps, Path input, Path output) {
    return new Request(Steps.parse(steps), List.of(input), output);
  }

  /** Returns each failure as "name: cause". */
  protected List<String> run(Request request) throws IOException {
    List<String> failures = new CopyOnWriteArrayList<>();
    Batch.Listener listener =
        new Batch.Listener() {
          @Override
          public void written(Path result) {}

          @Override
          public void planned(Path input, Path result, List<ImageSummary> images) {
            planned.put(result.getFileName().toString(), images);
          }

          @Override
          public void failed(Path input, String cause) {
            failures.add(input.getFileName() + ": " + cause);
          }

          @Override
          public void warned(Path input, Warning warning) {
            hear(warning);
          }

          @Override
          public boolean proceed(BatchProgress soFar) {
            return true;
          }
        };
    tally = new Batch(request).run(3, listener);
    return failures;
  }

  protected Path write(String name, byte[] content) throws IOException {
    Files.createDirectories(path(name).getParent());
    return Files.write(path(name), content);
  }

  /** Writes an 8x8 PNG of one gray, whatever the name's ending. */
  protected Path flat(String name, int value) throws IOException {
    BufferedImage picture = new BufferedImage(8, 8, BufferedImage.TYPE_BYTE_GRAY);
    int[] values = new int[64];
    Arrays.fill(values, value);
    picture.getRaster().setPixels(0, 0, 8, 8, values);
    return write(name, Fixtures.encode("png", picture));
  }

  /** The checksum of every file below a folder, hidden ones too, by its path. */
  protected Map<String, Long> contents(String folder) throws IOException {
    Map<String, Long> sums = new TreeMap<>();
    try (Stream<Path> files = Files.walk(path(folder))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        CRC32 sum = new CRC32();
        sum.update(Files.readAllBytes(file));
        sums.put(path(folder).relativize(file).toString().replace('\\', '/'), sum.getValue());
      }
    }
    return sums;
  }

  protected List<String> names(String folder) throws IOException {
    return List.copyOf(contents(folder).keySet());
  }
}
