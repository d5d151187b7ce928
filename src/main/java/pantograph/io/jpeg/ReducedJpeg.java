package pantograph.io.jpeg;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.IntStream;
import pantograph.kernel.work.Box;

/** A baseline JPEG of one scan, decoded at a half, a quarter or an eighth of its size. */
final class ReducedJpeg {
  private final JpegFrame frame;
  private final Map<Integer, HuffmanCodes> codes = new HashMap<>();
  private final Map<Integer, int[]> steps = new HashMap<>();
  private final ByteBuffer components;
  private final ByteBuffer scan;
  private int restartInterval;

  /** {@code stream} is the whole file, without its metadata. */
  private ReducedJpeg(JpegFrame frame, byte[] stream) {
    this.frame = frame;
    JpegHeader header = new JpegHeader(null, stream);
    this.components = header.frame();
    this.scan = ByteBuffer.wrap(stream, header.scan, stream.length - header.scan).slice();
    for (ByteBuffer segment : header.segments) {
      int marker = JpegHeader.marker(segment);
      segment.position(4);
      restartInterval =
          marker == JpegMarkers.RESTART_INTERVAL ? segment.getChar() : restartInterval;
      if (marker == JpegMarkers.HUFFMAN_TABLES) {
        HuffmanCodes.readAll(segment, codes);
      }
      while (marker == JpegMarkers.QUANTIZATION_TABLES && segment.hasRemaining()) {
        int name = segment.get() & 0xff;
        steps.put(
            name & 15,
            IntStream.range(0, 64)
                .map(i -> name < 16 ? segment.get() & 0xff : segment.getChar())
                .toArray());
      }
    }
  }

  /**
   * Each pixel is the mean of a square, of which those at the right and the bottom reach past the
   * picture.
   */
  static byte[] decode(JpegSegments segments, int factor, Runnable onSurplus) throws IOException {
    byte[] stream = segments.withoutMetadata();
    try {
      return new ReducedJpeg(segments.frame, stream).decode(factor, segments.isYcbcr(), onSurplus);
    } catch (IndexOutOfBoundsException | BufferUnderflowException | NoSuchElementException e) {
      throw JpegCodec.corrupt();
    }
  }

  /** The blocks of a component in one unit, along X (0) or Y (1). */
  private int blocks(int component, int axis) {
    return frame.samples == 1 ? 1 : components.get(11 + 3 * component) >> (4 - 4 * axis) & 15;
  }

  private static <T> T table(Map<Integer, T> tables, int name) {
    return Optional.ofNullable(tables.get(name)).get();
  }

  private byte[] decode(int factor, boolean isYcbcr, Runnable onSurplus) {
    int samples = frame.samples;
    int unitWidth = 8 * blocks(0, 0) / factor;
    int unitHeight = 8 * blocks(0, 1) / factor;
    BlockMeans[] parts = new BlockMeans[samples];
    Arrays.setAll(
        parts,
        c ->
            new BlockMeans(
                unitWidth / blocks(c, 0),
                unitHeight / blocks(c, 1),
                table(codes, scan.get(6 + 2 * c) >> 4 & 15),
                table(codes, 0x10 | (scan.get(6 + 2 * c) & 15)),
                table(steps, components.get(12 + 3 * c))));
    int width = Box.parts(frame.width, factor);
    int height = Box.parts(frame.height, factor);
    int across = Box.parts(width, unitWidth);
    int[][][] band = new int[samples][unitHeight][across * unitWidth];
    byte[] pixels = new byte[width * height * samples];
    CodedBits bits = new CodedBits(scan.array(), scan.arrayOffset() + 2 + scan.getChar(2));
    int bit = 0;
    for (int top = 0, unit = 0; top < height; top += unitHeight) {
      for (int column = 0; column < across; column++, unit++) {
        if (restartInterval > 0 && unit % restartInterval == 0) {
          bit = (bit + 7) & ~7;
          for (BlockMeans part : parts) {
            part.mean = 0;
          }
        }
        bit = readUnit(parts, bits, bit, band, column * unitWidth);
      }
      for (int y = 0; y < Math.min(unitHeight, height - top); y++) {
        if (samples == 3 && isYcbcr) {
          toRgb(band[0][y], band[1][y], band[2][y]);
        }
        for (int c = 0; c < samples; c++) {
          store(band[c][y], width, pixels, (top + y) * width * samples + c, samples);
        }
      }
    }
    if (bits.end - bit >= Byte.SIZE) {
      onSurplus.run();
    }
    return pixels;
  }

  /** In place, with JFIF's factors in units of 2^-12. */
  private static void toRgb(int[] lumaThenRed, int[] blueThenGreen, int[] redThenBlue) {
    for (int i = 0; i < lumaThenRed.length; i++) {
      int luma = lumaThenRed[i];
      int blue = blueThenGreen[i] >> 12;
      int red = redThenBlue[i] >> 12;
      lumaThenRed[i] = luma + 5743 * red;
      blueThenGreen[i] = luma - 1410 * blue - 2925 * red;
      redThenBlue[i] = luma + 7258 * blue;
    }
  }

  private static void store(int[] row, int count, byte[] into, int first, int step) {
    for (int i = 0; i < count; i++) {
      row[i] = Math.max(0, Math.min(255, (row[i] + (257 << 15)) >> 16));
    }
    for (int i = 0; i < count; i++) {
      into[first + i * step] = (byte) row[i];
    }
  }

  private static int readUnit(
      BlockMeans[] parts, CodedBits bits, int start, int[][][] band, int left) {
    int bit = start;
    // No component has smaller blocks than the first, and the last has one block in a unit.
    BlockMeans whole = parts[parts.length - 1];
    for (int c = 0; c < parts.length; c++) {
      BlockMeans part = parts[c];
      for (int y = 0; y < whole.height; y += part.height) {
        for (int x = 0; x < whole.width; x += part.width) {
          bit = part.read(bits.words, bit);
          part.store(band[c], y, left + x);
        }
      }
    }
    if (bit > bits.end) {
      throw JpegCodec.corrupt();
    }
    return bit;
  }
}
