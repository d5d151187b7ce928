package pantograph.header;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import pantograph.picture.Description;
import pantograph.picture.Picture;
import pantograph.picture.PlaneLabels;

/** Brings every header that a picture carries as text up to date. */
public final class Headers {
  private Headers() {}

  /** {@code result} has been planned from {@code source}, whose headers it still has. */
  public static Description updated(Picture source, Picture result) {
    Description description = result.description();
    GridChange change = new GridChange(source, result);
    UnaryOperator<String> update =
        text -> text.indexOf('\n') < 0 && text.indexOf('{') < 0 ? text : update(text, change);
    PlaneLabels labels = description.labels();
    return description
        .withInfo(update.apply(description.info()))
        .withLabels(labels == null ? null : labels.map(update));
  }

  private static String update(String text, GridChange change) {
    List<String> lines = new ArrayList<>(Arrays.asList(text.split("\n", -1)));
    if (text.contains("NAXIS1  =")) {
      new FitsCards(lines, change).update();
    }
    lines.replaceAll(line -> DicomTags.update(line, change));
    lines.replaceAll(line -> line == null ? null : MicroscopeFields.update(line, change));
    lines.removeIf(Objects::isNull);
    return String.join("\n", lines);
  }
}
