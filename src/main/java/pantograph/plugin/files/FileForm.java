package pantograph.plugin.files;

import static pantograph.io.common.FileKey.COMPRESS;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.io.Format;
import pantograph.io.common.Compression;
import pantograph.io.common.FileKey;
import pantograph.plugin.dialog.Field;
import pantograph.plugin.dialog.FormPanel;

/** A dialog with a row for each file option that its command takes. */
public abstract class FileForm extends FormPanel {
  private final FileKey.Door door;

  protected FileForm(String command, String summary, FileKey.Door door) {
    super(command, summary);
    this.door = door;
  }

  /** Those that the results may have; none while no file is to be written. */
  protected abstract Set<Format> formats();

  /** The keys that have a row. */
  protected final Stream<FileKey<?>> fileKeys() {
    return FileKey.of(door).stream().filter(key -> field(key) != null);
  }

  /** Adds those that have no row yet. A format's own key is shown only for that format. */
  protected final void addFileKeys(Predicate<FileKey<?>> wanted) {
    for (FileKey<?> key : FileKey.of(door)) {
      if (wanted.test(key) && field(key) == null) {
        Field field =
            key == COMPRESS
                ? Field.list(key, this::compressions)
                : Field.of(key, key.defaultText() == null ? whenEmpty(key) : key.defaultText());
        Predicate<Format> takes = format -> format.takes(key, compression());
        add(field).when(() -> Format.isForAll(key) || formats().stream().anyMatch(takes));
        // Shards settle the version.
        field.when(() -> key != FileKey.NGFF || !field(FileKey.CHUNKS_PER_SHARD).isFilledIn());
      }
    }
  }

  private static String whenEmpty(FileKey<?> key) {
    if (key == FileKey.VOXEL || key == FileKey.CHANNEL_NAMES) {
      return "as the source says";
    }
    return key == FileKey.SERIES ? "all" : "none";
  }

  private List<String> compressions() {
    Stream<Compression> offered = formats().stream().flatMap(f -> f.compressions().stream());
    return Stream.concat(Stream.of(""), offered.sorted().distinct().map(Compression::toString))
        .collect(Collectors.toList());
  }

  private Compression compression() {
    return COMPRESS.syntax().parse(field(COMPRESS).text());
  }

  /** The options that some of the visible rows hold, each after a space. */
  protected final String fileOptions(Predicate<FileKey<?>> wanted) {
    return fileKeys().filter(wanted).map(key -> field(key).option()).collect(Collectors.joining());
  }
}
