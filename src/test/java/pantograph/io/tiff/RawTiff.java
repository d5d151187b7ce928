package pantograph.io.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import pantograph.io.tiff.directory.Tag;

/** Builds an uncompressed little-endian TIFF with any tags. */
final class RawTiff {
  private record Value(int type, int count, byte[] bytes) {}

  private final Map<Integer, Value> tags = new TreeMap<>();
  private final List<byte[][]> pages = new ArrayList<>();
  private final Map<Integer, Consumer<RawTiff>> changes = new HashMap<>();

  RawTiff(int width, int height, int bits) {
    with(Tag.WIDTH, width).with(Tag.HEIGHT, height).with(Tag.BITS, bits);
    with(Tag.PHOTOMETRIC, 1).with(Tag.COMPRESSION, 1);
  }

  static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  RawTiff with(int tag, int... values) {
    ByteBuffer bytes = buffer(2 * values.length);
    Arrays.stream(values).forEach(value -> bytes.putShort((short) value));
    tags.put(tag, new Value(3, values.length, bytes.array()));
    return this;
  }

  RawTiff without(int tag) {
    tags.remove(tag);
    return this;
  }

  RawTiff withLong(int tag, int value) {
    tags.put(tag, new Value(4, 1, buffer(4).putInt(value).array()));
    return this;
  }

  RawTiff resolution(int x, int y, int unit) {
    tags.put(Tag.X_RESOLUTION, new Value(5, 1, buffer(8).putInt(x).putInt(1).array()));
    tags.put(Tag.Y_RESOLUTION, new Value(5, 1, buffer(8).putInt(y).putInt(1).array()));
    return with(Tag.RESOLUTION_UNIT, unit);
  }

  RawTiff description(String text) {
    return text(Tag.DESCRIPTION, text);
  }

  RawTiff text(int tag, String text) {
    byte[] bytes = (text + "\0").getBytes(StandardCharsets.UTF_8);
    tags.put(tag, new Value(2, bytes.length, bytes));
    return this;
  }

  RawTiff page(int... bytes) {
    ByteBuffer strip = buffer(bytes.length);
    Arrays.stream(bytes).forEach(value -> strip.put((byte) value));
    return strips(strip.array());
  }

  RawTiff strips(byte[]... strips) {
    pages.add(strips);
    return this;
  }

  /** Changes the tags for the pages that are added from now on. */
  void fromHereOn(Consumer<RawTiff> change) {
    changes.put(pages.size(), change);
  }

  byte[] bytes() {
    ByteBuffer file = buffer(1 << 16).put(new byte[] {'I', 'I', 42, 0}).putInt(0);
    int pointer = 4;
    for (int page = 0; page < pages.size(); page++) {
      changes.getOrDefault(page, same -> {}).accept(this);
      byte[][] strips = pages.get(page);
      int[] offsets = new int[strips.length];
      for (int i = 0; i < strips.length; i++) {
        offsets[i] = file.position();
        file.put(strips[i]);
      }
      with(Tag.STRIP_OFFSETS, offsets);
      with(Tag.STRIP_BYTES, Arrays.stream(strips).mapToInt(strip -> strip.length).toArray());
      ByteBuffer directory = buffer(2 + 12 * tags.size()).putShort((short) tags.size());
      tags.forEach(
          (tag, value) -> {
            directory.putShort(tag.shortValue()).putShort((short) value.type).putInt(value.count);
            if (value.bytes.length > 4) {
              directory.putInt(file.position());
              file.put(value.bytes);
            } else {
              directory.put(Arrays.copyOf(value.bytes, 4));
            }
          });
      file.putInt(pointer, file.position()).put(directory.array());
      pointer = file.position();
      file.putInt(0);
    }
    return Arrays.copyOf(file.array(), file.position());
  }
}
