package pantograph.batch;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.Test;
import pantograph.io.Format;
import pantograph.io.Job;

/** The share that is done, on which the time left rests. */
public class BatchProgressTest extends BatchFixture {
  private Job job(String name, int megabytes) throws IOException {
    return new Job(write(name, new byte[megabytes << 20]), path("out"), Format.TIF, null);
  }

  @Test
  public void aLargeFileCountsForMore() throws IOException {
    Job small = job("a", 1);
    Job large = job("b", 9);
    BatchProgress progress = new BatchProgress(List.of(small, large), 0, 0);
    progress.leave(small);
    assertEquals(0.1, progress.fraction(), 0.01);
    progress.advance(large, 0.5);
    assertEquals(0.55, progress.fraction(), 0.01);
    progress.leave(large);
    assertEquals(1, progress.fraction(), 0);
  }

  @Test
  public void filesCountAlikeBesideAFolder() throws IOException {
    Job folder = new Job(path(""), path("out"), Format.TIF, null);
    BatchProgress progress = new BatchProgress(List.of(job("a", 1), folder), 0, 0);
    progress.leave(folder);
    assertEquals(0.5, progress.fraction(), 0);
  }
}
