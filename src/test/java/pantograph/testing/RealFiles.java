package pantograph.testing;

import static org.junit.Assume.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Real scans and files from other programs, which are not in the repository. */
public final class RealFiles {
  private static final Path ROOT = Path.of(System.getProperty("pantograph.shared", "../shared"));

  private RealFiles() {}

  /** The file or folder of this name. The calling test is skipped where it is absent. */
  public static Path find(String name) {
    Path path = ROOT.resolve(name).toAbsolutePath();
    assumeTrue(path + " is absent.", Files.exists(path));
    return path;
  }
}
