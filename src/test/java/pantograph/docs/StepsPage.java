package pantograph.docs;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.Step;
import pantograph.step.family.Families;
import pantograph.step.family.Needs;

/** The tables of docs/steps.md, from the declarations of families and keys. */
final class StepsPage {
  private final StringBuilder page = new StringBuilder();

  private StepsPage() {}

  static String tables() throws IllegalAccessException {
    List<Key<?>> shared = new ArrayList<>();
    for (Field field : Keys.class.getFields()) {
      shared.add((Key<?>) field.get(null));
    }
    StepsPage tables = new StepsPage();
    tables.page.append("\n## Shared keys\n");
    tables.keys(shared);
    for (Step step : Families.all()) {
      tables.family(step, shared);
    }
    return tables.page.toString();
  }

  private void family(Step step, List<Key<?>> shared) {
    List<Key<?>> keys = step.family().keys();
    page.append(
        "\n## %s\n\nPlugins > Pantograph > %s\n\n%s\n"
            .formatted(step.name(), Families.command(step), step.family().help()));
    keys(keys.stream().filter(key -> !shared.contains(key)).toList());
    page.append(
        keys.stream()
            .filter(shared::contains)
            .map(key -> code(key.name()))
            .collect(Collectors.joining(", ", "\n[Shared keys](#shared-keys): ", ".\n")));
  }

  private void keys(List<Key<?>> keys) {
    if (!keys.isEmpty()) {
      page.append("\n| Key | Values | Default | Meaning | Needs |\n|---|---|---|---|---|\n");
    }
    for (Key<?> key : keys) {
      page.append(
          "| %s | %s | %s | %s | %s |\n"
              .formatted(
                  code(key.name()),
                  values(key),
                  key.defaultText() == null ? "" : code(key.defaultText()),
                  key.help().replace("|", "\\|"),
                  key.needs().stream().map(StepsPage::need).collect(Collectors.joining(", "))));
    }
  }

  private static String values(Key<?> key) {
    List<String> choices = key.syntax().choices();
    return choices.isEmpty()
        ? key.syntax().allowed()
        : choices.stream().map(StepsPage::code).collect(Collectors.joining(", "));
  }

  private static String need(Needs need) {
    return switch (need) {
      case EXACT -> "`convention=exact`";
      case LEPTONICA -> "`convention=leptonica`";
      case BLOCKS -> "a block size";
      case BOX -> "`width` and `height`";
      case RESOLUTION -> "`dpi`";
      case FACTOR -> "a factor, `pixel`, `dpi` or `isotropic`";
      case LIKE -> "`like`";
      case WINDOW -> "a command in ImageJ";
      case TONES -> "8-bit or RGB with no value calibration";
      case GRAY -> "a gray image";
      case FLOAT -> "32-bit";
      case INDEXED -> "8-bit with one channel";
      case SLICES -> "slices";
      case CALIBRATION -> "a pixel size";
      default -> "a " + need.name().toLowerCase(Locale.ROOT);
    };
  }

  private static String code(String text) {
    return "`" + text + "`";
  }
}
