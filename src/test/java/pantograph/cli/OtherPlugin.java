package pantograph.cli;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.WindowManager;
import ij.macro.Interpreter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.imageio.ImageIO;
import javax.imageio.spi.IIORegistry;

/**
 * A program that shares a JVM with the installed files, as Bio-Formats does in Fiji. It has
 * Pantograph open some files, and then decodes a JPEG tile with the codec of Bio-Formats.
 */
final class OtherPlugin {
  private OtherPlugin() {}

  /** Takes the tile, and then the files to open. */
  public static void main(String[] arguments) throws Exception {
    Map<String, Object> before = sharedState();
    Interpreter.batchMode = true;
    Thread.currentThread().setName("Run$_");
    for (String file : List.of(arguments).subList(1, arguments.length)) {
      WindowManager.setTempCurrentImage(null);
      Macro.setOptions("open=[" + file + "]");
      IJ.runPlugIn("pantograph.plugin.files.OpenImageFile", "");
      ImagePlus image = WindowManager.getCurrentImage();
      System.out.println("opened " + image.getTitle() + " " + image.getWidth());
    }
    sharedState()
        .forEach(
            (name, value) -> {
              if (!value.equals(before.get(name))) {
                System.out.println("changed " + name + " to " + value);
              }
            });
    System.out.println("tile " + firstPixel(Files.readAllBytes(Path.of(arguments[0]))));
  }

  private static Map<String, Object> sharedState() {
    Map<String, Object> state = new TreeMap<>();
    System.getProperties().forEach((name, value) -> state.put(name.toString(), value));
    // Java itself sets these when they are first needed.
    state.keySet().removeIf(name -> name.matches("user.timezone|sun\\..*|jdk\\..*"));
    state.put("ImageIO's cache", ImageIO.getUseCache());
    IIORegistry registry = IIORegistry.getDefaultInstance();
    TreeSet<String> providers = new TreeSet<>();
    registry
        .getCategories()
        .forEachRemaining(
            category ->
                registry
                    .getServiceProviders(category, false)
                    .forEachRemaining(provider -> providers.add(provider.getClass().getName())));
    state.put("ImageIO's providers", providers);
    return state;
  }

  /** The codec is not on the class path that the tests are compiled with. */
  private static String firstPixel(byte[] tile) throws ReflectiveOperationException {
    Class<?> codec = Class.forName("ome.codecs.JPEGCodec");
    Class<?> optionsType = Class.forName("ome.codecs.CodecOptions");
    Object options = optionsType.getMethod("getDefaultOptions").invoke(null);
    optionsType.getField("interleaved").set(options, true);
    byte[] pixels =
        (byte[])
            codec
                .getMethod("decompress", byte[].class, optionsType)
                .invoke(codec.getConstructor().newInstance(), tile, options);
    return Arrays.toString(new int[] {pixels[0] & 0xff, pixels[1] & 0xff, pixels[2] & 0xff});
  }
}
