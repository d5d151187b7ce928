package pantograph.io.tiff;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertTrue;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import pantograph.image.ImagePlusSource;
import pantograph.io.Format;
import pantograph.io.common.Compression;
import pantograph.io.common.FileKey;
import pantograph.io.common.WriteOptions;
import pantograph.kernel.PixelType;
import pantograph.picture.Picture;
import pantograph.testing.FileJobs;
import pantograph.testing.Fixtures;
import pantograph.testing.Images;

/** Ways to make and to look at TIFF files. */
abstract class TiffFiles extends FileJobs {
  protected ImagePlus image(byte[] content) throws IOException {
    return Fixtures.read(Files.write(path("picture"), content));
  }

  protected static Picture picture(ImagePlus image) {
    return ImagePlusSource.describe(image);
  }

  protected static Picture random(PixelType type, int depth) {
    return picture(Images.random(type, 9, 7, depth, new Random(2)));
  }

  protected Path write(Picture picture, Compression compression) throws IOException {
    WriteOptions options = new WriteOptions();
    options.chosen = options.chosen.with(FileKey.COMPRESS, compression);
    return write(picture, compression + ".tif", Format.TIF, options);
  }

  protected static void assertValues(Picture picture, double... expected) {
    double[] all =
        IntStream.range(0, (int) picture.planes())
            .mapToObj(plane -> values(picture, plane))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    assertArrayEquals(expected, all, 0);
  }

  protected void assertWarned(String part) {
    assertTrue(warnings.toString(), warnings.toString().contains(part));
    warnings.clear();
  }
}
