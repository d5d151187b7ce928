package pantograph.io.write;

import static org.junit.Assert.assertArrayEquals;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import pantograph.io.common.SampleType;
import pantograph.kernel.Ids;
import pantograph.kernel.Pixels;

/** 32-bit samples, which are packed in pieces. */
public class SamplePackerTest {
  @Test
  public void everyBitArrivesInEitherOrderAndAtAnyStep() {
    int[] ids = new Random(2).ints(5000).toArray();
    for (SampleType type : List.of(SampleType.UINT32, SampleType.INT32, SampleType.FLOAT32)) {
      float[] pixels = new float[1 + ids.length];
      for (int i = 0; i < ids.length; i++) {
        pixels[1 + i] =
            type.isFloat()
                ? Float.intBitsToFloat(ids[i])
                : Ids.toPixel(ids[i], type == SampleType.UINT32);
      }
      for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
        for (int step : new int[] {4, 12}) {
          ByteBuffer expected = ByteBuffer.allocate(3 + step * ids.length).order(order);
          for (int i = 0; i < ids.length; i++) {
            expected.putInt(3 + step * i, ids[i]);
          }
          byte[] packed = new byte[expected.capacity()];
          SamplePacker.pack(Pixels.of(pixels), 1, ids.length, type, order, packed, 3, step);
          assertArrayEquals(expected.array(), packed);
        }
      }
    }
  }
}
