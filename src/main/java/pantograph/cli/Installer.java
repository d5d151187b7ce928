package pantograph.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import pantograph.io.publish.Draft;
import pantograph.step.ScalingException;

/** Unpacks the plugin's zip into an ImageJ, with regard for what is there. */
final class Installer {
  /** ImageJ loads jars from a folder and from the folders in it. */
  private static final int JAR_DEPTH = 2;

  /** What release 0.1.0 put beside the plugin, without version numbers. */
  private static final List<String> OLD_CODECS =
      Arrays.asList(
          "imageio-tiff.jar",
          "imageio-jpeg.jar",
          "imageio-core.jar",
          "imageio-metadata.jar",
          "common-lang.jar",
          "common-io.jar",
          "common-image.jar");

  private final Path root;
  private final Path plugins;
  private final Path fijiJars;
  private final Consumer<String> report;

  Installer(Path root, Consumer<String> report) {
    this.root = root;
    this.plugins = root.resolve("plugins");
    this.fijiJars = root.resolve("jars");
    this.report = report;
    if (!Files.isDirectory(plugins)
        && !Files.isDirectory(fijiJars)
        && !Files.exists(root.resolve("ij.jar"))) {
      throw new ScalingException(
          root + " is not the folder of Fiji or ImageJ: it has no plugins, jars or ij.jar.");
    }
  }

  void install(InputStream zip) throws IOException {
    ZipInputStream entries = new ZipInputStream(zip);
    for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
      if (entry.isDirectory()) {
        continue;
      }
      Path target = root.resolve(entry.getName());
      if (entry.getName().startsWith("plugins/")) {
        installPlugin(target, content(entries));
      } else {
        installExample(target, content(entries));
      }
    }
  }

  private void installPlugin(Path target, byte[] content) throws IOException {
    List<Path> older = jars(file -> unversioned(file).equals(unversioned(target)));
    write(target, content);
    for (Path jar : older) {
      if (!Files.isSameFile(jar, target)) {
        Files.delete(jar);
        report.accept("Removed " + jar);
      }
    }
  }

  /** They are not deleted, because the user or another plugin may have added them. */
  void reportOldCodecs() throws IOException {
    List<Path> found = jars(file -> OLD_CODECS.contains(unversioned(file)));
    if (!found.isEmpty()) {
      report.accept(
          "Pantograph 0.1.0 installed TwelveMonkeys jars, which it no longer needs. They take over"
              + " JPEG decoding for every plugin, so that Bio-Formats shows some slides in wrong"
              + " colors. Unless another plugin needs them, delete these files:");
      found.forEach(jar -> report.accept("  " + jar));
    }
  }

  /** An example that differs may hold the user's own work. */
  private void installExample(Path target, byte[] content) throws IOException {
    if (!Files.exists(target)) {
      write(target, content);
    } else if (!Arrays.equals(content, Files.readAllBytes(target))) {
      report.accept("Kept " + target + ", which differs; delete it to get this version's.");
    }
  }

  private List<Path> jars(Predicate<Path> wanted) throws IOException {
    List<Path> found = new ArrayList<>();
    for (Path folder : Arrays.asList(plugins, fijiJars)) {
      if (Files.isDirectory(folder)) {
        try (Stream<Path> files = Files.walk(folder, JAR_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
          files.filter(wanted).sorted().forEach(found::add);
        }
      }
    }
    return found;
  }

  private static String unversioned(Path jar) {
    return jar.getFileName().toString().replaceFirst("-\\d.*\\.jar$", ".jar");
  }

  /** Writes a file whole or not at all, and says so. */
  void write(Path target, byte[] content) throws IOException {
    try (Draft draft = Draft.ofFile(target)) {
      Files.write(draft.path(), content);
      draft.publish(true);
    }
    report.accept("Wrote " + target);
  }

  private static byte[] content(InputStream entry) throws IOException {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    byte[] buffer = new byte[8192];
    for (int count = entry.read(buffer); count >= 0; count = entry.read(buffer)) {
      content.write(buffer, 0, count);
    }
    return content.toByteArray();
  }
}
