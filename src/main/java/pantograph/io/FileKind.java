package pantograph.io;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;
import pantograph.io.common.InputFile;

/** The kinds of image file, as their first bytes show them. */
enum FileKind {
  /** Old files have no mark, and begin with an early element of group 2 or 8. */
  DICOM(
      ".{128}DICM|[\\x02\\x08]\\x00[\\x00-\\x16]\\x00(UL|CS|UI|OB|[\\x02-\\x40]\\x00{3}.{2,64}[\\x02\\x08]\\x00)"),
  TIFF("II[*+]\\x00|MM\\x00[*+]"),
  PNG("\\x89PNG"),
  JPEG("\\xff\\xd8\\xff"),
  GIF("GIF8[79]a"),
  BMP("BM.{12}[\\x0c\\x28\\x34\\x38\\x40\\x6c\\x7c]\\x00{3}"),
  PNM("P[1-6]\\s+(#|\\d+\\s+(\\d|#))"),
  FITS("SIMPLE  ="),
  GZIPPED_FITS("\\x1f\\x8b"),

  AVI("RIFF.{4}AVI "),
  /** As ImageJ's Save As ZIP writes it: the first entry is a TIFF file. */
  ZIPPED_TIFF("PK\\x03\\x04.{26}[^/\\x00]*?\\.tif"),
  UNKNOWN("");

  private static final int HEAD = 300;

  private final Pattern start;

  FileKind(String start) {
    this.start = Pattern.compile(start, Pattern.DOTALL);
  }

  static FileKind of(InputFile input) throws IOException {
    String name = input.path().toString().toLowerCase(Locale.ROOT);
    String head = input.text(0, HEAD);
    for (FileKind kind : values()) {
      if (kind != UNKNOWN
          && kind.start.matcher(head).lookingAt()
          && (kind != GZIPPED_FITS || name.matches("(?s).*\\.f(its?|ts)\\.gz"))) {
        return kind;
      }
    }

    return name.endsWith(".dcm") ? DICOM : UNKNOWN;
  }
}
