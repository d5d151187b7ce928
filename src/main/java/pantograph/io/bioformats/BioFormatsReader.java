package pantograph.io.bioformats;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.Arrays;
import pantograph.step.ScalingException;

/** One of Bio-Formats' readers, for one thread at a time. Levels are not counted as series. */
final class BioFormatsReader implements Closeable {
  private final BioFormatsLibrary library;
  private final Object reader;

  BioFormatsReader(BioFormatsLibrary library, boolean groupsFiles) {
    this.library = library;
    this.reader =
        library.call(() -> library.type(BioFormatsLibrary.READER).getConstructor().newInstance());
    tell("setFlattenedResolutions", false);
    tell("setGroupFiles", groupsFiles);
    // Validation would fetch schemas from the network.
    invoke(ask(Object.class, "getMetadataOptions"), "setValidate", false);
  }

  boolean knows(Path file) {
    return is("isThisType", file.toAbsolutePath().toString(), true);
  }

  void open(Path file) {
    tell("setId", file.toAbsolutePath().toString());
  }

  /** As {@link #open}, and returns the metadata as OME-XML. */
  String openDescribed(Path file) {
    Object store =
        library.call(
            () ->
                library
                    .type("loci.formats.MetadataTools")
                    .getMethod("createOMEXMLMetadata")
                    .invoke(null));
    library.call(
        () ->
            reader
                .getClass()
                .getMethod("setMetadataStore", library.type("loci.formats.meta.MetadataStore"))
                .invoke(reader, store));
    open(file);
    // Makers' names may hold control characters, which XML cannot.
    return ((String) invoke(store, "dumpXML"))
        .replaceAll("&#([0-8]|1[124-9]|2\\d|3[01]);|[\\p{Cntrl}&&[^\\t\\r\\n]]", "");
  }

  void select(int series, int level) {
    if (number("getSeries") != series || number("getResolution") != level) {
      tell("setSeries", series);
      tell("setResolution", level);
    }
  }

  /** The name of the axis that is folded into Z, C or T, or null if there is none. */
  String foldedInto(char axis) {
    Object modulo = ask(Object.class, "getModulo" + axis);
    return (Integer) invoke(modulo, "length") < 2
        ? null
        : library.call(() -> String.valueOf(modulo.getClass().getField("type").get(modulo)));
  }

  int number(String method) {
    return ask(Integer.class, method);
  }

  boolean is(String method, Object... arguments) {
    return ask(Boolean.class, method, arguments);
  }

  void tell(String method, Object... arguments) {
    invoke(reader, method, arguments);
  }

  <T> T ask(Class<T> result, String method, Object... arguments) {
    return result.cast(invoke(reader, method, arguments));
  }

  private Object invoke(Object target, String method, Object... arguments) {
    Class<?>[] types = new Class<?>[arguments.length];
    Arrays.setAll(
        types,
        i ->
            arguments[i] instanceof Integer
                ? int.class
                : arguments[i] instanceof Boolean ? boolean.class : String.class);
    return library.call(() -> target.getClass().getMethod(method, types).invoke(target, arguments));
  }

  /** Nothing was written, so a failure to close loses nothing. */
  @Override
  public void close() {
    try {
      tell("close");
    } catch (ScalingException e) {
      return;
    }
  }
}
