package pantograph.plugin.files;

import java.util.LinkedHashMap;
import java.util.Map;
import pantograph.files.LazyImage;
import pantograph.files.SourceFile;
import pantograph.io.common.FileKey;
import pantograph.io.common.NumberList;
import pantograph.plugin.dialog.Field;
import pantograph.plugin.dialog.FormPanel;
import pantograph.plugin.dialog.window.Forecast;
import pantograph.plugin.dialog.window.Preview;
import pantograph.plugin.dialog.window.Widgets;
import pantograph.step.Key;

/** Asks which series of a file is to be opened. */
final class SeriesChooser extends FormPanel {
  private static final Key<String> SERIES =
      Field.key("series", "Series", "They are counted from 1, as in the importer of Bio-Formats.");

  /** The {@code captions} are by the value of the key, which is empty for all series. */
  private SeriesChooser(Map<String, String> captions) {
    super(OpenImageFile.COMMAND, "The file holds several images.");
    add(Field.list(SERIES, captions)).set(captions.keySet().iterator().next());
  }

  /** Null for all. Cancel is a CancellationException. */
  static NumberList choose(SourceFile file) {
    Map<String, LazyImage> series = new LinkedHashMap<>();
    Map<String, String> captions = new LinkedHashMap<>();
    for (LazyImage image : file.images()) {
      String number = Integer.toString(image.stored().number);
      series.putIfAbsent(number, image);
      captions.putIfAbsent(number, number + (image.name() == null ? "" : ": " + image.name()));
    }
    captions.put("", "All " + series.size());
    SeriesChooser form = Widgets.onEventThread(() -> new SeriesChooser(captions));
    String chosen =
        form.ask(
            "Source: " + file.file().name(),
            form.field(SERIES)::text,
            (number, monitor) -> {
              Forecast forecast = new Forecast();
              if (number.isEmpty()) {
                forecast.result = "Opens " + series.size() + " windows";
              } else {
                forecast.show("Opens: ", series.get(number).source());
              }
              return forecast;
            },
            () -> new Preview(null));
    return chosen.isEmpty() ? null : FileKey.SERIES.parse(chosen);
  }
}
