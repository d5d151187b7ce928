package pantograph.files;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import pantograph.image.Scaling;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.io.common.NamedImage;
import pantograph.kernel.Lazy;
import pantograph.kernel.Monitor;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Grid;
import pantograph.picture.LabelMark;
import pantograph.picture.Picture;
import pantograph.pyramid.PyramidKeys;
import pantograph.reference.FileReferences;
import pantograph.reference.ImageReferences;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.Steps;
import pantograph.step.family.Chain;
import pantograph.step.family.Cropping;
import pantograph.step.syntax.Wording;

/**
 * An image with the steps that are to be applied to it. It is immutable, and computes no pixels
 * until it is written or shown, and then only some at a time.
 */
public final class LazyImage implements Cloneable {
  private static final List<String> AXES = Arrays.asList("x", "y", "z", "c", "t");

  /** Null for an image that is open in ImageJ. */
  final SourceFile file;

  final NamedImage stored;
  final FileOptions reading;
  final Monitor monitor;
  private final Lazy<Picture> source;

  List<Step> steps = Collections.emptyList();

  /** Null unless smaller levels are to be written too. */
  PyramidKeys pyramid;

  private Lazy<Picture> planned;
  private final Lazy<FileReferences> references;

  LazyImage(SourceFile file, NamedImage stored, FileOptions reading, Monitor monitor) {

    this.file = file;
    this.stored = stored;
    this.reading = reading;
    this.monitor = monitor;
    this.source = new Lazy<>(this::read);
    this.planned = source;
    this.references =
        new Lazy<>(() -> file == null ? new FileReferences() : file.referencesFor(stored, reading));
  }

  private Picture read() {
    Picture picture = file == null ? stored.level(0) : file.file().read(stored);
    return Restated.apply(picture.watchedBy(monitor), stored, reading);
  }

  /**
   * An image that is open in ImageJ, be it a virtual stack. It must not change while it is read.
   */
  public static LazyImage of(ImagePlus image, FileListener listener) {
    return of(image, FileOptions.DEFAULTS, listener);
  }

  /** Internal. */
  public static LazyImage of(ImagePlus image, FileOptions options, FileListener listener) {
    Picture picture = ImageReferences.describe(image).warning(listener::warned);
    return new LazyImage(null, NamedImage.only(picture).get(0), options, listener::proceed);
  }

  private LazyImage changed(Consumer<LazyImage> change) {
    if (pyramid != null) {
      throw new ScalingException("A pyramid can only be written: apply the steps before it.");
    }
    try {
      LazyImage copy = (LazyImage) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** The image after steps such as {@code "area factor=4"}. */
  public LazyImage apply(String text) {
    return apply(Steps.parse(text).toArray(new Step[0]));
  }

  public LazyImage apply(Step... more) {
    return changed(
        copy -> {
          copy.steps = new ArrayList<>(steps);
          copy.steps.addAll(Arrays.asList(more));
          copy.planned =
              new Lazy<>(() -> copy.plan(Cropping.withoutUnusedAlpha(source(), copy.steps)));
        });
  }

  /**
   * The image with its smaller levels, by the keys of Build Pyramid...: {@code "method=labels"}.
   */
  public LazyImage pyramid(String keys) {
    return pyramid(PyramidKeys.parse(keys));
  }

  /** Internal. */
  public LazyImage pyramid(PyramidKeys keys) {
    return changed(copy -> copy.pyramid = keys);
  }

  /**
   * Computes the image and writes it, whole or not at all, in the format of the name's ending.
   *
   * @param options the command line's flags for writing, as keys: {@code "compress=zstd overwrite"}
   */
  public void write(String path, String options) {
    write(Collections.singletonList(this), path, options);
  }

  /**
   * Writes images of one file into one OME-TIFF or OME-Zarr, or its unlike pages into one TIFF. In
   * an OME-Zarr, label images follow their image onto its grid, whatever steps they were given.
   */
  public static void write(List<LazyImage> images, String path, String options) {
    if (images.isEmpty() || images.stream().anyMatch(image -> image.file != images.get(0).file)) {
      throw new ScalingException("One result takes one or more images of one file.");
    }
    LazyImage first = images.get(0);
    ResultFile result =
        new ResultFile(
            SourceFile.pathOf(path),
            FileOptions.parse(options, FileKey.Door.JAVA),
            first.pyramid != null);
    result.requireFree(first.file == null ? Collections.emptySet() : first.file.file().files());
    result.writeAlone(images, Runtime.getRuntime().availableProcessors());
  }

  /**
   * Computes the image for ImageJ, without its transparency. A stack that does not fit in memory is
   * virtual, and needs the file to stay open.
   */
  public ImagePlus toImagePlus() {
    return Scaling.unchanged(planned.get(), monitor).result();
  }

  /** What its file calls it, or null. */
  public String name() {
    return stored.name;
  }

  /** Whether its file marks it as the labels of a segmentation. */
  public boolean isLabels() {
    return source().description().annotation(LabelMark.class) != null;
  }

  /** The number of resolutions that its file stores, the full one included. */
  public int storedLevels() {
    return stored.levelCount;
  }

  /** The number of pixels, channels or frames along "x", "y", "z", "c" or "t". */
  public int size(String axis) {
    Picture picture = planned.get();
    return new int[] {
          picture.width(), picture.height(), picture.depth(), picture.channels(), picture.frames()
        }
        [indexOf(axis, AXES.size())];
  }

  /** The distance from one pixel to the next along "x", "y" or "z", or NaN if it is not known. */
  public double spacing(String axis) {
    return unit(axis) == null ? Double.NaN : calibration(axis).pixelSize();
  }

  /** Where the first pixel's outer edge lies along that axis, or NaN as for {@link #spacing}. */
  public double position(String axis) {
    return 0 - calibration(axis).origin() * spacing(axis);
  }

  /** The unit of the spacing and the position, or null if those are not known. */
  public String unit(String axis) {
    Grid grid = planned.get().grid();
    return grid.isCalibrated() && (indexOf(axis, 3) < 2 || grid.hasSliceSpacing())
        ? calibration(axis).unit()
        : null;
  }

  private AxisCalibration calibration(String axis) {
    return planned.get().grid().axis(indexOf(axis, 3));
  }

  private static int indexOf(String axis, int count) {
    List<String> names = AXES.subList(0, count);
    if (!names.contains(axis)) {
      throw new ScalingException(
          "The axis must be " + Wording.oneOf(names) + ", not '" + axis + "'.");
    }
    return names.indexOf(axis);
  }

  /** Internal. */
  public NamedImage stored() {
    return stored;
  }

  /** Internal. The picture before any step. */
  public Picture source() {
    return source.get();
  }

  Picture plan(Picture picture) {
    boolean refers = Chain.last(steps, Keys.LIKE, null) != null;
    Picture attached = refers ? references.get().attachedTo(picture) : picture;
    return steps.isEmpty() ? picture : Chain.apply(attached, steps, Long.MAX_VALUE);
  }
}
