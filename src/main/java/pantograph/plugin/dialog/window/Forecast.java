package pantograph.plugin.dialog.window;

import java.util.Collections;
import java.util.List;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;
import pantograph.step.family.IdPictures;
import pantograph.step.family.Transparency;
import pantograph.warning.Warning;

/** What a dialog shows of the result that its fields would give. Its texts may be empty. */
public final class Forecast {
  /** Replaces the line about the source, for a dialog in which the source is chosen. Else null. */
  public String source;

  public String result = "";

  /** What must still be filled in before OK, although the result can be shown. Else null. */
  public ScalingException missing;

  /** What is allowed, but is likely a mistake. */
  public String warning = "";

  /** What happens beyond what was asked for. */
  public String remark = "";

  /** The pictures that the dialog's {@link ResultView} shows. */
  public List<Picture> pictures = Collections.emptyList();

  /** Remarks on what the steps chose by themselves, if anything. */
  public void noteMethod(String notes) {
    remark += notes.isEmpty() ? "" : "Method: " + notes + ".";
  }

  /** Describes and previews a picture from a file, which may have transparency or hold IDs. */
  public void show(String caption, Picture picture) {
    result = caption + PictureText.describe(picture);
    pictures = Collections.singletonList(Transparency.flatten(IdPictures.asMeasurements(picture)));
  }

  /** Shows a warning of the pictures too. */
  public void warn(Warning more) {
    warning = (warning + " " + more).trim();
  }
}
