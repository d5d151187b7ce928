package pantograph.leptonica;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bytedeco.leptonica.PIX;
import org.bytedeco.leptonica.global.leptonica;

/** A row of the manual's table, which is all that the oracle test knows of a function. */
record Pairing(String function, List<String> parameters, String step, List<Kind> kinds) {
  private static final Pattern ROW =
      Pattern.compile("\\| `(\\w+)\\(pix(?:, )?(.*)\\)` \\| `(.+)` \\| (.+) \\|");
  private static final Pattern PLACEHOLDER = Pattern.compile("[A-Z]+");

  static List<Pairing> fromManual() throws IOException {
    return Files.readAllLines(Path.of("docs/leptonica.md")).stream()
        .filter(line -> line.startsWith("| `pix"))
        .map(Pairing::parse)
        .toList();
  }

  private static Pairing parse(String line) {
    Matcher row = ROW.matcher(line);
    if (!row.matches()) {
      throw new IllegalArgumentException("Not a function, a step and images: " + line);
    }
    return new Pairing(
        row.group(1),
        row.group(2).isEmpty() ? List.of() : List.of(row.group(2).split(", ")),
        row.group(3),
        Arrays.stream(row.group(4).split(", ")).map(Kind::labelled).toList());
  }

  String stepWith(Map<String, Draw.Argument> arguments) {
    return PLACEHOLDER.matcher(step).replaceAll(name -> arguments.get(name.group()).text())
        + " convention=leptonica";
  }

  PIX call(PIX source, Map<String, Draw.Argument> arguments) {
    List<Object> values = new ArrayList<>(List.of(source));
    parameters.forEach(name -> values.addAll(arguments.get(name).values()));
    try {
      return (PIX) Methods.named(function).invoke(null, values.toArray());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public String toString() {
    return function;
  }

  /** Overloads differ only in the type of a pointer that is null here, so any of them will do. */
  private static final class Methods {
    private static final Map<String, Method> ALL =
        Arrays.stream(leptonica.class.getMethods())
            .collect(Collectors.toMap(Method::getName, m -> m, (a, b) -> a));

    static Method named(String name) {
      return ALL.get(name);
    }
  }
}
