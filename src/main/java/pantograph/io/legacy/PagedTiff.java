package pantograph.io.legacy;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.util.function.IntUnaryOperator;
import pantograph.step.ScalingException;

/** A TIFF file with a directory for each page. Pages that are alike and opaque make a stack. */
final class PagedTiff implements Decoder {
  private final TiffFile tiff;
  private final TiffPageReader reader;
  private final boolean isOneImage;
  private final OmeLayout ome;
  private final FileInfo header;
  private double planeBytes;

  /** The page from which the channels of a stack are being taken. */
  private Page latest;

  private int latestNumber;

  PagedTiff(TiffFile tiff) throws IOException {
    this.tiff = tiff;
    Tags tags = tiff.tags(0);
    for (int page = 0; page < (tiff.isUniform() ? 1 : tiff.pageCount()); page++) {
      planeBytes = Math.max(planeBytes, TiffPageReader.bytesToRead(tiff.tags(page)));
    }
    int claimed = ContiguousTiff.claimedPlanes(tags);
    if (claimed > tiff.pageCount() * tags.number(Tags.SAMPLES, 1)) {
      throw new ScalingException(
          "The file's header speaks of "
              + claimed
              + " planes, and it has "
              + tiff.pageCount()
              + ".");
    }
    boolean hasAlpha =
        tags.number(Tags.EXTRA_SAMPLES, tags.number(Tags.SAMPLES, 1) % 2 == 0 ? 2 : 0) != 0;
    isOneImage = tiff.pageCount() == 1 || (tiff.isUniform() && !hasAlpha);
    ome = OmeLayout.isPresent(tags) ? new OmeLayout(tiff, isOneImage) : null;
    header = isOneImage && ImageJHeader.isPresent(tags) ? ImageJHeader.decode(tiff) : null;
    reader = new TiffPageReader(tiff);
  }

  @Override
  public double planeBytes() {
    return planeBytes;
  }

  @Override
  public int pageCount() {
    return isOneImage ? 1 : tiff.pageCount();
  }

  @Override
  public Page read(int index) throws IOException {
    if (!isOneImage) {
      return reader.read(index);
    }
    IntUnaryOperator order = ome == null ? IntUnaryOperator.identity() : ome::page;
    Page first = page(order.applyAsInt(0));
    ImagePlus image = tiff.pageCount() == 1 ? first.image() : stack(first, order);
    if (ome != null) {
      ome.apply(image);
    } else if (header != null) {
      image = ImageJHeader.apply(header, image);
    } else if (!tiff.tags(0).description().isEmpty()) {
      image.setProperty("Info", "ImageDescription: " + tiff.tags(0).description() + "\n");
    }
    if (image.getNChannels() > 1 && image.getBitDepth() != 24 && !image.isComposite()) {
      image = new CompositeImage(image, IJ.COMPOSITE);
    }
    return new Page(image, first.alpha(), first.isOneBit());
  }

  private ImagePlus stack(Page first, IntUnaryOperator order) {
    int channels = first.image().getStackSize();
    FileStack planes =
        new FileStack(
            first.plane(1),
            Limits.planes((double) channels * tiff.pageCount()),
            header == null ? null : header.sliceLabels,
            plane -> channel(order.applyAsInt(plane / channels), plane % channels));
    ImagePlus image = new ImagePlus("", planes);
    image.setDimensions(channels, tiff.pageCount(), 1);
    image.setCalibration(first.image().getCalibration());
    return image;
  }

  private ImageProcessor channel(int page, int channel) throws IOException {
    return page(page).plane(channel + 1);
  }

  private Page page(int number) throws IOException {
    if (latest == null || number != latestNumber) {
      latest = null;
      latest = reader.read(number);
      latestNumber = number;
    }
    return latest;
  }

  @Override
  public void dispose() {
    reader.dispose();
  }
}
