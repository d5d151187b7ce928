package pantograph.plugin.dialog;

import ij.ImagePlus;
import java.awt.Font;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Picture;
import pantograph.plugin.dialog.window.Widgets;
import pantograph.step.Area;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.Labels;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.family.Families;
import pantograph.step.size.PhysicalSizes;
import pantograph.step.syntax.Numbers;

/** The fields of a {@link ScalingJob}, and the step that they stand for. */
final class JobPanel extends StepPanel {
  private static final Key<String> CONTENT =
      Field.key(
          "content",
          "The image holds",
          "Intensities are averaged or interpolated and never sharpened. Labels gain no new value. A picture is made to look its best.");
  private static final String VOXEL_HELP =
      "The side of a voxel. By default the pixels keep their width, and only the slices change.";

  private final ScalingJob job;
  private final Picture source;
  private final Field content = Field.constants(CONTENT, Arrays.asList(Content.values()));
  private final Field voxel =
      Field.of(
          new Key<>("pixel", "Voxel size", Keys.PIXEL.syntax(), null, VOXEL_HELP), "as the pixels");
  private final Field values = Field.of(Area.VALUES, "");
  private final Field smooth =
      Field.flag(
          "smooth",
          "Smooth outlines",
          "Enlarged objects get round outlines in place of staircases.");
  private final JTextArea stepLine = Widgets.paragraph("step", "");

  JobPanel(ScalingJob job, Form form, Content guess, ImagePlus image) {
    super(job.command, form, job.summary, null, image);
    this.job = job;
    this.source = form.source;
    voxel.unit.setText(source.grid().x().unit());
    withRows(
        voxel.when(() -> job == ScalingJob.ISOTROPIC),
        content.set(guess.name()),
        values.when(() -> job == ScalingJob.BIN && content() == Content.INTENSITIES),
        smooth.set("true").when(() -> job != ScalingJob.BIN && content() == Content.LABELS));
    addSeparator();
    stepLine.setFont(new Font(Font.MONOSPACED, Font.PLAIN, stepLine.getFont().getSize()));
    stepLine.setRows(3);
    addWide(stepLine);
  }

  private Content content() {
    return Content.valueOf(content.text());
  }

  @Override
  List<Step> steps() {
    Step answers = super.steps().get(0);
    if (job == ScalingJob.ISOTROPIC) {
      answers = cubic(answers);
    }
    Step step = job.step(answers, content(), source);
    if (values.applies() && values.isFilledIn()) {
      step = step.withText(Area.VALUES, values.text());
    }
    if (smooth.applies() && smooth.isChecked()) {
      step = step.with(Labels.OUTLINE, Labels.Outline.SMOOTH);
    }
    return Collections.singletonList(step);
  }

  private Step cubic(Step answers) {
    Step step = answers.with(Keys.ISOTROPIC, true);
    if (voxel.isFilledIn()) {
      return step.withText(Keys.PIXEL, voxel.text().trim());
    }
    AxisCalibration x = source.grid().x();
    boolean isSquare = PhysicalSizes.pixelSizeIn(source.grid().y(), x) == x.pixelSize();
    return isSquare ? step : step.with(Keys.PIXEL, Numbers.print(x.pixelSize()));
  }

  @Override
  void refresh() {
    super.refresh();
    try {
      Step step = steps().get(0);
      stepLine.setText("Step: " + step + "\nRecorded as " + Families.command(step));
    } catch (ScalingException e) {
      stepLine.setText("");
    }
  }

  @Override
  JComponent firstField() {
    return job == ScalingJob.ISOTROPIC ? voxel.input : super.firstField();
  }
}
