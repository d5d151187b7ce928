package pantograph.io.tiff;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.Fixtures.compressed;
import static pantograph.testing.Fixtures.encode;
import static pantograph.testing.Fixtures.noise;
import static pantograph.testing.ImageAsserts.assertRefused;
import static pantograph.testing.ImageAsserts.assertSamePixels;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.io.FileSaver;
import ij.plugin.filter.AVI_Writer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;
import pantograph.io.Format;
import pantograph.io.ImageFile;
import pantograph.io.common.Compression;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.io.common.WriteOptions;
import pantograph.io.tiff.directory.Tag;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;
import pantograph.testing.Fixtures;
import pantograph.testing.Images;

/** A damaged file gives an error in our words, and never part of a picture. */
public class TiffDamageTest extends TiffFiles {
  private static final int ROUNDS = Integer.getInteger("pantograph.fuzzRounds", 60);

  private Map<String, byte[]> everyKind() throws IOException {
    BufferedImage rgb = noise(BufferedImage.TYPE_3BYTE_BGR);
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (String compression : new String[] {"LZW", "Deflate", "PackBits", "JPEG"}) {
      files.put(compression, encode("tiff", compressed(compression), rgb));
    }
    files.put("group 3", encode("tiff", compressed("CCITT T.4"), noise(1, 1)));
    files.put("group 4", encode("tiff", compressed("CCITT T.6"), noise(1, 1), noise(1, 1)));
    files.put("tiled", encode("tiff", Fixtures::tiled, rgb));
    files.put("pages", encode("tiff", rgb, rgb, rgb));
    files.put("palette", encode("tiff", noise(BufferedImage.TYPE_BYTE_INDEXED)));
    ImagePlus stack = Images.random(PixelType.GRAY8, 12, 10, 4, new Random(1));
    stack.getStack().setSliceLabel("second", 2);
    stack.setOverlay(new Overlay(new Roi(1, 2, 3, 4)));
    files.put("imagej", new FileSaver(stack).serialize());
    files.put("zstd", Files.readAllBytes(write(picture(stack), Compression.ZSTD)));
    WriteOptions tiles = new WriteOptions();
    tiles.chosen = tiles.chosen.with(FileKey.TILE, 16);
    write(picture(stack), "a.ome.tif", Format.OME_TIF, tiles);
    files.put("ome", Files.readAllBytes(path("a.ome.tif")));
    new FileSaver(stack).saveAsZip(path("a.zip").toString());
    new AVI_Writer().writeImage(stack, path("a.avi").toString(), AVI_Writer.NO_COMPRESSION, 0);
    for (String name : List.of("a.zip", "a.avi")) {
      files.put(name, Files.readAllBytes(path(name)));
    }
    return files;
  }

  private static void assertOurWords(String what, ScalingException refusal) {
    String message = refusal.getMessage();
    assertTrue(what + ": " + message, message.matches("[A-Z0-9].*\\."));
    assertFalse(what + ": " + message, message.matches(".*(Exception|java\\.|null).*"));
  }

  @Test
  public void onlyPaddingMayBeCutOff() throws IOException {
    for (Map.Entry<String, byte[]> file : everyKind().entrySet()) {
      byte[] whole = file.getValue();
      ImagePlus expected = image(whole);
      IntStream ends = IntStream.of(0, 3, 9, whole.length - 1, whole.length - 3);
      int refusals = 0;
      for (int end : IntStream.concat(ends, new Random(5).ints(25, 1, whole.length)).toArray()) {
        String what = file.getKey() + " cut at " + end + " of " + whole.length;
        try {
          assertSamePixels(what, expected, image(Arrays.copyOf(whole, end)));
        } catch (ScalingException e) {
          assertOurWords(what, e);
          refusals++;
        }
      }
      assertTrue(file.getKey(), refusals > 10);
    }
  }

  @Test
  public void changedBytesGiveAPictureOrARefusal() throws IOException {
    Random random = new Random(8);
    int refusals = 0;
    for (Map.Entry<String, byte[]> file : everyKind().entrySet()) {
      for (int round = 0; round < ROUNDS; round++) {
        byte[] changed = file.getValue().clone();
        // Directories lie at one end of a file or at the other.
        int distance =
            random.nextInt(Math.min(round % 3 == 0 ? changed.length : 300, changed.length));
        changed[round % 3 == 1 ? changed.length - 1 - distance : distance] =
            (byte) random.nextInt();
        try (ImageFile opened =
            ImageFile.open(
                Files.write(path("changed"), changed), FileOptions.DEFAULTS, warning -> {})) {
          Picture picture = opened.read(opened.images().size() - 1);
          Pixels row = Pixels.allocate(picture.type(), picture.width());
          picture
              .raster()
              .open(0, picture.width())
              .read((int) picture.planes() - 1, picture.height() - 1, row, 0);
        } catch (ScalingException e) {
          assertOurWords(file.getKey() + " in round " + round, e);
          refusals++;
        }
      }
    }
    assertTrue(refusals > ROUNDS);
  }

  @Test
  public void damageWithinCompressedDataIsFound() throws IOException {
    Map<String, byte[]> files = everyKind();
    for (String kind : List.of("Deflate", "group 4", "group 3")) {
      byte[] file = files.get(kind);
      Arrays.fill(file, file.length - 60, file.length - 40, (byte) 0);
      assertRefused(() -> image(file), "damaged");
    }
  }

  @Test
  public void headerThatClaimsTooMuch() {
    assertRefused(() -> image(new RawTiff(60000, 60000, 8).page(0).bytes()), "60000 x 60000");
    assertRefused(
        () -> image(new RawTiff(60000, 60000, 8).with(Tag.COMPRESSION, 8).page(0).bytes()),
        "too few bytes");
    assertRefused(
        () -> image(new RawTiff(1, 1, 8).withLong(Tag.WIDTH, 2_000_000_000).page(0).bytes()),
        "at most");
    RawTiff stack = new RawTiff(1, 1, 8).description("ImageJ=1.54p\nimages=999999999\n");
    assertRefused(() -> image(stack.page(0).bytes()), "planes");
  }

  @Test
  public void offsetsThatLeadOutsideOrInACircle() {
    byte[] tiff = new RawTiff(1, 1, 8).page(0).bytes();
    System.arraycopy(tiff, 4, tiff, tiff.length - 4, 4);
    assertRefused(() -> image(tiff), "loop");
    tiff[tiff.length - 2] = 1;
    assertRefused(() -> image(tiff), "cut off");
  }
}
