package pantograph.io.tiff.codec;

import java.util.Arrays;

/** Compresses with TIFF's LZW. */
public final class LzwEncoder {
  private static final int SLOT_BITS = 14;
  private static final int CODE_BITS = 12;

  private LzwEncoder() {}

  /** Encodes the first {@code length} bytes, of which there is at least one. */
  public static byte[] encode(byte[] data, int length) {
    // A slot has the code of a string, one more byte, and the code of both; or it is 0.
    int[] slots = new int[1 << SLOT_BITS];
    BitOutput output = new BitOutput();
    int free = LzwInput.FIRST_FREE;
    output.put(LzwInput.CLEAR, width(free));
    int string = data[0] & 0xff;
    for (int i = 1; i < length; i++) {
      int key = string << 8 | (data[i] & 0xff);
      int slot = (key * 0x9e3779b1) >>> (32 - SLOT_BITS);
      while (slots[slot] != 0 && slots[slot] >>> CODE_BITS != key) {
        slot = (slot + 1) & (slots.length - 1);
      }
      if (slots[slot] != 0) {
        string = slots[slot] & (LzwInput.TABLE_SIZE - 1);
        continue;
      }
      output.put(string, width(free));
      slots[slot] = key << CODE_BITS | free++;
      string = data[i] & 0xff;
      if (free == LzwInput.TABLE_SIZE - 2) {
        output.put(LzwInput.CLEAR, CODE_BITS);
        Arrays.fill(slots, 0);
        free = LzwInput.FIRST_FREE;
      }
    }
    output.put(string, width(free));
    output.put(LzwInput.END, width(free + 1));
    return output.finish();
  }

  private static int width(int free) {
    return 32 - Integer.numberOfLeadingZeros(free);
  }
}
