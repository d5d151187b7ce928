package pantograph.plugin.files;

import ij.IJ;
import ij.ImagePlus;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import pantograph.files.FileListener;
import pantograph.files.LazyImage;
import pantograph.files.SourceFile;
import pantograph.image.LiveSource;
import pantograph.image.Scaling;
import pantograph.io.common.Failures;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.io.common.NamedImage;
import pantograph.io.common.NumberList;
import pantograph.kernel.PixelType;
import pantograph.picture.Description;
import pantograph.picture.Picture;
import pantograph.picture.Warnings;
import pantograph.plugin.CommandOptions;
import pantograph.plugin.Commands;
import pantograph.plugin.MenuCommand;
import pantograph.plugin.Recording;
import pantograph.step.ScalingException;
import pantograph.step.family.Transparency;
import pantograph.step.syntax.Options;
import pantograph.warning.Warning;

/** Open Image File...: opens what Scale Folder... can read, such as a group 4 scan. */
public final class OpenImageFile extends MenuCommand {
  static final String COMMAND = "Open Image File...";

  private static final String KEY = "open";
  private static final String PROFILE_IS_LOST =
      "ImageJ shows the stored values and does not save the color profile. Scale Folder... keeps it.";

  @Override
  protected void perform(String argument, String options) {
    CommandOptions given =
        options == null
            ? null
            : new CommandOptions(COMMAND, options, FileKey.Door.OPEN_IMAGE_FILE, KEY);
    String path = given == null ? ImageChooser.ask() : given.required(KEY);
    FileOptions reading = given == null ? FileOptions.DEFAULTS : FileOptions.of(given);
    List<ImagePlus> images;
    try {
      if (!reading.has(FileKey.LEVEL)) {
        reading = completed(Paths.get(path), reading, given == null);
      }
      images = read(Paths.get(path), reading);
    } catch (InvalidPathException | ScalingException | OutOfMemoryError e) {
      throw new ScalingException(path + ": " + Failures.describe(e), e);
    }
    images.forEach(Commands::show);
    Recording.record(
        COMMAND,
        (KEY + "=" + Options.quote(path) + " " + reading).trim(),
        Recording.Kind.OPENS_IMAGE);
  }

  /** Adds the series that the user chooses, and a smaller level where the full one is too large. */
  static FileOptions completed(Path path, FileOptions given, boolean asks) {
    try (SourceFile file = new SourceFile(path, null, given, FileListener.NONE)) {
      NumberList series =
          asks && file.hasSeveralSeries() ? SeriesChooser.choose(file) : given.get(FileKey.SERIES);
      LazyImage first =
          file.images().stream()
              .filter(image -> series == null || series.contains(image.stored().number))
              .findFirst()
              .get();
      int level = LevelChooser.choose(first, asks);
      return given.with(FileKey.SERIES, series).with(FileKey.LEVEL, level == 0 ? null : level);
    }
  }

  /** ImageJ has no transparency, so a page's alpha is an image of its own, before the page. */
  static List<ImagePlus> read(Path path, FileOptions options) {
    List<ImagePlus> images = new ArrayList<>();
    Consumer<Warning> log = warning -> IJ.log("Open Image File: " + path + ": Warning: " + warning);
    SourceFile file =
        new SourceFile(path, null, options, FileListener.of(Commands.PROGRESS::proceed, log));
    OpenedFile source = new OpenedFile(path, file.file().input());
    boolean stillNeeded = false;
    try {
      for (LazyImage image : file.images()) {
        if (image.stored().role == NamedImage.Role.LABELS) {
          Warnings warnings = file.image().source().warnings();
          warnings.leftOut("Its label image is not opened with it: " + path.resolve(image.name()));
          continue;
        }
        Picture page = image.source().withoutUnusedAlpha().described(before -> before.with(source));
        Picture picture = Transparency.withAlphaOfPalette(page);
        if (picture.profile() != null
            && picture.type() == PixelType.RGB
            && !isSrgb(picture.profile())) {
          picture.warnings().leftOut(PROFILE_IS_LOST);
        }
        if (picture.alpha() != null) {
          images.add(Scaling.unchanged(alphaOf(picture), Commands.PROGRESS).result());
        }
        images.add(Scaling.unchanged(picture, Commands.PROGRESS).result());
      }
      for (ImagePlus image : images) {
        image.setFileInfo(source.file());
        stillNeeded |= image.getImageStack().isVirtual();
      }
    } finally {
      if (!stillNeeded) {
        file.close();
      }
    }
    return images;
  }

  private static Picture alphaOf(Picture picture) {
    Description whole = picture.description();
    Description description =
        Description.PLAIN
            .withTitle(whole.title() + " alpha")
            .withFrames(whole.frames())
            .withGrid(whole.grid())
            .with(whole.annotation(LiveSource.class));
    return new Picture(picture.alpha(), description).withAccess(picture.access());
  }

  /** A profile has its name in ASCII or in UTF-16. */
  private static boolean isSrgb(byte[] profile) {
    return new String(profile, StandardCharsets.ISO_8859_1).replace("\0", "").contains("sRGB");
  }
}
