package pantograph.io.dicom;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import pantograph.io.common.Failures;
import pantograph.io.common.Limits;
import pantograph.io.common.ReadContext;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Description;
import pantograph.picture.Grid;

/** What the frames of a DICOM file are, and how large its pixels are. */
final class DicomAxes {
  private static final int CINE_RATE = 0x00180040;
  private static final int SLICE_THICKNESS = 0x00180050;
  private static final int SLICE_SPACING = 0x00180088;
  private static final int FRAME_TIME = 0x00181063;
  private static final int FRAME_TIMES = 0x00181065;
  private static final int ULTRASOUND_REGIONS = 0x00186011;
  private static final int POSITION = 0x00200032;
  private static final int TIME_INDEX = 0x00209128;
  private static final int FRAME_COUNT = 0x00280008;
  private static final int FRAME_POINTER = 0x00280009;
  private static final int PIXEL_SPACING = 0x00280030;
  private static final int SLIDE_COLUMNS = 0x00480006;
  private static final int FRAME_OFFSETS = 0x3004000c;

  /** In the patient, or else on a detector, on a scanned film, or in the plane of an RT image. */
  private static final int[] SPACINGS = {PIXEL_SPACING, 0x00181164, 0x00182010, 0x30020011};

  /** Distances are decimal text, so they are called even if they agree to this fraction. */
  private static final double EVEN = 0.02;

  private final DicomHeader header;
  private final int count;
  private final boolean isTime;

  DicomAxes(DicomHeader header, ReadContext context) {
    this.header = header;
    this.count = Limits.planes(Math.max(1, header.number(FRAME_COUNT, 1)));
    int times = new HashSet<>(header.all(TIME_INDEX)).size();
    int places = new HashSet<>(header.all(POSITION)).size();
    this.isTime =
        times == count
            || header.has(FRAME_TIME)
            || header.has(FRAME_TIMES)
            || header.has(CINE_RATE);
    boolean repeatsPlaces = header.all(POSITION).size() == count && places < count;
    if (count > 1
        && !isTime
        && (times > 1 || repeatsPlaces || header.bytes(FRAME_POINTER).capacity() > 4)) {
      context.warnings.assumed(
          "Its frames may vary in more than depth, and are read as one Z stack in the file's order. Do not scale it along Z.");
    }
    if (header.varies(PIXEL_SPACING)) {
      throw DicomSource.refusal("a pixel spacing for each frame");
    }
    if (count > 1 && header.has(SLIDE_COLUMNS)) {
      throw Failures.forBioFormats(
          "This DICOM file has the tiles of a slide as its frames, which needs Bio-Formats.");
    }
    warnOfSizes(context);
  }

  private void warnOfSizes(ReadContext context) {
    if (header.has(ULTRASOUND_REGIONS) && !grid().isCalibrated()) {
      context.warnings.leftOut(
          "The pixel sizes of its ultrasound regions are left out, so the result has none.");
    }
    double[] distances = distances();
    if (depth() > 1
        && Arrays.stream(distances)
            .anyMatch(one -> Math.abs(one - distances[0]) > EVEN * distances[0])) {
      context.warnings.assumed(
          "Its slices are not evenly spaced, and the result has one spacing for all. Do not scale or measure it along Z.");
    }
  }

  /** From each frame to the next. There are none if the file does not place its frames. */
  private double[] distances() {
    double[] offsets = DicomHeader.numbers(header.bytes(FRAME_OFFSETS));
    List<ByteBuffer> positions = header.all(POSITION);
    Stream<double[]> placed =
        offsets.length > 1
            ? Arrays.stream(offsets).mapToObj(offset -> new double[] {offset})
            : positions.stream()
                .skip(Math.max(0, positions.size() - count))
                .map(DicomHeader::numbers);
    double[][] places = placed.toArray(double[][]::new);
    double[] distances = new double[Math.max(0, places.length - 1)];
    for (int i = 0; i < distances.length; i++) {
      for (int k = 0; k < Math.min(places[i].length, places[i + 1].length); k++) {
        distances[i] = Math.hypot(distances[i], places[i + 1][k] - places[i][k]);
      }
    }
    return distances;
  }

  int depth() {
    return isTime ? 1 : count;
  }

  int frames() {
    return isTime ? count : 1;
  }

  Description describe(Description plain) {
    double rate = header.number(CINE_RATE, 0);
    double seconds = header.number(FRAME_TIME, rate > 0 ? 1000 / rate : 0) / 1000;
    return plain.withGrid(grid()).withFrameInterval(seconds, "sec");
  }

  /** DICOM gives the distance between rows first, and that between columns second. */
  private Grid grid() {
    double[] spacing =
        Arrays.stream(SPACINGS)
            .mapToObj(tag -> DicomHeader.numbers(header.bytes(tag)))
            .filter(numbers -> numbers.length == 2)
            .findFirst()
            .orElse(new double[2]);
    if (!(spacing[0] > 0 && spacing[1] > 0)) {
      return Grid.UNCALIBRATED;
    }
    AxisCalibration x = new AxisCalibration(spacing[1], "mm");
    AxisCalibration y = new AxisCalibration(spacing[0], "mm");
    double distance = sliceDistance();
    return distance > 0
        ? new Grid(x, y, new AxisCalibration(distance, "mm"), true)
        : Grid.ofPlane(x, y);
  }

  /** Slices may overlap or leave gaps, so their thickness is the last resort. */
  private double sliceDistance() {
    double[] distances = distances();
    return distances.length > 0 && distances[0] > 0
        ? distances[0]
        : Math.abs(header.number(SLICE_SPACING, header.number(SLICE_THICKNESS, 0)));
  }
}
