package pantograph.io.zarr;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.Test;
import pantograph.io.ImageFile;
import pantograph.io.common.FileOptions;
import pantograph.io.common.SampleType;
import pantograph.io.common.WriteOptions;
import pantograph.io.zarr.codec.ChunkCodec;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;

/** Whatever is done to metadata or to a chunk, the outcome is pixels or a refusal in our words. */
public class ZarrFuzzTest extends ZarrFixture {
  private static final List<String> VALUES =
      List.of(
          "null",
          "0",
          "-1",
          "1",
          "2",
          "7",
          "0.5",
          "1e999",
          "4294967296",
          "99999999999999999999",
          "NaN",
          "true",
          "[]",
          "{}",
          "[[1]]",
          "\"\"",
          "\"x\"",
          "\"..\"",
          "\".\"",
          "\"\\u0000\"",
          "\"time\"",
          "\"space\"",
          "\"transpose\"",
          "\"sharding_indexed\"",
          "\">f8\"",
          "\"F\"");

  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[-\\w.]+|\\[[^\\[\\]{}]*\\]");

  @Test
  public void changedMetadata() throws IOException {
    Random random = new Random(1);
    int[] outcomes = new int[2];
    for (String name : List.of(".zattrs", "0/.zarray", "zarr.json", "0/zarr.json")) {
      WriteOptions options = options(name.endsWith("json") ? "0.5" : "0.4", null, 16);
      Picture picture = picture(SampleType.UINT16, 1, 2, 2, 5, 19);
      Path folder = store("" + outcomes[0], options, new Given(), picture);
      String sound = Files.readString(folder.resolve(name));
      for (int round = 0; round < 400; round++) {
        Files.writeString(folder.resolve(name), changed(sound, random));
        outcomes[isRead(folder) ? 0 : 1]++;
      }
    }
    assertTrue(Arrays.toString(outcomes), outcomes[0] > 100 && outcomes[1] > 100);
  }

  private static String changed(String sound, Random random) {
    if (random.nextInt(20) == 0) {
      return sound.substring(0, random.nextInt(sound.length()));
    }
    Pattern pieces = random.nextBoolean() ? TOKEN : Pattern.compile("\\b\\d+(\\.\\d+)?");
    List<MatchResult> tokens = pieces.matcher(sound).results().toList();
    MatchResult token = tokens.get(random.nextInt(tokens.size()));
    return sound.substring(0, token.start())
        + VALUES.get(random.nextInt(VALUES.size()))
        + sound.substring(token.end());
  }

  /** A refusal with no cause of another kind is one that the reader has meant. */
  private boolean isRead(Path folder) throws IOException {
    try (ImageFile file = ImageFile.open(folder, FileOptions.DEFAULTS, warning -> {})) {
      Picture picture = file.read(0);
      picture.raster().open(0, 1).view((int) picture.planes() - 1, picture.height() - 1);
      return true;
    } catch (ScalingException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (!(cause instanceof ScalingException)) {
          throw new AssertionError(e);
        }
      }
      return false;
    }
  }

  @Test
  public void changedChunks() throws IOException {
    Random random = new Random(2);
    for (ChunkCodec codec :
        List.of(ChunkCodec.BLOSC, ChunkCodec.ZSTD, ChunkCodec.ZLIB, ChunkCodec.GZIP)) {
      for (int round = 0; round < 30; round++) {
        int sampleBytes = 1 << random.nextInt(3);
        byte[] samples = new byte[sampleBytes * (1 + random.nextInt(round < 5 ? 3 : 900))];
        for (int i = 0; i < samples.length; i++) {
          samples[i] =
              (byte) (round % 3 == 0 ? random.nextInt() : i / 50 + random.nextInt(40) / 39);
        }
        byte[] packed = compressed(codec, samples, sampleBytes);
        assertArrayEquals(samples, codec.expand(packed, 0, packed.length, samples.length));
        assertTrue(refusalsOfChanged(codec, packed, samples.length, random) > 0);
      }
    }
  }

  /** Anything but a refusal or the right number of bytes is a failure. */
  static int refusalsOfChanged(ChunkCodec codec, byte[] packed, int length, Random random) {
    int refusals = 0;
    for (int round = 0; round < 60; round++) {
      byte[] changed =
          Arrays.copyOf(
              packed, round % 10 == 0 ? 1 + random.nextInt(packed.length) : packed.length);
      for (int i = random.nextInt(3); i >= 0; i--) {
        int reach = random.nextBoolean() ? changed.length : Math.min(changed.length, 32);
        changed[random.nextInt(reach)] = (byte) random.nextInt();
      }
      try {
        assertEquals(length, codec.expand(changed, 0, changed.length, length).length);
      } catch (ScalingException e) {
        refusals++;
      }
    }
    return refusals;
  }
}
