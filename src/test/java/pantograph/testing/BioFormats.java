package pantograph.testing;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A file as real Bio-Formats sees it. That is under the GPL, so it is called by reflection, in a
 * class loader of its own. The calling test is skipped or fails where it is not installed.
 */
public final class BioFormats implements AutoCloseable {
  private static ClassLoader loader;

  private final Object reader;
  private final Object metadata;

  /** Opens the first series. Pyramid levels are its resolutions, and not further series. */
  public BioFormats(Path file) throws IOException {
    reader = create("loci.formats.ImageReader");
    metadata = call(type("loci.formats.MetadataTools"), null, "createOMEXMLMetadata");
    ask("setMetadataStore", metadata);
    ask("setFlattenedResolutions", false);
    ask("setId", file.toString());
  }

  /** Runs bfconvert. An input such as "a&sizeC=2.fake" needs no file. */
  public static void convert(String input, Path output, String... flags) throws IOException {
    String[] words =
        Stream.of(new String[] {"-no-upgrade"}, flags, new String[] {input, output.toString()})
            .flatMap(Arrays::stream)
            .toArray(String[]::new);
    Object converter = create("loci.formats.tools.ImageConverter");
    Object writer = create("loci.formats.ImageWriter");
    assertEquals(input, true, call(converter.getClass(), converter, "testConvert", writer, words));
  }

  /** Changes the description of a TIFF file, as tiffcomment does. */
  public static void describe(Path file, UnaryOperator<String> change) throws IOException {
    Class<?> parserType = type("loci.formats.tiff.TiffParser");
    Class<?> saverType = type("loci.formats.tiff.TiffSaver");
    String name = file.toString();
    try (java.io.Closeable input =
        (java.io.Closeable)
            type("loci.common.RandomAccessInputStream")
                .getConstructor(String.class)
                .newInstance(name)) {
      String text =
          (String)
              get(parserType.getConstructor(input.getClass()).newInstance(input), "getComment");
      Object saver = saverType.getConstructor(String.class).newInstance(name);
      call(saverType, saver, "overwriteComment", input, change.apply(text));
      get(saver, "close");
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  /** Calls a method of the reader, such as "getSizeZ" or "setResolution". */
  public Object ask(String method, Object... arguments) {
    return call(reader.getClass(), reader, method, arguments);
  }

  public int number(String method, Object... arguments) {
    return (Integer) ask(method, arguments);
  }

  /** Calls a getter of the OME metadata, such as "getChannelName". */
  public Object metadata(String getter, Object... indices) {
    return call(metadata.getClass(), metadata, getter, indices);
  }

  /** A quantity of the metadata as in "0.25 µm", or null if it is not stated. */
  public String quantity(String getter, Object... indices) {
    Object quantity = metadata(getter, indices);
    return quantity == null
        ? null
        : get(quantity, "value") + " " + get(get(quantity, "unit"), "getSymbol");
  }

  /** The color of a channel of this series, as 0xRRGGBB. */
  public int color(int channel) {
    return (Integer) get(metadata("getChannelColor", number("getSeries"), channel), "getValue")
        >>> 8;
  }

  /** As OME names it, such as "uint16". */
  public String pixelType() {
    return metadata("getPixelsType", number("getSeries")).toString();
  }

  /** Width, height, channels, slices and frames. The samples of RGB count as one channel. */
  public int[] sizes() {
    return Stream.of("getSizeX", "getSizeY", "getEffectiveSizeC", "getSizeZ", "getSizeT")
        .mapToInt(this::number)
        .toArray();
  }

  /** One sample of each pixel of a plane, row by row. Gray has only the sample 0. */
  public double[] values(int channel, int z, int frame, int sample) {
    ByteBuffer bytes =
        ByteBuffer.wrap((byte[]) ask("openBytes", number("getIndex", z, channel, frame)))
            .order(
                (Boolean) ask("isLittleEndian") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int pixels = number("getSizeX") * number("getSizeY");
    int samples = number("getRGBChannelCount");
    boolean interleaved = (Boolean) ask("isInterleaved");
    String type = pixelType();
    return IntStream.range(0, pixels)
        .map(i -> interleaved ? i * samples + sample : sample * pixels + i)
        .mapToDouble(index -> value(type, bytes, index))
        .toArray();
  }

  private static double value(String type, ByteBuffer bytes, int index) {
    return switch (type) {
      case "int8" -> bytes.get(index);
      case "uint8" -> bytes.get(index) & 0xff;
      case "int16" -> bytes.getShort(2 * index);
      case "uint16" -> bytes.getChar(2 * index);
      case "int32" -> bytes.getInt(4 * index);
      case "uint32" -> (double) Integer.toUnsignedLong(bytes.getInt(4 * index));
      case "float" -> bytes.getFloat(4 * index);
      case "double" -> bytes.getDouble(8 * index);
      default -> throw new AssertionError("The pixel type " + type + " is not known here.");
    };
  }

  @Override
  public void close() {
    ask("close");
  }

  private static synchronized Class<?> type(String name) throws IOException {
    Path jar = OtherPrograms.judge("bioformats/bioformats_jar/bioformats_package.jar");
    if (loader == null) {
      loader =
          new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
      call(type("loci.common.DebugTools"), null, "enableLogging", "ERROR");
    }
    try {
      return loader.loadClass(name);
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  private static Object create(String name) throws IOException {
    try {
      Constructor<?> constructor = type(name).getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  private static Object get(Object target, String method) {
    return call(target.getClass(), target, method);
  }

  private static Object call(Class<?> type, Object target, String name, Object... arguments) {
    Method method =
        Stream.of(type.getMethods())
            .filter(known -> known.getName().equals(name) && takes(known, arguments))
            .findFirst()
            .orElseThrow(() -> new AssertionError("Bio-Formats has no such " + name));
    try {
      return method.invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      throw new AssertionError("Bio-Formats fails in " + name, e);
    }
  }

  private static boolean takes(Method method, Object[] arguments) {
    Class<?>[] types = method.getParameterTypes();
    return types.length == arguments.length
        && IntStream.range(0, types.length)
            .allMatch(i -> types[i].isPrimitive() || types[i].isInstance(arguments[i]));
  }
}
