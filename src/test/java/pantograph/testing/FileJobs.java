package pantograph.testing;

import static org.junit.Assert.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.Rule;
import org.junit.rules.TemporaryFolder;
import pantograph.io.Format;
import pantograph.io.ImageFile;
import pantograph.io.common.Pages;
import pantograph.io.common.WriteOptions;
import pantograph.kernel.Ids;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;
import pantograph.picture.Warnings;
import pantograph.pyramid.ResultLevels;
import pantograph.step.ScalingException;
import pantograph.step.Steps;
import pantograph.step.family.Chain;
import pantograph.warning.Warning;

/** Runs the way from file to file in a test's own folder. */
public abstract class FileJobs {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  /** What readers and writers have warned of so far. */
  protected final List<String> warnings = new CopyOnWriteArrayList<>();

  private final List<ImageFile> opened = new ArrayList<>();

  @org.junit.After
  public final void closeFiles() throws IOException {
    for (ImageFile file : opened) {
      file.close();
    }
  }

  protected Path path(String name) {
    return temporary.getRoot().toPath().resolve(name);
  }

  /** The file stays open until the test ends. */
  protected ImageFile open(Path file) throws IOException {
    return open(file, "");
  }

  protected ImageFile open(Path file, String options) throws IOException {
    opened.add(ImageFile.open(file, AnyOptions.parse(options), this::hear));
    return opened.get(opened.size() - 1);
  }

  protected void hear(Warning warning) {
    warnings.add(warning.message());
  }

  /** The picture, with its warnings from now on going to {@link #warnings}. */
  protected Picture heard(Picture picture) {
    return picture.withWarnings(new Warnings(this::hear));
  }

  /** As a door does, it drops alpha that is opaque everywhere. */
  protected Picture read(Path file) throws IOException {
    return open(file).read(0).withoutUnusedAlpha();
  }

  protected Picture read(byte[] content) throws IOException {
    return read(Files.write(temporary.newFile().toPath(), content));
  }

  protected static Picture scale(Picture source, String steps) {
    return Chain.apply(source, Steps.parse(steps), Long.MAX_VALUE);
  }

  /** Writes in the format of the name's ending, on three threads. */
  protected Path write(Picture picture, String name) throws IOException {
    return write(picture, name, Format.ofEnding(path(name)), new WriteOptions());
  }

  protected Path write(Picture picture, String name, Format format, WriteOptions options)
      throws IOException {
    options.threads = 3;
    if (format.isTiled()) {
      format.write(List.of(ResultLevels.single(heard(picture), List.of())), path(name), options);
    } else {
      format.write(Pages.of(heard(picture)), Files.write(path(name), new byte[0]), options);
    }
    return path(name);
  }

  /** The refusal that reading all of a file ends in. */
  protected ScalingException refusal(Path file) {
    return assertThrows(
        ScalingException.class,
        () -> {
          ImageFile image = open(file);
          for (int page = 0; page < image.images().size(); page++) {
            Picture picture = image.read(page);
            for (int plane = 0; plane < picture.planes(); plane++) {
              values(picture, plane);
            }
          }
        });
  }

  /** A plane's calibrated values or IDs, row by row. RGB is given as 0xRRGGBB. */
  protected static double[] values(Picture picture, int plane) {
    double[] values = new double[picture.width() * picture.height()];
    RowReader rows = picture.raster().open(0, picture.width());
    float[] table = picture.values().calibratedValues();
    for (int y = 0; y < picture.height(); y++) {
      Row row = rows.view(plane, y);
      for (int x = 0; x < picture.width(); x++) {
        double value = value(row.pixels(), row.offset() + x, picture.values());
        values[y * picture.width() + x] = table == null ? value : table[(int) value];
      }
    }
    return values;
  }

  protected static double[] alphas(Picture picture, int plane) {
    return values(new Picture(picture.alpha()), plane);
  }

  private static double value(Pixels pixels, int index, PixelValues meaning) {
    return switch (pixels.type()) {
      case GRAY8 -> pixels.bytes()[index] & 0xff;
      case GRAY16 -> pixels.shorts()[index] & 0xffff;
      case RGB -> pixels.ints()[index] & 0xffffff;
      case FLOAT ->
          meaning.areIds()
              ? (double) Ids.valueOf(pixels.floats()[index], meaning.areUnsignedIds())
              : pixels.floats()[index];
    };
  }
}
