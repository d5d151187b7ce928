package pantograph.io.jpeg;

import java.io.IOException;
import java.util.Arrays;
import pantograph.io.common.FileKey;
import pantograph.io.common.InputFile;
import pantograph.io.common.Limits;
import pantograph.io.common.ReadContext;
import pantograph.io.common.Resolution;
import pantograph.io.read.InkColors;
import pantograph.io.read.Orientation;
import pantograph.io.read.StoredImage;
import pantograph.io.read.StoredPictures;
import pantograph.io.read.StoredProfiles;
import pantograph.io.read.TiledImage;
import pantograph.io.read.TopDownImage;
import pantograph.io.read.Ycbcr;
import pantograph.io.web.PlainPictures;
import pantograph.kernel.work.Box;
import pantograph.picture.Picture;
import pantograph.picture.Substitutes;

/** Reads a JPEG file. One of a single scan streams; a progressive or CMYK one is decoded whole. */
public final class JpegSource {
  private final ReadContext context;
  private final JpegSegments segments;
  private final JpegFrame frame;
  private final byte[] profile;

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
  }

  public Picture picture() {
    Picture plain = PlainPictures.ofSamples(new StoredPictures(image()), 8, samples);
    Picture calibrated = Resolution.calibrate(plain, segments.resolution());
    byte[] kept = frame.samples == 4 ? null : profile;
    Picture upright =
        Orientation.upright(calibrated, segments.exif.orientation())
            .described(before -> before.withProfile(kept).with(segments.exif));
    if (context.get(FileKey.LEVEL) != FileKey.AUTO_LEVEL || !segments.canBeReduced()) {
      return upright;
    }
    Substitutes levels =
        new Substitutes(
            upright.raster(),
            Arrays.asList(reduced(upright, 2), reduced(upright, 4), reduced(upright, 8)));
    return upright.described(before -> before.with(levels));
  }

  private Substitutes.Level reduced(Picture upright, int factor) {
    int orientation = segments.exif.orientation();
    StoredImage stored =
        PlainPictures.whole(
            Box.parts(frame.width, factor),
            Box.parts(frame.height, factor),
            8 * samples,
            (layer, column, row) -> ReducedJpeg.decode(segments, factor, this::warnOfSurplus),
            context.cache());
    Picture level =
        Orientation.upright(
            PlainPictures.ofSamples(new StoredPictures(stored), 8, samples), orientation);
    // Where the orientation mirrors an axis, the squares that reach past the picture come first.
    int[] leads = {
      Arrays.asList(2, 3, 6, 7).contains(orientation)
          ? level.width() * factor - upright.width()
          : 0,
      Arrays.asList(3, 4, 7, 8).contains(orientation)
          ? level.height() * factor - upright.height()
          : 0,
      0
    };
    return new Substitutes.Level(
        "JPEG decoded at 1/" + factor, level.raster(), new double[] {factor, factor, 1}, leads);
  }

  private StoredImage image() {
    int stride = frame.width * samples;
    if (segments.scanCount == 1 && frame.samples != 4) {
      TopDownImage.Starter rows = layer -> new JpegRows(stride, frame.height, this::decode);
      return PlainPictures.decoded(
          frame.width,
          frame.height,
          8 * samples,
          segments.exif.orientation(),
          rows,
          context.cache());
    }
    Limits.arrayLength(
        "This " + frame + " is decoded whole",
        (double) frame.width * frame.height * (frame.samples == 4 ? 7 : samples));
    TiledImage.Decoder all = (layer, column, row) -> decodeWhole(stride);
    return PlainPictures.whole(frame.width, frame.height, 8 * samples, all, context.cache());
  }

  private byte[] decodeWhole(int stride) throws IOException {
    byte[] pixels = new byte[stride * frame.height];
    if (frame.samples == 4) {
      InkColors conversion = new InkColors(profile, context);
      byte[] inks = new byte[4 * frame.width];
      byte[] colors = new byte[stride];
      decode(
          (y, row, offset) -> {
            toInks(row, offset, inks);
            conversion.toRgb(inks, colors);
            System.arraycopy(colors, 0, pixels, y * stride, stride);
          });
    } else {
      decode((y, row, offset) -> System.arraycopy(row, offset, pixels, y * stride, stride));
    }
    return pixels;
  }

  /** JPEG stores 255 for no ink, except in the three inks that it has coded as YCbCr. */
  private void toInks(byte[] row, int offset, byte[] inks) {
    boolean ycck = segments.isYcbcr();
    for (int i = 0; i < inks.length; i++) {
      inks[i] = (byte) (ycck && i % 4 < 3 ? row[offset + i] : ~row[offset + i]);
    }
    if (ycck) {
      new Ycbcr(new double[0], new double[0]).toRgb(inks, 0, inks.length, 4);
    }
  }

  private void decode(JpegCodec.RowTaker taker) throws IOException {
    JpegCodec.decode(segments.stream(), frame, frame.height, taker, this::warnOfSurplus);
  }

  private void warnOfSurplus() {
    context.warnings.assumed(
        "It holds more coded data than its picture needs. Some cameras write that, but it can also be a sign of damage: look at the result.");
  }
}
