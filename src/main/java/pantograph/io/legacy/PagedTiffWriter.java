package pantograph.io.legacy;

import com.twelvemonkeys.imageio.metadata.tiff.TIFFWriter;
import ij.process.ImageProcessor;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferUShort;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;
import pantograph.step.ScalingException;

/**
 * Writes uncompressed TIFF for what ImageJ's encoder cannot hold: transparency, and pages that
 * differ. TwelveMonkeys writes the directories; its image writer lacks floats and 48-bit color.
 */
final class PagedTiffWriter {
  private static final long MAX_FILE = 0xffff0000L;
  private static final int UNASSOCIATED_ALPHA = 2;

  private final TIFFWriter directories = new TIFFWriter();
  private final ImageOutputStream output;

  /** Where the offset of the next directory belongs. */
  private long pointer = 4;

  private PagedTiffWriter(ImageOutputStream output) {
    this.output = output;
  }

  static void write(int count, IntFunction<Page> pages, Path file) throws IOException {
    try (ImageOutputStream output = new FileImageOutputStream(file.toFile())) {
      PagedTiffWriter writer = new PagedTiffWriter(output);
      writer.directories.writeTIFFHeader(output);
      output.writeInt(0);
      for (int index = 0; index < count; index++) {
        writer.append(pages.apply(index));
      }
    }
  }

  private void append(Page page) throws IOException {
    if (!page.isSingle()) {
      throw new ScalingException("A TIFF file cannot hold a stack as one of several unlike pages.");
    }
    ImageProcessor plane = page.plane(1);
    long start = output.length();
    output.seek(start);
    boolean signed = page.image().getCalibration().isSigned16Bit();
    writeSamples(page, signed);
    long end = output.getStreamPosition();
    if (end > MAX_FILE) {
      throw new ScalingException("A TIFF file with transparency or unlike pages ends at 4 GB.");
    }
    TiffEntries entries = describe(page);
    entries.putShort(Tags.SAMPLE_FORMAT, plane.getBitDepth() == 32 ? 3 : signed ? 2 : 1);
    entries.putLong(Tags.STRIP_OFFSETS, start);
    entries.putLong(Tags.STRIP_BYTES, end - start);
    output.write(new byte[(int) (end % 2)]);
    long directory = directories.writeIFD(entries.list, output);
    long next = output.getStreamPosition();
    output.writeInt(0);
    output.seek(pointer);
    output.writeInt((int) directory);
    pointer = next;
  }

  private void writeSamples(Page page, boolean signed) throws IOException {
    if (page.image().getBitDepth() == 32) {
      float[] values = (float[]) page.plane(1).getPixels();
      output.writeFloats(values, 0, values.length);
      return;
    }
    DataBuffer samples = Interleaved.of(page).getRaster().getDataBuffer();
    if (samples instanceof DataBufferByte) {
      output.write(((DataBufferByte) samples).getData());
      return;
    }
    short[] values = ((DataBufferUShort) samples).getData();
    for (int i = 0; signed && i < values.length; i++) {
      values[i] = (short) (values[i] - 32768);
    }
    output.writeShorts(values, 0, values.length);
  }

  private static TiffEntries describe(Page page) {
    ImageProcessor plane = page.plane(1);
    boolean color = plane.getBitDepth() == 24 || page.isDeepColor();
    short[] bits = new short[(color ? 3 : 1) + (page.alpha() == null ? 0 : 1)];
    Arrays.fill(bits, (short) (plane.getBitDepth() / plane.getNChannels()));
    TiffEntries entries = new TiffEntries(page);
    entries.putLong(Tags.WIDTH, plane.getWidth());
    entries.putLong(Tags.HEIGHT, plane.getHeight());
    entries.putLong(Tags.ROWS_PER_STRIP, plane.getHeight());
    entries.putShorts(Tags.BITS, bits);
    entries.putShort(Tags.SAMPLES, bits.length);
    entries.putShort(Tags.COMPRESSION, 1);
    if (page.alpha() != null) {
      entries.putShort(Tags.EXTRA_SAMPLES, UNASSOCIATED_ALPHA);
    }
    IndexColorModel palette = plane.getBitDepth() == 8 ? Interleaved.palette(plane) : null;
    if (palette == null) {
      entries.putShort(Tags.PHOTOMETRIC, color ? 2 : plane.isInvertedLut() ? 0 : 1);
      return entries;
    }
    short[] map = new short[3 * 256];
    for (int i = 0; i < map.length; i++) {
      map[i] = (short) (((palette.getRGB(i % 256) >> (16 - i / 256 * 8)) & 0xff) * 257);
    }
    entries.putShort(Tags.PHOTOMETRIC, 3);
    entries.putShorts(Tags.COLOR_MAP, map);
    return entries;
  }
}
