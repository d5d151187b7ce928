package pantograph.plugin.files;

import ij.IJ;
import ij.Prefs;
import ij.plugin.PlugIn;
import java.io.IOException;
import java.nio.file.Path;
import pantograph.batch.Batch;
import pantograph.batch.BatchProgress;
import pantograph.io.common.Failures;
import pantograph.plugin.Commands;
import pantograph.plugin.Recording;
import pantograph.step.ScalingException;

/** Scale Folder...: the command line's batch, with its report in the Log window. */
public final class ScaleFolder implements PlugIn {
  @Override
  public void run(String argument) {
    Commands.attempt(ScaleFolder::scale);
  }

  private static void scale() {
    String options = Commands.macroOptions();
    FolderSettings settings = options == null ? FolderDialog.ask() : FolderSettings.parse(options);
    if (settings == null) {
      return;
    }
    BatchProgress tally;
    try {
      tally = new Batch(settings.request()).run(Prefs.getThreads(), new Report());
    } catch (IOException e) {
      throw new ScalingException(Failures.describe(e), e);
    }
    IJ.log("Scale Folder: " + tally.summary());
    IJ.showStatus(tally.summary());
    Recording.record(FolderSettings.COMMAND, settings.toString(), Recording.Kind.NO_IMAGE);
    if (tally.failures() > 0) {
      throw new ScalingException(
          tally.failures() + " of the files could not be scaled; the log names each cause.");
    }
  }

  private static final class Report implements Batch.Listener {
    @Override
    public void written(Path result) {}

    @Override
    public void failed(Path input, String cause) {
      IJ.log("Scale Folder: " + input + ": " + cause);
    }

    @Override
    public void warned(Path input, String doubt) {
      failed(input, "Warning: " + doubt);
    }

    @Override
    public boolean proceed(BatchProgress tally) {
      IJ.showStatus(tally.progress());
      return Commands.PROGRESS.proceed(tally.fraction());
    }
  }
}
