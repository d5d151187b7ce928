package pantograph.testing;

import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Real scans and files from other programs, which are not in the repository. */
public final class RealFiles {
  private static final Path ROOT = Path.of(System.getProperty("pantograph.shared", "../shared"));

  private RealFiles() {}

  /**
   * The file or folder of this name. The calling test is skipped where the whole collection is
   * absent, and fails where only this is.
   */
  public static Path find(String name) {
    Path path = ROOT.resolve(name).toAbsolutePath();
    assumeTrue(ROOT.toAbsolutePath() + " is absent.", Files.isDirectory(ROOT));
    assertTrue(path + " is missing.", Files.exists(path));
    return path;
  }
}
