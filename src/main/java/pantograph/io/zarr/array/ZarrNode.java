package pantograph.io.zarr.array;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pantograph.io.common.Failures;
import pantograph.step.ScalingException;

/**
 * A group or an array of Zarr 2 or 3. Its metadata cannot name what lies outside its root. Links on
 * the disk are followed, as git-annex and DataLad keep every file as one.
 */
public final class ZarrNode {

  /** The attribute in which a whole result says how it was made. */
  public static final String OWN_KEY = "pantograph";

  private final Path folder;

  /** The way from the root, with a slash at its end unless it is empty. */
  private final String prefix;

  private final int format;
  private final Json metadata;
  private final Json attributes;
  private final boolean array;

  private ZarrNode(Path folder, String prefix) throws IOException {
    this.folder = folder;
    this.prefix = prefix;
    Json third = json("zarr.json");
    format = third.exists() ? 3 : 2;
    metadata = third.exists() ? third : json(".zarray");
    attributes = third.exists() ? third.get("attributes") : json(".zattrs");
    array = third.exists() ? third.get("node_type").is("array") : metadata.exists();
  }

  /** An array that is yet to be written. */
  public ZarrNode(Json metadata) {
    this.folder = null;
    this.prefix = "";
    this.format = (int) metadata.get("zarr_format").number();
    this.metadata = metadata;
    this.attributes = Json.ABSENT;
    this.array = true;
  }

  public static ZarrNode open(Path folder) throws IOException {
    return new ZarrNode(folder.toRealPath(), "");
  }

  /** Whether a folder has the files that mark a group or an array. */
  public static boolean isMarked(Path folder) {
    return Stream.of("zarr.json", ".zgroup", ".zarray", ".zattrs")
        .anyMatch(name -> Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS));
  }

  /** Whether a folder has metadata that can be read, and that passes a test. */
  public static boolean passes(Path folder, Predicate<ZarrNode> test) {
    try {
      return isMarked(folder) && test.test(open(folder));
    } catch (IOException | ScalingException e) {
      return false;
    }
  }

  /** The node at a path that the metadata gives. Where there is none, it has no metadata. */
  public ZarrNode child(String path) throws IOException {
    if (path.matches("(?s)([/\\\\]|[A-Za-z]:).*|(.*[/\\\\])?\\.\\.([/\\\\].*)?")) {
      throw ScalingException.unsupported(
          "The path "
              + Json.quoted(path)
              + " leads outside the image's folder. Copy what it names into the folder.");
    }
    try {
      return new ZarrNode(folder.resolve(path), prefix + path.replaceAll("/*$", "") + "/");
    } catch (InvalidPathException e) {
      throw Failures.damaged("its metadata has a path that cannot be the name of a file");
    }
  }

  /** A file of this node, or null if there is none. */
  Path file(String name) throws IOException {
    Path path = folder.resolve(name);
    if (Files.isRegularFile(path)) {
      return path;
    }
    if (exists(path, prefix + name)) {
      throw Failures.damaged("its " + prefix + name + " is not an ordinary file");
    }
    return null;
  }

  /** Unlike {@code Files.exists}, it does not take a failure to look for absence. */
  static boolean exists(Path path, String name) throws IOException {
    try {
      Files.readAttributes(path, BasicFileAttributes.class);
      return true;
    } catch (NoSuchFileException e) {
      if (Files.isSymbolicLink(path)) {
        throw new ScalingException(
            "Its "
                + name
                + " is a link to nothing. If it is kept by git-annex or DataLad, get its content first.");
      }
      return false;
    }
  }

  private Json json(String name) throws IOException {
    Path file = Files.isDirectory(folder) ? file(name) : null;
    return file == null ? Json.ABSENT : Json.read(file, prefix + name);
  }

  public Path folder() {
    return folder;
  }

  /** The way from the root, which is empty for the root itself. */
  public String path() {
    return prefix.isEmpty() ? "" : prefix.substring(0, prefix.length() - 1);
  }

  public boolean isArray() {
    return array;
  }

  /** The version of Zarr: 2 or 3. */
  public int format() {
    return format;
  }

  public Json metadata() {
    return metadata;
  }

  public Json attributes() {
    return attributes;
  }

  public Json own() {
    return attributes.get(OWN_KEY);
  }

  /** The paths of the levels of all pyramids that it lists, with no slash at their ends. */
  public Stream<String> levelPaths() {
    return ome().get("multiscales").list().stream()
        .flatMap(each -> each.get("datasets").list().stream())
        .map(dataset -> dataset.get("path").textOr("").replaceAll("/*$", ""));
  }

  /** The attributes of OME-Zarr, which have had a key of their own since version 0.5. */
  public Json ome() {
    return attributes.get("ome").exists() ? attributes.get("ome") : attributes;
  }
}
