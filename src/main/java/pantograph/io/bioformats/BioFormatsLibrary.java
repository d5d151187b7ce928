package pantograph.io.bioformats;

import java.beans.Expression;
import java.io.EOFException;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import pantograph.io.common.Failures;
import pantograph.io.common.FileKey;
import pantograph.io.common.Limits;
import pantograph.io.common.ReadContext;
import pantograph.step.ScalingException;

/** The user's copy of Bio-Formats: finds it, keeps it quiet, and puts its failures in our words. */
public final class BioFormatsLibrary {
  static final String READER = "loci.formats.ImageReader";

  private static final String VARIABLE = "PANTOGRAPH_BIOFORMATS";

  /** Where Fiji, ImageJ and Bio-Formats' own tools keep their jars. */
  private static final String[] JAR_FOLDERS = {"jars/bio-formats", "", "jars", "plugins"};

  /** A thread has this key in its logging context while it works for us. */
  private static final String QUIET = "pantograph.quiet";

  private static final Map<Path, BioFormatsLibrary> NAMED = new ConcurrentHashMap<>();
  private static final Map<ClassLoader, BioFormatsLibrary> HOSTED = new ConcurrentHashMap<>();

  private final ClassLoader loader;

  /** Null where its log cannot be filtered. */
  private final Class<?> loggingContext;

  private BioFormatsLibrary(ClassLoader loader) {
    this.loader = loader;
    this.loggingContext = filterLog();
  }

  /**
   * The one that the options or the environment name, or else the host's. Null if there is none.
   */
  public static BioFormatsLibrary find(ReadContext context, Supplier<ClassLoader> host) {
    String given = context.get(FileKey.BIOFORMATS);
    String name = given != null ? given : System.getenv(VARIABLE);
    if (name == null || name.isEmpty()) {
      return HOSTED.computeIfAbsent(host.get(), BioFormatsLibrary::in);
    }
    BioFormatsLibrary library;
    try {
      library = NAMED.computeIfAbsent(Paths.get(name).toAbsolutePath(), BioFormatsLibrary::at);
    } catch (InvalidPathException e) {
      library = null;
    }
    if (library == null) {
      throw ScalingException.wrongKey(
          FileKey.BIOFORMATS.name(),
          (given != null ? "'bioformats'" : VARIABLE)
              + " must be bioformats_package.jar or Fiji's folder, and there is no Bio-Formats in "
              + name
              + ".");
    }
    return library;
  }

  private static BioFormatsLibrary in(ClassLoader loader) {
    return loader.getResource(READER.replace('.', '/') + ".class") == null
        ? null
        : new BioFormatsLibrary(loader);
  }

  /** Its loader sees only Java, so that its libraries and ours do not meet. */
  private static BioFormatsLibrary at(Path path) {
    try {
      List<URL> jars = new ArrayList<>();
      if (Files.isRegularFile(path)) {
        jars.add(path.toUri().toURL());
      }
      for (String folder : JAR_FOLDERS) {
        if (Files.isDirectory(path.resolve(folder))) {
          try (DirectoryStream<Path> entries =
              Files.newDirectoryStream(path.resolve(folder), "*.jar")) {
            for (Path jar : entries) {
              jars.add(jar.toUri().toURL());
            }
          }
        }
      }
      return in(
          new URLClassLoader(
              jars.toArray(new URL[0]), ClassLoader.getSystemClassLoader().getParent()));
    } catch (IOException e) {
      throw Failures.unreadable(e);
    }
  }

  /** Fiji shares Logback with Bio-Formats, so a level would silence its importer too. */
  private Class<?> filterLog() {
    try {
      Object filter = invoke(type("ch.qos.logback.classic.turbo.MDCFilter"), "new");
      invoke(filter, "setMDCKey", QUIET);
      invoke(filter, "setValue", QUIET);
      invoke(filter, "setOnMatch", "DENY");
      invoke(filter, "start");
      invoke(
          invoke(type("org.slf4j.LoggerFactory"), "getILoggerFactory"), "addTurboFilter", filter);
      return type("org.slf4j.MDC");
    } catch (ScalingException e) {
      return null;
    }
  }

  Class<?> type(String name) {
    return guarded(() -> Class.forName(name, true, loader));
  }

  /** Calls a method of an object, or a static one or "new" of a class. */
  Object invoke(Object target, String method, Object... arguments) {
    return guarded(() -> new Expression(target, method, arguments).getValue());
  }

  /** Every call to Bio-Formats goes through here. */
  <T> T guarded(Callable<T> calls) {
    try {
      if (loggingContext == null) {
        return calls.call();
      }
      loggingContext.getMethod("put", String.class, String.class).invoke(null, QUIET, QUIET);
      try {
        return calls.call();
      } finally {
        loggingContext.getMethod("remove", String.class).invoke(null, QUIET);
      }
    } catch (Exception | LinkageError e) {
      throw refusal(e instanceof InvocationTargetException ? e.getCause() : e);
    }
  }

  private static ScalingException refusal(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      String type = cause.getClass().getSimpleName();
      if (cause instanceof OutOfMemoryError) {
        return ScalingException.outOfMemory(
            "Bio-Formats needs more memory to read it. " + Limits.MORE_HEAP);
      }
      if (cause instanceof EOFException) {
        return Failures.unreadable(new EOFException());
      }
      if (type.equals("UnsupportedCompressionException")) {
        return ScalingException.unsupported(
            "This version of Bio-Formats cannot decode its compression. Try a newer one, or save it again with none.");
      }
      if (cause instanceof LinkageError
          || cause instanceof ReflectiveOperationException
          || type.equals("MissingLibraryException")) {
        return new ScalingException(
            "This copy of Bio-Formats lacks a part that the file needs, or does not run on this Java. Use a whole one of version 6.7 or later.",
            failure);
      }
    }
    return new ScalingException(
        "Bio-Formats fails to read it. Check that it is whole, and that the files that belong to it are beside it, or try a newer Bio-Formats.",
        failure);
  }
}
