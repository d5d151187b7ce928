package pantograph.imglib;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static pantograph.testing.ImageAsserts.assertRefused;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.imglib2.Cursor;
import net.imglib2.FinalDimensions;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgFactory;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.img.cell.CellImgFactory;
import net.imglib2.img.list.ListImgFactory;
import net.imglib2.img.planar.PlanarImgFactory;
import net.imglib2.type.NativeType;
import net.imglib2.type.logic.BitType;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.ByteType;
import net.imglib2.type.numeric.integer.IntType;
import net.imglib2.type.numeric.integer.ShortType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedIntType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.kernel.PixelType;
import pantograph.step.Area;
import pantograph.step.Keys;
import pantograph.testing.Images;

/** Eager, lazy and ImageJ give the same pixels, from every type and storage. */
public class ImgScalerTest {
  private static final List<String> FOR_ALL =
      List.of(
          "auto scale=0.6 z=1.4",
          "linear x=2 y=4",
          "area scale=0.37 z=0.5",
          "area factor=3 zfactor=2",
          "smooth scale=0.3",
          "sample scale=1.7 depth=3",
          "replicate factor=2",
          "bresenham scale=0.8",
          "bresenham scale=3",
          "kernel kernel=lanczos3 x=0.4 y=1.6 z=0.7",
          "labels scale=0.45 z=0.6",
          "linear scale=1.3 z=1.7 keep=spacing region=1,2,7,5 slices=2-3",
          "labels scale=2.5 z=2 outline=smooth",
          "rank factor=2 zfactor=3 pick=median",
          "linear scale=1.5 | sharpen | rank ranks=2");

  private final Random random = new Random(7);

  @Test
  public void idsGoBackOntoTheGridOfAnotherImage() {
    int high = (1 << 24) + 1;
    ImgScaler back = ImgScaler.of("labels x=4 outline=smooth").like(new FinalDimensions(5, 1));
    assertArrayEquals(
        new double[] {high, high, high, high, -7},
        values(back.apply(ArrayImgs.ints(new int[] {high, -7}, 2, 1))),
        0);
    assertRefused(
        () -> ImgScaler.of("labels like=a").apply(ArrayImgs.ints(2, 2)), "the method like");
  }

  /** In flat order, as ImageJ measures them; colors as their ints. */
  private static double[] values(ImagePlus image) {
    int area = image.getWidth() * image.getHeight();
    double[] values = new double[area * image.getStackSize()];
    for (int n = 0; n < image.getStackSize(); n++) {
      ImageProcessor plane = image.getStack().getProcessor(n + 1);
      for (int i = 0; i < area; i++) {
        values[n * area + i] =
            image.getBitDepth() == 24
                ? (double) plane.get(i)
                : image.getCalibration().getCValue(plane.getf(i));
      }
    }
    return values;
  }

  private static <T> double[] values(RandomAccessibleInterval<T> image) {
    double[] values = new double[(int) image.size()];
    Cursor<T> cursor = Views.flatIterable(image).cursor();
    for (int i = 0; i < values.length; i++) {
      T pixel = cursor.next();
      values[i] =
          pixel instanceof ARGBType color
              ? color.get()
              : ((RealType<?>) pixel).getRealDouble() * (pixel instanceof BitType ? 255 : 1);
    }
    return values;
  }

  private static <T> RandomAccessibleInterval<T> filled(
      RandomAccessibleInterval<T> image, double... values) {
    Cursor<T> cursor = Views.flatIterable(image).cursor();
    for (double value : values) {
      if (cursor.next() instanceof ARGBType color) {
        color.set((int) value);
      } else if (cursor.get() instanceof BitType bit) {
        bit.set(value != 0);
      } else {
        ((RealType<?>) cursor.get()).setReal(value);
      }
    }
    return image;
  }

  /** The image as X, Y, channel, Z, time, in each kind of storage. */
  private static <T extends NativeType<T>> List<RandomAccessibleInterval<T>> storages(
      ImagePlus image, T type) {
    int[] size = image.getDimensions();
    Img<T> turned = new ArrayImgFactory<>(type).create(size[1], size[0], size[2], size[3], size[4]);
    double[] values = values(image);
    return List.of(
        filled(new ArrayImgFactory<>(type).create(size), values),
        Views.translate(
            filled(new PlanarImgFactory<>(type).create(size), values), -7, 1L << 40, 3, -2, 9),
        filled(new CellImgFactory<>(type, 5, 3, 1, 2, 2).create(size), values),
        filled(Views.invertAxis(Views.permute(turned, 0, 1), 0), values),
        filled(new ListImgFactory<>(type).create(size), values));
  }

  private ImagePlus hyperstack(PixelType type) {
    ImagePlus image = Images.random(type, 23, 14, 20, random);
    image.setDimensions(2, 5, 2);
    return image;
  }

  private <T extends NativeType<T>, R extends NativeType<R>> void assertAgree(
      ImagePlus image, T type, R resultType, List<String> chains) {
    List<RandomAccessibleInterval<T>> sources = new ArrayList<>(storages(image, type));
    sources.add(ImgScaler.of("sample x=1").lazy(sources.get(0), 6, 4));
    for (String steps : chains) {
      ImagePlus expected = Pantograph.apply(image, steps);
      double[] pixels = values(expected);
      ImgScaler scaler = ImgScaler.of(steps).withZ(3);
      // Two storages for each step, and the next two for the next.
      Collections.rotate(sources, 2);
      for (RandomAccessibleInterval<T> source : sources.subList(0, 2)) {
        String what = steps + " of " + type.getClass() + " in " + source.getClass();
        Img<R> eager = scaler.apply(source, resultType);
        assertEquals(what, expected.getNSlices(), eager.dimension(3));
        assertArrayEquals(what, pixels, values(eager), 0);
        int[] cell = {random.nextInt(1, 20), random.nextInt(1, 9), 2, random.nextInt(1, 4)};
        assertArrayEquals(what, pixels, values(scaler.lazy(source, resultType, cell)), 0);
      }
    }
  }

  @Test
  public void bytes() {
    ImagePlus image = hyperstack(PixelType.GRAY8);
    UnsignedByteType type = new UnsignedByteType();
    assertAgree(image, type, type, FOR_ALL);
    assertAgree(image, type, type, List.of("area scale=0.4 light=srgb", "subsample factor=3"));
    assertAgree(image, type, new FloatType(), List.of("area scale=0.4 values=sum"));
    assertAgree(
        image,
        type,
        new BitType(),
        List.of("to-binary scale=2 method=ordered", "subsample factor=2 threshold=99"));
  }

  @Test
  public void shorts() {
    UnsignedShortType type = new UnsignedShortType();
    assertAgree(hyperstack(PixelType.GRAY16), type, type, FOR_ALL);
  }

  @Test
  public void signedShorts() {
    ImagePlus image = hyperstack(PixelType.GRAY16);
    image.getCalibration().setSigned16BitCalibration();
    ShortType type = new ShortType();
    assertAgree(image, type, type, FOR_ALL.subList(0, 4));
    assertAgree(image, type, new FloatType(), List.of("area factor=2 values=sum"));
    assertAgree(image, type, new UnsignedShortType(), List.of("rank factor=2 pick=range"));
    assertAgree(image, type, new BitType(), List.of("to-binary threshold=-5000"));
  }

  @Test
  public void floatsWithNan() {
    ImagePlus image = hyperstack(PixelType.FLOAT);
    for (int i = 0; i < 200; i++) {
      image.getStack().setVoxel(random.nextInt(23), random.nextInt(14), i % 20, Double.NaN);
    }
    assertAgree(image, new FloatType(), new FloatType(), FOR_ALL);
  }

  @Test
  public void colors() {
    assertAgree(hyperstack(PixelType.RGB), new ARGBType(), new ARGBType(), FOR_ALL);
  }

  @Test
  public void bits() {
    ImagePlus image = Pantograph.apply(hyperstack(PixelType.GRAY8), "to-binary");
    assertAgree(
        image,
        new BitType(),
        new BitType(),
        List.of("auto scale=1.3", "labels scale=0.4", "binary-rank levels=2,3 foreground=white"));
    assertAgree(
        image,
        new BitType(),
        new UnsignedByteType(),
        List.of("to-gray factor=3", "to-gray scale=0.4", "linear scale=2"));
  }

  @Test
  public void signedBytesAreClippedNotWrapped() {
    Img<ByteType> edge = ArrayImgs.bytes(new byte[] {-128, -128, 127, 127}, 4);
    assertArrayEquals(new double[] {-128, 127}, values(ImgScaler.of("area x=.5").apply(edge)), 0);
    double[] cubic = values(ImgScaler.of("kernel x=2").apply(edge));
    assertArrayEquals(new double[] {-128, 127}, new double[] {cubic[2], cubic[5]}, 0);
    Img<FloatType> sum = ImgScaler.of("area xfactor=4 values=sum").lazy(edge, new FloatType());
    assertArrayEquals(new double[] {-2}, values(sum), 0);
  }

  private <T extends NativeType<T>> void assertIdsSurvive(T type, double... ascendingIds) {
    ImagePlus ranks = hyperstack(PixelType.GRAY8);
    for (int n = 1; n <= ranks.getStackSize(); n++) {
      ImageProcessor plane = ranks.getStack().getProcessor(n);
      for (int i = 0; i < plane.getPixelCount(); i++) {
        plane.set(i, plane.get(i) % ascendingIds.length);
      }
    }
    RandomAccessibleInterval<T> source =
        filled(new ArrayImgFactory<>(type).create(ranks.getDimensions()), ids(ranks, ascendingIds));
    for (String steps : List.of("labels factor=3 zfactor=2", "sample x=.7 | replicate factor=2")) {
      double[] expected = ids(Pantograph.apply(ranks, steps), ascendingIds);
      ImgScaler scaler = ImgScaler.of(steps).withZ(3);
      assertArrayEquals(steps, expected, values(scaler.apply(source)), 0);
      assertArrayEquals(steps, expected, values(scaler.lazy(source, 3, 2)), 0);
    }
  }

  private static double[] ids(ImagePlus ranks, double[] ids) {
    return Arrays.stream(values(ranks)).map(rank -> ids[(int) rank]).toArray();
  }

  @Test
  public void labelIdsKeepEveryBitAndTheirOrder() {
    // Among them are those whose bits, as floats, would be NaNs of both kinds and both zeros.
    assertIdsSurvive(
        new IntType(), Integer.MIN_VALUE, -1, 0, 1 << 24, (1 << 24) + 1, 0x7f800001, 0x7fffffff);
    assertIdsSurvive(
        new UnsignedIntType(), 0, 1, 0x400001, (1 << 24) + 1, 0x7fffffff, 0x80000000L, 0xff800001L);
  }

  @Test
  public void summedColorsAreALastDimension() {
    ImgScaler sum = ImgScaler.of("area xfactor=2 values=sum");
    int[] pixels = {0x010203, 0x010203, 0x102030, 0, 0x040404, 0, 0x050607, 0};
    Img<ARGBType> colors = ArrayImgs.argbs(pixels, 2, 1, 2, 2);
    double[] expected = {2, 16, 4, 5, 4, 32, 4, 6, 6, 48, 4, 7};
    Img<FloatType> eager = sum.apply(colors, new FloatType());
    assertArrayEquals(new long[] {1, 1, 2, 2, 3}, eager.dimensionsAsLongArray());
    assertArrayEquals(expected, values(eager), 0);
    assertArrayEquals(expected, values(sum.lazy(colors, new FloatType(), 1, 1, 2, 1, 2)), 0);
    Img<ARGBType> flat = ArrayImgs.argbs(new int[] {0x010203, 0x010203}, 2, 1);
    assertArrayEquals(new double[] {2, 4, 6}, values(sum.apply(flat, new FloatType())), 0);
  }

  @Test
  public void zIsTheThirdDimensionAndStepsMayBeTyped() {
    Img<FloatType> source = ArrayImgs.floats(new float[] {1, 3, 10, 30}, 1, 1, 2, 2);
    ImgScaler halving = ImgScaler.of(Area.STEP.with(Keys.ZFACTOR, 2));
    assertArrayEquals(new double[] {2, 20}, values(halving.apply(source)), 0);
    assertArrayEquals(new double[] {5.5, 16.5}, values(halving.withZ(3).apply(source)), 0);
  }

  @Test
  public void errorDiffusionIsEagerOnly() {
    ImagePlus image = Images.random(PixelType.GRAY8, 70, 9, 1, random);
    String steps = "to-binary scale=2 method=floyd-steinberg";
    RandomAccessibleInterval<UnsignedByteType> source =
        filled(ArrayImgs.unsignedBytes(70, 9), values(image));
    assertArrayEquals(
        values(Pantograph.apply(image, steps)), values(ImgScaler.of(steps).apply(source)), 0);
    assertRefused(() -> ImgScaler.of(steps).lazy(source), "Error diffusion", "apply");
  }

  @Test
  public void whatWouldLoseDataIsRefusedByName() {
    ImgScaler area = ImgScaler.of("area factor=2");
    assertRefused(() -> area.apply(ArrayImgs.ints(4, 4)), "IntType", "labels");
    assertRefused(() -> area.apply(ArrayImgs.unsignedLongs(4, 4)), "UnsignedLongType");
    assertRefused(() -> area.apply(ArrayImgs.doubles(4, 4)), "DoubleType");
    assertRefused(() -> area.apply(ArrayImgs.bits(4, 4)), "new UnsignedByteType()");
    assertRefused(() -> area.apply(ArrayImgs.shorts(4, 4), new ByteType()), "new ShortType()");
    assertRefused(
        () -> ImgScaler.of("area factor=2 values=sum").apply(ArrayImgs.unsignedBytes(4, 4)),
        "new FloatType()");
  }

  @Test
  public void badRequestsAreRefused() {
    Img<FloatType> plane = ArrayImgs.floats(4, 4);
    ImgScaler twice = ImgScaler.of("linear scale=2");
    assertRefused(() -> twice.withZ(1), "dimension 2 or higher");
    assertRefused(() -> twice.withZ(3).apply(plane), "dimension 3");
    assertRefused(() -> twice.lazy(plane, 0, 4), "[0, 4]");
    assertRefused(() -> twice.lazy(plane, -2, -2), "[-2, -2]");
    assertRefused(() -> twice.lazy(plane, 2, 2, 2), "[2, 2, 2]");
    assertRefused(() -> twice.apply(ArrayImgs.floats(4)), "one dimension");
    assertRefused(
        () -> twice.apply(Views.interval(plane, new long[2], new long[] {3, -1})), "no pixels");
    assertRefused(() -> ImgScaler.of("linear width=60000").apply(plane), "60000 x 60000", "lazy");
    assertRefused(() -> ImgScaler.of("linear x=2 title=a").apply(plane), "'title'");
    assertThrows(CancellationException.class, () -> twice.withProgress(done -> false).apply(plane));
  }
}
