package pantograph.io.common;

import static pantograph.io.common.FileKey.Door.BUILD_PYRAMID;
import static pantograph.io.common.FileKey.Door.OPEN_IMAGE_FILE;
import static pantograph.io.common.FileKey.Door.PYRAMID;
import static pantograph.io.common.FileKey.Door.SCALE;
import static pantograph.io.common.FileKey.Door.SCALE_FOLDER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import pantograph.step.Key;
import pantograph.step.syntax.Syntax;

/**
 * An option for reading or writing files. Each is declared here, and that makes it a flag of the
 * command line, a key of macros and a row of the dialogs, in this order. One that only some formats
 * take is named in their entries in {@code Format}, and is refused or hidden for the others.
 */
public final class FileKey<T> extends Key<T> {
  /** The commands that take file options. */
  public enum Door {
    SCALE,
    PYRAMID,
    SCALE_FOLDER,
    BUILD_PYRAMID,
    OPEN_IMAGE_FILE,
    INFO,
    /** The options of {@code LazyImage.write}. */
    JAVA
  }

  private static final List<FileKey<?>> ALL = new ArrayList<>();
  private static final Set<Door> READING =
      EnumSet.complementOf(EnumSet.of(BUILD_PYRAMID, Door.JAVA));
  private static final Set<Door> DESCRIBING = EnumSet.complementOf(EnumSet.of(Door.JAVA));
  private static final Set<Door> WRITING =
      EnumSet.complementOf(EnumSet.of(OPEN_IMAGE_FILE, Door.INFO));
  private static final Set<Door> BATCHES = EnumSet.of(SCALE, PYRAMID, SCALE_FOLDER);
  private static final Set<Door> COMMAND_LINE = EnumSet.of(SCALE, PYRAMID);

  /** {@code Format.chosen} reads it. */
  public static final FileKey<String> FORMAT =
      new FileKey<>(
          WRITING,
          "format FORMAT",
          "Format",
          Syntax.text(),
          "same",
          "By default a name that ends in .tif, .png or .jpg stays, any other becomes TIFF, and a pyramid OME-TIFF.");

  /** Null for the format's default. */
  public static final FileKey<Compression> COMPRESS =
      new FileKey<>(
          WRITING,
          "compress METHOD",
          "Compression",
          Syntax.choice(Compression.values()),
          null,
          "By default a TIFF is uncompressed, an OME-TIFF has Deflate and an OME-Zarr Blosc. Only JPEG changes pixels.");

  public static final FileKey<Integer> QUALITY =
      new FileKey<>(
          WRITING,
          "quality N",
          "JPEG quality",
          Syntax.whole(1, 100),
          90,
          "Of JPEG, from 1 to 100. A higher quality gives a larger file.");

  /** As 0xrrggbb, or null to keep transparency. */
  public static final FileKey<Integer> BACKGROUND =
      new FileKey<>(
          WRITING,
          "background COLOR",
          "Background",
          Syntax.of("white, black or #rrggbb", FileKey::color, rgb -> String.format("#%06x", rgb)),
          null,
          "Flattens transparency onto white, black or #rrggbb, and fills tiles that were never written.");

  public static final FileKey<Integer> TILE =
      new FileKey<>(
          WRITING,
          "tile N",
          "Tile size",
          Syntax.whole(16, 8192),
          512,
          "The side of an OME tile or chunk, in pixels.");

  public static final FileKey<Integer> CHUNK_DEPTH =
      new FileKey<>(
          WRITING,
          "chunk-depth N",
          "Chunk depth",
          Syntax.whole(1, 8192),
          1,
          "The slices in a chunk of OME-Zarr. Viewers show side views fastest from cubes.");

  /** Null for no shards. */
  public static final FileKey<Integer> CHUNKS_PER_SHARD =
      new FileKey<>(
          WRITING,
          "chunks-per-shard N",
          "Chunks per shard",
          Syntax.whole(1, 128),
          null,
          "Puts N chunks along each of X, Y and Z into one file of OME-Zarr. It implies version 0.5.");

  public static final FileKey<String> NGFF =
      new FileKey<>(
          WRITING,
          "ngff VERSION",
          "Zarr version",
          Syntax.words("0.4", "0.5"),
          "0.4",
          "OME-Zarr 0.4 is on Zarr 2, and more programs read it than 0.5, which is on Zarr 3.");

  /** Null for all. */
  public static final FileKey<NumberList> SERIES =
      new FileKey<>(
          READING,
          "series LIST",
          "Series",
          Syntax.of(
              "numbers from 1 and ranges, such as 2 or 1,4-6",
              NumberList::parse,
              NumberList::toString),
          null,
          "Which images of a file to take, counted from 1, such as 2 or 1,4-6. By default all.");

  /** Null to take each file by itself. */
  public static final FileKey<String> STACK =
      new FileKey<>(
          READING,
          "stack z|t|c",
          "Stack the files",
          Syntax.words("z", "t", "c"),
          null,
          "Takes the inputs, or a folder's images, as the slices, frames or channels of one image.");

  public static final FileKey<Voxel> VOXEL =
      new FileKey<>(
          DESCRIBING,
          "voxel XxY[xZ]UNIT",
          "Voxel size",
          Syntax.of(
              "two or three sizes and a unit of length, such as 0.5x0.5x2um",
              Voxel::parse,
              Voxel::toString),
          null,
          "States or overrides the source's voxel size, such as 0.5x0.5x2um.");
  public static final FileKey<String> CHANNEL_NAMES =
      new FileKey<>(
          DESCRIBING,
          "channel-names A,B",
          "Channel names",
          Syntax.text(),
          null,
          "States or overrides the channels' names, with commas between them.");

  /** The value of {@link #LEVEL} that lets the first step choose. */
  public static final int AUTO_LEVEL = -1;

  public static final FileKey<Integer> LEVEL =
      new FileKey<>(
          READING,
          "level N|auto",
          "Stored level",
          Syntax.of(
              "a whole number from 0 to 99, or auto",
              text ->
                  text.equalsIgnoreCase("auto")
                      ? (Integer) AUTO_LEVEL
                      : Syntax.whole(0, 99).parse(text),
              level -> level == AUTO_LEVEL ? "auto" : level.toString()),
          0,
          "Reads this stored level of a slide or pyramid; 0 is the full one. For previews, auto takes the coarsest that is fine enough, and decodes JPEG at a reduced size.");

  /** Null to go by the environment, and then by what ImageJ has. */
  public static final FileKey<String> BIOFORMATS =
      new FileKey<>(
          READING,
          "bioformats PATH",
          "Bio-Formats",
          Syntax.text(),
          null,
          "bioformats_package.jar or Fiji's folder, to read CZI, ND2, LIF and the like. PANTOGRAPH_BIOFORMATS says the same.");

  public static final FileKey<Boolean> RECURSIVE =
      flag(
          BATCHES,
          "recursive",
          "Include subfolders",
          "Mirrors the subfolders in the output folder.");

  public static final FileKey<Boolean> OVERWRITE =
      flag(
          WRITING,
          "overwrite",
          "Overwrite",
          "Replaces an existing result, once the new one is whole; never an input.");

  public static final FileKey<Boolean> RESUME =
      flag(
          EnumSet.of(SCALE, PYRAMID, SCALE_FOLDER, Door.JAVA),
          "resume",
          "Resume",
          "Does only the files that have no result yet, and continues an OME-Zarr.");

  public static final FileKey<Task> TASK =
      new FileKey<>(
          COMMAND_LINE,
          "task|shard I/N",
          "Share",
          Syntax.of("I/N with I from 1 to N, such as 2/8", Task::parse, Task::toString),
          Task.ALL,
          "Does share I, from 1 to N, of the files, or of one OME-Zarr pyramid, which a last run with --resume makes whole.");

  public static final FileKey<Boolean> IN_PLACE =
      flag(
          EnumSet.of(PYRAMID),
          "in-place",
          "In place",
          "In place of -o: adds the levels to the OME-Zarr that is the input.");
  public static final FileKey<Boolean> DRY_RUN =
      flag(
          BATCHES,
          "dry-run",
          "Dry run",
          "Lists every result and every refusal, and writes nothing.");
  public static final FileKey<Boolean> JSON =
      flag(
          EnumSet.of(SCALE, PYRAMID, Door.INFO),
          "json",
          "JSON",
          "Prints a line of JSON for each input of info, or for each result of --dry-run.");

  final T unlessGiven;
  private final Set<Door> doors;
  private final String[] usage;

  /**
   * @param usage the name, any aliases after a "|", and unless it is a flag a word that stands for
   *     the value, as in "color|colour NAME"
   */
  private FileKey(
      Set<Door> doors, String usage, String label, Syntax<T> syntax, T fallback, String help) {
    super(usage.split("[| ]", -1)[0], label, syntax, fallback, help);
    this.unlessGiven = fallback;
    this.doors = doors;
    this.usage = usage.split(" ", -1);
    ALL.add(this);
  }

  private static FileKey<Boolean> flag(Set<Door> doors, String name, String label, String help) {
    return new FileKey<>(doors, name, label, Syntax.flag(), false, help);
  }

  private static Integer color(String text) {
    if (text.equalsIgnoreCase("white") || text.equalsIgnoreCase("black")) {
      return text.equalsIgnoreCase("white") ? 0xffffff : 0;
    }
    return text.matches("#\\p{XDigit}{6}") ? Integer.valueOf(text.substring(1), 16) : null;
  }

  public static List<FileKey<?>> all() {
    return Collections.unmodifiableList(ALL);
  }

  /** The keys that a command takes. */
  public static List<FileKey<?>> of(Door door) {
    return ALL.stream().filter(key -> key.doors.contains(door)).collect(Collectors.toList());
  }

  /** Whether it bears on how an input is read. */
  public boolean isForReading() {
    return doors.contains(OPEN_IMAGE_FILE);
  }

  /** The name and its aliases. */
  public List<String> names() {
    return Arrays.asList(usage[0].split("\\|", -1));
  }

  /** What stands for the value in the command line's help. */
  public String placeholder() {
    return usage[usage.length - 1];
  }
}
