package pantograph.plugin.dialog;

import ij.ImagePlus;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import pantograph.reference.ImageReferences;
import pantograph.step.Key;

/** What the dialogs preselect when they match one image to another. */
public final class Guesses {
  private Guesses() {}

  /** The titles of the other open images, the one with the most pixels first. */
  static List<String> references(ImagePlus source) {
    return ImageReferences.open().stream()
        .filter(image -> image != source)
        .sorted(
            Comparator.comparingDouble(
                image -> -(double) image.getWidth() * image.getHeight() * image.getNSlices()))
        .map(ImagePlus::getTitle)
        .collect(Collectors.toList());
  }

  /** The way back usually leads to the largest image. Empty if no other is open. */
  public static String reference(ImagePlus source) {
    return references(source).stream().findFirst().orElse("");
  }

  /** The optional field for {@code scale} or {@code z}, between images that lack a pixel size. */
  public static Field statedFactor(Key<Double> key, String name) {
    String help =
        "Without pixel sizes, the two images' edges meet. To undo a binning by 8 exactly, give 8.";
    return Field.of(new Key<>(name, key.label(), key.syntax(), null, help), "edges on edges");
  }
}
