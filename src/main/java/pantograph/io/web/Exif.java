package pantograph.io.web;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import pantograph.io.common.Resolution;
import pantograph.picture.Annotation;

/**
 * What we use of an Exif block. As an annotation it carries the date, the author and the copyright
 * to a JPEG result, and nothing else: no position, and nothing about the camera.
 */
public final class Exif implements Annotation {
  public static final Exif NONE = new Exif();

  private static final int ORIENTATION = 0x112;
  private static final int X_RESOLUTION = 0x11a;
  private static final int Y_RESOLUTION = 0x11b;
  private static final int RESOLUTION_UNIT = 0x128;
  private static final int PHOTO_DIRECTORY = 0x8769;
  private static final int VERSION = 0x9000;
  private static final int WINDOWS_AUTHOR = 0x9c9d;
  private static final int COLOR_SPACE = 0xa001;
  private static final int INTEROPERABILITY_DIRECTORY = 0xa005;
  private static final int PICTURE_ENTRIES = 0xb002;
  private static final int PREVIEW = 1;

  /**
   * The date of the last change, the artist, the copyright, and the author as Windows writes it.
   */
  private static final int[] CARRIED = {0x132, 0x13b, 0x8298, WINDOWS_AUTHOR};

  /** When the picture was taken and digitized, with time zones and fractions of a second. */
  private static final int[] CARRIED_OF_PHOTO = {
    0x9003, 0x9004, 0x9010, 0x9011, 0x9012, 0x9290, 0x9291, 0x9292
  };

  private ExifDirectory main = new ExifDirectory();
  private ExifDirectory photo = new ExifDirectory();
  private ExifDirectory interoperability = new ExifDirectory();

  private Exif() {}

  /**
   * Reads a block that begins with its byte order. Editors often break one, so damage is passed
   * over.
   */
  public static Exif parse(ByteBuffer block) {
    if (block.remaining() < 8) {
      return NONE;
    }
    ByteBuffer tiff = ordered(block);
    Exif exif = new Exif();
    exif.main = new ExifDirectory(tiff, tiff.getInt(4));
    exif.photo = new ExifDirectory(tiff, (int) exif.main.number(PHOTO_DIRECTORY, 0));
    exif.interoperability =
        new ExifDirectory(tiff, (int) exif.photo.number(INTEROPERABILITY_DIRECTORY, 0));
    return exif;
  }

  private static ByteBuffer ordered(ByteBuffer block) {
    ByteBuffer tiff = block.slice();
    return tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
  }

  /**
   * Counts all but the previews in the index of a multi-picture file, which is laid out as Exif is.
   */
  public static int countPictures(ByteBuffer index) {
    ByteBuffer tiff = ordered(index);
    ByteBuffer entries =
        ByteBuffer.wrap(new ExifDirectory(tiff, tiff.getInt(4)).bytes(PICTURE_ENTRIES))
            .order(tiff.order());
    int count = 0;
    for (int at = 0; at + 16 <= entries.limit(); at += 16) {
      count += (entries.getInt(at) >> 16 & 0xff) == PREVIEW ? 0 : 1;
    }
    return count;
  }

  /** From 1 to 8. */
  public int orientation() {
    int tag = (int) main.number(ORIENTATION, 1);
    return tag >= 1 && tag <= 8 ? tag : 1;
  }

  /** Null if none is stated. */
  public Resolution resolution() {
    double unit = main.number(RESOLUTION_UNIT, 2);
    double perInch = unit == 3 ? Resolution.CM_PER_INCH : unit == 2 ? 1 : 0;
    double x = main.number(X_RESOLUTION, 0);
    return Resolution.perInch(x * perInch, main.number(Y_RESOLUTION, x) * perInch);
  }

  /** The profile that the block names, or null. Cameras state Adobe RGB in this way alone. */
  public byte[] profile() {
    boolean adobe =
        photo.number(COLOR_SPACE, 1) == 0xffff
            && new String(interoperability.bytes(1), StandardCharsets.ISO_8859_1).startsWith("R03");
    return adobe ? MadeProfiles.adobeRgb() : null;
  }

  /** A block with what is carried and with a resolution, which may be null. It may be empty. */
  public byte[] toBytes(Resolution resolution) {
    ExifDirectory first = carried(main, CARRIED);
    ExifDirectory second = carried(photo, CARRIED_OF_PHOTO);
    if (resolution != null) {
      first.put(X_RESOLUTION, ExifDirectory.RATIONAL, ints(Resolution.fraction(resolution.x)));
      first.put(Y_RESOLUTION, ExifDirectory.RATIONAL, ints(Resolution.fraction(resolution.y)));
      first.put(RESOLUTION_UNIT, ExifDirectory.SHORT, new byte[] {0, 2});
    }
    if (!second.isEmpty()) {
      second.put(VERSION, ExifDirectory.UNDEFINED, "0232".getBytes(StandardCharsets.US_ASCII));
      // The pointer is part of the directory whose length it depends on.
      first.put(PHOTO_DIRECTORY, ExifDirectory.LONG, ints(0));
      first.put(PHOTO_DIRECTORY, ExifDirectory.LONG, ints(8 + first.length()));
    }
    if (first.isEmpty()) {
      return new byte[0];
    }
    ByteBuffer block =
        ByteBuffer.allocate(8 + first.length() + (second.isEmpty() ? 0 : second.length()));
    first.writeTo(block.putInt(0x4d4d002a).putInt(8));
    if (!second.isEmpty()) {
      second.writeTo(block);
    }
    return block.array();
  }

  private static ExifDirectory carried(ExifDirectory source, int[] tags) {
    ExifDirectory copy = new ExifDirectory();
    for (int tag : tags) {
      if (source.bytes(tag).length > 0) {
        copy.put(
            tag,
            tag == WINDOWS_AUTHOR ? ExifDirectory.BYTE : ExifDirectory.ASCII,
            source.bytes(tag));
      }
    }
    return copy;
  }

  private static byte[] ints(int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * values.length);
    bytes.asIntBuffer().put(values);
    return bytes.array();
  }
}
