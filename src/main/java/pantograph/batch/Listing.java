package pantograph.batch;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import pantograph.files.ResultFile;
import pantograph.io.Format;
import pantograph.io.ImageFile;
import pantograph.io.Job;
import pantograph.io.Slices;
import pantograph.io.common.Failures;
import pantograph.io.common.FileKey;
import pantograph.io.publish.Disk;
import pantograph.kernel.work.Scheduler;
import pantograph.reference.Partners;
import pantograph.step.ScalingException;

/** Finds the images among the inputs, and names their results. */
final class Listing {
  private static final Pattern PLAIN_NAME = Pattern.compile("\\w[-\\w.]*");
  private static final Pattern OME = Pattern.compile("(?i)\\.ome(\\.\\w+)$");

  private final Request request;
  final List<Job> jobs = new ArrayList<>();

  /** The folders that are being listed, so that a link back to one of them is not followed. */
  private final Set<Path> open = new HashSet<>();

  /** Null to go by each name. */
  private final Format chosen;

  /** The number of hidden files, other files than images, and folders that were not entered. */
  int passedOver;

  Listing(Request request) {
    this.request = request;
    this.chosen = request.format();
    if (request.get(FileKey.IN_PLACE)) {
      addAll();
      return;
    }
    if (isOneFile()) {
      Format format = ResultFile.formatOf(request.output, request.options, request.pyramid != null);
      add(request.inputs.get(0), request.output, format, null);
      return;
    }
    if (Files.exists(request.output) && !Files.isDirectory(request.output)) {
      throw new ScalingException(
          "The output must be a folder, and " + request.output + " is a file.");
    }
    if (Format.OME_ZARR.fits(request.output)
        || (!Files.exists(request.output) && namesImage(request.output))) {
      throw new ScalingException(
          "The results of a folder or of several inputs go into a folder, and "
              + request.output
              + " is named like an image: name a folder instead, or take the files as one image with stack.");
    }
    if (request.options.has(FileKey.STACK)) {
      add(request.inputs.get(0), request.output, null);
    } else {
      addAll();
    }
  }

  private void addAll() {
    for (Path input : request.inputs) {
      if (ImageFile.holdsInputs(input)) {
        addFolder(input, request.output);
      } else {
        add(input, request.output, null);
      }
    }
  }

  private void add(Path input, Path result, Format format, String obstacle) {
    try {
      Job job = new Job(input, result, format, obstacle);
      job.parts = request.options.has(FileKey.STACK) ? Slices.list(request.inputs) : null;
      jobs.add(job);
    } catch (IOException | ScalingException e) {
      jobs.add(new Job(input, result, format, Failures.describe(e)));
    }
  }

  private static boolean namesImage(Path path) {
    return ImageFile.hasImageEnding(path) || Format.OME_ZARR.fits(path);
  }

  /** Whether the output names the result of one image. */
  boolean isOneFile() {
    boolean isOne =
        request.options.has(FileKey.STACK)
            || (request.inputs.size() == 1 && !ImageFile.holdsInputs(request.inputs.get(0)));
    return isOne && (request.get(FileKey.IN_PLACE) || namesImage(request.output));
  }

  private void addFolder(Path folder, Path results) {
    List<Path> entries;
    Path real;
    try {
      entries = Disk.list(folder);
      real = folder.toRealPath();
    } catch (IOException e) {
      jobs.add(new Job(folder, results.resolve("."), null, Failures.describe(e)));
      return;
    }
    if (open.add(real)) {
      Collections.sort(entries);
      entries.forEach(entry -> addEntry(entry, results));
      open.remove(real);
    }
  }

  private void addEntry(Path entry, Path results) {
    if (!request.listing.proceed(0)) {
      throw Scheduler.cancelled();
    }
    try {
      if (entry.getFileName().toString().startsWith(".")) {
        passedOver++;
      } else if (!ImageFile.holdsInputs(entry)) {
        if (ImageFile.isImage(entry)) {
          add(entry, results, null);
        } else {
          passedOver++;
        }
      } else if (!Files.exists(request.output) || !Files.isSameFile(entry, request.output)) {
        if (request.get(FileKey.RECURSIVE)) {
          addFolder(entry, results.resolve(entry.getFileName()));
        } else {
          passedOver++;
        }
      }
    } catch (IOException e) {
      add(entry, results, Failures.describe(e));
    }
  }

  /** The name stays where it fits the format, but promises OME only of a result that is. */
  private void add(Path input, Path results, String obstacle) {
    if (request.get(FileKey.IN_PLACE)) {
      add(input, input, Format.OME_ZARR, obstacle);
      return;
    }
    Format format = formatFor(input);
    String name = encodedName(input);
    String wanted = OME.matcher(name).replaceFirst("$1");
    if (Files.isDirectory(input)) {
      wanted = name.replaceFirst("(?i)(\\.ome)?\\.zarr$", "") + "." + format.ending();
    } else if (!format.fits(input) || format.isTiled()) {
      wanted = ImageFile.withoutImageEnding(name) + "." + format.ending();
    }
    add(input, results.resolve(decoded(wanted)), format, obstacle);
  }

  /** The result of one of several series, whose number has so many digits. */
  static Path ofSeries(Job job, int number, int digits) {
    String suffix = String.format(Locale.ROOT, Partners.SERIES_MARK + "%0" + digits + "d", number);
    return job.result.resolveSibling(
        decoded(encodedName(job.result).replaceFirst("(?i)(\\.ome)?\\.\\w+$", suffix + "$0")));
  }

  /** The name of the result that a file would be a series of. Any other file keeps its own. */
  static Path withoutSeries(Path file) {
    String suffix = "(?i)" + Partners.SERIES_MARK + "\\d+((\\.ome)?\\.\\w+)$";
    return file.resolveSibling(decoded(encodedName(file).replaceFirst(suffix, "$1")));
  }

  /** In a URI, a name keeps bytes that are not valid in this system's encoding. */
  private static String encodedName(Path file) {
    if (PLAIN_NAME.matcher(String.valueOf(file.getFileName())).matches()) {
      return file.getFileName().toString();
    }
    String path = file.toAbsolutePath().normalize().toUri().getRawPath().replaceFirst("/$", "");
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private static Path decoded(String name) {
    return name.contains("%")
        ? Paths.get(URI.create("file:///" + name)).getFileName()
        : Paths.get(name);
  }

  private Format formatFor(Path input) {
    if (chosen != null || request.pyramid != null) {
      return chosen != null ? chosen : Format.OME_TIF;
    }
    Format format = Format.ofEnding(input);
    return format == null || format.isTiled() ? Format.TIF : format;
  }
}
