package pantograph.sample;

import ij.process.ByteProcessor;
import java.util.Arrays;

/** A page lettered with a round pen, in a stroke alphabet of its own. */
final class TextPage {
  private static final int WIDTH = 1800;
  private static final int HEIGHT = 1200;
  private static final int COLUMN_WIDTH = 720;
  private static final int LINE_PITCH = 46;

  /** Pixels to a step of the letters' grid: about 8 point at 300 dpi. */
  private static final double BODY = 3.3;

  private static final String LETTERS = "abcdefghijklmnopqrstuvwxyz.,";

  /** A letter is strokes, a stroke is points, and a point is two digits: x, and y downwards. */
  private static final String[] STROKES = {
    "13334447 451506173746",
    "0007 0413334446371706",
    "4433130406173746",
    "4047 4433130406173746",
    "054544331304061747",
    "30201117 0333",
    "4348391908 4433130405163645",
    "0007 0413334447",
    "0307 0101",
    "131809 1111",
    "0007 3305 1437",
    "000617",
    "0307 0413233437 3443536467",
    "0307 0413334447",
    "133344463717060413",
    "0309 0413334446371706",
    "4349 4433130406173746",
    "0307 05142333",
    "4313041535463707",
    "11162737 0333",
    "0306173746 4347",
    "032743",
    "0317345763",
    "0347 4307",
    "0327 43271909",
    "03430747",
    "0707",
    "1708"
  };

  private static final String[] PARAGRAPHS = {
    "a pantograph is a frame of four hinged rods. trace a drawing with the point on one rod, and"
        + " the pen on another draws it again, larger or smaller, with every line in its place.",
    "a scanner keeps only black and white, but keeps them finely. count the white pixels in each"
        + " block and the page shrinks to gray, with its small letters still easy to read.",
    "pick one pixel from each block instead, and thin strokes break or vanish. the quick brown fox"
        + " jumps over the lazy dog, and loses a leg on the way."
  };

  private final ByteProcessor page = new ByteProcessor(WIDTH, HEIGHT);

  private TextPage() {
    Arrays.fill((byte[]) page.getPixels(), (byte) 255);
  }

  static ByteProcessor draw() {
    TextPage sheet = new TextPage();
    sheet.write("small print at three hundred dots an inch", 120, 90, 2.1 * BODY);
    for (int column = 0; column < 2; column++) {
      int top = 250;
      for (int i = 0; i < PARAGRAPHS.length; i++) {
        String paragraph = PARAGRAPHS[(i + 2 * column) % PARAGRAPHS.length];
        top = sheet.writeParagraph(paragraph, 120 + 840 * column, top) + 2 * LINE_PITCH;
      }
    }
    return sheet.page;
  }

  /** Returns the top of the line below the paragraph. */
  private int writeParagraph(String text, int left, int top) {
    double x = left;
    int y = top;
    for (String word : text.split(" ", -1)) {
      if (x + BODY * word.chars().map(TextPage::advance).sum() > left + COLUMN_WIDTH) {
        x = left;
        y += LINE_PITCH;
      }
      x = write(word + " ", x, y, BODY);
    }
    return y + LINE_PITCH;
  }

  private double write(String text, double left, int top, double step) {
    double x = left;
    for (int i = 0; i < text.length(); i++) {
      for (String stroke : strokes(text.charAt(i))) {
        for (int p = 0; p + 3 < stroke.length(); p += 2) {
          line(
              x + step * digit(stroke, p),
              top + step * digit(stroke, p + 1),
              step * (digit(stroke, p + 2) - digit(stroke, p)),
              step * (digit(stroke, p + 3) - digit(stroke, p + 1)),
              0.52 * step);
        }
      }
      x += step * advance(text.charAt(i));
    }
    return x;
  }

  private void line(double x, double y, double dx, double dy, double radius) {
    int dabs = 1 + (int) (2 * (Math.abs(dx) + Math.abs(dy)));
    for (int i = 0; i <= dabs; i++) {
      double penX = x + dx * i / dabs;
      double penY = y + dy * i / dabs;
      for (int row = (int) (penY - radius); row <= penY + radius; row++) {
        for (int column = (int) (penX - radius); column <= penX + radius; column++) {
          if ((column - penX) * (column - penX) + (row - penY) * (row - penY) <= radius * radius) {
            page.set(column, row, 0);
          }
        }
      }
    }
  }

  private static int advance(int letter) {
    int width = letter == ' ' ? 2 : 0;
    for (String stroke : strokes(letter)) {
      for (int p = 0; p < stroke.length(); p += 2) {
        width = Math.max(width, digit(stroke, p));
      }
    }
    return width + 2;
  }

  private static String[] strokes(int letter) {
    return letter == ' ' ? new String[0] : STROKES[LETTERS.indexOf(letter)].split(" ", -1);
  }

  private static int digit(String stroke, int index) {
    return stroke.charAt(index) - '0';
  }
}
