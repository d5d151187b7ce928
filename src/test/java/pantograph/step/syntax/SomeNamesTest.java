package pantograph.step.syntax;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Test;

/** Lists in messages stay short, and on one line. */
public class SomeNamesTest {
  @Test
  public void theRestIsCounted() {
    assertEquals("a, b c", Wording.some(List.of("a", "b\nc"), 2));
    assertEquals("a and 2 more", Wording.some(List.of("a", "b", "c"), 1));
  }
}
