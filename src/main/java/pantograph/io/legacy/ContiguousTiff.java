package pantograph.io.legacy;

import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.FileOpener;
import ij.process.ImageProcessor;
import java.io.IOException;
import pantograph.step.ScalingException;

/**
 * ImageJ's own TIFF, and MetaMorph's: bare planes, one after another. They may have a directory for
 * the first plane only, and go on beyond 4 GB.
 */
final class ContiguousTiff implements Decoder {
  /** Has one value for each plane. */
  static final int METAMORPH = 33629;

  private final FileInfo header;
  private final int planes;
  private final long planeSize;
  private final double planeBytes;

  ContiguousTiff(TiffFile tiff) throws IOException {
    Tags tags = tiff.first;
    int samples = (int) tags.number(Tags.SAMPLES, 1);
    planeBytes =
        Limits.toHold(
            tags.number(Tags.WIDTH, 0),
            tags.number(Tags.HEIGHT, 0),
            1,
            samples == 1 ? tags.number(Tags.BITS, 1) / 8.0 : 4);
    planes = claimedPlanes(tags);
    planeSize = planeSize(tags);
    tiff.input.require(tags.number(Tags.STRIP_OFFSETS, 0), planes * planeSize);
    header = ImageJHeader.decode(tiff);
    header.longOffset = tags.number(Tags.STRIP_OFFSETS, 0);
    header.nImages = 1;
  }

  static boolean accepts(TiffFile tiff) throws IOException {
    Tags tags = tiff.first;
    long bits = tags.number(Tags.BITS, 1);
    long samples = tags.number(Tags.SAMPLES, 1);
    boolean plain =
        (ImageJHeader.isPresent(tags) || tags.has(METAMORPH))
            && ImageJHeader.isDecodable(tags)
            && tags.number(Tags.COMPRESSION, 1) == 1
            && tags.number(Tags.ORIENTATION, 1) == 1
            && (samples == 1 ? bits % 8 == 0 : samples == 3 && bits == 8)
            && (samples == 1 || tags.number(Tags.PLANAR, 1) == 1);
    if (!plain) {
      return false;
    }
    long start = tags.number(Tags.STRIP_OFFSETS, 0);
    int last = tiff.pageCount() - 1;
    return end(tags) == start + planeSize(tags)
        && (last == 0
            || (tiff.pageCount() == claimedPlanes(tags)
                && end(tiff.tags(last)) == start + (last + 1) * planeSize(tags)));
  }

  static int claimedPlanes(Tags tags) throws IOException {
    return Limits.planes((double) Math.max(tags.count(METAMORPH), ImageJHeader.planes(tags)));
  }

  private static long planeSize(Tags tags) throws IOException {
    long pixels = tags.number(Tags.WIDTH, 0) * tags.number(Tags.HEIGHT, 0);
    return pixels * tags.number(Tags.SAMPLES, 1) * tags.number(Tags.BITS, 1) / 8;
  }

  private static long end(Tags tags) throws IOException {
    long last = tags.count(Tags.STRIP_OFFSETS) - 1;
    return last < 0 || last >= tags.count(Tags.STRIP_BYTES)
        ? -1
        : tags.element(Tags.STRIP_OFFSETS, last) + tags.element(Tags.STRIP_BYTES, last);
  }

  @Override
  public double planeBytes() {
    return planeBytes;
  }

  @Override
  public Page read(int page) {
    ImagePlus image =
        planes == 1
            ? new ImagePlus("", plane(0))
            : new ImagePlus("", new FileStack(plane(0), planes, header.sliceLabels, this::plane));
    return new Page(ImageJHeader.apply(header, image));
  }

  private ImageProcessor plane(int number) {
    FileInfo layout = (FileInfo) header.clone();
    layout.longOffset += number * planeSize;
    ImageProcessor plane = new FileOpener(layout).openProcessor();
    if (plane == null) {
      throw new ScalingException("Plane " + (number + 1) + " of the file could not be read.");
    }
    return plane;
  }
}
