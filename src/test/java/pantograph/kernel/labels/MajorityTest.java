package pantograph.kernel.labels;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.Test;
import pantograph.kernel.Axis;
import pantograph.kernel.DerivedRaster;
import pantograph.kernel.PixelType;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.kernel.labels.Majority.NanRule;
import pantograph.kernel.rank.Volume;

/** The vote against a map from each value to its area. */
public class MajorityTest {
  private static final int NAN = Float.floatToIntBits(Float.NaN);

  private final Random random = new Random(4);

  @Test
  public void theLargestAreaWinsInEveryType() {
    for (int run = 0; run < 240; run++) {
      PixelType type = PixelType.values()[run % 4];
      int[] values =
          random
              .ints(run % 7 == 0 ? 200 : 2 + random.nextInt(3))
              .map(v -> value(type, v))
              .toArray();
      check(type, values, NanRule.values()[run % 3]);
    }
  }

  @Test
  public void nanHasNoVoteOrSpreads() {
    int[] values = {NAN, NAN, Float.floatToIntBits(-2), Float.floatToIntBits(7)};
    for (int run = 0; run < 120; run++) {
      check(PixelType.FLOAT, values, run % 2 == 0 ? NanRule.IGNORE : NanRule.SPREAD);
    }
  }

  @Test
  public void idsThatTravelAsFloatsKeepEveryBit() {
    int[] ids = {0, 1, (1 << 24) + 1, 0x7f800001, 0x7fa00000, Integer.MAX_VALUE};
    for (int run = 0; run < 60; run++) {
      check(PixelType.FLOAT, ids, NanRule.LABEL);
    }
  }

  private static int value(PixelType type, int bits) {
    return switch (type) {
      case GRAY8, GRAY16 -> bits & type.maxValue();
      case FLOAT -> Float.floatToIntBits(bits / 7f);
      case RGB -> bits & 0xffffff;
    };
  }

  private void check(PixelType type, int[] values, NanRule nan) {
    Volume source =
        Volume.drawn(
            type,
            1 + random.nextInt(30),
            1 + random.nextInt(9),
            1 + random.nextInt(4),
            () ->
                values[random.nextInt(values.length)]
                    | (type == PixelType.RGB ? random.nextInt() << 24 : 0));
    Axis x = axis(source.width());
    Axis y = axis(source.height());
    Axis z = axis(source.depth());
    int topByte = type == PixelType.RGB ? PixelType.OPAQUE : 0;
    Volume expected =
        Volume.of(
            type,
            x.result(),
            y.result(),
            z.result(),
            (i, j, plane) -> {
              int slice = plane % z.result();
              int base = plane / z.result() * z.source();
              Map<Integer, Long> areas = new HashMap<>();
              for (int c = z.first(slice); c < z.end(slice); c++) {
                for (int b = y.first(j); b < y.end(j); b++) {
                  for (int a = x.first(i); a < x.end(i); a++) {
                    long area = x.overlap(i, a) * y.overlap(j, b) * z.overlap(slice, c);
                    areas.merge(source.at(a, b, base + c) | topByte, area, Long::sum);
                  }
                }
              }
              int center = source.at(x.center(i), y.center(j), base + z.center(slice)) | topByte;
              if (type != PixelType.FLOAT || (nan == NanRule.LABEL && values[0] == 0)) {
                return winner(areas, center, Comparator.naturalOrder());
              }
              boolean shrinks = x.pitch() > 1 || y.pitch() > 1 || z.pitch() > 1;
              boolean hadNan = areas.remove(NAN) != null;
              if (areas.isEmpty()
                  || (nan == NanRule.SPREAD && hadNan)
                  || (!shrinks && center == NAN)) {
                return NAN;
              }
              return winner(areas, center, Comparator.comparing(Float::intBitsToFloat));
            });
    checkBothReaders(expected, source.raster(), x, y, z, nan);
  }

  private void checkBothReaders(
      Volume expected, Raster source, Axis x, Axis y, Axis z, NanRule nan) {
    PixelType type = source.type();
    Majority majority = new Majority(source, x, y, z, nan);
    expected.assertComputedBy(type + " " + nan, majority, random);
    if (x.pitch() > 1 || y.pitch() > 1 || z.pitch() > 1) {
      Raster streamed =
          new DerivedRaster(majority, type) {
            @Override
            public RowReader open(int from, int to) {
              return majority.openStreamed(from, to);
            }
          };
      expected.assertComputedBy(type + " " + nan + ", streamed", streamed, random);
    }
  }

  private static int winner(Map<Integer, Long> areas, int center, Comparator<Integer> order) {
    long most = Collections.max(areas.values());
    areas.values().removeIf(area -> area < most);
    return areas.containsKey(center) ? center : Collections.min(areas.keySet(), order);
  }

  private Axis axis(int size) {
    return random.nextBoolean()
        ? Volume.blocks(size, 1 + random.nextInt(6), random.nextBoolean())
        : Axis.resized(size, 1 + random.nextInt(2 * size));
  }
}
