package pantograph.step;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import ij.ImagePlus;
import ij.io.FileSaver;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import pantograph.Pantograph;
import pantograph.kernel.PixelType;
import pantograph.step.reference.Placement;
import pantograph.testing.Images;
import pantograph.testing.OtherPrograms;

/** Linear and label-linear resampling agree with SimpleITK's on random grids with offsets. */
public class AgainstSimpleItkTest {
  private static final int CASES = 24;

  /**
   * ITK leaves a pixel out if its center is outside, where we use the part within, so those are not
   * compared. Nor are labels whose weights tie, for which ITK has no rule.
   */
  private static final String SCRIPT =
      """
      import sys, numpy, tifffile, SimpleITK as itk
      for case, line in enumerate(sys.argv[2:]):
          read = lambda name: tifffile.imread(f"{sys.argv[1]}/{name}{case}.tif")
          grid = numpy.array(line.split(), float).reshape(-1, 3)
          size, start, pitch = grid.T
          def resample(pixels, method):
              image = itk.GetImageFromArray(pixels)
              image.SetOrigin([0.5] * len(size))
              return itk.GetArrayFromImage(itk.Resample(
                  image, [int(n) for n in size], itk.Transform(len(size), itk.sitkIdentity), method,
                  list(start + pitch / 2), list(pitch), image.GetDirection()))
          values, labels = read("values").astype(float), read("labels")
          inside = resample(numpy.ones(values.shape), itk.sitkLinear) > 0
          error = abs(resample(values, itk.sitkLinear) - read("linear"))[inside]
          weights = numpy.sort(
              [resample((labels == label) * 1.0, itk.sitkLinear) for label in range(1, 6)], 0)
          clear = inside & (weights[-1] - weights[-2] > 1e-5)
          wrong = (resample(labels, itk.sitkLabelLinear) != read("smooth"))[clear]
          print(error.max(initial=0), wrong.sum(), clear.sum())
      """;

  @org.junit.Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Test
  public void inPlanesAndVolumes() throws Exception {
    Random random = new Random(8);
    List<String> arguments = new ArrayList<>(List.of(temporary.getRoot().toString()));
    for (int i = 0; i < CASES; i++) {
      int depth = i % 2 == 0 ? 1 : 7;
      // Below a factor of 0.7 we average by area, where ITK skips pixels.
      Placement x = Placement.random(23, 1.42, random);
      Placement y = Placement.random(17, 1.42, random);
      Placement z = depth == 1 ? Placement.unchanged(1) : Placement.random(depth, 1.42, random);
      ImagePlus reference = Placement.reference(x, y, z);
      ImagePlus values = Images.random(PixelType.GRAY16, 23, 17, depth, random);
      ImagePlus labels = values.duplicate();
      for (int n = 1; n <= depth; n++) {
        labels
            .getStack()
            .getProcessor(n)
            .applyTable(IntStream.range(0, 1 << 16).map(v -> 1 + v % 5).toArray());
      }
      values.getCalibration().setUnit("um");
      labels.getCalibration().setUnit("um");
      save("values" + i, values);
      save("labels" + i, labels);
      save("linear" + i, Pantograph.applyLike(values, reference, "linear"));
      save("smooth" + i, Pantograph.applyLike(labels, reference, "labels outline=smooth"));
      arguments.add(
          Stream.of(x, y, z)
              .limit(depth == 1 ? 2 : 3)
              .map(axis -> axis.result() + " " + axis.start() + " " + axis.pitch())
              .collect(Collectors.joining(" ")));
    }
    String report =
        OtherPrograms.python("SimpleITK tifffile", SCRIPT, arguments.toArray(String[]::new));
    List<String[]> cases = report.lines().map(line -> line.split(" ")).toList();
    assertEquals(report, CASES, cases.size());
    assertTrue(
        report, cases.stream().allMatch(c -> Double.parseDouble(c[0]) <= 0.6 && c[1].equals("0")));
    assertTrue(report, cases.stream().mapToInt(c -> Integer.parseInt(c[2])).sum() > 10_000);
  }

  private void save(String name, ImagePlus image) {
    assertTrue(
        new FileSaver(image).saveAsTiff(new File(temporary.getRoot(), name + ".tif").getPath()));
  }
}
