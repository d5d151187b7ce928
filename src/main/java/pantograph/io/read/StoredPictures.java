package pantograph.io.read;

import java.io.IOException;
import java.util.Collections;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import pantograph.io.common.Failures;
import pantograph.io.common.Limits;
import pantograph.io.common.SampleType;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.picture.Channel;
import pantograph.picture.Description;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;

/** Makes lazy pictures of a stored image. The format's reader then adds to their description. */
public final class StoredPictures {
  /** Says in which layer a plane is stored. It is called from several threads. */
  public interface Layers {
    long of(int channel, int z, int frame);
  }

  private final StoredImage image;
  private final int depth;
  private final int frames;
  private final Layers layers;

  /** For an image whose samples are all in layer 0. */
  public StoredPictures(StoredImage image) {
    this(image, 1, 1, (channel, z, frame) -> 0);
  }

  public StoredPictures(StoredImage image, int depth, int frames, Layers layers) {
    this.image = image;
    this.depth = depth;
    this.frames = frames;
    this.layers = layers;
  }

  /**
   * Gray channels with the values that the file stores. Signed integers get their calibration, and
   * wide ones come as floats that know their {@link Picture#exact()} IDs.
   *
   * @param samples gives, for each channel, which of a pixel's samples it is
   */
  public Picture gray(SampleLayout layout, int channels, IntUnaryOperator samples) {
    SampleType type = layout.type();
    Picture picture =
        picture(type.pixelType(), channels, c -> layout.values(samples.applyAsInt(c)))
            .described(plain -> plain.with(type));
    switch (type) {
      case INT8:
      case INT16:
        return picture.described(plain -> plain.withValues(PixelValues.signed()));
      case UINT32:
      case INT32:
      case UINT64:
      case INT64:
        return picture.withExactView(rounded -> ids(rounded, layout, samples));
      case FLOAT64:
        return converted(layout, channels, samples, value -> value);
      default:
        return picture;
    }
  }

  /** 32-bit channels of converted values: with a slope applied, or NaN for a missing one. */
  public Picture converted(
      SampleLayout layout, int channels, IntUnaryOperator samples, DoubleUnaryOperator conversion) {
    Raster exact =
        raster(
            PixelType.FLOAT, channels, c -> layout.exactFloats(samples.applyAsInt(c), conversion));
    return picture(PixelType.FLOAT, channels, c -> layout.floats(samples.applyAsInt(c), conversion))
        .withExactView(rounded -> rounded.with(exact));
  }

  /**
   * numpy's default integers have 64 bits and a sign. They become signed IDs unless one is too
   * high.
   */
  private Picture ids(Picture rounded, SampleLayout layout, IntUnaryOperator samples) {
    boolean unsigned =
        layout.type() == SampleType.INT64
            ? rounded.survey().range()[0] >= 0
            : !layout.type().isSignedInteger();
    return rounded
        .with(
            raster(
                PixelType.FLOAT,
                rounded.channels(),
                c -> layout.ids(samples.applyAsInt(c), unsigned)))
        .described(
            before ->
                before.withValues(PixelValues.ids(unsigned).withUnit(before.values().unit())));
  }

  /**
   * A picture of any type, with an unpacker for each channel. Several get ImageJ's usual colors.
   */
  public Picture picture(PixelType type, int channels, IntFunction<Unpacker> unpackers) {
    Limits.planes((double) channels * depth * frames);
    boolean colored = channels > 1 && type != PixelType.RGB;
    Description description =
        Description.PLAIN
            .withFrames(frames)
            .withChannels(
                colored
                    ? Channel.inUsualColors(channels)
                    : Collections.nCopies(channels, Channel.PLAIN),
                colored ? Description.ChannelMode.COMPOSITE : Description.ChannelMode.SHARED);
    return new Picture(raster(type, channels, unpackers), description).withAccess(image.access());
  }

  /** A bare raster, such as one of alpha. Whatever a decoder throws becomes a named refusal. */
  public Raster raster(PixelType type, int channels, IntFunction<Unpacker> unpackers) {
    return new Raster(type, image.width(), image.height(), depth) {
      @Override
      public long bytesHeldPerReader() {
        return image.access().bytesPerReader();
      }

      @Override
      public RowReader open(int from, int to) {
        StoredImage.Cursor cursor = image.open(from, to);
        return new RowReader(type, to - from) {
          private int currentPlane = -1;
          private long layer;
          private Unpacker unpacker;

          @Override
          public void read(int plane, int y, Pixels into, int offset) {
            try {
              if (plane != currentPlane) {
                int channel = plane / depth % channels;
                layer = layers.of(channel, plane % depth, plane / depth / channels);
                unpacker = unpackers.apply(channel);
                currentPlane = plane;
              }
              cursor.read(layer, y, unpacker, into, offset);
            } catch (IOException | RuntimeException e) {
              throw Failures.unreadable(e);
            }
          }
        };
      }
    };
  }
}
