package pantograph.io;

import java.io.IOException;
import java.util.regex.Pattern;
import pantograph.io.common.InputFile;

/** Names the kinds of image file that are not read, so that a refusal can say what a file is. */
final class UnreadKinds {
  /** A file's first bytes, and the name of its kind. */
  private static final String[][] KINDS = {
    {"RIFF.{4}WEBP", "WebP"},
    {".{4}ftypavi[fs]", "AVIF"},
    {".{4}ftyp(hei|hev|mif1|msf1)", "HEIC"},
    {".{4}jP  |\\xff\\x4f\\xff\\x51", "JPEG 2000"},
    {".{4}JXL |\\xff\\x0a", "JPEG XL"},
    {"%PDF", "PDF"},
    {"8BPS", "Photoshop"},
    {"\\x89HDF", "HDF5"},
    {"ZISRAWFILE", "Zeiss CZI"},
    {"\\xda\\xce\\xbe\\x0a", "Nikon ND2"},
    {"\\x70\\x00{3}.{4}\\x2a", "Leica LIF"},
  };

  private UnreadKinds() {}

  /** What to tell the user if ImageJ's plugins cannot open the file either. */
  static String refusal(InputFile file) throws IOException {
    String head = file.text(0, 16);
    for (String[] kind : KINDS) {
      if (Pattern.compile(kind[0], Pattern.DOTALL).matcher(head).lookingAt()) {
        return "Its format is "
            + kind[1]
            + ", which cannot be read. Convert it to TIFF or OME-TIFF first.";
      }
    }
    return "It is not an image of a kind that can be read. Convert it to TIFF first.";
  }
}
