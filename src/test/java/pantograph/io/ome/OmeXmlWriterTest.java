package pantograph.io.ome;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.StringReader;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.junit.BeforeClass;
import org.junit.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import pantograph.kernel.PixelType;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Channel;
import pantograph.picture.Description;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;
import pantograph.picture.Unit;

/** Everything that is written here is first validated against OME's own schema. */
public class OmeXmlWriterTest {
  private static Schema schema;

  private final List<String> warnings = new ArrayList<>();

  @BeforeClass
  public static void loadSchema() throws Exception {
    SchemaFactory factory = SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI);
    // OME's schema imports that of XML by its address, so a copy is loaded first.
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
    schema = factory.newSchema(new Source[] {part("external/xml.xsd"), part("2016-06/ome.xsd")});
  }

  private static Source part(String name) {
    return new StreamSource(
        OmeXmlWriterTest.class.getResource("/released-schema/" + name).toString());
  }

  private static Picture picture(PixelType type, Description description) {
    return new Picture(
        new Raster(type, 5, 4, 3) {
          @Override
          public RowReader open(int from, int to) {
            throw new AssertionError("Describing reads no pixels.");
          }
        },
        description);
  }

  private Document written(PixelType type, Description description) throws Exception {
    String xml =
        OmeXmlWriter.describe(
            List.of(picture(type, description).warning(warning -> warnings.add(warning.message()))),
            ByteOrder.LITTLE_ENDIAN);
    assertFalse(xml, xml.contains("&#"));
    schema.newValidator().validate(new StreamSource(new StringReader(xml)));
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(xml)));
  }

  private static Element element(Document xml, String name, int index) {
    return (Element) xml.getElementsByTagName(name).item(index);
  }

  private static String attributes(Element element, String names) {
    return Arrays.stream(names.split(" "))
        .map(element::getAttribute)
        .collect(Collectors.joining(" "));
  }

  private static Description inUnit(double size, String unit) {
    AxisCalibration x = new AxisCalibration(size, unit, 4);
    AxisCalibration y = new AxisCalibration(size / 2, unit, -2);
    return Description.PLAIN.withGrid(new Grid(x, y, new AxisCalibration(3, unit, 1), true));
  }

  private String typeOf(PixelType type, PixelValues values) throws Exception {
    Document xml = written(type, Description.PLAIN.withValues(values));
    return attributes(element(xml, "Pixels", 0), "Type SizeC");
  }

  @Test
  public void everyPixelTypeHasItsName() throws Exception {
    assertEquals("uint8 1", typeOf(PixelType.GRAY8, PixelValues.PLAIN));
    assertEquals("uint8 3", typeOf(PixelType.RGB, PixelValues.PLAIN));
    assertEquals("uint16 1", typeOf(PixelType.GRAY16, PixelValues.PLAIN));
    assertEquals("int16 1", typeOf(PixelType.GRAY16, PixelValues.signed()));
    assertEquals("float 1", typeOf(PixelType.FLOAT, PixelValues.PLAIN));
    assertEquals("uint32 1", typeOf(PixelType.FLOAT, PixelValues.ids(true)));
    assertEquals("int32 1", typeOf(PixelType.FLOAT, PixelValues.ids(false)));
  }

  @Test
  public void sizesPositionsAndColorsAreStated() throws Exception {
    Document xml =
        written(
            PixelType.GRAY16,
            inUnit(0.5, "micron")
                .withFrames(2)
                .withFrameInterval(1.5, "msec")
                .withChannels(Channel.inUsualColors(2), Description.ChannelMode.COMPOSITE));
    assertEquals(
        "0.5 µm 0.25 3 1.5 ms",
        attributes(
            element(xml, "Pixels", 0),
            "PhysicalSizeX PhysicalSizeXUnit PhysicalSizeY PhysicalSizeZ TimeIncrement TimeIncrementUnit"));
    assertEquals(
        "1 2 1 -2 0.5 3",
        attributes(element(xml, "Plane", 11), "TheC TheZ TheT PositionX PositionY PositionZ"));
    assertEquals(String.valueOf(0xff0000ff), element(xml, "Channel", 0).getAttribute("Color"));
    assertEquals(List.of(), warnings);
  }

  @Test
  public void everyUnitIsOneOfTheSchemaOrLeftOutWithAWarning() throws Exception {
    for (Unit unit : EnumSet.range(Unit.ANGSTROM, Unit.PARSEC)) {
      Document xml = written(PixelType.GRAY8, inUnit(1e-7, unit.toString()));
      assertEquals("1.0E-7", element(xml, "Pixels", 0).getAttribute("PhysicalSizeX"));
    }
    for (String unit : List.of("fs", "sec", "ms", "us", "ns", "min", "hours", "d")) {
      written(PixelType.GRAY8, Description.PLAIN.withFrames(2).withFrameInterval(2, unit));
    }
    assertEquals(List.of(), warnings);
    Document xml = written(PixelType.GRAY8, inUnit(2, "cubit").withFrameInterval(2, "moon"));
    assertFalse(element(xml, "Pixels", 0).hasAttribute("PhysicalSizeX"));
    assertTrue(warnings.toString(), warnings.toString().matches(".*'cubit'.*'moon'.*"));
  }

  @Test
  public void aPixelSizeThatTheSchemaForbidsIsLeftOutWithAWarning() throws Exception {
    for (double size : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY, 1e-60}) {
      warnings.clear();
      Document xml = written(PixelType.GRAY8, inUnit(size, "um"));
      assertFalse(element(xml, "Pixels", 0).hasAttribute("PhysicalSizeX"));
      assertFalse(warnings.isEmpty());
    }
  }

  @Test
  public void textStaysText() throws Exception {
    String text = "<b> \"5 µm\" & 'a' ]]> &amp;\n\t細胞 \uD83D\uDD2C";
    Description description =
        Description.PLAIN
            .withTitle(text)
            .withInfo(text + "\0")
            .withChannels(List.of(Channel.PLAIN.withName(text)), Description.ChannelMode.SHARED);
    Document xml = written(PixelType.GRAY8, description);
    String oneLine = text.replaceAll("\\s", " ");
    assertEquals(oneLine, element(xml, "Image", 0).getAttribute("Name"));
    assertEquals(oneLine, element(xml, "Channel", 0).getAttribute("Name"));
    assertEquals(text + "\uFFFD", element(xml, "Description", 0).getTextContent());
  }
}
