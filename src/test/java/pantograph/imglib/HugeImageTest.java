package pantograph.imglib;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.imglib2.Cursor;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.converter.Converters;
import net.imglib2.img.Img;
import net.imglib2.img.basictypeaccess.array.ByteArray;
import net.imglib2.img.cell.Cell;
import net.imglib2.img.cell.CellGrid;
import net.imglib2.img.cell.LazyCellImg;
import net.imglib2.type.logic.BitType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.view.Views;
import org.junit.Test;

/** Ten billion procedural pixels, of which a lazy result reads only those that it needs. */
public class HugeImageTest {
  private static final int CELL = 100;

  private final List<String> touched = new ArrayList<>();
  private final CellGrid grid = new CellGrid(new long[] {100_000, 100_000}, new int[] {CELL, CELL});
  private final Img<UnsignedByteType> source =
      new LazyCellImg<>(grid, new UnsignedByteType(), this::cell);

  private static int pixel(long x, long y) {
    return (int) ((x * 7 + y * y) % 251);
  }

  private Cell<ByteArray> cell(long index) {
    long[] min = new long[2];
    int[] size = new int[2];
    grid.getCellDimensions(index, min, size);
    touched.add(min[0] / CELL + "," + min[1] / CELL);
    byte[] pixels = new byte[CELL * CELL];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = (byte) pixel(min[0] + i % CELL, min[1] + i / CELL);
    }
    return new Cell<>(size, min, new ByteArray(pixels));
  }

  private static <T> RandomAccessibleInterval<T> square(Img<T> image, long x, long y, int side) {
    return Views.interval(image, new long[] {x, y}, new long[] {x + side - 1, y + side - 1});
  }

  @Test
  public void aRegionTouchesOnlyTheCellsUnderIt() {
    Img<UnsignedByteType> half = ImgScaler.of("area factor=2").lazy(source, 50, 50);
    assertEquals(List.of(), touched);
    Cursor<UnsignedByteType> region = square(half, 49_900, 30_000, 100).localizingCursor();
    while (region.hasNext()) {
      int value = region.next().get();
      long x = 2 * region.getLongPosition(0);
      long y = 2 * region.getLongPosition(1);
      int sum = pixel(x, y) + pixel(x + 1, y) + pixel(x, y + 1) + pixel(x + 1, y + 1);
      assertEquals((sum + 2) / 4, value);
    }
    // The first is asked for once more, to learn its kind of storage.
    assertEquals(List.of("998,600", "998,600", "999,600", "998,601", "999,601"), touched);
  }

  @Test
  public void aFilterReachesIntoTheNeighborsAndNoFurther() {
    Img<UnsignedByteType> twice = ImgScaler.of("kernel scale=2").lazy(source, 50, 50);
    assertEquals(200_000, twice.dimension(1));
    twice.getAt(150_000, 190_100).get();
    assertEquals(Set.of("749,950", "750,950"), Set.copyOf(touched));
  }

  @Test
  public void bitsNeedNoScanToBeKnownAsBinary() {
    RandomAccessibleInterval<BitType> bright =
        Converters.convert(
            (RandomAccessibleInterval<UnsignedByteType>) source,
            (gray, bit) -> bit.set(gray.get() > 0),
            new BitType());
    Img<BitType> all = ImgScaler.of("binary-rank levels=4 foreground=white").lazy(bright, 10, 10);
    assertFalse(all.getAt(0, 0).get());
    assertTrue(all.getAt(1, 1).get());
    assertEquals(Set.of("0,0"), Set.copyOf(touched));
  }

  @Test
  public void moreCellsThanMemoryHoldsCanBeRead() {
    RandomAccessibleInterval<UnsignedByteType> corner = square(source, 0, 0, CELL);
    Img<UnsignedByteType> large = ImgScaler.of("replicate factor=1000").lazy(corner, 2000, 2000);
    for (int i = 0; i < CELL; i++) {
      assertEquals(pixel(i, i % 2 * 2), large.getAt(1000 * i, i % 2 * 2000).get());
    }
  }
}
