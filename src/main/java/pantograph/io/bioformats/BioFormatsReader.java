package pantograph.io.bioformats;

import java.io.Closeable;
import java.nio.file.Path;
import pantograph.step.ScalingException;

/** One of Bio-Formats' readers, for one thread at a time. Levels are not counted as series. */
final class BioFormatsReader implements Closeable {
  private final BioFormatsLibrary library;
  private final Object reader;

  BioFormatsReader(BioFormatsLibrary library, boolean groupsFiles) {
    this.library = library;
    this.reader = library.invoke(library.type(BioFormatsLibrary.READER), "new");
    tell("setFlattenedResolutions", false);
    tell("setGroupFiles", groupsFiles);
    // Validation would fetch schemas from the network.
    library.invoke(ask(Object.class, "getMetadataOptions"), "setValidate", false);
  }

  boolean knows(Path file) {
    return is("isThisType", file.toAbsolutePath().toString(), true);
  }

  BioFormatsReader open(Path file) {
    tell("setId", file.toAbsolutePath().toString());
    return this;
  }

  /** As {@link #open}, and returns the metadata as OME-XML. */
  String openDescribed(Path file) {
    Object store =
        library.invoke(library.type("loci.formats.MetadataTools"), "createOMEXMLMetadata");
    tell("setMetadataStore", store);
    open(file);
    // Makers' names may hold control characters, which XML cannot.
    return ((String) library.invoke(store, "dumpXML"))
        .replaceAll("&#([0-8]|1[124-9]|2\\d|3[01]);|[\\p{Cntrl}&&[^\\t\\r\\n]]", "");
  }

  BioFormatsReader select(int series, int level) {
    if (number("getSeries") != series || number("getResolution") != level) {
      tell("setSeries", series);
      tell("setResolution", level);
    }
    return this;
  }

  /** The name of the axis that is folded into Z, C or T, or null if there is none. */
  String foldedInto(char axis) {
    Object modulo = ask(Object.class, "getModulo" + axis);
    return (Integer) library.invoke(modulo, "length") < 2
        ? null
        : library.guarded(() -> String.valueOf(modulo.getClass().getField("type").get(modulo)));
  }

  int number(String method) {
    return ask(Integer.class, method);
  }

  boolean is(String method, Object... arguments) {
    return ask(Boolean.class, method, arguments);
  }

  void tell(String method, Object... arguments) {
    library.invoke(reader, method, arguments);
  }

  <T> T ask(Class<T> result, String method, Object... arguments) {
    return result.cast(library.invoke(reader, method, arguments));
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
