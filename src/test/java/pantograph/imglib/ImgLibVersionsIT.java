package pantograph.imglib;

import static org.junit.Assert.assertTrue;

import java.io.File;
import net.imglib2.img.Img;
import org.junit.Test;
import org.junit.runner.JUnitCore;
import pantograph.testing.Jvm;

/** The adapter's tests in a heap of 256 MB, with the ImgLib2 of each Fiji. */
public class ImgLibVersionsIT {
  /** Says which ImgLib2 was loaded, and runs test classes. */
  public static void main(String[] testClasses) {
    System.out.println("ImgLib2 " + Img.class.getPackage().getImplementationVersion());
    JUnitCore.main(testClasses);
  }

  @Test
  public void version8() throws Exception {
    String output = Jvm.run(Jvm.CLASS_PATH, getClass(), HugeImageTest.class.getName());
    assertTrue(output, output.contains("ImgLib2 8."));
  }

  @Test
  public void version7() throws Exception {
    String output =
        Jvm.run(
            System.getProperty("pantograph.imglib7Jar") + File.pathSeparator + Jvm.CLASS_PATH,
            getClass(),
            ImgScalerTest.class.getName(),
            HugeImageTest.class.getName());
    assertTrue(output, output.contains("ImgLib2 7.1.5"));
  }
}
