package pantograph.image;

import ij.ImagePlus;
import ij.io.FileInfo;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Bio-Formats' importer leaves OME-XML in an image's FileInfo, and its exporter takes channel names
 * and colors from there. The exporter itself replaces the sizes, the type and the voxel size.
 */
final class ImportedXml {
  private static final Pattern IMAGE = Pattern.compile("(?s)<Image\\s.*?</Image>");

  /** What refers to other images, or has coordinates in the source. */
  private static final Pattern OF_THE_SOURCE =
      elements("Plate|Screen|Dataset|Project|Folder|ROI|ROIRef");

  private static final Pattern PLANES = elements("Plane|TiffData");

  private final String xml;
  private final Object series;
  private final int[] dimensions;

  private ImportedXml(ImagePlus image) {
    xml = image.getOriginalFileInfo().description;
    series = image.getProperty("Series");
    dimensions = image.getDimensions();
  }

  /** Null if the image has none. */
  static ImportedXml of(ImagePlus image) {
    FileInfo file = image.getOriginalFileInfo();
    return file != null
            && file.description != null
            && file.description.startsWith("<?xml")
            && file.description.contains("<OME")
        ? new ImportedXml(image)
        : null;
  }

  private static Pattern elements(String names) {
    return Pattern.compile("(?s)<(" + names + ")\\s[^>]*?(?:/>|>.*?</\\1>)");
  }

  /** A result with other channels gets nothing, since the names would not fit. */
  void carryTo(ImagePlus result) {
    if (result.getNChannels() != dimensions[2]) {
      return;
    }
    boolean keepsPlanes =
        result.getNSlices() == dimensions[3] && result.getNFrames() == dimensions[4];
    String own = OF_THE_SOURCE.matcher(withOwnSeriesOnly()).replaceAll("");
    FileInfo file =
        result.getOriginalFileInfo() == null ? new FileInfo() : result.getOriginalFileInfo();
    file.description = keepsPlanes ? own : PLANES.matcher(own).replaceAll("");
    result.setFileInfo(file);
  }

  /** The exporter would look for the series by the image's title, which a result does not keep. */
  private String withOwnSeriesOnly() {
    StringBuffer own = new StringBuffer();
    Matcher image = IMAGE.matcher(xml);
    int count = 0;
    for (; series instanceof Integer && image.find(); count++) {
      image.appendReplacement(own, series.equals(count) ? "$0" : "");
    }
    return count > 1 ? image.appendTail(own).toString() : xml;
  }
}
