package pantograph.io.tiff.write;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import pantograph.io.common.FileKey;
import pantograph.io.common.WriteOptions;
import pantograph.io.ome.OmeXmlWriter;
import pantograph.io.publish.Draft;
import pantograph.io.tiff.directory.Tag;
import pantograph.io.tiff.directory.TiffFields;
import pantograph.io.write.ResultImage;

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
    String xml =
        OmeXmlWriter.describe(
            images.stream().map(image -> image.levels().get(0)).collect(Collectors.toList()),
            order);
    options.stopIfOnlyChecking();
    try (Draft draft = Draft.ofFile(path)) {
      try (TiffOutput output = new TiffOutput(draft.path(), order)) {
        List<Supplier<TiffFields>> pages = new ArrayList<>();
        for (int i = 0; i < images.size(); i++) {
          WriteOptions part = options.copy();
          part.monitor = options.monitor.part(i, images.size());
          pages.addAll(sinks.get(i).fill(images.get(i), output, part));
        }
        IntFunction<TiffFields> directories =
            page ->
                page == 0
                    ? pages.get(0).get().putText(Tag.DESCRIPTION, xml)
                    : pages.get(page).get();
        output.finish(output.appendChain(pages.size(), directories, true)[0], true);
      }
      options.checkSource.run();
      options.computed.run();
      draft.publish(options.get(FileKey.OVERWRITE));
    }
  }
}
