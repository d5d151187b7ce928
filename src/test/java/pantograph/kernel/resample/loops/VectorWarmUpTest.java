package pantograph.kernel.resample.loops;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;
import pantograph.kernel.PixelType;

/** The verdict on loops whose allocations the test makes up. */
public class VectorWarmUpTest {
  private long allocated;

  @Test
  public void loopsPassOnceAllHaveStoppedAllocating() throws InterruptedException {
    assertTrue(passes(allocatingFor(0), allocatingFor(3000)));
  }

  @Test
  public void oneLoopThatKeepsAllocatingFailsThemAll() throws InterruptedException {
    assertFalse(passes(allocatingFor(10), allocatingFor(Integer.MAX_VALUE)));
  }

  @Test
  public void thePortableLoopsDoNotPassForVectorLoops() throws InterruptedException {
    assertFalse(
        VectorWarmUp.passes(
            Acceleration.portable(), loops -> VectorWarmUp.ofFilters(loops, PixelType.GRAY8)));
  }

  private boolean passes(VectorWarmUp.Call... loops) throws InterruptedException {
    return VectorWarmUp.stopAllocating(List.of(loops), () -> allocated, 0);
  }

  private VectorWarmUp.Call allocatingFor(int calls) {
    int[] count = {0};
    return isLong -> allocated += isLong && count[0]++ < calls ? 8000 : 48;
  }
}
