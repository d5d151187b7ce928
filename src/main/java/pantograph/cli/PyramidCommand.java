package pantograph.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import pantograph.batch.Request;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.pyramid.PyramidKeys;
import pantograph.step.ScalingException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "pyramid",
    description = "Writes images with all their smaller levels, as OME-TIFF or OME-Zarr.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  pantograph pyramid slide.svs -o slide.ome.tif --compress jpeg",
      "  pantograph pyramid ids.tif -o ids.ome.zarr --keys \"method=labels zfactor=2\""
    })
final class PyramidCommand extends FileCommand {
  @Parameters(arity = "1..*", paramLabel = "INPUT", description = "Image files, or folders.")
  List<Path> inputs;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUTPUT",
      description = "For one image, a name that ends in .ome.tif or .ome.zarr; else a folder.")
  Path output;

  @Option(
      names = "--keys",
      paramLabel = "KEYS",
      description =
          "Those of Build Pyramid..., in quotes: method=area (default), labels, rank or sample;"
              + " levels=N after level 0; zfactor=2 to halve the slices too, or auto for cubic voxels; and the method's own,"
              + " such as pick=min.")
  String keys = "";

  PyramidCommand() {
    super(FileKey.Door.PYRAMID);
  }

  @Override
  int run(FileOptions options) throws IOException {
    if ((output == null) != options.get(FileKey.IN_PLACE)) {
      throw wrongCall(
          new ScalingException(
              "Name the result with -o, or else add the levels to an OME-Zarr with --in-place."));
    }
    Path result = output == null ? inputs.get(0) : output;
    return run(
        options, checked(() -> Request.forPyramids(PyramidKeys.parse(keys), inputs, result)));
  }
}
