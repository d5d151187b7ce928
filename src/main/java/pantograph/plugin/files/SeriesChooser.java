package pantograph.plugin.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import pantograph.files.LazyImage;
import pantograph.files.SourceFile;
import pantograph.io.common.FileKey;
import pantograph.io.common.NumberList;
import pantograph.picture.Picture;
import pantograph.plugin.dialog.Field;
import pantograph.plugin.dialog.FormPanel;
import pantograph.plugin.dialog.window.Forecast;
import pantograph.plugin.dialog.window.PictureText;
import pantograph.plugin.dialog.window.Preview;
import pantograph.plugin.dialog.window.Widgets;
import pantograph.step.Key;
import pantograph.step.family.IdPictures;
import pantograph.step.family.Transparency;

/** Asks which series of a file is to be opened. */
final class SeriesChooser extends FormPanel {
  private static final Key<String> SERIES =
      Field.key("series", "Series", "They are counted from 1, as in the importer of Bio-Formats.");

  /** The {@code captions} are by the value of the key, which is empty for all series. */
  private SeriesChooser(Map<String, String> captions) {
    super(OpenImageFile.COMMAND, "The file holds several images.");
    add(Field.list(SERIES, () -> new ArrayList<>(captions.keySet()), captions::get))
        .set(captions.keySet().iterator().next());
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
                Picture picture = series.get(number).source();
                forecast.result = "Opens: " + PictureText.describe(picture);
                forecast.pictures =
                    Collections.singletonList(
                        Transparency.flatten(IdPictures.asMeasurements(picture)));
              }
              return forecast;
            },
            () -> new Preview(null));
    return chosen.isEmpty() ? null : FileKey.SERIES.parse(chosen);
  }
}
