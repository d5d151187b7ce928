package pantograph.io.zarr;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.io.common.ReadContext;
import pantograph.io.zarr.array.Json;
import pantograph.io.zarr.array.ZarrNode;
import pantograph.step.ScalingException;

/** Finds the one image in a Zarr folder, or refuses the folder with the paths of its images. */
final class ImageFinder {
  private static final int MAX_NAMED = 12;

  private final Path folder;
  private final ZarrNode root;

  /** {@code folder} is as the user wrote it, since messages give paths within it. */
  ImageFinder(Path folder) throws IOException {
    this.folder = folder;
    this.root = ZarrNode.open(folder);
  }

  /** An array, or a group with {@code multiscales}. */
  ZarrNode find() throws IOException {
    Json ome = root.ome();
    if (root.isArray() || ome.get("multiscales").exists()) {
      return root;
    }
    if (ResultFolder.isBegun(folder)) {
      throw new ScalingException(
          "It is an unfinished result. Run the command that began it again, with --resume.");
    }
    if (ome.get("plate").exists()) {
      List<String> images = new ArrayList<>();
      for (Json well : ome.get("plate").get("wells").list()) {
        if (images.size() <= MAX_NAMED) {
          images.addAll(fields(root.child(well.get("path").text())));
        }
      }
      throw several("It is a plate", images);
    }
    if (ome.get("well").exists()) {
      throw several("It is a well of a plate", fields(root));
    }
    if (!ome.get("bioformats2raw.layout").exists()) {
      throw several("It is a Zarr folder that is not itself an image", members());
    }
    List<String> series = new ArrayList<>();
    for (Json path : root.child("OME").ome().get("series").list()) {
      series.add(path.text());
    }
    if (series.isEmpty()) {
      members().stream().filter(name -> name.matches("\\d+")).forEach(series::add);
    }
    if (series.size() != 1) {
      throw several("It holds " + series.size() + " series", series);
    }
    return root.child(series.get(0));
  }

  private static List<String> fields(ZarrNode well) {
    return well.ome().get("well").get("images").list().stream()
        .map(image -> (well.path().isEmpty() ? "" : well.path() + "/") + image.get("path").text())
        .collect(Collectors.toList());
  }

  private List<String> members() throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(ZarrNode::isMarked)
          .map(entry -> entry.getFileName().toString())
          .sorted()
          .collect(Collectors.toList());
    }
  }

  private ScalingException several(String what, List<String> images) {
    return ScalingException.unsupported(
        images.isEmpty()
            ? what + ", and holds no image. If it is still being written, wait until it is whole."
            : what + ". Give one of its images as the input: " + paths(images) + ".");
  }

  /** Warns of the label images within an image. */
  void warnOfLabels(ZarrNode image, ReadContext context) throws IOException {
    ZarrNode group = image.child("labels");
    List<String> labels = new ArrayList<>();
    for (Json name : group.ome().get("labels").list()) {
      labels.add(group.path() + "/" + name.text());
    }
    if (!labels.isEmpty()) {
      context.warnings.leftOut(
          "Its label images are left out. Give them as inputs of their own, with the method labels: "
              + paths(labels)
              + ".");
    }
  }

  private String paths(List<String> relative) {
    String named =
        relative.stream()
            .limit(MAX_NAMED)
            .map(path -> folder + File.separator + path.replace('/', File.separatorChar))
            .collect(Collectors.joining(", "));
    return named.replaceAll("\\p{Cntrl}", " ") + (relative.size() > MAX_NAMED ? " and more" : "");
  }
}
