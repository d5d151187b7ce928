package pantograph.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import ij.ImagePlus;
import ij.io.FileSaver;
import ij.measure.Calibration;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import pantograph.batch.BatchFixture;
import pantograph.kernel.PixelType;
import pantograph.picture.Picture;
import pantograph.testing.Images;

/** Calls the command line in this JVM, on files in the test's folder. */
abstract class CommandLineFixture extends BatchFixture {
  final StringWriter out = new StringWriter();
  final StringWriter err = new StringWriter();

  /** An argument that begins with ./ is a path in the test's folder. */
  int call(String... arguments) {
    out.getBuffer().setLength(0);
    err.getBuffer().setLength(0);
    return Main.commandLine()
        .setOut(new PrintWriter(out, true))
        .setErr(new PrintWriter(err, true))
        .execute(
            Arrays.stream(arguments)
                .map(word -> word.startsWith("./") ? path(word.substring(2)).toString() : word)
                .toArray(String[]::new));
  }

  void assertSentence(int status, String part, String... arguments) {
    assertEquals(part, status, call(arguments));
    assertEquals("", out.toString());
    assertTrue(err.toString(), err.toString().matches("pantograph: .*\\Q" + part + "\\E.*\\R"));
  }

  /** Splits a line at spaces, as a shell does outside 'quotes'. */
  static String[] words(String line) {
    return Pattern.compile("'([^']*)'|\\S+")
        .matcher(line)
        .results()
        .map(word -> word.group(1) != null ? word.group(1) : word.group())
        .toArray(String[]::new);
  }

  /** Asserts that the line succeeds, and returns what it printed. */
  String succeed(String line) {
    int status = call(words(line));
    assertEquals(line + ": " + err, 0, status);
    return out.toString();
  }

  void assertRefused(String part, String line) {
    assertNotEquals(line, 0, call(words(line)));
    assertSaid(part);
  }

  void assertSaid(String part) {
    assertTrue(err.toString(), err.toString().contains(part));
  }

  JsonObject json(String name) throws IOException {
    return JsonParser.parseString(Files.readString(path(name))).getAsJsonObject();
  }

  /** Writes JSON that is given with single quotes. */
  void put(String name, String json) throws IOException {
    write(name, json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
  }

  /** Saves 16-bit noise as a TIFF, with voxels of 0.25 x 0.25 x 1.1 µm. */
  ImagePlus volume(String name, int width, int height, int depth) throws IOException {
    ImagePlus image =
        Images.random(PixelType.GRAY16, width, height, depth, new Random(name.hashCode()));
    Calibration voxel = image.getCalibration();
    voxel.setUnit("um");
    voxel.pixelWidth = 0.25;
    voxel.pixelHeight = 0.25;
    voxel.pixelDepth = 1.1;
    Files.createDirectories(path(name).getParent());
    new FileSaver(image).saveAsTiff(path(name).toString());
    return image;
  }

  static void assertSamePixels(Picture expected, Picture actual) {
    assertEquals(expected.box(), actual.box());
    for (int plane = 0; plane < expected.planes(); plane++) {
      assertArrayEquals("plane " + plane, values(expected, plane), values(actual, plane), 0);
    }
  }

  /**
   * Two wells with three fields, of which A/1/0 has the labels "cells". Their sources are in
   * fields/.
   */
  void plate(String name) throws IOException {
    List<String> fields = List.of("A/1/0", "A/1/1", "B/2/0");
    for (int i = 0; i < fields.size(); i++) {
      volume("fields/" + i + ".tif", 41, 35, 3);
      succeed("scale 'sample factor=1' ./fields/" + i + ".tif -o ./field.zarr --tile 16");
      Files.createDirectories(path(name + "/" + fields.get(i)).getParent());
      Files.move(path("field.zarr"), path(name + "/" + fields.get(i)));
    }
    volume("fields/cells.tif", 41, 35, 3);
    succeed(
        "scale 'labels factor=1' ./fields/cells.tif -o ./"
            + name
            + "/A/1/0/labels/cells --tile 16");
    for (String group : List.of("", "/A", "/A/1", "/B", "/B/2")) {
      put(name + group + "/.zgroup", "{'zarr_format': 2}");
    }
    put(
        name + "/A/1/.zattrs",
        "{'well': {'version': '0.4', 'images': [{'path': '0'}, {'path': '1'}]}, 'dose': 5}");
    put(name + "/B/2/.zattrs", "{'well': {'version': '0.4', 'images': [{'path': '0'}]}}");
    put(
        name + "/.zattrs",
        """
        {'plate': {'version': '0.4', 'name': 'screen', 'field_count': 2,
         'rows': [{'name': 'A'}, {'name': 'B'}], 'columns': [{'name': '1'}, {'name': '2'}],
         'wells': [{'path': 'A/1', 'rowIndex': 0, 'columnIndex': 0},
                   {'path': 'B/2', 'rowIndex': 1, 'columnIndex': 1}]}}""");
  }
}
