package pantograph.step;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import ij.ImagePlus;
import ij.io.FileSaver;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import pantograph.Pantograph;
import pantograph.kernel.PixelType;
import pantograph.testing.Images;
import pantograph.testing.OtherPrograms;

/** The B-splines agree with SciPy's ndimage within 1e-4 of the range, edges included. */
public class SplinesAgainstScipyTest {
  private static final String SCRIPT =
      """
      import sys, numpy, tifffile
      from scipy import ndimage
      read = lambda name: tifffile.imread(f"{sys.argv[1]}/{name}.tif").astype(float)
      source = read("source")
      for order in 3, 5:
          ours = read(f"bspline{order}")
          factors = numpy.divide(ours.shape, source.shape)
          theirs = ndimage.zoom(source, factors, order=order, mode="reflect", grid_mode=True)
          print(abs(ours - theirs).max() / numpy.ptp(source))
      ours = read("rotated")
      theirs = ndimage.rotate(source, -24, (1, 2), reshape=False, order=3, mode="reflect")
      inside = ~numpy.isnan(ours)
      assert inside.mean() > 0.8
      print(abs(ours - theirs)[inside].max() / numpy.ptp(source))
      """;

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Test
  public void enlargingAlongAllAxesAndRotating() throws Exception {
    ImagePlus source = Images.random(PixelType.FLOAT, 37, 30, 14, new Random(5));
    save("source", source);
    for (String kernel : List.of("bspline3", "bspline5")) {
      save(kernel, Pantograph.apply(source, "kernel width=61 height=60 depth=19 kernel=" + kernel));
    }
    save("rotated", Pantograph.apply(source, "rotate angle=24 canvas=same method=bspline3"));
    String errors = OtherPrograms.python("scipy tifffile", SCRIPT, temporary.getRoot().toString());
    assertEquals(errors, 3, errors.lines().count());
    assertTrue(errors, errors.lines().allMatch(error -> Double.parseDouble(error) <= 1e-4));
  }

  private void save(String name, ImagePlus image) {
    Path file = temporary.getRoot().toPath().resolve(name + ".tif");
    assertTrue(new FileSaver(image).saveAsTiff(file.toString()));
  }
}
