package pantograph.step;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertRefused;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.Test;
import pantograph.step.family.Families;
import pantograph.step.family.StepParser;

/** Text to steps and back, before any image is involved. */
public class StepTextTest {
  @Test
  public void factorsHaveManySpellings() {
    for (String half : List.of("0.5", ".5", "0,5", "1/2", "50%", "5e-1", "+0.500", "[ 50 % ]")) {
      assertEquals(half, "area scale=0.5", normal("area scale=" + half));
    }
    assertEquals("area scale=1/3", normal("area scale=2/6"));
    assertEquals("area scale=0.125", normal("area scale=0,125"));
    assertEquals("area width=4", normal("area width=4.0"));
  }

  @Test
  public void caseSpacingAndOrderDoNotMatterInAnyLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      assertEquals(
          "linear scale=1.5 light=srgb title=Big | to-binary method=floyd-steinberg",
          normal(
              "\tLINEAR TITLE=Big\u00a0LIGHT=sRGB\r\nScale=1.5|TO-BINARY method=FLOYD-STEINBERG "));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  public void numbersThatCouldMeanTwoThingsAreRefused() {
    for (String option :
        List.of(
            "scale=1,000",
            "scale=1/1,000",
            "scale=1,000%",
            "width=1,000",
            "width=1.000",
            "dpi=1,200")) {
      assertRefused(() -> Steps.parse("area " + option), "Write thousands with no separator");
    }
  }

  @Test
  public void aBadValueNamesTheKeyAndWhatIsAllowed() {
    for (String value :
        List.of("0", "-1", "1/0", "0/0", "2x", "NaN", "Infinity", "1e999", "0x10", "2f", "")) {
      assertRefused(
          () -> Steps.parse("area scale=" + value), "'scale'", "above 0", "'" + value + "'");
    }
    assertRefused(() -> Steps.parse("area factor=1.5"), "'factor'", "whole number from 1");
    assertRefused(() -> Steps.parse("area width=99999999999"), "'width'", "16777216");
    assertRefused(() -> Steps.parse("area light=linear"), "'light'", "stored, srgb or gamma2.2");
    assertRefused(() -> Steps.parse("area crop=yes"), "'crop'", "true or false");
    assertRefused(() -> Steps.parse("sharpen radius=0"), "'radius'", "1 to 1000");
    assertRefused(() -> Steps.parse("to-binary range=0,5,9"), "'range'", "2 values");
  }

  @Test
  public void slipsAreExplained() {
    Map.ofEntries(
            Map.entry("", "A step is missing"),
            Map.entry("area scale=2 |", "A step is missing"),
            Map.entry("area || linear", "A step is missing"),
            Map.entry("scale=2", "begins with its name"),
            Map.entry("aera scale=2", "did you mean 'area'"),
            Map.entry("bicubic", "use auto, linear, kernel"),
            Map.entry("area sclae=2", "did you mean 'scale'"),
            Map.entry("area size=2", "it takes scale, x, y"),
            Map.entry("sample light=srgb", "it is for auto, linear"),
            Map.entry("area scale = 2", "no space"),
            Map.entry("area crop =1", "no space"),
            Map.entry("area scale=2 scale=3", "'scale' is given twice"),
            Map.entry("linear scale=2 to-binary", "with | between"),
            Map.entry("area title=my image", "title=[two words]"),
            Map.entry("area title=[my image", "closing ]"),
            Map.entry("area title='my image", "closing '"),
            Map.entry("area title=\"my image", "closing \""),
            Map.entry("area title=[a]b", "goes on after"))
        .forEach((text, part) -> assertRefused(() -> Steps.parse(text), part));
  }

  @Test
  public void anyTitleComesBackUnchangedFromOneLine() {
    String alphabet = "ab []|'\"\\=&µ%,\n\t\u2028u0";
    Random random = new Random(6);
    for (int i = 0; i < 3000; i++) {
      StringBuilder title = new StringBuilder();
      random.ints(1 + i % 9, 0, alphabet.length()).forEach(at -> title.append(alphabet.charAt(at)));
      List<Step> steps = List.of(Area.STEP.with(Keys.TITLE, title.toString()), Sharpen.STEP);
      String text = Steps.print(steps);
      assertEquals(text, steps, new StepParser(name -> "a variable").chain(text));
      assertEquals(text, 1, text.lines().count());
    }
  }

  @Test
  public void anyFactorComesBackToTheBit() {
    Random random = new Random(7);
    for (int i = 0; i < 2000; i++) {
      double factor =
          i % 2 == 0 ? Math.exp(10 * random.nextGaussian()) : (1.0 + i) / (1 + random.nextInt(999));
      String text = Area.STEP.with(Keys.SCALE, factor).toString();
      assertEquals(text, factor, Steps.parse(text).get(0).get(Keys.SCALE), 0);
    }
  }

  @Test
  public void macroVariablesAreValuesAndNeverKeys() {
    StepParser parser = new StepParser(Map.of("s", "0.5", "t", "a] crop | b")::get);
    assertEquals(
        List.of(Area.STEP.with(Keys.SCALE, 0.5).with(Keys.TITLE, "a] crop | b")),
        parser.chain("area scale=&s title=&t"));
    assertRefused(() -> parser.chain("area scale=&nothing"), "'scale=&nothing' names no variable");
    assertRefused(() -> parser.options(Area.STEP, "scale=2 | sharpen"), "Run Steps...");
  }

  @Test
  public void typedStepsAreImmutableValues() {
    Step half = Area.STEP.with(Keys.SCALE, 0.5);
    Step sum = half.with(Area.VALUES, Area.Values.SUM);
    assertEquals("area", Area.STEP.toString());
    assertEquals(Area.Values.MEAN, half.get(Area.VALUES));
    assertFalse(half.has(Area.VALUES));
    assertNotEquals(half, sum);
    assertNotEquals(half, Linear.STEP.with(Keys.SCALE, 0.5));
    assertEquals(half, sum.without(Area.VALUES));
    Step parsed = Steps.parse("area values=sum scale=50%").get(0);
    assertEquals(parsed, sum);
    assertEquals(parsed.hashCode(), sum.hashCode());
  }

  @Test
  public void typedStepsAreCheckedLikeText() {
    assertRefused(() -> Area.STEP.with(Keys.SCALE, Double.NaN), "'scale'", "NaN");
    assertRefused(() -> Area.STEP.with(Keys.FACTOR, 0), "'factor'");
    assertRefused(() -> Linear.STEP.with(Area.VALUES, Area.Values.SUM), "no key 'values'");
    assertRefused(() -> Auto.STEP.with(Sharpen.RADIUS, 2), "of its own");
  }

  @Test
  public void everyDeclarationIsCompleteAndReadsItsOwnValues() {
    for (Step blank : Families.all()) {
      assertEquals(List.of(blank), Steps.parse(blank.name()));
      for (Key<?> key : blank.family().keys()) {
        assertEquals("declared twice", key, blank.family().key(key.name()));
        assertTrue(key.name(), key.help().endsWith(".") && !key.label().isEmpty());
        List<String> values = new ArrayList<>(key.syntax().choices());
        if (key.defaultText() != null) {
          values.add(key.defaultText());
        }
        for (String value : values) {
          assertEquals(value, Steps.parse(blank.withText(key, value).toString()).get(0).text(key));
        }
      }
    }
  }

  private static String normal(String text) {
    return Steps.print(Steps.parse(text));
  }
}
