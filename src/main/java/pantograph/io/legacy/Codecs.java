package pantograph.io.legacy;

import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import pantograph.step.ScalingException;

/** ImageIO's readers, and whether the optional ones of TwelveMonkeys are there. */
final class Codecs {
  /** One class of each jar. */
  private static final List<String> CLASSES =
      Arrays.asList(
          "imageio/plugins/tiff/TIFFImageReader",
          "imageio/plugins/jpeg/JPEGImageReader",
          "imageio/ImageReaderBase",
          "imageio/metadata/Entry",
          "lang/Validate",
          "io/FileUtil",
          "image/ImageUtil");

  private static final boolean INSTALLED = register();

  private Codecs() {}

  /** ImageIO may have started before ImageJ's plugin folder was on any class path. */
  private static boolean register() {
    ClassLoader loader = Codecs.class.getClassLoader();
    for (String name : CLASSES) {
      if (loader.getResource("com/twelvemonkeys/" + name + ".class") == null) {
        return false;
      }
    }
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      if (!ImageIO.getImageReadersByFormatName("bigtiff").hasNext()) {
        ImageIO.scanForPlugins();
      }
    } finally {
      thread.setContextClassLoader(before);
    }
    return true;
  }

  /** Refuses {@code task}, which begins a sentence, unless the jars are there. */
  static void require(String task) {
    if (!INSTALLED) {
      throw new ScalingException(
          task
              + " needs the TwelveMonkeys jars imageio-tiff, imageio-jpeg, imageio-core,"
              + " imageio-metadata, common-lang, common-io and common-image: 'pantograph install'"
              + " adds them, or copy plugins/jars from Pantograph's zip.");
    }
  }

  /** The preferred reader of a format. It takes any warning of missing data as an error. */
  static ImageReader reader(String format, FileInput input) throws IOException {
    return strict(ImageIO.getImageReadersByFormatName(format).next(), input);
  }

  /** The TIFF reader that Java has from version 9 on, or null. */
  static ImageReader javasOwnTiffReader() {
    for (Iterator<ImageReader> all = ImageIO.getImageReadersByFormatName("tiff"); all.hasNext(); ) {
      ImageReader reader = all.next();
      if (reader.getClass().getName().startsWith("com.sun.imageio.")) {
        return reader;
      }
    }
    return null;
  }

  static ImageReader strict(ImageReader reader, FileInput input) throws IOException {
    input.seek(0);
    reader.setInput(input, false, true);
    reader.addIIOReadWarningListener(
        (source, warning) -> {
          if (warning.matches("(?is).*(truncated|premature|corrupt JPEG data: (bad|found)).*")) {
            throw new ScalingException("The file is cut off or damaged: " + warning + ".");
          }
        });
    return reader;
  }
}
