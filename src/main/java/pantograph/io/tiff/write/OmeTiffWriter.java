package pantograph.io.tiff.write;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import pantograph.io.common.FileKey;
import pantograph.io.common.WriteOptions;
import pantograph.io.ome.OmeXmlWriter;
import pantograph.io.publish.Draft;
import pantograph.io.tiff.directory.Tag;
import pantograph.io.tiff.directory.TiffFields;
import pantograph.io.write.ResultImage;
import pantograph.picture.Picture;

/** Writes a BigTIFF with OME-XML, in which each image is a series. */
public final class OmeTiffWriter {
  private OmeTiffWriter() {}

  /** Writes the whole file, or nothing. */
  public static void write(List<ResultImage> images, Path path, WriteOptions options)
      throws IOException {
    List<OmeTiffSink> sinks = new ArrayList<>();
    for (ResultImage image : images) {
      sinks.add(
          new OmeTiffSink(image.levels(), sinks.isEmpty() ? null : sinks.get(0).order, options));
    }
    ByteOrder order = sinks.get(0).order;
    List<Picture> full = new ArrayList<>();
    images.forEach(image -> full.add(image.levels().get(0)));
    String xml = OmeXmlWriter.describe(full, order);
    options.stopIfOnlyChecking();
    try (Draft draft = Draft.ofFile(path)) {
      try (TiffOutput output = new TiffOutput(draft.path(), order)) {
        for (int i = 0; i < images.size(); i++) {
          sinks.get(i).fill(images.get(i), output, TiffWriter.shareOf(options, i, images.size()));
        }
        TiffFields first = output.pages.get(0).get().putText(Tag.DESCRIPTION, xml);
        output.pages.set(0, () -> first);
        output.finish(true);
      }
      options.checkSource.run();
      options.computed.run();
      draft.publish(options.get(FileKey.OVERWRITE));
    }
  }
}
