package pantograph.image;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertSamePixels;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.Calibration;
import ij.plugin.Duplicator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.kernel.PixelType;
import pantograph.testing.Images;

/** What people measure stays true, for random sizes, factors and origins. */
public class MeasurementsTest {
  private final Random random = new Random(20);

  private String factors(double least, double most) {
    return " x=%s y=%s z=%s"
        .formatted(
            random.nextDouble(least, most),
            random.nextDouble(least, most),
            random.nextDouble(least, most));
  }

  private String anySize() {
    return random.nextBoolean()
        ? factors(0.1, 2.5)
        : " xfactor=%d yfactor=%d zfactor=%d"
            .formatted(random.nextInt(1, 6), random.nextInt(1, 6), random.nextInt(1, 6));
  }

  private ImagePlus noise(PixelType type) {
    return Images.random(
        type, random.nextInt(1, 24), random.nextInt(1, 24), random.nextInt(2, 9), random);
  }

  private static float[] voxels(ImagePlus image) {
    return image
        .getStack()
        .getVoxels(0, 0, 0, image.getWidth(), image.getHeight(), image.getStackSize(), null);
  }

  /** The centroid in calibrated units, and then the total. */
  private static double[] moments(ImagePlus image) {
    Calibration calibration = image.getCalibration();
    float[] voxels = voxels(image);
    double[] sums = new double[4];
    for (int i = 0; i < voxels.length; i++) {
      int row = i / image.getWidth();
      sums[0] += voxels[i] * calibration.getX(i % image.getWidth() + 0.5);
      sums[1] += voxels[i] * calibration.getY(row % image.getHeight() + 0.5);
      sums[2] += voxels[i] * calibration.getZ(row / image.getHeight() + 0.5);
      sums[3] += voxels[i];
    }
    return new double[] {sums[0] / sums[3], sums[1] / sums[3], sums[2] / sums[3], sums[3]};
  }

  private double[] gaussian(int length) {
    double center = length / 2.0 + random.nextDouble(-2, 2);
    double[] profile = new double[length];
    for (int i = 0; i < length; i++) {
      profile[i] = Math.exp(-Math.pow((i + 0.5 - center) / 4.5, 2) / 2);
    }
    return profile;
  }

  private ImagePlus spot() {
    double[] x = gaussian(random.nextInt(52, 64));
    double[] y = gaussian(random.nextInt(52, 64));
    double[] z = gaussian(random.nextInt(52, 64));
    ImagePlus image = IJ.createImage("spot", "32-bit black", x.length, y.length, z.length);
    for (int k = 0; k < z.length; k++) {
      float[] plane = (float[]) image.getStack().getPixels(k + 1);
      for (int i = 0; i < plane.length; i++) {
        plane[i] = (float) (x[i % x.length] * y[i / x.length] * z[k]);
      }
    }
    Calibration calibration = image.getCalibration();
    calibration.setUnit("µm");
    calibration.pixelWidth = random.nextDouble(0.05, 3);
    calibration.pixelHeight = random.nextDouble(0.05, 3);
    calibration.pixelDepth = random.nextDouble(0.05, 3);
    calibration.xOrigin = random.nextDouble(-100, 100);
    calibration.yOrigin = random.nextDouble(-100, 100);
    calibration.zOrigin = random.nextDouble(-100, 100);
    return image;
  }

  @Test
  public void aSpotStaysWhereItWas() {
    for (int trial = 0; trial < 10; trial++) {
      ImagePlus source = spot();
      source.setRoi(1, 2, source.getWidth() - 2, source.getHeight() - 3);
      Calibration calibration = source.getCalibration();
      double[] pixel = {calibration.pixelWidth, calibration.pixelHeight, calibration.pixelDepth};
      double[] before = moments(source);
      for (String method :
          List.of(
              "area",
              "linear",
              "kernel",
              "kernel kernel=mitchell",
              "kernel kernel=lanczos3",
              "kernel kernel=triangle")) {
        String step = method + factors(0.25, 2) + (trial % 2 == 0 ? "" : " crop");
        double[] after = moments(Pantograph.apply(source, step));
        for (int axis = 0; axis < 3; axis++) {
          assertEquals(step + ", axis " + axis, before[axis], after[axis], 0.01 * pixel[axis]);
        }
      }
    }
  }

  @Test
  public void sumsKeepTheTotal() {
    for (int trial = 0; trial < 200; trial++) {
      ImagePlus source = noise(PixelType.values()[trial % 3]);
      for (int n = 1; n <= source.getStackSize(); n++) {
        source.getStack().getProcessor(n).abs();
      }
      String step = "area values=sum" + anySize();
      double total = moments(source)[3];
      assertEquals(step, total, moments(Pantograph.apply(source, step))[3], 1e-6 * total);
    }
  }

  private static Set<Integer> values(ImagePlus image) {
    Set<Integer> values = new HashSet<>();
    for (int n = 1; n <= image.getStackSize(); n++) {
      for (int i = 0; i < image.getWidth() * image.getHeight(); i++) {
        int bits = image.getStack().getProcessor(n).get(i);
        values.add(image.getBitDepth() == 24 ? bits & 0xffffff : bits);
      }
    }
    return values;
  }

  @Test
  public void labelsInventsNoValue() {
    for (int trial = 0; trial < 100; trial++) {
      // Few values far apart, so that any mixture would be a new one.
      ImagePlus seeds = Images.random(PixelType.values()[trial % 4], 3, 2, 2, random);
      ImagePlus source = Pantograph.apply(seeds, "sample" + factors(1, 7));
      String step = "labels" + anySize();
      assertTrue(step, values(source).containsAll(values(Pantograph.apply(source, step))));
    }
  }

  @Test
  public void eachChannelAndFrameIsScaledAsIfAlone() {
    List<String> methods =
        List.of("auto", "linear", "area", "smooth", "sample", "kernel", "labels");
    for (int trial = 0; trial < 64; trial++) {
      int channels = random.nextInt(1, 4);
      int slices = random.nextInt(2, 6);
      int frames = random.nextInt(2, 4);
      ImagePlus source =
          Images.random(PixelType.values()[trial / 16], 7, 5, channels * slices * frames, random);
      source.setDimensions(channels, slices, frames);
      String step =
          trial % 8 < 7
              ? methods.get(trial % 8) + factors(0.2, 2.5)
              : "rank pick=median factor=2 zfactor=2";
      ImagePlus result = Pantograph.apply(source, step);
      for (int c = 1; c <= channels; c++) {
        for (int t = 1; t <= frames; t++) {
          ImagePlus alone = new Duplicator().run(source, c, c, 1, slices, t, t);
          assertSamePixels(
              step,
              Pantograph.apply(alone, step),
              new Duplicator().run(result, c, c, 1, result.getNSlices(), t, t));
        }
      }
    }
  }
}
