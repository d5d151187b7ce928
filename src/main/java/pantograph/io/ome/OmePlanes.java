package pantograph.io.ome;

import static pantograph.io.ome.OmeDocument.children;
import static pantograph.io.ome.OmeDocument.refusal;
import static pantograph.io.ome.OmeDocument.whole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.w3c.dom.Element;
import pantograph.io.read.PlaneOrder;

/** In which file and directory each plane of an OME image lies. */
public final class OmePlanes {
  /** How the XML names a file. Both texts are empty for the file that it stands in. */
  public static final class FileName {
    public final String name;
    public final String uuid;

    FileName(String name, String uuid) {
      this.name = name;
      this.uuid = uuid;
    }
  }

  private final Element pixels;
  private final List<Element> runs;
  private int[] runOfPlane;
  private int[] pageOfPlane;

  public OmePlanes(OmeImage image) {
    pixels = image.pixels;
    runs = children(pixels, "TiffData");
  }

  /** Without such a list, the planes can only be the first pages of the XML's own file. */
  public boolean areListed() {
    return !runs.isEmpty();
  }

  /** The file of each run of planes. There is at least one. */
  public List<FileName> files() {
    List<FileName> files = new ArrayList<>();
    for (Element run : runs) {
      List<Element> ids = children(run, "UUID");
      files.add(
          ids.isEmpty()
              ? new FileName("", "")
              : new FileName(
                  ids.get(0).getAttribute("FileName"), ids.get(0).getTextContent().trim()));
    }
    return runs.isEmpty() ? Collections.singletonList(new FileName("", "")) : files;
  }

  /** The index of a directory of the image, in the file of its first run. */
  public int firstPage() {
    return runs.isEmpty() ? 0 : whole(runs.get(0), "IFD", 0);
  }

  /**
   * Finds the planes of an image whose pages have this size and these samples. The order gives the
   * numbers that {@link #run} and {@link #page} take.
   *
   * @param directories how many its files have together
   */
  public PlaneOrder locate(int width, int height, int samples, long directories) {
    String axes = pixels.getAttribute("DimensionOrder");
    if (!axes.matches("XY(CZT|CTZ|ZCT|ZTC|TCZ|TZC)")) {
      throw refusal("with other axes than channel, Z and time");
    }
    int channels = Math.max(1, whole(pixels, "SizeC", 1) / samples);
    int depth = whole(pixels, "SizeZ", 1);
    int frames = whole(pixels, "SizeT", 1);
    if (whole(pixels, "SizeX", width) != width
        || whole(pixels, "SizeY", height) != height
        || depth * (double) frames == 0) {
      throw refusal("whose pages do not match its description");
    }
    if ((double) channels * depth * frames > directories) {
      throw OmeDocument.lacksPlanes();
    }
    PlaneOrder listed = PlaneOrder.ofAxes(axes.substring(2), channels, depth, frames);
    runOfPlane = new int[listed.count()];
    pageOfPlane = new int[listed.count()];
    Arrays.setAll(pageOfPlane, plane -> runs.isEmpty() ? plane : -1);
    followRuns(listed, samples);
    return listed;
  }

  private void followRuns(PlaneOrder listed, int samples) {
    // Some programs count the first channel of a run in samples, and not in pages.
    boolean countsSamples =
        runs.stream().anyMatch(run -> whole(run, "FirstC", 0) >= listed.channels());
    for (int index = 0; index < runs.size(); index++) {
      Element run = runs.get(index);
      int channel = whole(run, "FirstC", 0) / (countsSamples ? samples : 1);
      int z = whole(run, "FirstZ", 0);
      int frame = whole(run, "FirstT", 0);
      if (channel >= listed.channels() || z >= listed.depth() || frame >= listed.frames()) {
        throw refusal("whose pages do not match its description");
      }
      int first = listed.page(channel, z, frame);
      int page = whole(run, "IFD", 0);
      int count =
          whole(
              run,
              "PlaneCount",
              whole(run, "NumPlanes", run.hasAttribute("IFD") ? 1 : listed.count()));
      for (int i = 0; i < Math.min(count, listed.count() - first); i++) {
        runOfPlane[first + i] = index;
        pageOfPlane[first + i] = page + i;
      }
    }
  }

  /** The place of a plane's file among the {@link #files}. */
  public int run(int plane) {
    return runOfPlane[plane];
  }

  /** The index of a plane's directory in its file, or -1 if the XML leaves the plane out. */
  public int page(int plane) {
    return pageOfPlane[plane];
  }
}
