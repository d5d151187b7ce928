package pantograph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertPixels;
import static pantograph.testing.ImageAsserts.assertRefused;

import ij.ImagePlus;
import ij.Macro;
import ij.WindowManager;
import ij.macro.Interpreter;
import java.util.concurrent.CompletableFuture;
import org.junit.After;
import org.junit.Test;
import pantograph.testing.Images;

/** The entry for the macro function call(). */
public class MacroCallTest {
  private final ImagePlus source = Images.stack(Images.gray8("0 100 100 0"));
  private final Interpreter macro = new Interpreter();

  @After
  public void forgetTheImage() {
    WindowManager.setTempCurrentImage(null);
  }

  @Test
  public void scalesTheCurrentImageWithTheMacrosVariables() {
    ImagePlus result =
        macro.runBatchMacro(
            "f = 2; t = 'a [b'; "
                + "n = call('pantograph.Pantograph.run', 'linear x=&f title=&t'); rename(n + '!');",
            source);
    assertPixels("0 25 75 100 100 75 25 0", result.getProcessor());
    assertEquals("a [b!", result.getTitle());
    assertPixels("0 100 100 0", source.getProcessor());
  }

  @Test
  public void pixelFunctionsMoveOnToTheResult() {
    ImagePlus result =
        macro.runBatchMacro(
            "v = getPixel(1, 0); call('pantograph.Pantograph.run', 'linear x=2');"
                + "setPixel(0, 0, v + getPixel(1, 0));",
            source);
    assertPixels("125 25 75 100 100 75 25 0", result.getProcessor());
    assertPixels("0 100 100 0", source.getProcessor());
  }

  @Test
  public void anErrorStopsTheMacroAndUnlocksTheImage() {
    try {
      macro.runBatchMacro(
          "call('pantograph.Pantograph.run', 'linear z=2'); setMetadata('Label', 'went on');",
          source);
    } catch (RuntimeException e) {
      assertEquals(Macro.MACRO_CANCELED, e.getMessage());
    }
    assertTrue(macro.getErrorMessage(), macro.getErrorMessage().contains("'z' does not apply"));
    assertNull(source.getStack().getSliceLabel(1));
    assertFalse(source.isLocked());
  }

  /** A macro calls this, so that it is running meanwhile. */
  public static String callFromAnotherThread() {
    return CompletableFuture.supplyAsync(() -> Pantograph.run("linear scale=2"))
        .exceptionally(refusal -> refusal.getCause().getMessage())
        .join();
  }

  @Test
  public void aRefusalOnAnotherThreadLeavesTheRunningMacroAlone() {
    String returned =
        macro.run("s = call('pantograph.MacroCallTest.callFromAnotherThread'); return s;", "");
    assertTrue(returned, returned.contains("no image"));
  }

  @Test
  public void outsideAMacroItThrows() {
    assertRefused(() -> Pantograph.run("linear scale=2"), "no image");
  }
}
