package pantograph.io.legacy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.Rule;
import org.junit.rules.TemporaryFolder;

/** A test with a folder of its own. */
public abstract class FileTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  protected Path path(String name) {
    return temporary.getRoot().toPath().resolve(name);
  }

  protected Page read(byte[] content) throws IOException {
    return Fixtures.read(path(""), content);
  }
}
