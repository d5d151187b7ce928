package pantograph.header;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Moves the world coordinates of a FITS header to a result's pixels. */
final class FitsCards {
  private static final Pattern CARD = Pattern.compile("(?s)([A-Z0-9_-][A-Z0-9_ -]{7})=([^/]*)(.*)");

  /** The last group of each is the letter of an alternative coordinate system, or is empty. */
  private static final Pattern REFERENCE =
      Pattern.compile("(CRPIX|CDELT|CRVAL|CTYPE)(\\d)([A-Z]?)");

  private static final Pattern MATRIX = Pattern.compile("(CD|PC)0*(\\d)(?:_|00)(\\d)([A-Z]?)");

  /** A term of the Simple Imaging Polynomial, which states distortion in pixels. */
  private static final Pattern POLYNOMIAL = Pattern.compile("([AB])P?_(\\d{1,2})_(\\d{1,2})");

  /** Distortions that are tables or plate solutions, and cannot be followed. */
  private static final String DISTORTIONS =
      "(C[PQ](DIS|ERR)|D[PQ]\\d|D2IM|AMD|PPO\\d|PLT(RA|DEC)|CNPIX|WAT\\d).*";

  private static final String COORDINATES =
      "(CRPIX|CRVAL|CDELT|CTYPE|CUNIT|CROTA|(CD|PC|PV|PS)\\d|[AB]P?_|WCS|L(ON|AT)POLE).*|"
          + DISTORTIONS;

  /** What cameras and pipelines say about pixels beside the standard. */
  private static final String OTHER_GEOMETRY =
      "[XY](PIX(EL)?SZ|BINNING|ORGSUBF)|PIX(SCALE?|SIZE)\\d?|SECPIX\\d?|SCALE|CCDSUM|LT[MV]\\d.*|[A-Z]{3,4}SEC|IMAGE[WH]|[AB]_DMAX|BAYERPAT|[XY]BAYROFF";

  private static final String ABOUT_VALUES = "CHECKSUM|DATASUM|DATAMIN|DATAMAX";

  /** A line that is removed becomes null. */
  private final List<String> lines;

  /** The values before any change. */
  private final FitsHeader header;

  private final GridChange change;
  private final Map<String, Integer> lineOfKey = new LinkedHashMap<>();
  private final List<String> added = new ArrayList<>();

  /** The FITS axis that is Z. */
  private final int depthAxis;

  FitsCards(List<String> lines, GridChange change) {
    this.lines = lines;
    this.change = change;
    for (int i = 0; i < lines.size(); i++) {
      Matcher card = CARD.matcher(lines.get(i));
      if (card.matches()) {
        lineOfKey.putIfAbsent(card.group(1).trim(), i);
      }
    }
    header =
        new FitsHeader(lineOfKey.values().stream().map(lines::get).collect(Collectors.toList()));
    FitsAxes axes = new FitsAxes(header);
    boolean fits = header.number("NAXIS" + axes.depth, 1) == change.sourceLength(2);
    // ImageJ's own reader makes slices of the planes, whatever their type.
    depthAxis = fits || axes.further.isEmpty() ? axes.depth : axes.further.get(0);
  }

  void update() {
    if (!lineOfKey.containsKey("NAXIS1")) {
      return;
    }
    int sizeLine = lineOfKey.get("NAXIS1");
    remove(change.changesValueScale ? ABOUT_VALUES + "|BSCALE|BZERO|BLANK" : ABOUT_VALUES);
    if (change.changesPlane() || change.changes(2)) {
      remove(OTHER_GEOMETRY);
      if (canBeFollowed()) {
        moveCoordinates();
      } else {
        remove(COORDINATES);
      }
      for (int axis : new int[] {1, 2, depthAxis}) {
        if (lineOfKey.containsKey("NAXIS" + axis)) {
          set("NAXIS" + axis, Integer.toString(change.length(gridAxis(axis))));
        }
      }
    }
    int last = Math.max(sizeLine, Collections.max(lineOfKey.values()));
    lines.addAll(last + 1, added);
    lines.removeIf(Objects::isNull);
  }

  /** A header of another size was stale already: the image was cropped or resized in ImageJ. */
  private boolean canBeFollowed() {
    return !change.isTurned()
        && header.number("NAXIS1", 0) == change.sourceLength(0)
        && header.number("NAXIS2", 1) == change.sourceLength(1)
        && (!change.changes(2) || header.number("NAXIS" + depthAxis, 1) == change.sourceLength(2))
        && lineOfKey.keySet().stream()
            .noneMatch(
                key ->
                    key.matches(DISTORTIONS)
                        || (key.matches("(CRPIX|CDELT|CD\\d|PC\\d).*")
                            && Double.isNaN(header.number(key, 0))));
  }

  private void moveCoordinates() {
    Set<String> systemsWithMatrix = new HashSet<>();
    Set<String> axesOfSystems = new TreeSet<>();
    for (String key : lineOfKey.keySet()) {
      Matcher reference = REFERENCE.matcher(key);
      Matcher matrix = MATRIX.matcher(key);
      Matcher term = POLYNOMIAL.matcher(key);
      if (reference.matches()) {
        axesOfSystems.add(reference.group(2) + reference.group(3));
      } else if (matrix.matches()) {
        // CDELT scales a row of PC and grows by that row's pitch, which PC must give back.
        boolean absolute = matrix.group(1).equals("CD");
        multiply(key, 0, pitch(matrix.group(3)) / (absolute ? 1 : pitch(matrix.group(2))));
        axesOfSystems.add(matrix.group(3) + matrix.group(4));
        if (absolute) {
          systemsWithMatrix.add(matrix.group(4));
        }
      } else if (term.matches()) {
        double growth =
            Math.pow(pitch("1"), Integer.parseInt(term.group(2)))
                * Math.pow(pitch("2"), Integer.parseInt(term.group(3)));
        multiply(key, 0, growth / pitch(term.group(1).equals("A") ? "1" : "2"));
      }
    }
    for (String suffix : axesOfSystems) {
      moveReference(suffix);
      if (lineOfKey.containsKey("CDELT" + suffix)
          || !systemsWithMatrix.contains(suffix.substring(1))) {
        multiply("CDELT" + suffix, 1, pitch(suffix.substring(0, 1)));
      }
    }
  }

  /** FITS counts from 1 at the center of the first pixel, and its first row is the bottom one. */
  private void moveReference(String suffix) {
    int axis = gridAxis(suffix.charAt(0) - '0');
    if (axis >= 0 && change.changes(axis)) {
      double fromEdge = header.number("CRPIX" + suffix, 0) - 0.5;
      double moved =
          axis == 1
              ? change.length(1) - change.axis(1).fromSource(change.sourceLength(1) - fromEdge)
              : change.axis(axis).fromSource(fromEdge);
      setReal("CRPIX" + suffix, moved + 0.5);
    }
  }

  /** -1 for an axis that no step changes. */
  private int gridAxis(int fitsAxis) {
    return fitsAxis == depthAxis ? 2 : fitsAxis <= 2 ? fitsAxis - 1 : -1;
  }

  private double pitch(String fitsAxis) {
    int axis = gridAxis(Integer.parseInt(fitsAxis));
    return axis < 0 ? 1 : change.pitch(axis);
  }

  private void multiply(String key, double fallback, double factor) {
    if (factor != 1) {
      setReal(key, header.number(key, fallback) * factor);
    }
  }

  private void setReal(String key, double value) {
    if (!Double.isFinite(value)) {
      remove(key);
      return;
    }
    String text = GridChange.print(value);
    set(key, text.matches("-?\\d+") ? text + ".0" : text);
  }

  private void set(String key, String value) {
    String before = lineOfKey.containsKey(key) ? lines.get(lineOfKey.get(key)) : null;
    String comment = before == null ? "" : CARD.matcher(before).replaceFirst("$3");
    String line = String.format("%-8s= %20s %-49s", key, value, comment).substring(0, 80);
    if (before == null) {
      added.add(line);
    } else {
      lines.set(lineOfKey.get(key), line);
    }
  }

  private void remove(String keys) {
    Pattern pattern = Pattern.compile(keys);
    lines.replaceAll(
        line -> {
          Matcher card = CARD.matcher(line == null ? "" : line);
          return card.matches() && pattern.matcher(card.group(1).trim()).matches() ? null : line;
        });
  }
}
