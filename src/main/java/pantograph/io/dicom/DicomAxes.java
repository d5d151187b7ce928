package pantograph.io.dicom;

import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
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
  private static final int IMAGER_SPACING = 0x00181164;
  private static final int POSITION = 0x00200032;
  private static final int TIME_INDEX = 0x00209128;
  private static final int FRAME_COUNT = 0x00280008;
  private static final int FRAME_POINTER = 0x00280009;
  private static final int PIXEL_SPACING = 0x00280030;
  private static final int FRAME_OFFSETS = 0x3004000c;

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
      context.warn(
          "Its frames may vary in more than depth, and are read as one Z stack in the file's order. Do not scale it along Z.");
    }
    if (header.varies(PIXEL_SPACING)) {
      throw DicomSource.refusal("a pixel spacing for each frame");
    }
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
    double[] spacing = DicomHeader.numbers(header.bytes(PIXEL_SPACING));
    spacing = spacing.length == 2 ? spacing : DicomHeader.numbers(header.bytes(IMAGER_SPACING));
    if (spacing.length != 2 || !(spacing[0] > 0 && spacing[1] > 0)) {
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
    double[] offsets = DicomHeader.numbers(header.bytes(FRAME_OFFSETS));
    if (offsets.length > 1) {
      return Math.abs(offsets[1] - offsets[0]);
    }
    List<ByteBuffer> positions = header.all(POSITION);
    double squares = 0;
    if (!header.has(SLICE_SPACING) && positions.size() > 1) {
      double[] first = DicomHeader.numbers(positions.get(positions.size() - 2));
      double[] second = DicomHeader.numbers(positions.get(positions.size() - 1));
      for (int i = 0; i < Math.min(first.length, second.length); i++) {
        squares += (second[i] - first[i]) * (second[i] - first[i]);
      }
    }
    return squares > 0
        ? Math.sqrt(squares)
        : Math.abs(header.number(SLICE_SPACING, header.number(SLICE_THICKNESS, 0)));
  }
}
