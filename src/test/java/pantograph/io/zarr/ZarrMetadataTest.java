package pantograph.io.zarr;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.Test;
import pantograph.io.Format;
import pantograph.io.ImageFile;
import pantograph.io.common.SampleType;
import pantograph.io.common.WriteOptions;
import pantograph.kernel.ArrayRaster;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Channel;
import pantograph.picture.ColorTable;
import pantograph.picture.Description;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.pyramid.PyramidKeys;
import pantograph.pyramid.PyramidPlan;
import pantograph.pyramid.ResultLevels;
import pantograph.step.ScalingException;
import pantograph.testing.AnyOptions;
import pantograph.testing.OtherPrograms;
import pantograph.testing.RealFiles;

/** Positions, units and channels, as they are written and as they are read. */
public class ZarrMetadataTest extends ZarrFixture {
  private static final String NAME = "<b> & \"a\" 'µm' \\ 🔬";

  private static Picture specimen() {
    Channel first = Channel.PLAIN.withName(NAME).withColors(ColorTable.rampTo(0x12ab34));
    Channel second = Channel.PLAIN.withRange(32768 - 5, 32768 + 900);
    return picture(SampleType.INT16, 2, 2, 5, 21, 35)
        .withGrid(
            new Grid(
                new AxisCalibration(0.25, "micron", 4),
                new AxisCalibration(0.5, "µm", -2),
                new AxisCalibration(300, "nm"),
                true))
        .described(
            d ->
                d.withTitle(NAME)
                    .withFrameInterval(1.5, "min")
                    .withChannels(List.of(first, second), Description.ChannelMode.COMPOSITE));
  }

  private Path pyramid(String ngff, Given layout) throws IOException {
    Picture full = specimen();
    return store(
        ngff, options(ngff, null, 16), layout, full, scale(full, "area factor=4 zfactor=2"));
  }

  private static JsonObject multiscale(Path folder) throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve(".zattrs")))
        .getAsJsonObject()
        .getAsJsonArray("multiscales")
        .get(0)
        .getAsJsonObject();
  }

  @Test
  public void levelsStateTheCentersOfTheirPixels() throws IOException {
    JsonObject image = multiscale(pyramid("0.4", new Given()));
    assertEquals(NAME, image.get("name").getAsString());
    assertEquals(
        JsonParser.parseString(
            """
            [{name: t, type: time, unit: minute}, {name: c, type: channel},
             {name: z, type: space, unit: nanometer}, {name: y, type: space, unit: micrometer},
             {name: x, type: space, unit: micrometer}]"""),
        image.get("axes"));
    assertEquals(
        JsonParser.parseString(
            """
            [{path: '0', coordinateTransformations: [
                {type: scale, scale: [1.5, 1, 300, 0.5, 0.25]},
                {type: translation, translation: [0, 0, 150, 1.25, -0.875]}]},
             {path: '1', coordinateTransformations: [
                {type: scale, scale: [1.5, 1, 600, 2, 1]},
                {type: translation, translation: [0, 0, 300, 2, -0.5]}]}]"""),
        image.get("datasets"));
    assertEquals(List.of(), warnings);
  }

  @Test
  public void sampledLevelsStateWhereTheirSamplesLie() throws IOException {
    Picture plain = picture(SampleType.UINT8, 1, 1, 1, 8, 8);
    Path folder = path("a");
    ZarrWriter.write(
        List.of(
            ResultLevels.of(
                PyramidPlan.forFile(
                    plain, PyramidKeys.parse("method=sample levels=2"), Format.OME_ZARR, 16))),
        folder,
        new WriteOptions());
    assertEquals(
        JsonParser.parseString(
            """
            {path: '2', coordinateTransformations: [
              {type: scale, scale: [4, 4]}, {type: translation, translation: [2, 2]}]}"""),
        multiscale(folder).getAsJsonArray("datasets").get(2));
    assertFalse(read(folder).grid().isCalibrated());
  }

  /**
   * Viewers put the center of its first pixel at 0, and so do the programs that write its labels.
   */
  @Test
  public void aSourceWithNoPositionLiesWhereViewersPutItThroughAnyNumberOfResults()
      throws IOException {
    AxisCalibration half = new AxisCalibration(0.5, "µm");
    Picture picture = picture(SampleType.UINT8, 1, 1, 1, 8, 8).withGrid(Grid.ofPlane(half, half));
    for (double center : new double[] {0, 0.25, 0.75}) {
      Path folder = store("at " + center, picture);
      assertTrue(
          multiscale(folder).toString(),
          multiscale(folder).toString().contains("[" + center + "," + center + "]"));
      assertEquals(0, read(folder).grid().x().origin(), 0);
      assertFalse(read(folder).grid().x().hasPosition());
      picture = scale(read(folder), "area factor=2");
    }
  }

  @Test
  public void contrastLimitsComeFromTheFullLevel() throws IOException {
    short[] spot = new short[64 * 64];
    Arrays.fill(spot, (short) 100);
    spot[40 * 64 + 50] = 5000;
    Picture full = new Picture(ArrayRaster.of(Pixels.of(spot), 64, 64));
    Channel shown =
        read(store("a", full, scale(full, "area factor=8"))).description().channels().get(0);
    assertEquals("100.0 5000.0", shown.min() + " " + shown.max());
  }

  @Test
  public void aLevelComesBackWithItsDescription() throws IOException {
    for (String ngff : List.of("0.4", "0.5")) {
      Path folder = pyramid(ngff, new Given());
      try (ImageFile file = ImageFile.open(folder, AnyOptions.parse("level=1"), this::hear)) {
        assertEquals(2, file.images().get(0).levelCount);
        Picture level = file.read(0);
        assertArrayEquals(
            values(scale(specimen(), "area factor=4 zfactor=2"), 5), values(level, 5), 0);
        assertEquals("1.0 µm 1.0", textOf(level.grid().x()));
        assertEquals("2.0 µm -0.5", textOf(level.grid().y()));
        assertEquals("600.0 nm 0.0", textOf(level.grid().z()));
        Description shown = level.description();
        assertEquals("1.5 min", shown.frameInterval() + " " + shown.timeUnit());
        assertEquals(NAME, shown.channels().get(0).name());
        assertEquals(0x12ab34, shown.channels().get(0).colors().color(255));
        assertEquals(32768 + 900, shown.channels().get(1).max(), 0);
      }
      assertSays(
          "levels 0 to 1",
          assertThrows(
              ScalingException.class,
              () -> ImageFile.open(folder, AnyOptions.parse("level=2"), this::hear)));
    }
  }

  private static String textOf(AxisCalibration axis) {
    return axis.pixelSize() + " " + axis.unit() + " " + axis.origin();
  }

  @Test
  public void rgbAndThePaletteOfLabelsComeBack() throws IOException {
    Picture color = read(store("rgb", rgb(21, 35)));
    assertEquals(PixelType.RGB, color.type());
    assertArrayEquals(values(rgb(21, 35), 0), values(color, 0), 0);
    ColorTable back = read(labels("0.5")).colors();
    assertTrue(back.isDeclaredPalette() && back.hasColorsOf(PALETTE));
  }

  private static final ColorTable PALETTE = ColorTable.palette(new int[] {0, 0x80123456, -1});

  private Path labels(String ngff) throws IOException {
    Given layout = new Given();
    layout.labels = true;
    layout.method = "labels";
    Picture indexed =
        picture(SampleType.UINT8, 1, 1, 1, 3, 3).described(d -> d.withColors(PALETTE));
    return store("labels" + ngff, options(ngff, null, 16), layout, indexed);
  }

  @Test
  public void metadataIsValidAgainstTheSchemas() throws Exception {
    String script =
        """
        import glob, json, jsonschema, sys
        schemas, version, name = sys.argv[1:4]
        all = [json.load(open(f, 'rb')) for f in glob.glob(schemas + '/*.schema')]
        known = {s['$id']: s for s in all}
        def offline(address):
            raise KeyError(address)
        def check(folder, kind):
            whole = json.load(open(folder + '/' + name, 'rb'))
            attributes = whole.get('attributes', whole)
            schema, = [s for s in all if s['$id'].endswith('/' + kind + '.schema')]
            resolver = jsonschema.RefResolver.from_schema(
                schema, store=known, handlers={'https': offline, 'http': offline})
            jsonschema.Draft202012Validator(schema, resolver=resolver).validate(attributes)
            print('image-label' in attributes.get('ome', attributes))
        check(sys.argv[4], 'strict_image')
        check(sys.argv[5], 'strict_image')
        check(sys.argv[5], 'label')
        """;
    for (String ngff : List.of("0.4", "0.5")) {
      String out =
          OtherPrograms.python(
              "jsonschema",
              script,
              RealFiles.find("schemas/ngff-" + ngff).toString(),
              ngff,
              ngff.equals("0.4") ? ".zattrs" : "zarr.json",
              pyramid(ngff, new Given()).toString(),
              labels(ngff).toString());
      assertEquals(List.of("False", "True", "True"), out.lines().toList());
    }
  }

  @Test
  public void transformationsOfTheLevelAndOfTheImageAreCombined() throws IOException {
    Path folder = store("a", picture(SampleType.UINT8, 1, 1, 1, 3, 5));
    put(
        "a/.zattrs",
        """
        {'multiscales': [{'version': '0.4',
          'axes': [{'name': 'x', 'type': 'space', 'unit': 'millimeter'},
                   {'name': 'y', 'type': 'space', 'unit': 'millimeter'}],
          'datasets': [{'path': '0', 'coordinateTransformations': [
            {'type': 'scale', 'scale': [2, 1]}, {'type': 'translation', 'translation': [3, 0]}]}],
          'coordinateTransformations': [
            {'type': 'scale', 'scale': [2, 2]}, {'type': 'translation', 'translation': [4, 0]}]}]}
        """);
    Picture turned = read(folder);
    assertEquals(3, turned.width());
    assertEquals(valueAt(5, SampleType.UINT8), values(turned, 0)[1], 0);
    assertEquals("4.0 mm -2.0", textOf(turned.grid().x()));
    assertEquals("2.0 mm 0.5", textOf(turned.grid().y()));
    assertFalse(turned.grid().hasSliceSpacing());
  }
}
