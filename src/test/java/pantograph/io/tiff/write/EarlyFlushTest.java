package pantograph.io.tiff.write;

import static org.junit.Assert.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.Test;
import pantograph.testing.FileJobs;

/** Flushing in the background loses no failure. */
public class EarlyFlushTest extends FileJobs {
  @Test
  public void aFailureInTheBackgroundIsReportedAtTheEnd() throws IOException {
    EarlyFlush flush = new EarlyFlush(path("gone"));
    flush.written(1000);
    flush.close();
    flush.written(Integer.MAX_VALUE);
    assertThrows(IOException.class, flush::close);
    Files.createFile(path("gone"));
    flush.written(Integer.MAX_VALUE);
    assertThrows(IOException.class, flush::close);
  }
}
