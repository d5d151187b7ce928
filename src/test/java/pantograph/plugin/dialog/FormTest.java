package pantograph.plugin.dialog;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertRefused;

import ij.IJ;
import ij.ImagePlus;
import java.util.List;
import org.junit.Test;
import pantograph.image.ImagePlusSource;
import pantograph.step.Keys;
import pantograph.step.Step;
import pantograph.step.Steps;
import pantograph.step.ToBinary;
import pantograph.step.family.Chain;
import pantograph.step.family.Families;

/** From what is typed to the step, with no display. */
public class FormTest {
  private final ImagePlus image = IJ.createImage("flat", "8-bit black", 200, 100, 1);
  private final ImagePlus stack = IJ.createImage("flat", "16-bit black", 200, 100, 10);

  private static Form form(String remembered, ImagePlus source) {
    Step start = Steps.parse(remembered).get(0);
    return new Form(start, start.family().keys(), ImagePlusSource.describe(source));
  }

  private static void assertStep(String expected, Form form) {
    form.update();
    assertEquals(expected, form.step().toString());
  }

  @Test
  public void everyFamilyStartsWithAStepThatRunsAndHasOptions() {
    for (Step blank : Families.all()) {
      Step step = form(blank.name(), image).step();
      assertNotEquals("", step.options());
      assertEquals(1, Chain.plan(ImagePlusSource.describe(image), List.of(step)).planes());
    }
  }

  @Test
  public void toBinaryAveragesLightOnlyWhileItScales() {
    image.getCalibration().setUnit("mm");
    Form form = form("to-binary scale=0.5 method=ordered light=srgb", image);
    assertStep("to-binary scale=0.5 method=ordered light=srgb", form);
    form.type(Keys.SCALE, "1");
    assertStep("to-binary method=ordered", form);
  }

  @Test
  public void onlyTheFieldTypedLastIsRecorded() {
    Form form = form("linear", image);
    form.type(Keys.WIDTH, "50");
    assertStep("linear width=50", form);
    form.type(Keys.HEIGHT, "33");
    assertStep("linear height=33", form);
    assertEquals(List.of("0.33", "66"), List.of(form.text(Keys.SCALE), form.text(Keys.WIDTH)));
    form.type(Keys.SCALE, "50 %");
    assertStep("linear scale=0.5", form);
    assertEquals("50 %", form.text(Keys.SCALE));
  }

  @Test
  public void unlinkedAxesLeaveEachOtherAlone() {
    Form form = form("linear scale=1", image);
    form.size.setProportional(false);
    form.type(Keys.Y, "3");
    assertStep("linear y=3", form);
    form.type(Keys.Y, "1");
    form.type(Keys.WIDTH, "50");
    assertStep("linear y=1 width=50", form);
    form.size.setProportional(true);
    assertStep("linear width=50", form);
    assertEquals("25", form.text(Keys.HEIGHT));
  }

  @Test
  public void aRememberedStepComesBackAsItWas() {
    stack.getCalibration().setUnit("mm");
    for (String step :
        List.of(
            "area x=2",
            "area z=0.5",
            "area width=10 height=70 depth=3",
            "area zfactor=2 edge=drop",
            "area xfactor=3 values=sum",
            "area dw=-4",
            "area dpi=30",
            "area pixel=3 isotropic",
            "area pixel=3000nm",
            "rank ranks=1,4",
            "replicate yfactor=3",
            "to-binary threshold=7")) {
      assertStep(step, form(step, stack));
    }
  }

  @Test
  public void whatIsRememberedButDoesNotApplyIsLeftOut() {
    assertStep("area scale=2", form("area scale=2 z=3 nan=spread crop", image));
    assertStep("area scale=0.5", form("area pixel=3", image));
  }

  @Test
  public void aFieldThatAnotherRulesOutKeepsItsTextAndHasNoEffect() {
    Form form = form("to-binary", image);
    form.type(ToBinary.THRESHOLD, "oops");
    assertRefused(form::step, "'threshold'", "oops");
    form.type(ToBinary.METHOD, "ordered");
    assertNotNull(form.objection(ToBinary.THRESHOLD));
    assertStep("to-binary method=ordered", form);
    assertEquals("oops", form.text(ToBinary.THRESHOLD));
  }

  @Test
  public void aFieldIsNeverLockedByItsOwnValue() {
    Form form = form("to-binary threshold=7", stack);
    form.type(ToBinary.GAMMA, "2");
    assertNull(form.objection(ToBinary.GAMMA));
    assertTrue(form.step().has(ToBinary.GAMMA));
  }

  @Test
  public void anEmptyOrZeroSizeIsRefusedAndLeavesTheOthers() {
    Form form = form("linear", image);
    form.type(Keys.WIDTH, "");
    assertRefused(form::step, "'width' needs");
    form.type(Keys.WIDTH, "0");
    assertRefused(form::step, "'width' must be at least 1");
    assertEquals("50", form.text(Keys.HEIGHT));
  }

  @Test
  public void theSizeFollowsTheSelection() {
    assertFalse(form("linear", image).shows(Keys.CROP));
    image.setRoi(10, 10, 40, 20);
    Form form = form("linear", image);
    form.type(Keys.CROP, "true");
    assertEquals("20", form.text(Keys.WIDTH));
    assertStep("linear scale=0.5 crop", form);
  }
}
