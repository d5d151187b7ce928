package pantograph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.Test;
import pantograph.io.common.Version;
import pantograph.picture.Picture;
import pantograph.testing.BioFormats;
import pantograph.testing.OtherPrograms;
import pantograph.testing.RealFiles;

/** What a result says of how it was made, and what it carries on from an OME source. */
public class ProvenanceTest extends CommandLineFixture {
  private static final String XML =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <OME xmlns="http://www.openmicroscopy.org/Schemas/OME/2016-06">
        <Instrument ID="Instrument:0">
          <Detector ID="Detector:0:0" Model="Orca"/>
          <Objective ID="Objective:0:0" LensNA="1.4" Model="Plan-Apo 63× &amp; more"/>
        </Instrument>
        <Image ID="Image:0" Name="liver">
          <AcquisitionDate>2024-05-06T07:08:09</AcquisitionDate>
          <InstrumentRef ID="Instrument:0"/>
          <ObjectiveSettings ID="Objective:0:0"/>
          <Pixels ID="Pixels:0" DimensionOrder="XYZCT" Type="uint16" SizeX="8" SizeY="8" SizeZ="1"
              SizeC="1" SizeT="1" PhysicalSizeX="0.25" PhysicalSizeY="0.25">
            <Channel ID="Channel:0:0" Name="GFP" EmissionWavelength="509" SamplesPerPixel="1">
              <DetectorSettings ID="Detector:0:0" Gain="2"/>
            </Channel>
            <TiffData/>
            <Plane TheC="0" TheZ="0" TheT="0" ExposureTime="0.05" PositionX="1200" PositionY="-300"
                PositionXUnit="reference frame" PositionYUnit="reference frame"/>
          </Pixels>
          <AnnotationRef ID="Annotation:0"/>
        </Image>
        <StructuredAnnotations>
          <MapAnnotation ID="Annotation:0"><Value><M K="mouse">17</M></Value></MapAnnotation>
        </StructuredAnnotations>
      </OME>""";

  @Test
  public void everyFormatNamesTheReleaseTheStepsAndTheSourceWithoutItsFolder() throws IOException {
    flat("secret/a.png", 9);
    for (String name : List.of("r.tif", "r.png", "r.jpg", "r.ome.tif", "r.ome.zarr/.zattrs")) {
      succeed("scale 'area factor=2' ./secret/a.png -o ./" + name.split("/", -1)[0]);
      String content = new String(Files.readAllBytes(path(name)), StandardCharsets.ISO_8859_1);
      for (String part : List.of("Pantograph", Version.NUMBER, "area factor=2", "a.png")) {
        assertTrue(name + " lacks " + part, content.contains(part));
      }
      assertFalse(name, content.contains("secret"));
    }
  }

  @Test
  public void bioFormatsFindsTheInstrumentAfterAWayThroughBothFormats() throws Exception {
    write("a.xml", XML.getBytes(StandardCharsets.UTF_8));
    OtherPrograms.python(
        "tifffile",
        """
        import sys, numpy as np, tifffile
        tifffile.imwrite(sys.argv[2], np.ones((8, 8), 'uint16'), metadata=None,
                         description=open(sys.argv[1], 'rb').read())
        """,
        path("a.xml").toString(),
        path("a.ome.tif").toString());
    succeed("scale 'area factor=2' ./a.ome.tif -o ./b.ome.tif");
    succeed("pyramid ./b.ome.tif -o ./c.ome.zarr");
    succeed("scale 'area factor=2' ./c.ome.zarr -o ./d.ome.tif");
    for (String name : List.of("b.ome.tif", "d.ome.tif")) {
      try (BioFormats judge = new BioFormats(path(name))) {
        assertEquals("Plan-Apo 63× & more", judge.metadata("getObjectiveModel", 0, 0));
        assertEquals("Objective:0:0", judge.metadata("getObjectiveSettingsID", 0));
        assertEquals(
            "2024-05-06T07:08:09", judge.metadata("getImageAcquisitionDate", 0).toString());
        assertEquals("509.0 nm", judge.quantity("getChannelEmissionWavelength", 0, 0));
        assertEquals(2.0, judge.metadata("getDetectorSettingsGain", 0, 0));
        assertEquals("0.05 s", judge.quantity("getPlaneExposureTime", 0, 0));
        assertEquals("1200.0 reference frame", judge.quantity("getPlanePositionX", 0, 0));
        assertEquals("Annotation:0", judge.metadata("getImageAnnotationRef", 0, 0));
        assertEquals(2, judge.metadata("getMapAnnotationCount"));
        assertEquals(
            name.startsWith("b") ? "0.5 µm" : "1.0 µm",
            judge.quantity("getPixelsPhysicalSizeX", 0));
      }
    }
  }

  @Test
  public void aZarrKeepsItsOtherAttributesAndItsDisplay() throws IOException {
    volume("v.tif", 8, 8, 1);
    succeed("scale 'sample factor=1' ./v.tif -o ./a.zarr");
    JsonObject attributes = json("a.zarr/.zattrs");
    attributes.addProperty("sample", "liver");
    JsonObject channel =
        attributes.getAsJsonObject("omero").getAsJsonArray("channels").get(0).getAsJsonObject();
    channel.addProperty("active", false);
    channel.getAsJsonObject("window").addProperty("start", 100);
    channel.getAsJsonObject("window").addProperty("end", 900);
    write("a.zarr/.zattrs", attributes.toString().getBytes(StandardCharsets.UTF_8));
    succeed("pyramid ./a.zarr -o ./b.zarr --ngff 0.5");
    JsonObject result = json("b.zarr/zarr.json").getAsJsonObject("attributes");
    assertEquals("liver", result.get("sample").getAsString());
    assertEquals(
        channel,
        result.getAsJsonObject("ome").getAsJsonObject("omero").getAsJsonArray("channels").get(0));
  }

  @Test
  public void theLabelsOfAnotherProgramKeepTheirColorsAndGetNoDisplaySettings() throws IOException {
    Path labels = RealFiles.find("misread/label-colors.ome.zarr");
    JsonObject stated =
        JsonParser.parseString(Files.readString(labels.resolve(".zattrs")))
            .getAsJsonObject()
            .getAsJsonObject("image-label");
    succeed("scale 'labels factor=2' '" + labels + "' -o ./a.zarr");
    succeed("pyramid '" + labels + "' -o ./b.zarr --keys method=labels");
    for (String name : List.of("a.zarr/.zattrs", "b.zarr/.zattrs")) {
      assertFalse(json(name).has("omero"));
      for (String key : List.of("colors", "properties")) {
        assertEquals(stated.get(key), json(name).getAsJsonObject("image-label").get(key));
      }
    }
  }

  @Test
  public void anImageWithNoPositionHasItsFirstCenterAtZero() throws IOException {
    succeed(
        "pyramid '"
            + RealFiles.find("misread/no-position.ome.tif")
            + "' -o ./a.zarr --keys levels=1");
    assertEquals(
        List.of("[0.0,0.0]", "[0.25,0.25]"),
        Pattern.compile("\"translation\":(\\[.*?])")
            .matcher(json("a.zarr/.zattrs").toString())
            .results()
            .map(found -> found.group(1))
            .toList());
  }

  @Test
  public void anArchivesVersionIsRead() throws IOException {
    Picture old = read(RealFiles.find("misread/version-0-3.ome.zarr"));
    assertEquals(
        List.of(2, 10.0, 20.0),
        List.of(old.channels(), values(old, 0)[0], values(old, old.depth())[0]));
  }

  @Test
  public void aLabelImageKeepsItsColorsAndProperties() throws IOException {
    plate("plate.zarr");
    String name = "plate.zarr/A/1/0/labels/cells/.zattrs";
    JsonObject attributes = json(name);
    JsonObject label = attributes.getAsJsonObject("image-label");
    label.add("colors", JsonParser.parseString("[{'label-value': 300, rgba: [1, 2, 3, 255]}]"));
    label.add("properties", JsonParser.parseString("[{'label-value': 300, kind: 'mitotic'}]"));
    write(name, attributes.toString().getBytes(StandardCharsets.UTF_8));
    succeed("pyramid ./plate.zarr/A/1/0 -o ./a.zarr");
    assertEquals(label, json("a.zarr/labels/cells/.zattrs").get("image-label"));
  }
}
