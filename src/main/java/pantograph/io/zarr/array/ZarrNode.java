package pantograph.io.zarr.array;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.Stream;
import pantograph.io.common.Failures;
import pantograph.step.ScalingException;

/** A group or an array of Zarr 2 or 3. No file is reached through it that lies outside its root. */
public final class ZarrNode {
  private final Path root;
  private final Path folder;

  /** The way from the root, with a slash at its end unless it is empty. */
  private final String prefix;

  private final int format;
  private final Json metadata;
  private final Json attributes;
  private final boolean array;

  private ZarrNode(Path root, Path folder, String prefix) throws IOException {
    this.root = root;
    this.folder = folder;
    this.prefix = prefix;
    Json third = json("zarr.json");
    format = third.exists() ? 3 : 2;
    metadata = third.exists() ? third : json(".zarray");
    attributes = third.exists() ? third.get("attributes") : json(".zattrs");
    array = third.exists() ? third.get("node_type").is("array") : metadata.exists();
  }

  public static ZarrNode open(Path folder) throws IOException {
    Path real = folder.toRealPath();
    return new ZarrNode(real, real, "");
  }

  /** Whether a folder has the files that mark a group or an array. */
  public static boolean isMarked(Path folder) {
    return Stream.of("zarr.json", ".zgroup", ".zarray", ".zattrs")
        .anyMatch(name -> Files.isRegularFile(folder.resolve(name)));
  }

  /** The node at a path that the metadata gives. Where there is none, it has no metadata. */
  public ZarrNode child(String path) throws IOException {
    if (path.matches("(?s)([/\\\\]|[A-Za-z]:).*|(.*[/\\\\])?\\.\\.([/\\\\].*)?")) {
      throw outside(path);
    }
    try {
      return new ZarrNode(root, folder.resolve(path), prefix + path.replaceAll("/*$", "") + "/");
    } catch (InvalidPathException e) {
      throw Failures.damaged("its metadata has a path that cannot be the name of a file");
    }
  }

  /** A file of this node, or null if there is none. */
  Path file(String name) throws IOException {
    Path path = folder.resolve(name);
    Path real;
    try {
      real = path.toRealPath();
    } catch (NoSuchFileException e) {
      if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
        throw Failures.damaged("its " + prefix + name + " is a link to nothing");
      }
      return null;
    }
    if (!real.startsWith(root)) {
      throw outside(prefix + name);
    }
    if (!Files.isRegularFile(real)) {
      throw Failures.damaged("its " + prefix + name + " is not an ordinary file");
    }
    return real;
  }

  private static ScalingException outside(String path) {
    return ScalingException.unsupported(
        "The path '"
            + path.replaceAll("\\p{Cntrl}", " ")
            + "' leads outside the image's folder. Copy what it names into the folder.");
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
  int format() {
    return format;
  }

  Json metadata() {
    return metadata;
  }

  public Json attributes() {
    return attributes;
  }

  /** The attributes of OME-Zarr, which have had a key of their own since version 0.5. */
  public Json ome() {
    return attributes.get("ome").exists() ? attributes.get("ome") : attributes;
  }
}
