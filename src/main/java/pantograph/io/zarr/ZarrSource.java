package pantograph.io.zarr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import pantograph.io.common.Failures;
import pantograph.io.common.ImageSource;
import pantograph.io.common.Limits;
import pantograph.io.common.ReadContext;
import pantograph.io.common.SampleType;
import pantograph.io.read.SampleLayout;
import pantograph.io.read.StoredPictures;
import pantograph.io.read.TiledImage;
import pantograph.io.read.Unpackers;
import pantograph.io.zarr.array.ChunkSlices;
import pantograph.io.zarr.array.Json;
import pantograph.io.zarr.array.ZarrArray;
import pantograph.io.zarr.array.ZarrNode;
import pantograph.kernel.PixelType;
import pantograph.picture.ColorTable;
import pantograph.picture.LabelMark;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;

/** An OME-Zarr image, or a bare Zarr array, at one of its levels. */
public final class ZarrSource implements ImageSource {
  private final ReadContext context;
  private final int levelCount;

  /** Null if the level that was asked for does not exist, which the caller refuses. */
  private Picture picture;

  public ZarrSource(Path folder, ReadContext context) throws IOException {
    this.context = context;
    ImageFinder finder = new ImageFinder(folder);
    ZarrNode image = finder.find();
    if (image.isArray()) {
      levelCount = 1;
      ZarrArray array = new ZarrArray(image, context.cache());
      picture = pixels(array, StoredAxes.ofBareArray(array, context), false);
      return;
    }
    Json multiscale = multiscale(image.ome());
    List<Json> datasets = multiscale.get("datasets").list();
    levelCount = datasets.size();
    if (datasets.isEmpty()) {
      throw multiscale.get("datasets").wrong();
    }
    if (context.level() < levelCount) {
      picture = level(image, multiscale, datasets.get(context.level()));
      finder.warnOfLabels(image, context);
    }
  }

  /** Whether a folder is Zarr of any kind, or is named so. It is one input, and not many. */
  public static boolean isZarr(Path folder) {
    return Files.isDirectory(folder)
        && (ZarrNode.isMarked(folder)
            || ResultFolder.isBegun(folder)
            || folder.toString().matches("(?is).*\\.ome\\.zarr"));
  }

  private Json multiscale(Json ome) {
    List<Json> all = ome.get("multiscales").list();
    if (all.isEmpty()) {
      throw Failures.damaged("its metadata lists no image");
    }
    Json first = all.get(0);
    Json version = ome.get("version").exists() ? ome.get("version") : first.get("version");
    if (version.exists() ? !version.is("0.4") && !version.is("0.5") : !first.get("axes").exists()) {
      throw ScalingException.unsupported(
          "It is in "
              + (version.exists() ? "version " + version.shown() : "an early version")
              + " of OME-Zarr. Convert it to 0.4 or 0.5.");
    }
    if (all.size() > 1) {
      context.warn(
          "It lists "
              + all.size()
              + " images or pyramids, and only the first is read. Save each in a folder of its own.");
    }
    return first;
  }

  private Picture level(ZarrNode image, Json multiscale, Json dataset) throws IOException {
    ZarrNode node = image.child(dataset.get("path").text());
    if (!node.isArray()) {
      throw Failures.damaged("it lacks its array " + dataset.get("path").shown());
    }
    ZarrArray array = new ZarrArray(node, context.cache());
    StoredAxes axes = StoredAxes.ofImage(array, multiscale.get("axes"));
    StoredChannels channels =
        new StoredChannels(image.ome().get("omero"), axes.length(StoredAxes.C), context);
    boolean bytes = array.type() == SampleType.UINT8;
    boolean rgb = bytes && channels.areRgb();
    // The colors of other programs' labels are a hint for display, and list only some values.
    ColorTable palette =
        bytes && image.attributes().get(ResultFolder.IDENTITY_KEY).exists()
            ? StoredChannels.palette(image.ome().get("image-label").get("colors"))
            : null;
    return pixels(array, axes, rgb)
        .described(plain -> isLabels(image) ? plain.with(LabelMark.DECLARED) : plain)
        .described(plain -> rgb ? plain : channels.describe(plain))
        .described(shown -> palette == null ? shown : shown.withColors(palette))
        .described(shown -> axes.calibrate(shown, multiscale, dataset, context));
  }

  /** Some programs mark a label image only by storing it in the group of labels. */
  private static boolean isLabels(ZarrNode image) {
    Path group = image.folder().getParent();
    return image.ome().get("image-label").exists()
        || (group != null && group.endsWith("labels") && ZarrNode.isMarked(group));
  }

  private Picture pixels(ZarrArray array, StoredAxes axes, boolean rgb) {
    Limits.requireSize(axes.length(StoredAxes.X), axes.length(StoredAxes.Y));
    Limits.planes(
        (double) axes.length(StoredAxes.T) * axes.length(StoredAxes.C) * axes.length(StoredAxes.Z));
    int frames = (int) axes.length(StoredAxes.T);
    int channels = (int) axes.length(StoredAxes.C) / (rgb ? 3 : 1);
    int depth = (int) axes.length(StoredAxes.Z);
    ChunkSlices slices = new ChunkSlices(array, axes.places(), context.cache());
    context.cache().closeLater(slices);
    TiledImage.Decoder decoder =
        (plane, column, row) -> {
          int z = (int) (plane % depth);
          int channel = (int) (plane / depth % channels);
          int frame = (int) (plane / depth / channels);
          return rgb
              ? interleaved(
                  slices.tile(frame, 3 * channel, z, column, row),
                  slices.tile(frame, 3 * channel + 1, z, column, row),
                  slices.tile(frame, 3 * channel + 2, z, column, row))
              : slices.tile(frame, channel, z, column, row);
        };
    SampleLayout layout = new SampleLayout(array.type(), array.byteOrder(), rgb ? 3 : 1);
    TiledImage tiles =
        new TiledImage(
            (int) axes.length(StoredAxes.X),
            (int) axes.length(StoredAxes.Y),
            layout.bitsPerPixel(),
            slices.width(),
            slices.height(),
            decoder,
            context.cache());
    StoredPictures pictures =
        new StoredPictures(
            tiles, depth, frames, (c, z, t) -> ((long) t * channels + c) * depth + z);
    return rgb
        ? pictures.picture(PixelType.RGB, channels, c -> Unpackers.rgb(3))
        : pictures.gray(layout, channels, c -> 0);
  }

  private static byte[] interleaved(byte[] red, byte[] green, byte[] blue) {
    byte[] colors = new byte[3 * red.length];
    for (int i = 0; i < red.length; i++) {
      colors[3 * i] = red[i];
      colors[3 * i + 1] = green[i];
      colors[3 * i + 2] = blue[i];
    }
    return colors;
  }

  @Override
  public int levelCount() {
    return levelCount;
  }

  @Override
  public Picture page(int index) {
    return picture;
  }
}
