package pantograph.plugin.pyramid;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.io.FileInfo;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import pantograph.files.FileListener;
import pantograph.files.LazyImage;
import pantograph.files.ResultFile;
import pantograph.io.Format;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.kernel.Monitor;
import pantograph.picture.Picture;
import pantograph.plugin.CommandOptions;
import pantograph.plugin.Commands;
import pantograph.pyramid.PyramidKeys;
import pantograph.pyramid.PyramidPlan;
import pantograph.step.Area;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.family.Chain;

/** The macro options of Build Pyramid..., checked against an image. */
final class Pyramid {
  private static final String OUTPUT_FILE = "output_file";

  private static final String[] KEYS =
      Stream.concat(PyramidKeys.NAMES.stream(), Stream.of(OUTPUT_FILE)).toArray(String[]::new);

  private final ImagePlus image;
  private final PyramidKeys keys;
  private final FileOptions files;
  private final PyramidPlan plan;

  /** Null where the levels are shown as images. */
  private final ResultFile target;

  /** Null where the levels are shown as images. */
  String fileName;

  Pyramid(ImagePlus image, String text) {
    CommandOptions options =
        new CommandOptions(BuildPyramid.COMMAND, text, FileKey.Door.BUILD_PYRAMID, KEYS);
    this.image = image;
    keys = new PyramidKeys(options);
    files = FileOptions.of(options);
    target = target(options, image);
    LazyImage source = LazyImage.of(image, files, FileListener.NONE).pyramid(keys);
    plan = target == null ? PyramidPlan.forImages(source.source(), keys) : target.pyramid(source);
    if (target != null) {
      target.requireFree(fileOf(image));
    }
  }

  private ResultFile target(CommandOptions options, ImagePlus image) {
    for (FileKey<?> key : FileKey.all()) {
      if (files.has(key) && !options.has(OUTPUT_FILE)) {
        throw key.refusal("does not apply here: it is for a pyramid with 'output_file'.");
      }
    }
    if (!options.has(OUTPUT_FILE)) {
      return null;
    }
    String name = options.required(OUTPUT_FILE);
    try {
      Path path = result(Paths.get(name), Format.chosen(files), image);
      fileName = String.valueOf(path.getFileName());
      return new ResultFile(path, files, true);
    } catch (InvalidPathException e) {
      throw ScalingException.wrongKey(OUTPUT_FILE, "No file can have the name '" + name + "'.");
    }
  }

  /** As on the command line, a folder gets a file of the image's name. */
  private static Path result(Path given, Format format, ImagePlus image) {
    if (format != null && !format.isTiled()) {
      String tiled = Format.list(Format::isTiled, Format::toString);
      throw FileKey.FORMAT.refusal("must be " + tiled + ", not '" + format + "'.");
    }
    Format named = Format.ofEnding(given);
    if (named == null && Files.isDirectory(given)) {
      return given.resolve(
          fileStem(image) + "." + (format == null ? Format.OME_TIF : format).ending());
    }
    return format == null || named != null ? given : Paths.get(given + "." + format.ending());
  }

  /** The image's title, with no ending and nothing that a file's name cannot have. */
  static String fileStem(ImagePlus image) {
    return Chain.baseTitle(image.getTitle())
        .replaceFirst("(?i)\\.ome$", "")
        .replaceAll("[/\\\\:*?\"<>|]", "_");
  }

  /** The file that an image was opened from, if it is still there. */
  private static Set<Path> fileOf(ImagePlus image) {
    FileInfo origin = image.getOriginalFileInfo();
    File file =
        origin == null || origin.fileName == null
            ? null
            : new File(origin.directory, origin.fileName);
    return file != null && file.exists()
        ? Collections.singleton(file.toPath())
        : Collections.emptySet();
  }

  /** The description and size of each level, from level 0 on. No level is computed. */
  List<Picture> pictures() {
    return plan.pictures();
  }

  /** A chain of one step for each level after level 0. */
  List<List<Step>> levels() {
    List<List<Step>> levels = new ArrayList<>();
    for (int level = 1; level <= plan.count(); level++) {
      levels.add(Collections.singletonList(plan.step(level)));
    }
    return levels;
  }

  boolean averages() {
    return keys.step().family() == Area.STEP.family();
  }

  /** Writes the file while the image is locked. Once the monitor says so, nothing is left of it. */
  void write(Monitor monitor) {
    Commands.lock(image);
    try {
      FileListener listener =
          FileListener.of(
              monitor::proceed, warning -> IJ.log("Build Pyramid: Warning: " + warning));
      LazyImage levels = LazyImage.of(image, files, listener).pyramid(keys);
      target.writeAlone(Collections.singletonList(levels), Prefs.getThreads());
    } catch (OutOfMemoryError e) {
      throw ScalingException.outOfMemory("There is not enough free memory to write the pyramid.");
    } finally {
      image.unlock();
    }
  }
}
