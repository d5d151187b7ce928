package pantograph.io.legacy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntFunction;
import pantograph.step.ScalingException;

/** The formats in which results are written. None leaves out a plane, a bit or transparency. */
public enum Format {
  TIF("tif", "tiff?"),
  PNG("png", "png"),
  JPG("jpg", "jpe?g"),
  /** TIFF with CCITT group 4 compression. */
  G4("tif", "tiff?");

  private final String ending;
  private final String endings;

  Format(String ending, String endings) {
    this.ending = ending;
    this.endings = endings;
  }

  /** The format of this name or ending, in any letter case. */
  public static Format named(String name) {
    for (Format format : values()) {
      if (name.equalsIgnoreCase(format.name()) || name.matches("(?i)\\.?" + format.endings)) {
        return format;
      }
    }
    throw new ScalingException("The format must be tif, png, jpg or g4, not '" + name + "'.");
  }

  /** The format that a file's ending asks for, or null. */
  public static Format ofEnding(Path file) {
    for (Format format : values()) {
      if (format.fits(file)) {
        return format;
      }
    }
    return null;
  }

  public boolean fits(Path file) {
    return file.toString().matches("(?is).*\\." + endings);
  }

  public String ending() {
    return ending;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Writes pages into an empty file. Each is asked for once, when the one before is done. */
  public void write(int count, IntFunction<Page> pages, Path file) throws IOException {
    if (this == G4) {
      Codecs.require("Writing a group 4 TIFF");
      FaxTiffWriter.write(count, pages, file);
      return;
    }
    if (this == TIF && count > 1) {
      writePaged(count, pages, file);
      return;
    }
    if (count > 1) {
      throw cannotHold(count + " pages");
    }
    Page page = pages.apply(0);
    if (this != TIF) {
      requirePlain(page);
    }
    if (this == PNG) {
      PngWriter.write(page, file);
    } else if (this == JPG) {
      JpegWriter.write(page, file);
    } else if (page.alpha() == null) {
      ImageJTiffWriter.write(page, file);
    } else {
      writePaged(1, index -> page, file);
    }
  }

  private static void writePaged(int count, IntFunction<Page> pages, Path file) throws IOException {
    Codecs.require("Writing a TIFF with transparency or unlike pages");
    PagedTiffWriter.write(count, pages, file);
  }

  private void requirePlain(Page page) {
    if (!page.isSingle()) {
      throw cannotHold("a stack of " + page.image().getStackSize() + " planes");
    }
    if (page.image().getBitDepth() == 32) {
      throw cannotHold("32-bit values");
    }
    if (page.image().getCalibration().calibrated()) {
      throw cannotHold("signed or calibrated values");
    }
  }

  ScalingException cannotHold(String what) {
    String name = this == G4 ? "Group 4 TIFF" : this == JPG ? "JPEG" : name();
    return new ScalingException(name + " cannot hold " + what + ": use the format tif.");
  }
}
