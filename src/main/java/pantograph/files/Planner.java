package pantograph.files;

import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import pantograph.io.Format;
import pantograph.io.common.CalibratedValues;
import pantograph.io.common.Failures;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.io.common.NamedImage;
import pantograph.io.common.Provenance;
import pantograph.io.ome.OmeImage;
import pantograph.io.write.ResultImage;
import pantograph.kernel.work.Box;
import pantograph.picture.Description;
import pantograph.picture.Picture;
import pantograph.picture.Warnings;
import pantograph.pyramid.PyramidPlan;
import pantograph.pyramid.ResultLevels;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.family.Cropping;
import pantograph.step.family.Trait;
import pantograph.step.syntax.Wording;

/** Plans the images of one result, as its format needs them. */
final class Planner {
  private static final int MAX_NAMED = 12;

  private final Format format;
  private final FileOptions options;

  /** Null unless the result goes among the labels of an image. */
  private final HostImage host;

  Planner(Format format, FileOptions options, HostImage host) {
    this.host = host;
    this.format = format;
    this.options = options;
  }

  /** For a tiled format: each series, and after it the labels that can go with it. */
  List<ResultImage> levels(List<LazyImage> images) {
    List<ResultImage> planned = new ArrayList<>();
    LazyImage owner = null;
    ResultLevels levels = null;
    for (LazyImage image : images) {
      if (!isAttached(image, images)) {
        owner = image;
        levels =
            image.pyramid == null
                ? ResultLevels.single(scaled(image), image.steps)
                : ResultLevels.of(pyramid(image)).described(plain -> signed(plain, image));
        planned.add(levels);
      } else if (format == Format.OME_ZARR) {
        try {
          Picture labels =
              options.get(FileKey.IN_PLACE)
                  ? image.source()
                  : LabelsAlong.onto(image.source(), owner, levels.levels().get(0));
          Provenance made = provenance(owner);
          String title = image.name().replaceFirst(".*labels/", "");
          planned.add(levels.labels(labels).described(plain -> plain.with(made).withTitle(title)));
        } catch (ScalingException e) {
          warnOfLabels(Collections.singletonList(image), owner, " " + e.getMessage());
        }
      }
    }
    if (host != null) {
      host.compare(planned.get(0).levels());
    }
    LazyImage first = images.get(0);
    OmeImage origin = first.source().description().annotation(OmeImage.class);
    if (images.size() > 1 && origin != null && origin.hasPlate()) {
      Warnings warnings = first.source().warnings();
      warnings.leftOut("The layout of its plate is left out, and its fields become plain series.");
    }
    return planned;
  }

  private Picture placed(Picture result) {
    return host == null ? result : host.place(result);
  }

  /** Labels that come first stand by themselves. */
  static boolean isAttached(LazyImage image, List<LazyImage> images) {
    return image.stored.role == NamedImage.Role.LABELS
        && images.get(0).stored.role != NamedImage.Role.LABELS;
  }

  static void warnOfLabels(List<LazyImage> labels, LazyImage owner, String cause) {
    List<String> paths = new ArrayList<>();
    for (LazyImage each : labels) {
      paths.add(each.file.path() + File.separator + each.name().replace('/', File.separatorChar));
    }
    String wayOut = " Give them as inputs of their own, with the method labels: ";
    Warnings warnings = owner.source().warnings();
    warnings.leftOut(
        "Its label images are left out." + cause + wayOut + Wording.some(paths, MAX_NAMED) + ".");
  }

  Picture scaled(LazyImage image) {
    Picture source = withAlphaInUse(image);
    Picture result = options.plan(source, image::plan);
    // The OME formats hold no value calibration. As in a pyramid, it is applied to the source.
    if (format.isTiled() && CalibratedValues.differFromStored(result)) {
      result = options.plan(CalibratedValues.of(source), image::plan);
    }
    return placed(result).described(plain -> signed(plain, image));
  }

  /**
   * The levels of an image that is a pyramid. It is flattened first, so each is a step on level 0.
   */
  PyramidPlan pyramid(LazyImage image) {
    int tile = options.get(FileKey.TILE);
    if (options.get(FileKey.IN_PLACE)) {
      Step method = image.pyramid.step();
      if (image.isLabels() && !method.family().has(Trait.COPIES_VALUES, method)) {
        throw ScalingException.wrongKey(
            "method",
            "It is a label image, and mixing its values invents labels: use method=labels.");
      }
      Box chunk = image.source().sourceChunk();
      int side = Math.min(tile, Math.max(chunk.width, chunk.height));
      return PyramidPlan.forFile(image.source().withColorsApart(), image.pyramid, format, side);
    }
    boolean flattensSource = image.steps.isEmpty() && options.has(FileKey.BACKGROUND);
    Picture source = flattensSource ? image.source() : withAlphaInUse(image);
    return PyramidPlan.forFile(
        placed(options.plan(source, image::plan)), image.pyramid, format, tile);
  }

  /** Says how a result was made, and gives one of several series its own name. */
  private static Description signed(Description result, LazyImage image) {
    Description signed = result.with(provenance(image));
    if (image.name() == null
        || image.stored.role != NamedImage.Role.SERIES
        || !image.file.hasSeveralSeries()) {
      return signed;
    }
    String name = Wording.oneLine(image.name(), " ");
    boolean isTitled = image.steps.stream().anyMatch(step -> step.has(Keys.TITLE));
    return signed
        .withInfo("Series " + image.stored.number + ": " + name + "\n" + result.info())
        .withTitle(isTitled ? result.title() : image.name());
  }

  static Provenance provenance(LazyImage image) {
    List<String> parts =
        image.steps.stream()
            .map(step -> step.without(Keys.THREADS).toString())
            .collect(Collectors.toList());
    if (image.pyramid != null) {
      parts.add("pyramid " + image.pyramid);
    }
    boolean isPreview = image.reading.get(FileKey.LEVEL) == FileKey.AUTO_LEVEL;
    return new Provenance(
        String.join(" | ", parts) + (isPreview ? ", with --level auto" : ""),
        image.file == null ? image.source().description().title() : image.file.file().name());
  }

  /**
   * Drops alpha that is opaque everywhere. Finding that out reads all of it, which each task of a
   * cluster job would do. So where the format must refuse transparency, it is checked on the way.
   */
  private Picture withAlphaInUse(LazyImage image) {
    Picture source = image.source();
    if (source.alpha() == null || format != Format.OME_ZARR || options.has(FileKey.BACKGROUND)) {
      return Cropping.withoutUnusedAlpha(source, image.steps);
    }
    return source.takenAsOpaque(
        () ->
            Failures.cannotHold(
                format.caption(),
                "transparency",
                "flatten it with --background, or write TIFF or PNG"));
  }
}
