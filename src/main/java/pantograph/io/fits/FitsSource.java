package pantograph.io.fits;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import pantograph.header.FitsHeader;
import pantograph.io.common.Failures;
import pantograph.io.common.InputFile;
import pantograph.io.common.ReadContext;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;

/** The first image of a FITS file, be it in the primary unit or in an extension. */
public final class FitsSource {
  private static final int BLOCK = 2880;
  private static final int CARD = 80;
  private static final int MAX_HEADER = 4 << 20;

  private FitsSource() {}

  public static Picture read(InputFile file, ReadContext context) throws IOException {
    FitsImage image = null;
    int further = 0;
    boolean compressed = false;
    for (long position = 0; position == 0 || file.text(position, 9).equals("XTENSION="); ) {
      List<String> cards = headerAt(file, position);
      FitsHeader header = new FitsHeader(cards);
      long data = position + roundUp((long) CARD * cards.size());
      long length = dataLength(header);
      file.require(data, length);
      compressed |= header.isTrue("ZIMAGE");
      if (image == null && !compressed && isImage(header)) {
        image = new FitsImage(file, header, cards, data);
      } else if (isImage(header) || header.isTrue("ZIMAGE")) {
        further++;
      }
      position = data + roundUp(length);
    }
    if (image == null) {
      throw ScalingException.unsupported(
          compressed
              ? "It is a tile-compressed FITS file: unpack it with funpack first."
              : "This FITS file holds no image, only a header, tables or groups. Choose the file with the pixels.");
    }
    if (further > 0) {
      context.warnings.leftOut(
          "Only its first image is read, and its extensions hold "
              + further
              + " more. Save each as a file of its own to scale it.");
    }
    return image.picture();
  }

  /** The cards up to and including END. */
  private static List<String> headerAt(InputFile file, long position) throws IOException {
    List<String> cards = new ArrayList<>();
    for (long at = position; at < position + MAX_HEADER; at += CARD) {
      file.require(at, CARD);
      String card = file.text(at, CARD);
      cards.add(card);
      if (card.startsWith("END     ")) {
        return cards;
      }
    }
    throw Failures.damaged("its header has no end");
  }

  private static boolean isImage(FitsHeader header) {
    String kind = header.text("XTENSION", "IMAGE");
    return (kind.equals("IMAGE") || kind.equals("IUEIMAGE"))
        && !header.isTrue("GROUPS")
        && dataLength(header) > 0;
  }

  /** It is computed in doubles, so that an absurd header cannot overflow into a small length. */
  private static long dataLength(FitsHeader header) {
    long axes = header.whole("NAXIS");
    if (axes < 0 || axes > 999) {
      throw Failures.damaged("its header gives " + axes + " axes");
    }
    double samples = axes == 0 ? 0 : 1;
    for (int axis = header.isTrue("GROUPS") ? 2 : 1; axis <= axes; axis++) {
      samples *= header.number("NAXIS" + axis, -1);
    }
    if (Double.isNaN(samples)) {
      throw Failures.damaged("the length of an axis is not a number");
    }
    double groups = header.number("GCOUNT", 1);
    return (long)
        (Math.abs(header.whole("BITPIX") / 8.0) * groups * (header.number("PCOUNT", 0) + samples));
  }

  private static long roundUp(long length) {
    return (length + BLOCK - 1) / BLOCK * BLOCK;
  }
}
