package pantograph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.ShortProcessor;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import pantograph.picture.Picture;
import pantograph.testing.Fixtures;
import pantograph.testing.OtherPrograms;

/**
 * With --level auto, a result lies where the exact one does, and differs only by what the level has
 * lost.
 */
public class AutoLevelTest extends CommandLineFixture {
  /** Of the last {@link #difference}, with signs. */
  private DoubleSummaryStatistics differences;

  /** Red grows along X and green along Y, so that a shift shows as a difference. */
  private static BufferedImage ramps(int width, int height, int type) {
    BufferedImage image = new BufferedImage(width, height, type);
    for (int i = 0; i < width * height; i++) {
      int x = i % width;
      int y = i / width;
      int[] samples = {20 + 2 * x, 20 + 2 * y, 200 - x - y};
      image.getRaster().setPixel(x, y, samples);
    }
    return image;
  }

  /** Returns the largest difference from the exact result, without a rim of so many pixels. */
  private double difference(String steps, String input, String level, int rim) throws IOException {
    succeed("scale '" + steps + "' ./" + input + " -o ./exact.tif --overwrite");
    succeed("scale '" + steps + "' ./" + input + " -o ./fast.tif --overwrite --level auto");
    assertEquals("", err.toString());
    Picture exact = read(Files.readAllBytes(path("exact.tif"))).withColorsApart();
    Picture fast = read(Files.readAllBytes(path("fast.tif"))).withColorsApart();
    String info = fast.description().info();
    assertTrue(
        steps + ": " + info,
        level == null
            ? !info.matches("(?s).*(stored level|decoded).*")
            : info.contains("chose: " + level));
    assertEquals(exact.box(), fast.box());
    for (int axis = 0; axis < 3; axis++) {
      assertEquals(exact.grid().axis(axis).pixelSize(), fast.grid().axis(axis).pixelSize(), 0);
      assertEquals(exact.grid().axis(axis).origin(), fast.grid().axis(axis).origin(), 0);
    }
    differences = new DoubleSummaryStatistics();
    for (int plane = 0; plane < exact.planes(); plane++) {
      double[] one = values(exact, plane);
      double[] other = values(fast, plane);
      for (int y = rim; y < exact.height() - rim; y++) {
        for (int i = y * exact.width() + rim; i < (y + 1) * exact.width() - rim; i++) {
          differences.accept(one[i] - other[i]);
        }
      }
    }
    return Math.max(differences.getMax(), -differences.getMin());
  }

  /**
   * A 16-bit ramp of 100 a pixel, as an OME-Zarr whose levels are rounded down as other writers do.
   */
  private void roundedDown(int width, int height) throws IOException {
    ShortProcessor ramp = new ShortProcessor(width, height);
    for (int i = 0; i < width * height; i++) {
      ramp.set(i, 100 * (i % width + i / width));
    }
    new FileSaver(new ImagePlus("", ramp)).saveAsTiff(path("ramp.tif").toString());
    succeed("pyramid ./ramp.tif -o ./down.zarr --keys 'levels=3 edge=drop' --voxel 1x1um");
    succeed("pyramid ./ramp.tif -o ./down.ome.tif --keys 'levels=3 edge=drop'");
    succeed("pyramid ./ramp.tif -o ./up.ome.tif --keys levels=3 --voxel 1x1um");
  }

  @Test
  public void storedLevelsNeitherShiftNorStretch() throws IOException {
    roundedDown(303, 207);
    for (String input : List.of("down.zarr", "down.ome.tif", "up.ome.tif")) {
      assertEquals(0, difference("area factor=8", input, "stored level 3", 1), 0);
      assertEquals(0, difference("area factor=24", input, "stored level 3", 1), 0);
      // The level is a staircase, but on average the result is within a hundredth of its pixel.
      assertEquals(0, difference("area width=55", input, "stored level 2", 1), 75);
      assertEquals(0, differences.getAverage(), 5.5);
      assertEquals(
          0, difference("kernel width=31 | area factor=2", input, "stored level 3", 2), 100);
      assertEquals(0, difference("area factor=4", input, "stored level 2", 0), 800);
    }
  }

  @Test
  public void otherStepsAndOtherLevelsStayExact() throws IOException {
    volume("v.tif", 64, 48, 4);
    succeed("pyramid ./v.tif -o ./means.zarr --keys 'levels=2 zfactor=2'");
    for (String steps :
        List.of(
            "labels factor=4 zfactor=4",
            "sample scale=0.25",
            "linear scale=0.2",
            "area factor=4",
            "area factor=4 zfactor=4 values=sum",
            "area scale=0.6 z=0.5",
            "rank factor=2 | area factor=2 zfactor=2",
            "area factor=4 zfactor=4 region=1,1,40,40")) {
      assertEquals(steps, 0, difference(steps, "means.zarr", null, 0), 0);
    }
    assertEquals(0, difference("area factor=4 zfactor=2", "means.zarr", "stored level 1", 0), 1);
    for (String method : List.of("sample", "rank")) {
      for (String name : List.of(method + ".zarr", method + ".ome.tif")) {
        succeed("pyramid ./v.tif -o ./" + name + " --keys 'levels=2 method=" + method + "'");
        assertEquals(0, difference("area factor=4", name, null, 0), 0);
      }
    }
  }

  @Test
  public void lightIsAveragedFromTheFullPicture() throws IOException {
    write("a.jpg", Fixtures.encode("jpeg", ramps(101, 75, BufferedImage.TYPE_INT_RGB)));
    assertEquals(0, difference("area factor=8 light=srgb", "a.jpg", null, 0), 0);
  }

  @Test
  public void aResultWithNoInfoStillSaysThatItIsAPreview() throws IOException {
    write("a.jpg", Fixtures.encode("jpeg", ramps(101, 75, BufferedImage.TYPE_INT_RGB)));
    succeed("scale 'area factor=8' ./a.jpg -o ./b.png --level auto");
    String file = Files.readString(path("b.png"), StandardCharsets.ISO_8859_1);
    assertTrue(file.contains("area factor=8, with --level auto; from a.jpg"));
  }

  @Test
  public void jpegIsDecodedToTheMeansOfItsPixelsInEveryOrientation() throws IOException {
    for (int type : new int[] {BufferedImage.TYPE_BYTE_GRAY, BufferedImage.TYPE_INT_RGB}) {
      byte[] plain = Fixtures.encode("jpeg", ramps(101, 75, type));
      for (int orientation = 1; orientation <= 8; orientation++) {
        ByteBuffer exif =
            ByteBuffer.allocate(plain.length + 36)
                .put(plain, 0, 2)
                .putInt(0xffe10022)
                .put("Exif\0\0MM\0*".getBytes(StandardCharsets.US_ASCII))
                .putInt(8)
                .putShort((short) 1)
                .putInt(0x01120003)
                .putInt(1)
                .putInt(orientation << 16)
                .putInt(0)
                .put(plain, 2, plain.length - 2);
        write("a.jpg", exif.array());
        int factor = 2 << orientation % 3;
        assertEquals(
            0, difference("area factor=" + factor, "a.jpg", "JPEG decoded at 1/" + factor, 1), 3);
      }
    }
  }

  @Test
  public void everySamplingAndRestartIntervalOfAnotherWriter() throws Exception {
    OtherPrograms.python(
        "PIL",
        """
        import sys, numpy as np
        from PIL import Image
        gray = np.random.default_rng(1).integers(60, 200, (83, 117), 'uint8')
        image = Image.fromarray(np.dstack([gray + 20, gray, gray - 20]))
        for i in range(3):
            image.save(f'{sys.argv[1]}/{i}.jpg', subsampling=i, quality=95, optimize=i == 1, restart_marker_blocks=3 * i)
        image.save(f'{sys.argv[1]}/3.jpg', progressive=True)
        """,
        path("").toString());
    for (int factor = 2; factor <= 8; factor *= 2) {
      for (int i = 0; i < 3; i++) {
        assertEquals(
            0,
            difference("area factor=" + factor, i + ".jpg", "JPEG decoded at 1/" + factor, 1),
            2);
      }
    }
    assertEquals(0, difference("area factor=4", "3.jpg", null, 0), 0);
  }

  @Test
  public void damagedJpegEndsInASentenceOrAResult() throws IOException {
    byte[] whole = Fixtures.encode("jpeg", ramps(101, 75, BufferedImage.TYPE_INT_RGB));
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 150; round++) {
      byte[] changed = whole.clone();
      changed[random.nextInt(changed.length)] = (byte) random.nextInt(256);
      write("a.jpg", changed);
      refused += call(words("scale 'area factor=4' ./a.jpg -o ./a.png --overwrite --level auto"));
      assertFalse(err.toString(), err.toString().matches("(?s).*(Exception|java\\.).*"));
    }
    assertTrue(refused > 10);
  }
}
