package pantograph.leptonica;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.Test;

/** A function cannot leave the manual's table, and with it the oracle test, unnoticed. */
public class ManualTest {
  private static final String PROMISED =
      """
      Scale ScaleGeneral ScaleToSize ScaleToSizeRel ScaleToResolution
      ScaleLI ScaleGrayLI ScaleColorLI ScaleGray2xLI ScaleGray4xLI ScaleColor2xLI ScaleColor4xLI
      ScaleAreaMap ScaleAreaMap2 ScaleAreaMapToSize ScaleSmooth ScaleSmoothToSize
      ScaleBySampling ScaleBySamplingWithShift ScaleBySamplingToSize ScaleByIntSampling
      ScaleBinary ScaleBinaryWithShift ExpandReplicate ExpandBinaryPower2 ExpandBinaryReplicate
      ScaleGrayMinMax ScaleGrayMinMax2 ScaleGrayRank2 ScaleGrayRankCascade
      ReduceBinary2 ReduceRankBinary2 ReduceRankBinaryCascade
      ScaleToGray2 ScaleToGray3 ScaleToGray4 ScaleToGray6 ScaleToGray8 ScaleToGray16
      ScaleToGray ScaleToGrayFast ScaleToGrayMipmap
      ScaleGray2xLIThresh ScaleGray4xLIThresh ScaleGray2xLIDither ScaleGray4xLIDither
      ScaleRGBToGrayFast ScaleRGBToBinaryFast ScaleGrayToBinaryFast ScaleRGBToGray2 UnsharpMasking
      """;

  @Test
  public void tableListsEveryPromisedFunctionOnce() throws IOException {
    List<String> listed = Pairing.fromManual().stream().map(Pairing::function).sorted().toList();
    assertEquals(
        Arrays.stream(PROMISED.split("\\s+")).map(name -> "pix" + name).sorted().toList(), listed);
  }
}
