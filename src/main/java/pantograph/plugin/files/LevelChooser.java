package pantograph.plugin.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import pantograph.files.LazyImage;
import pantograph.kernel.Pixels;
import pantograph.picture.Picture;
import pantograph.plugin.dialog.Field;
import pantograph.plugin.dialog.FormPanel;
import pantograph.plugin.dialog.window.Forecast;
import pantograph.plugin.dialog.window.LevelTable;
import pantograph.plugin.dialog.window.PictureText;
import pantograph.plugin.dialog.window.Widgets;
import pantograph.step.Key;
import pantograph.step.ScalingException;
import pantograph.step.size.Heap;
import pantograph.step.syntax.Wording;

/** Offers the smaller levels of a pyramid whose full level is too large to open. */
final class LevelChooser {
  private static final String SUMMARY =
      "The full resolution is too large to open. The file also stores smaller levels.";

  private LevelChooser() {}

  /**
   * The level to open: 0 if that fits or no other does, and else the one that the user picks.
   *
   * @param asks whether a dialog may be shown; if not, the refusal lists the levels
   */
  static int choose(LazyImage image, boolean asks) {
    if (image.storedLevels() == 1 || fits(image.source())) {
      return 0;
    }
    List<Picture> levels = new ArrayList<>();
    for (int level = 0; level < image.storedLevels(); level++) {
      levels.add(image.stored().level(level));
    }
    Map<String, String> fitting = new LinkedHashMap<>();
    List<String> offers = new ArrayList<>();
    for (int level = 1; level < levels.size(); level++) {
      Picture picture = levels.get(level);
      if (fits(picture)) {
        fitting.put(Integer.toString(level), "Level " + level);
        offers.add("level=" + level + " (" + picture.width() + " x " + picture.height() + ")");
      }
    }
    if (fitting.isEmpty()) {
      return 0;
    }
    if (!asks) {
      throw ScalingException.tooLarge(
          "It is too large to open. Choose a smaller level that it stores: "
              + Wording.oneOf(offers)
              + ".");
    }
    return Widgets.onEventThread(() -> new LevelForm(fitting)).ask(levels);
  }

  /** A class of its own, so that a macro loads no class of a dialog. */
  private static final class LevelForm extends FormPanel {
    private static final Key<String> LEVEL =
        Field.key("level", "Stored level", "Only the levels that fit in memory are offered.");

    LevelForm(Map<String, String> captions) {
      super(OpenImageFile.COMMAND, SUMMARY);
      add(Field.list(LEVEL, captions));
    }

    int ask(List<Picture> levels) {
      String source = PictureText.source(levels.get(0));
      Supplier<Integer> chosen = () -> Integer.valueOf(field(LEVEL).text());
      return ask(source, chosen, (level, monitor) -> forecast(levels, level), LevelTable::new);
    }

    private static Forecast forecast(List<Picture> levels, int level) {
      Forecast forecast = new Forecast();
      forecast.pictures = levels;
      forecast.result = "Opens: " + PictureText.describe(levels.get(level));
      return forecast;
    }
  }

  /**
   * A stack can be virtual, but a window needs each channel's plane and its image on the screen.
   */
  private static boolean fits(Picture picture) {
    double pixels = (double) picture.width() * picture.height();
    double onScreen = picture.channels() == 1 ? pixels : pixels * Integer.BYTES;
    return pixels <= Pixels.MAX_LENGTH
        && Heap.hasRoomFor(Heap.planeBytes(picture) * picture.channels() + onScreen);
  }
}
