package pantograph.image;

import static org.junit.Assert.assertEquals;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileInfo;
import org.junit.Test;
import pantograph.kernel.Monitor;
import pantograph.step.Steps;

/** A result keeps what Bio-Formats' exporter needs, as far as it is still true. */
public class ImportedXmlTest {
  private static final String IMAGE =
      "<Image ID='%s'><Pixels><Channel Name='%1$s $1'/><Plane TheZ='1'/></Pixels><ROIRef ID='r'/></Image>";

  private static String carried(String steps) {
    ImagePlus source = IJ.createImage("cells", "8-bit", 8, 8, 2);
    FileInfo file = new FileInfo();
    file.description =
        "<?xml?><OME>"
            + IMAGE.formatted("a")
            + IMAGE.formatted("b")
            + "<ROI ID='r'><Union/></ROI></OME>";
    source.setFileInfo(file);
    source.setProperty("Series", 1);
    return Scaling.of(source, Steps.parse(steps), Monitor.NONE)
        .result()
        .getOriginalFileInfo()
        .description;
  }

  @Test
  public void onlyItsOwnSeriesStaysAndPlanesOnlyWhileTheyAreTheSame() {
    String expected =
        "<?xml?><OME><Image ID='b'><Pixels><Channel Name='b $1'/>%s</Pixels></Image></OME>";
    assertEquals(expected.formatted("<Plane TheZ='1'/>"), carried("area factor=2"));
    assertEquals(expected.formatted(""), carried("area factor=2 zfactor=2"));
  }
}
