package pantograph.io.tiff.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import pantograph.io.common.Failures;
import pantograph.io.common.InputFile;
import pantograph.io.common.Limits;
import pantograph.io.common.OpenFiles;
import pantograph.io.common.ReadContext;
import pantograph.io.ome.OmeDocument;
import pantograph.io.ome.OmeImage;
import pantograph.io.ome.OmePlanes;
import pantograph.io.ome.OmePlanes.FileName;
import pantograph.io.tiff.directory.Tag;
import pantograph.io.tiff.directory.TiffDirectory;
import pantograph.step.ScalingException;

/** The files that OME-XML names. They all lie in one folder, and few are open at a time. */
final class OmeFiles {
  /** The root element stands within so many bytes of a description. */
  private static final int BEGINNING = 4096;

  /** One of the TIFF files. */
  static final class Member {
    final TiffDirectory first;
    final long[] offsets;
    final String uuid;

    /** The offsets of the pages that the description uses. */
    final Set<Long> mentioned = new HashSet<>();

    Member(TiffDirectory first, long[] offsets) throws IOException {
      this.first = first;
      this.offsets = offsets;
      this.uuid = OmeDocument.uuidIn(first.textStart(Tag.DESCRIPTION, BEGINNING));
    }

    long mention(int page) {
      if (page < 0 || page >= offsets.length) {
        throw OmeDocument.lacksPlanes();
      }
      mentioned.add(offsets[page]);
      return offsets[page];
    }

    String name() {
      return first.file.path().getFileName().toString();
    }
  }

  final OmeDocument document;

  /** Null if a companion file was opened. */
  final Member opened;

  private final Path folder;
  private final ReadContext context;
  private final OpenFiles pool = new OpenFiles();
  private final Map<String, Member> members = new HashMap<>();
  private final Set<String> listedUuids = new HashSet<>();

  /** The TIFF that holds the XML, or null if a companion file does. */
  private Member home;

  /** The name under which the XML knows the opened TIFF, if that has been renamed. */
  private String formerName;

  /** {@code xml} and {@code list} are of the file at {@code path}. A companion has no list. */
  OmeFiles(Path path, PageList list, String xml, ReadContext context) throws IOException {
    this.folder = path.toAbsolutePath().getParent();
    this.context = context;
    context.cache().closeLater(pool);
    OmeDocument own = new OmeDocument(xml);
    opened = list == null ? null : new Member(list.first, list.all);
    home = opened;
    if (opened != null) {
      members.put(opened.name(), opened);
    }
    document = own.metadataFile() == null ? own : follow(own.metadataFile());
    Map<String, String> listed = new HashMap<>();
    for (OmeImage image : document.images()) {
      for (FileName file : new OmePlanes(image).files()) {
        listed.put(file.name, file.uuid);
        listedUuids.add(file.uuid);
      }
    }
    if (opened != null && (listed.size() == 1 || !listed.containsKey(opened.name()))) {
      boolean isAlone =
          listed.size() == 1
              && listedUuids.size() == 1
              && home == opened
              && (own.uuid().isEmpty() || listed.containsKey(opened.name()));
      for (String name : listed.keySet()) {
        if (isAlone || (!own.uuid().isEmpty() && own.uuid().equals(listed.get(name)))) {
          formerName = name;
        }
      }
    }
    listed.keySet().stream()
        .filter(name -> !name.isEmpty() && !name.equals(formerName))
        .forEach(this::resolve);
  }

  private OmeDocument follow(FileName link) throws IOException {
    InputFile file = open(link.name);
    home = file.text(0, 2).matches("II|MM") ? member(file) : null;
    String xml = home != null ? xmlOf(home.first) : xmlOf(file);
    OmeDocument linked = new OmeDocument(xml == null ? "" : xml);
    if (!link.uuid.isEmpty() && !linked.uuid().isEmpty() && !link.uuid.equals(linked.uuid())) {
      throw foreign(link.name);
    }
    return linked;
  }

  /** Null if the file that begins with this directory is no OME-TIFF. */
  static String xmlOf(TiffDirectory first) throws IOException {
    return first.texts(Tag.DESCRIPTION).stream()
        .filter(OmeDocument::isOmeXml)
        .reduce(null, (one, other) -> other);
  }

  static String xmlOf(InputFile companion) throws IOException {
    int length = Limits.arrayLength("Its OME-XML is read whole", (double) companion.size());
    return new String(companion.bytes(0, length).array(), StandardCharsets.UTF_8);
  }

  Member find(FileName file) throws IOException {
    if (file.name.equals(formerName) && (!file.name.isEmpty() || listedUuids.size() == 1)) {
      return opened;
    }
    if (file.name.isEmpty()) {
      if (home == null || !(file.uuid.isEmpty() || file.uuid.equals(document.uuid()))) {
        throw OmeDocument.refusal("that does not name the other files that hold its planes");
      }
      return home;
    }
    Member member =
        members.containsKey(file.name) ? members.get(file.name) : member(open(file.name));
    // Some programs give all their files one UUID, which is none of those that they list.
    boolean isShared = member.uuid.equals(document.uuid()) && !listedUuids.contains(member.uuid);
    if (!member.uuid.isEmpty()
        && !file.uuid.isEmpty()
        && !member.uuid.equals(file.uuid)
        && !isShared) {
      throw foreign(file.name);
    }
    return member;
  }

  private Member member(InputFile file) {
    try {
      TiffDirectory first = TiffDirectory.first(file);
      Member member = new Member(first, PageList.chain(first));
      members.put(member.name(), member);
      return member;
    } catch (IOException | RuntimeException e) {
      ScalingException refusal = Failures.unreadable(e);
      throw new ScalingException(
          "Its part " + file.path().getFileName() + ": " + refusal.getMessage(), refusal);
    }
  }

  private InputFile open(String name) throws IOException {
    Path path = resolve(name);
    if (!Files.isRegularFile(path)) {
      throw wrongPart(name, "is not in its folder. Put that file beside it, under that name.");
    }
    context.watch(path);
    return new InputFile(path, pool);
  }

  private Path resolve(String name) {
    try {
      if (!name.matches("(?s)\\.{0,2}|.*[/\\\\].*")
          && folder.equals(folder.resolve(name).getParent())) {
        return folder.resolve(name);
      }
    } catch (InvalidPathException e) {
      throw OmeDocument.refusal("that names '" + name + "', which no file here can be called");
    }
    throw OmeDocument.refusal("that names '" + name + "', which is not a file of its own folder");
  }

  private static ScalingException foreign(String name) {
    return wrongPart(
        name, "belongs to another image, as its UUID shows. Put the right file in its place.");
  }

  private static ScalingException wrongPart(String name, String what) {
    return new ScalingException("It is an OME-TIFF of several files, and '" + name + "' " + what);
  }
}
