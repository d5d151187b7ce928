package pantograph.io.jpeg;

import java.io.IOException;
import pantograph.io.common.InputFile;
import pantograph.io.common.Limits;
import pantograph.io.common.ReadContext;
import pantograph.io.common.Resolution;
import pantograph.io.read.Orientation;
import pantograph.io.read.StoredImage;
import pantograph.io.read.StoredPictures;
import pantograph.io.web.PlainPictures;
import pantograph.io.web.StoredProfiles;
import pantograph.picture.Picture;

/** Reads a JPEG file. One of a single scan streams; a progressive or CMYK one is decoded whole. */
public final class JpegSource {
  private final ReadContext context;
  private final JpegSegments segments;
  private final JpegFrame frame;
  private final byte[] profile;
  private final Picture picture;

  /** Of the picture, which is gray or RGB. */
  private final int samples;

  public JpegSource(InputFile input, ReadContext context) throws IOException {
    this.context = context;
    segments = new JpegSegments(input);
    frame = segments.frame;
    if (frame.samples == 2 || frame.samples > 4) {
      throw JpegFrame.refusal("JPEG with " + frame.samples + " components");
    }
    if (segments.hasFurtherPictures()) {
      context.warnings.leftOut(
          "It holds further pictures, such as a second view or an HDR gain map. Only the first was read.");
    }
    samples = Math.min(3, frame.samples);
    profile = StoredProfiles.checked(segments.profile(), context);
    Picture plain = PlainPictures.ofSamples(new StoredPictures(image()), 8, samples);
    picture =
        Orientation.upright(
                Resolution.calibrate(plain, segments.resolution()), segments.exif.orientation())
            .described(
                before ->
                    before.withProfile(frame.samples == 4 ? null : profile).with(segments.exif));
  }

  public Picture picture() {
    return picture;
  }

  private StoredImage image() {
    int stride = frame.width * samples;
    if (segments.scanCount == 1 && frame.samples != 4) {
      return PlainPictures.decoded(
          frame.width,
          frame.height,
          8 * samples,
          segments.exif.orientation(),
          layer -> new JpegRows(stride, frame.height, this::decode),
          context.cache());
    }
    Limits.arrayLength(
        "This JPEG of " + frame.width + " x " + frame.height + " pixels is decoded whole",
        (double) frame.width * frame.height * (frame.samples == 4 ? 7 : samples));
    return PlainPictures.whole(
        frame.width,
        frame.height,
        8 * samples,
        (layer, column, row) -> decodeWhole(stride),
        context.cache());
  }

  private byte[] decodeWhole(int stride) throws IOException {
    byte[] pixels = new byte[stride * frame.height];
    if (frame.samples == 4) {
      JpegInks inks = new JpegInks(frame.width, segments.isYcbcr(), profile, context);
      decode(
          (y, row, offset) ->
              System.arraycopy(inks.toRgb(row, offset), 0, pixels, y * stride, stride));
    } else {
      decode((y, row, offset) -> System.arraycopy(row, offset, pixels, y * stride, stride));
    }
    return pixels;
  }

  private void decode(JavaJpeg.RowTaker taker) throws IOException {
    JavaJpeg.decode(
        segments.stream(),
        frame,
        frame.height,
        taker,
        () ->
            context.warnings.assumed(
                "It holds more coded data than its picture needs. Some cameras write that, but it can also be a sign of damage: look at the result."));
  }
}
