package pantograph.io.legacy;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.Rational;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFEntry;
import java.util.ArrayList;
import java.util.List;

/** The tags of a page that is being written. */
final class TiffEntries {
  final List<Entry> list = new ArrayList<>();

  /** Begins with the page's resolution. */
  TiffEntries(Page page) {
    Resolution resolution = Resolution.of(page.image());
    putShort(Tags.RESOLUTION_UNIT, resolution == null ? 1 : 2);
    putFraction(Tags.X_RESOLUTION, resolution == null ? 1 : resolution.x);
    putFraction(Tags.Y_RESOLUTION, resolution == null ? 1 : resolution.y);
  }

  void putShort(int tag, int value) {
    list.add(new TIFFEntry(tag, TIFF.TYPE_SHORT, value));
  }

  void putShorts(int tag, short[] values) {
    list.add(new TIFFEntry(tag, TIFF.TYPE_SHORT, values));
  }

  void putLong(int tag, long value) {
    list.add(new TIFFEntry(tag, TIFF.TYPE_LONG, value));
  }

  private void putFraction(int tag, double value) {
    int[] fraction = Resolution.fraction(value);
    list.add(new TIFFEntry(tag, TIFF.TYPE_RATIONAL, new Rational(fraction[0], fraction[1])));
  }
}
