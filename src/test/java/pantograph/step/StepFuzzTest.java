package pantograph.step;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.Test;

/** The parser under random text. {@link #fuzzerTestOneInput} is also a target for Jazzer. */
public class StepFuzzTest {
  private static final String[] PIECES = {
    "area ",
    "to-binary ",
    "rank ",
    "title=",
    "scale=",
    "ranks=",
    "1",
    "/",
    ",",
    "%",
    "e9",
    "-",
    " ",
    "|",
    "[",
    "]",
    "'",
    "\"",
    "\\",
    "\\u00",
    "&a",
    "=",
    "\n",
    "\u00a0",
    "\ud800",
    "µ",
    "\0"
  };

  /** Throws unless the text is refused with the parser's own error, or survives printing. */
  public static void fuzzerTestOneInput(byte[] input) {
    check(new String(input, StandardCharsets.UTF_8));
  }

  private static void check(String text) {
    if (!text.isEmpty()) {
      requireRoundTrip(List.of(Area.STEP.with(Keys.TITLE, text), Linear.STEP));
    }
    List<Step> steps;
    try {
      steps = Steps.parse(text);
    } catch (ScalingException refusal) {
      return;
    }
    requireRoundTrip(steps);
  }

  private static void requireRoundTrip(List<Step> steps) {
    String printed = Steps.print(steps);
    if (!Steps.parse(printed).equals(steps) || printed.lines().count() != 1) {
      throw new AssertionError("This does not read back: " + printed);
    }
  }

  @Test
  public void anyTextIsRefusedOrSurvivesPrintingAlsoAsATitle() {
    Random random = new Random(6);
    for (int round = 0; round < 20_000; round++) {
      StringBuilder text = new StringBuilder(PIECES[random.nextInt(3)].repeat(random.nextInt(2)));
      random.ints(1 + random.nextInt(6), 0, PIECES.length).forEach(i -> text.append(PIECES[i]));
      check(text.toString());
    }
  }
}
