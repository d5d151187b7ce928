package pantograph.header;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Which of the axes of a FITS image are Z, time and channel. Axes have FITS's numbers, from 1. */
public final class FitsAxes {
  private static final int DEPTH = 0;
  private static final int TIME = 1;
  private static final int CHANNEL = 2;

  private final int[] axes = new int[3];

  /**
   * Axes whose type says so are time or channel, and the others take the free roles in order.
   *
   * @param further the axes after the second that are longer than 1; three of them get a role
   * @param types gives the CTYPE of an axis
   */
  public FitsAxes(List<Integer> further, IntFunction<String> types) {
    List<Integer> others = new ArrayList<>();
    for (int axis : further) {
      String type = types.apply(axis).trim();
      int role =
          type.matches("STOKES|COMPLEX|RGB")
              ? CHANNEL
              : type.matches("(TIME|UTC|TAI|TT|TDB|MJD)(-.*)?") ? TIME : DEPTH;
      if (role != DEPTH && axes[role] == 0) {
        axes[role] = axis;
      } else {
        others.add(axis);
      }
    }
    for (int role = 0; role < axes.length; role++) {
      if (axes[role] == 0 && !others.isEmpty()) {
        axes[role] = others.remove(0);
      }
    }
    // A role that is left gets an axis of length 1, which the header need not have.
    int unused = 3;
    for (int role = 0; role < axes.length; role++) {
      while (further.contains(unused)) {
        unused++;
      }
      if (axes[role] == 0) {
        axes[role] = unused++;
      }
    }
  }

  public int depth() {
    return axes[DEPTH];
  }

  public int time() {
    return axes[TIME];
  }

  public int channel() {
    return axes[CHANNEL];
  }
}
