package org.immersed.output;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;

/** Writes on a picture. Where Java finds no fonts, as on a bare server, it still draws numbers. */
final class Lettering {
  private static final String SYMBOLS = "0123456789-e.";

  /** Each symbol as a line through points x y, on a lattice of 3 by 5 with y upward. */
  private static final String[] STROKES = {
    "0020240400",
    "031410",
    "042422020020",
    "04242202222000",
    "0402222420",
    "240402222000",
    "240400202202",
    "042410",
    "00202404000222",
    "002024040222",
    "0222",
    "200002222101",
    "1010"
  };

  private final Graphics2D graphics;
  private boolean fonts = true;

  Lettering(Graphics2D graphics) {
    this.graphics = graphics;
  }

  /** Writes from a point on the baseline. */
  void write(String text, int x, int y, int size, int style, Color colour) {
    graphics.setColor(colour);
    if (fonts) {
      try {
        graphics.setFont(new Font(Font.SANS_SERIF, style, size));
        graphics.drawString(text, x, y);
        return;
      } catch (RuntimeException | LinkageError | InternalError noFonts) {
        fonts = false;
      }
    }
    strokeLeadingNumber(text, x, y, size / 5);
  }

  private void strokeLeadingNumber(String text, int x, int y, int unit) {
    if (!text.matches("-?[0-9][^x]*")) {
      return;
    }
    for (int at = 0; at < text.length() && SYMBOLS.indexOf(text.charAt(at)) >= 0; at++) {
      String stroke = STROKES[SYMBOLS.indexOf(text.charAt(at))];
      int[] xs = new int[stroke.length() / 2];
      int[] ys = new int[xs.length];
      for (int point = 0; point < xs.length; point++) {
        xs[point] = x + unit * (3 * at + stroke.charAt(2 * point) - '0') + at;
        ys[point] = y - unit * (stroke.charAt(2 * point + 1) - '0');
      }
      graphics.drawPolyline(xs, ys, xs.length);
    }
  }
}
