package pantograph.header;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which of the axes of a FITS image are Z, time and channel. Axes have FITS's numbers, from 1.
 * Those whose type says so are time or channel, and the others take the free roles in order.
 */
public final class FitsAxes {
  /** The axes after the second that are longer than 1. Three of them get a role. */
  public final List<Integer> further = new ArrayList<>();

  public final int depth;
  public final int time;
  public final int channel;

  public FitsAxes(FitsHeader header) {
    for (int axis = 3; axis <= Math.min(999, header.number("NAXIS", 9)); axis++) {
      if (header.whole("NAXIS" + axis) > 1) {
        further.add(axis);
      }
    }
    Integer timed = typed(header, "(TIME|UTC|TAI|TT|TDB|MJD)(-.*)?");
    Integer colored = typed(header, "STOKES|COMPLEX|RGB");
    // A role that is left gets an axis of length 1, which the header need not have.
    Stream<Integer> unused =
        IntStream.rangeClosed(3, 8).boxed().filter(axis -> !further.contains(axis));
    Iterator<Integer> free =
        Stream.concat(further.stream(), unused)
            .filter(axis -> !axis.equals(timed) && !axis.equals(colored))
            .iterator();
    depth = free.next();
    time = timed != null ? timed : free.next();
    channel = colored != null ? colored : free.next();
  }

  private Integer typed(FitsHeader header, String types) {
    return further.stream()
        .filter(axis -> header.text("CTYPE" + axis, "").matches(types))
        .findFirst()
        .orElse(null);
  }
}
