package pantograph.io.web;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import pantograph.io.common.Resolution;
import pantograph.io.tiff.directory.Tag;
import pantograph.io.tiff.directory.TiffFields;
import pantograph.picture.Annotation;

/**
 * What we use of an Exif block. As an annotation it carries the date, the author and the copyright
 * to a JPEG result, and nothing else: no position, and nothing about the camera.
 */
public final class Exif implements Annotation {
  public static final Exif NONE = new Exif(ByteBuffer.allocate(8));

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

  private final ExifDirectory main;
  private final ExifDirectory photo;
  private final ExifDirectory interoperability;

  private Exif(ByteBuffer tiff) {
    main = new ExifDirectory(tiff, tiff.getInt(4));
    photo = new ExifDirectory(tiff, (int) main.number(PHOTO_DIRECTORY, 0));
    interoperability = new ExifDirectory(tiff, (int) photo.number(INTEROPERABILITY_DIRECTORY, 0));
  }

  /** Reads a block from its byte order on. Editors often break one, so damage is passed over. */
  public static Exif parse(ByteBuffer block) {
    return block.remaining() < 8 ? NONE : new Exif(ordered(block));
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
    int tag = (int) main.number(Tag.ORIENTATION, 1);
    return tag >= 1 && tag <= 8 ? tag : 1;
  }

  /** Null if none is stated. */
  public Resolution resolution() {
    double unit = main.number(Tag.RESOLUTION_UNIT, 2);
    double perInch = unit == 3 ? Resolution.CM_PER_INCH : unit == 2 ? 1 : 0;
    double x = main.number(Tag.X_RESOLUTION, 0);
    return Resolution.perInch(x * perInch, main.number(Tag.Y_RESOLUTION, x) * perInch);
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
    TiffFields first = carried(main, CARRIED);
    TiffFields second = carried(photo, CARRIED_OF_PHOTO);
    if (resolution != null) {
      first.putResolution(resolution.x, resolution.y, 2);
    }
    byte[] rest = {};
    if (!second.isEmpty()) {
      second.putBytes(VERSION, TiffFields.UNDEFINED, "0232".getBytes(StandardCharsets.US_ASCII));
      // The pointer is part of the directory whose length it depends on.
      int start = 8 + first.putLongs(PHOTO_DIRECTORY, 0).length(false);
      first.putLongs(PHOTO_DIRECTORY, start);
      rest = second.encode(start, 0, ByteOrder.BIG_ENDIAN, false);
    }
    ByteBuffer block = ByteBuffer.allocate(8 + first.length(false) + rest.length);
    block.putInt(0x4d4d002a).putInt(8).put(first.encode(8, 0, ByteOrder.BIG_ENDIAN, false));
    return first.isEmpty() ? new byte[0] : block.put(rest).array();
  }

  private static TiffFields carried(ExifDirectory source, int[] tags) {
    TiffFields copy = new TiffFields();
    for (int tag : tags) {
      byte[] value = source.bytes(tag);
      if (value.length > 0) {
        copy.putBytes(tag, tag == WINDOWS_AUTHOR ? TiffFields.BYTE : TiffFields.ASCII, value);
      }
    }
    return copy;
  }
}
