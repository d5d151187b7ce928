package pantograph.io;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.io.common.Limits;
import pantograph.io.common.NamedImage;
import pantograph.io.common.ReadContext;
import pantograph.io.common.SampleType;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.kernel.work.Memory;
import pantograph.picture.Channel;
import pantograph.picture.ColorTable;
import pantograph.picture.Description;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;
import pantograph.step.size.Heap;

/** Files as the slices, frames or channels of one image. Only a few of them are open at a time. */
final class StackedFiles implements Closeable {
  private static final int LEAST_OPEN = 4;
  private static final int MOST_OPEN = 64;

  /** An open file keeps about this much of a large plane decoded. */
  private static final int BYTES_PER_FILE = 8 << 20;

  private final List<Path> paths;
  private final char axis;
  private final ReadContext context;
  private final FileOptions options;

  /** The least recently used comes first. */
  private final Map<Integer, ImageFile> open = new LinkedHashMap<>(16, 0.75f, true);

  private int capacity = LEAST_OPEN;

  StackedFiles(List<Path> paths, FileOptions options, ReadContext context) {
    this.paths = paths;
    this.axis = options.get(FileKey.STACK).charAt(0);
    this.options = options;
    this.context = context;
    paths.forEach(context::watch);
    context.cache().closeLater(this);
  }

  /** Where the files have several series, each of those is stacked. */
  List<NamedImage> images() {
    String doubt = axis == 'c' ? null : Slices.doubt(paths);
    if (doubt != null) {
      context.warnings.assumed(doubt);
    }
    List<NamedImage> first = file(0).images();
    List<NamedImage> stacked = new ArrayList<>();
    for (int i = 0; i < first.size(); i++) {
      NamedImage image = first.get(i);
      int index = i;
      if (image.role == NamedImage.Role.LABELS) {
        context.warnings.leftOut("The label images of its files are left out.");
      } else {
        String name = first.size() > 1 ? image.name : null;
        NamedImage.Levels levels = level -> stack(index, first.size());
        stacked.add(new NamedImage(image.role, image.number, name, image.levelCount, levels));
      }
    }
    return stacked;
  }

  private ImageFile file(int index) {
    synchronized (this) {
      if (open.containsKey(index)) {
        return open.get(index);
      }
    }
    ImageFile opened =
        naming(index, () -> ImageFile.open(paths.get(index), options, context.warnings::add));
    synchronized (this) {
      if (open.putIfAbsent(index, opened) != null) {
        opened.close();
      } else if (open.size() > capacity) {
        open.remove(open.keySet().iterator().next()).close();
      }
      return open.get(index);
    }
  }

  private synchronized boolean isOpen(int index, ImageFile file) {
    return open.get(index) == file;
  }

  private <T> T naming(int index, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (ScalingException e) {
      throw new ScalingException(nameOf(index) + ": " + e.getMessage(), e);
    }
  }

  /** Does something with a file, which another thread may close meanwhile to make room. */
  private <T> T with(int index, Function<ImageFile, T> reading) {
    while (true) {
      ImageFile file = file(index);
      try {
        return naming(index, () -> reading.apply(file));
      } catch (ScalingException e) {
        if (isOpen(index, file)) {
          throw e;
        }
      }
    }
  }

  private Picture picture(ImageFile file, int image) {
    return options
        .plan(file.read(image), picture -> picture)
        .takenAsOpaque(
            () ->
                ScalingException.unsupported(
                    "It has transparency, which is not stacked: flatten it with --background."));
  }

  private Picture stack(int image, int images) {
    Picture first = with(0, file -> picture(file, image));
    int along = axis == 'z' ? first.depth() : axis == 't' ? first.frames() : first.channels();
    if (along > 1) {
      throw ScalingException.wrongKey(
          "stack",
          String.format(
              "%s has %s planes along %s already, and so cannot be one of them.",
              nameOf(0), along, axis));
    }
    Limits.planes((double) first.planes() * paths.size());
    List<Channel> channels = new ArrayList<>();
    for (int i = 0; i < paths.size(); i++) {
      Picture other = with(i, file -> file.images().size() == images ? picture(file, image) : null);
      requireAlike(first, other, i);
      if (axis == 'c') {
        channels.add(other.description().channels().get(0));
      }
    }
    long planeBytes = Math.min(BYTES_PER_FILE, (long) Heap.planeBytes(first));
    synchronized (this) {
      capacity = (int) Math.max(LEAST_OPEN, Math.min(MOST_OPEN, Memory.CACHE.bytes() / planeBytes));
    }
    Description description = describe(first, channels);
    Picture stacked =
        new Picture(new Stacked(first, image, picture -> picture, planeBytes), description)
            .withAccess(first.access());
    if (!first.mayBeRounded()) {
      return stacked;
    }
    return stacked.withExactView(
        rounded -> {
          Picture exact = with(0, file -> picture(file, image).exact());
          ColorTable colors = exact.colors();
          return rounded
              .with(new Stacked(exact, image, Picture::exact, planeBytes))
              .described(shown -> colors.isDeclaredPalette() ? shown.withColors(colors) : shown)
              .described(shown -> shown.withValues(exact.values()));
        });
  }

  private void requireAlike(Picture first, Picture other, int index) {
    String difference = other == null ? "its number of images" : difference(first, other);
    if (difference != null) {
      throw ScalingException.unsupported(
          String.format(
              "%s differs from %s in %s, so they cannot be stacked.",
              nameOf(index), nameOf(0), difference));
    }
  }

  /** Null if they can be stacked. */
  private String difference(Picture first, Picture other) {
    if (!first.box().equals(other.box()) || first.channels() != other.channels()) {
      return "its size, " + sizeOf(other) + " against " + sizeOf(first);
    }
    if (SampleType.stored(first) != SampleType.stored(other) || first.type() != other.type()) {
      return "its pixel type";
    }
    if (!Arrays.equals(first.values().calibratedValues(), other.values().calibratedValues())) {
      return "the calibration of its values";
    }
    if ((first.colors().isPalette() || axis != 'c')
        && !first.colors().hasColorsOf(other.colors())) {
      return "its colors";
    }
    boolean fits = options.has(FileKey.VOXEL) || hasPixelsOf(first.grid(), other.grid());
    return fits ? null : "its pixel size";
  }

  private String nameOf(int index) {
    return String.valueOf(paths.get(index).getFileName());
  }

  private static String sizeOf(Picture picture) {
    return picture.width() + " x " + picture.height() + " x " + picture.planes();
  }

  private static boolean hasPixelsOf(Grid one, Grid other) {
    return IntStream.range(0, 2)
        .allMatch(
            axis ->
                one.axis(axis).unit().equals(other.axis(axis).unit())
                    && Math.abs(one.axis(axis).pixelSize() / other.axis(axis).pixelSize() - 1)
                        < 1e-4);
  }

  /** A file's header, and what it says of the step along the new axis, hold only for that file. */
  private Description describe(Picture first, List<Channel> own) {
    Description each = first.description();
    Description all =
        Description.PLAIN
            .withValues(each.values())
            .withOneBit(each.wantsOneBit())
            .withProfile(axis == 'c' ? null : first.profile())
            .withFrames(axis == 't' ? paths.size() : each.frames())
            .withFrameInterval(axis == 't' ? 0 : each.frameInterval(), each.timeUnit())
            .with(SampleType.stored(first));
    Grid grid = first.grid();
    if (axis == 'z'
        && (options.has(FileKey.VOXEL)
            ? !options.get(FileKey.VOXEL).applyTo(Grid.UNCALIBRATED, any -> 1).hasSliceSpacing()
            : grid.isCalibrated())) {
      context.warnings.leftOut(
          "Nothing tells how far apart the slices lie, and ImageJ will take that as 1: state it with --voxel.");
    }
    all =
        all.withGrid(axis == 'z' && grid.isCalibrated() ? Grid.ofPlane(grid.x(), grid.y()) : grid);
    if (axis != 'c') {
      // A display range is that of one file.
      return all.withChannels(each.channels(), each.channelMode())
          .withEachChannel(Channel::withoutRange);
    }
    List<Channel> usual = Channel.inUsualColors(own.size());
    for (int c = 0; c < own.size(); c++) {
      Channel channel = own.get(c);
      if (channel.colors().isPlain() && first.type() != PixelType.RGB) {
        channel = channel.withColors(usual.get(c).colors());
      }
      String name = ImageFile.withoutImageEnding(nameOf(c));
      own.set(c, channel.name() != null ? channel : channel.withName(name));
    }
    return all.withChannels(
        own,
        first.type() == PixelType.RGB || first.colors().isPalette()
            ? Description.ChannelMode.SHARED
            : Description.ChannelMode.COMPOSITE);
  }

  /** The planes of all files, each as a view of its picture gives them. */
  private final class Stacked extends Raster {
    private final Picture first;
    private final int image;
    private final UnaryOperator<Picture> view;
    private final long bytesPerFile;

    Stacked(Picture first, int image, UnaryOperator<Picture> view, long bytesPerFile) {
      super(
          first.type(), first.width(), first.height(), axis == 'z' ? paths.size() : first.depth());
      this.first = first;
      this.image = image;
      this.view = view;
      this.bytesPerFile = bytesPerFile;
    }

    @Override
    public long bytesHeldPerReader() {
      return Math.max(bytesPerFile, first.raster().bytesHeldPerReader());
    }

    @Override
    public RowReader open(int from, int to) {
      return new RowReader(type(), to - from) {
        private int loaded = -1;
        private RowReader rows;

        @Override
        public void read(int plane, int y, Pixels into, int offset) {
          int stack = plane / depth();
          int perFrame = first.channels();
          int z = plane % depth();
          int index = axis == 'z' ? z : axis == 't' ? stack / perFrame : stack % paths.size();
          int within =
              axis == 'z'
                  ? stack
                  : (axis == 't' ? stack % perFrame : stack / paths.size()) * depth() + z;
          try {
            if (index == loaded) {
              rows.read(within, y, into, offset);
              return;
            }
          } catch (ScalingException e) {
            // Its file may have been closed. If it is damaged, it fails again below.
            loaded = -1;
          }
          rows =
              with(
                  index,
                  file -> {
                    Picture picture = view.apply(picture(file, image));
                    if (picture.values().areUnsignedIds() != first.values().areUnsignedIds()) {
                      throw ScalingException.unsupported(
                          "Of the files, some have IDs below 0 and others not. Save them as 32-bit integers.");
                    }
                    RowReader opened = picture.raster().open(from, to);
                    opened.read(within, y, into, offset);
                    return opened;
                  });
          loaded = index;
        }
      };
    }
  }

  @Override
  public synchronized void close() {
    open.values().forEach(ImageFile::close);
    open.clear();
  }
}
