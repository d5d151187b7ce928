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
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import pantograph.io.publish.Draft;
import pantograph.step.ScalingException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "install",
    description = "Adds the plugin and its example macros to Fiji or ImageJ.")
final class InstallCommand extends Subcommand {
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

  @Parameters(paramLabel = "FOLDER", description = "Fiji's or ImageJ's own folder.")
  Path folder;

  @Option(
      names = "--no-vector-api",
      description = "Leave Java's Vector API off in Fiji, or turn it off again.")
  boolean noVectorApi;

  @Override
  public Integer call() throws IOException {
    if (Stream.of("plugins", "jars").noneMatch(name -> Files.isDirectory(folder.resolve(name)))
        && !Files.exists(folder.resolve("ij.jar"))) {
      throw wrongCall(
          new ScalingException(
              folder + " is not the folder of Fiji or ImageJ: it has no plugins, jars or ij.jar."));
    }
    try (InputStream zip = InstallCommand.class.getResourceAsStream("plugin.zip")) {
      install(zip);
    }
    VectorApiSetting.apply(this, !noVectorApi);
    reportOldCodecs();
    out().println("Restart ImageJ, and look under Plugins > Pantograph.");
    return ExitCode.OK;
  }

  private void install(InputStream zip) throws IOException {
    ZipInputStream entries = new ZipInputStream(zip);
    for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
      if (entry.isDirectory()) {
        continue;
      }
      Path target = folder.resolve(entry.getName());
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
        out().println("Removed " + jar);
      }
    }
  }

  /** They are not deleted, because the user or another plugin may have added them. */
  private void reportOldCodecs() throws IOException {
    List<Path> found = jars(file -> OLD_CODECS.contains(unversioned(file)));
    if (!found.isEmpty()) {
      out()
          .println(
              "Pantograph 0.1.0 installed TwelveMonkeys jars, which it no longer needs. They take over"
                  + " JPEG decoding for every plugin, so that Bio-Formats shows some slides in wrong"
                  + " colors. Unless another plugin needs them, delete these files:");
      found.forEach(jar -> out().println("  " + jar));
    }
  }

  /** An example that differs may hold the user's own work. */
  private void installExample(Path target, byte[] content) throws IOException {
    if (!Files.exists(target)) {
      write(target, content);
    } else if (!Arrays.equals(content, Files.readAllBytes(target))) {
      out().println("Kept " + target + ", which differs; delete it to get this version's.");
    }
  }

  private List<Path> jars(Predicate<Path> wanted) throws IOException {
    List<Path> found = new ArrayList<>();
    for (Path top : Arrays.asList(folder.resolve("plugins"), folder.resolve("jars"))) {
      if (Files.isDirectory(top)) {
        try (Stream<Path> files = Files.walk(top, JAR_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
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
    Draft.write(target, content);
    out().println("Wrote " + target);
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
