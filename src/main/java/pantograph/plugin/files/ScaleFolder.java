package pantograph.plugin.files;

import ij.IJ;
import ij.Prefs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import pantograph.batch.Batch;
import pantograph.batch.BatchProgress;
import pantograph.batch.ImageSummary;
import pantograph.io.common.Failures;
import pantograph.plugin.JobProgress;
import pantograph.plugin.MenuCommand;
import pantograph.plugin.Recording;
import pantograph.step.ScalingException;
import pantograph.warning.Warning;

/** Scale Folder...: the command line's batch, with its report in the Log window. */
public final class ScaleFolder extends MenuCommand {
  @Override
  protected void perform(String argument, String given) {
    String options = given == null ? FolderDialog.ask() : given;
    BatchProgress done;
    try (JobProgress progress = new JobProgress(FolderSettings.COMMAND, given == null)) {
      done =
          new Batch(FolderSettings.request(options, null))
              .run(Prefs.getThreads(), new Report(progress));
    } catch (CancellationException e) {
      IJ.log(
          "Scale Folder: Cancelled. The results that exist are whole; choose resume to do the rest.");
      throw e;
    } catch (IOException e) {
      throw new ScalingException(Failures.describe(e), e);
    }
    IJ.log("Scale Folder: " + done.summary());
    IJ.showStatus(done.summary());
    Recording.record(FolderSettings.COMMAND, options, Recording.Kind.NO_IMAGE);
    if (done.failures() > 0) {
      throw new ScalingException(
          done.failures() + " of the files could not be scaled; the log names each cause.");
    }
  }

  private static final class Report implements Batch.Listener {
    private final JobProgress window;

    Report(JobProgress window) {
      this.window = window;
    }

    @Override
    public void written(Path result) {}

    @Override
    public void planned(Path input, Path result, List<ImageSummary> images) {
      images.forEach(image -> failed(input, result + " would hold " + image));
    }

    @Override
    public void failed(Path input, String cause) {
      IJ.log("Scale Folder: " + input + ": " + cause);
    }

    @Override
    public void warned(Path input, Warning warning) {
      failed(input, "Warning: " + warning);
    }

    @Override
    public boolean proceed(BatchProgress progress) {
      return window.proceed(progress.fraction(), progress::progress);
    }
  }
}
