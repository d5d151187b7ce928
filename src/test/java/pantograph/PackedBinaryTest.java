package pantograph;

import static org.junit.Assert.assertEquals;
import static pantograph.Pantograph.apply;
import static pantograph.step.BinaryRank.Foreground.BLACK;
import static pantograph.step.BinaryRank.Foreground.WHITE;
import static pantograph.testing.ImageAsserts.assertPixels;
import static pantograph.testing.ImageAsserts.assertRefused;
import static pantograph.testing.ImageAsserts.assertSamePixels;
import static pantograph.testing.Images.gray8;

import ij.process.ImageProcessor;
import java.util.Random;
import org.junit.Test;
import pantograph.kernel.rank.Volume;
import pantograph.testing.BinaryForm;

/** Packed operations against the steps that they stand for. */
public class PackedBinaryTest {
  private final Random random = new Random(9);

  @Test
  public void everyOperationGivesThePictureOfItsStep() {
    for (int run = 0; run < 210; run++) {
      ImageProcessor page =
          BinaryForm.randomPage(Volume.awkwardWidth(random), 2 + random.nextInt(40), random);
      PackedBinary packed = PackedBinary.pack(BinaryForm.values()[run % 7].of(page));
      assertSamePixels("unpack", page, packed.unpack());
      assertStep(page, "binary-rank levels=0 foreground=black", packed.subsample().unpack());
      int first = random.nextInt(5);
      int second = random.nextInt(5);
      String cascade = "binary-rank levels=" + first + "," + second;
      assertStep(page, cascade + " foreground=black", packed.reduce(BLACK, first, second).unpack());
      assertStep(page, cascade + " foreground=white", packed.reduce(WHITE, first, second).unpack());
      int times = 1 + random.nextInt(8);
      assertStep(page, "replicate factor=" + times, packed.expand(times).unpack());
      int block = 2 + random.nextInt(run % 2 == 0 ? 3 : 40);
      assertStep(page, "to-gray factor=" + block, packed.toGray(block));
      int width = 1 + random.nextInt(page.getWidth());
      int height = 1 + random.nextInt(page.getHeight() - 1);
      String size = "width=%d height=" + height;
      assertStep(page, "to-gray " + size.formatted(width), packed.toGray(width, height));
      assertStep(
          page, "sample " + size.formatted(2 * width), packed.sample(2 * width, height).unpack());
    }
  }

  /** An operation may leave anything in the bits past the width, and the next must not mind. */
  @Test
  public void operationsChain() {
    for (int run = 0; run < 100; run++) {
      ImageProcessor page =
          BinaryForm.randomPage(Volume.awkwardWidth(random), 1 + random.nextInt(40), random);
      assertStep(
          page,
          "binary-rank levels=1 foreground=black | replicate factor=4 | binary-rank levels=4"
              + " foreground=black | to-gray factor=3",
          PackedBinary.pack(page).reduce(BLACK, 1).expand(4).reduce(BLACK, 4).toGray(3));
    }
  }

  @Test
  public void itSharesNoPixelsWithItsImages() {
    ImageProcessor page = gray8("0 255 255");
    PackedBinary packed = PackedBinary.pack(page);
    page.invert();
    packed.unpack().invert();
    assertPixels("0 255 255", packed.unpack());
    assertEquals(3, packed.width());
    assertEquals(1, packed.height());
  }

  @Test
  public void badInputNamesItsCause() {
    PackedBinary packed = PackedBinary.pack(gray8("0 255; 255 0"));
    assertRefused(() -> PackedBinary.pack(gray8("0 1 2")), "binary image", "to-binary");
    assertRefused(() -> PackedBinary.pack(null), "no image");
    assertRefused(() -> packed.reduce(BLACK), "0 to 4");
    assertRefused(() -> packed.reduce(BLACK, 1, 5), "[1, 5]");
    assertRefused(() -> packed.expand(0), "at least 1");
    assertRefused(() -> packed.expand(Integer.MAX_VALUE), "4294967294 x");
    assertRefused(() -> packed.sample(0, 1), "from 1");
    assertRefused(() -> packed.sample(1 << 24, 1 << 24), "one array");
    assertRefused(() -> packed.toGray(1), "at least 2");
    assertRefused(() -> packed.toGray(3, 1), "only reduces");
  }

  private static void assertStep(ImageProcessor page, String steps, ImageProcessor actual) {
    assertSamePixels(steps, apply(page, steps), actual);
  }
}
