package pantograph.docs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README, or a page of the manual. */
public record Page(Path path) {
  private static final Pattern FENCED = Pattern.compile("(?ms)^ *```(\\w*)\\n(.*?)^ *```$");

  /** A fenced block, whose code begins after this many lines of the page. */
  record Block(String language, String code, int linesBefore) {}

  static List<Page> all() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(Stream.of(Path.of("README.md")), docs.sorted())
          .filter(file -> file.toString().endsWith(".md"))
          .map(Page::new)
          .toList();
    }
  }

  String text() {
    try {
      return Files.readString(path).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<Block> blocks() {
    String text = text();
    return FENCED
        .matcher(text)
        .results()
        .map(
            m ->
                new Block(
                    m.group(1), m.group(2), (int) text.substring(0, m.start(2)).lines().count()))
        .toList();
  }

  /** The matches outside fenced blocks. */
  List<MatchResult> find(String regex) {
    return Pattern.compile(regex).matcher(FENCED.matcher(text()).replaceAll("")).results().toList();
  }

  /** The names by which links reach the headings. */
  List<String> anchors() {
    return find("(?m)^#+ (.*)").stream()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(title -> title.replaceAll("[^\\p{L}\\d _-]", "").replace(' ', '-'))
        .toList();
  }

  Path resolve(String link) {
    return link.isEmpty() ? path : path.resolveSibling(link).normalize();
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
