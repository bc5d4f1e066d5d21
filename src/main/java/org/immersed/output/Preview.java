package org.immersed.output;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;

/**
 * A PNG of a field with its outline, colour bar and scale bar, in true proportions. A volume is
 * shown as three sections, each where it cuts most of the objects.
 */
public final class Preview implements FileContent {
  public static final String FILE = "preview.png";

  private static final int WIDEST = 760;
  private static final int TALLEST = 640;
  private static final int THINNEST = 24;
  private static final int MARGIN = 24;
  private static final int TOP = 72;
  private static final int GAP = 30;
  private static final Color INK = new Color(0x222222);
  private static final Color FAINT = new Color(0x6B6B6B);

  private final String title;
  private final Grid grid;
  private final String unit;
  private final List<Section> sections = new ArrayList<>();
  private final List<SectionPicture> pictures = new ArrayList<>();
  private final List<double[]> paths = new ArrayList<>();

  /** Keeps only the sections that it shows. The field and the geometry share a grid. */
  public Preview(String title, Field field, Geometry geometry, String lengthUnit) {
    this.title = title;
    grid = geometry.grid();
    unit = lengthUnit.equals("um") || lengthUnit.startsWith("micron") ? "µm" : lengthUnit;
    if (grid.dimensions() == 2) {
      sections.add(new Section(grid, 0, 1, 0));
    } else {
      int[] through = fullestPlanes(geometry);
      sections.add(new Section(grid, 0, 1, through[2]));
      sections.add(new Section(grid, 2, 1, through[0]));
      sections.add(new Section(grid, 0, 2, through[1]));
    }
    for (Section section : sections) {
      pictures.add(new SectionPicture(section.of(geometry), section.of(field)));
    }
  }

  /** Draws lines over a 2D field, each through calibrated points x, y, x, y and so on. */
  public Preview withPaths(List<double[]> lines) {
    paths.addAll(lines);
    return this;
  }

  private void drawPaths(Graphics2D page, Rectangle panel) {
    Graphics2D graphics = (Graphics2D) page.create(panel.x, panel.y, panel.width, panel.height);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setColor(new Color(0xA0FFFFFF, true));
    for (double[] path : paths) {
      Path2D line = new Path2D.Double();
      for (int at = 0; at < path.length; at += 2) {
        double x = (path[at] - grid.origin(0)) / grid.length(0) * panel.width;
        double y = (path[at + 1] - grid.origin(1)) / grid.length(1) * panel.height;
        if (at == 0) {
          line.moveTo(x, y);
        } else {
          line.lineTo(x, y);
        }
      }
      graphics.draw(line);
    }
    graphics.dispose();
  }

  /** Per axis, the plane with the most object cells, with a preference for the middle. */
  private static int[] fullestPlanes(Geometry geometry) {
    Grid grid = geometry.grid();
    int[][] counts = {new int[grid.size(0)], new int[grid.size(1)], new int[grid.size(2)]};
    for (int row = 0, cell = 0; row < grid.rowCount(); row++) {
      int inRow = 0;
      for (int i = 0; i < counts[0].length; i++) {
        int object = geometry.label(cell++) == 0 ? 0 : 1;
        counts[0][i] += object;
        inRow += object;
      }
      counts[1][row % grid.size(1)] += inRow;
      counts[2][row / grid.size(1)] += inRow;
    }
    int[] through = new int[3];
    for (int axis = 0; axis < 3; axis++) {
      double best = 0;
      for (int plane = 0; plane < grid.size(axis); plane++) {
        double offset = (plane + 0.5) / grid.size(axis) - 0.5;
        double score = (counts[axis][plane] + 1) * (1 - 2 * offset * offset);
        if (score > best) {
          best = score;
          through[axis] = plane;
        }
      }
    }
    return through;
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    writePng(draw(), out);
  }

  /** Makes a page white, and returns what draws on it. */
  static Graphics2D blank(BufferedImage page) {
    Graphics2D graphics = page.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, page.getWidth(), page.getHeight());
    return graphics;
  }

  static void writePng(BufferedImage picture, OutputStream out) throws IOException {
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(picture, "png", stream);
    }
  }

  private BufferedImage draw() {
    double depth = grid.dimensions() == 3 ? grid.length(2) : 0;
    double scale = Math.min(WIDEST / (grid.length(0) + depth), TALLEST / (grid.length(1) + depth));
    int[] extent = new int[3];
    boolean stretched = false;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      extent[axis] = (int) Math.round(scale * grid.length(axis));
      stretched |= extent[axis] < THINNEST;
      extent[axis] = Math.max(THINNEST, extent[axis]);
    }
    int top = depth > 0 ? TOP + 16 : TOP;
    Rectangle[] panels = {
      new Rectangle(MARGIN, top, extent[0], extent[1]),
      new Rectangle(MARGIN + extent[0] + GAP, top, extent[2], extent[1]),
      new Rectangle(MARGIN, top + extent[1] + GAP, extent[0], extent[2])
    };
    Rectangle all = depth > 0 ? panels[1].union(panels[2]) : panels[0];
    Rectangle bar =
        new Rectangle(all.x + all.width + GAP, top, 18, Math.max(180, Math.min(all.height, 420)));
    int bottom = top + Math.max(all.height + 48, bar.height + MARGIN);
    BufferedImage page =
        new BufferedImage(Math.max(560, bar.x + 112), bottom, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = blank(page);
    Lettering lettering = new Lettering(graphics);
    lettering.write(title, MARGIN, 34, 18, Font.BOLD, INK);
    lettering.write(caption(stretched), MARGIN, 56, 13, Font.PLAIN, FAINT);
    ColourScale colours =
        ColourScale.of(pictures.stream().map(SectionPicture::values).collect(Collectors.toList()));
    for (int index = 0; index < sections.size(); index++) {
      Rectangle panel = panels[index];
      graphics.drawImage(
          pictures.get(index).paint(panel.width, panel.height, colours), panel.x, panel.y, null);
      frame(graphics, panel);
      if (depth == 0) {
        drawPaths(graphics, panel);
      }
      if (depth > 0) {
        Section section = sections.get(index);
        String place =
            "xyz".charAt(section.across()) + " = " + Decimals.format(section.coordinate(), 4);
        lettering.write(place, panel.x, panel.y - 7, 13, Font.PLAIN, FAINT);
      }
    }
    drawColourBar(graphics, lettering, bar, colours);
    drawScaleBar(graphics, lettering, all, extent[0] / grid.length(0));
    graphics.dispose();
    return page;
  }

  private String caption(boolean stretched) {
    StringJoiner size = new StringJoiner(" × ", "Size ", " " + unit);
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      size.add(Decimals.format(grid.length(axis), 4));
    }
    return size + (stretched ? "; the thin side is drawn wider" : "");
  }

  private static void frame(Graphics2D graphics, Rectangle box) {
    graphics.setColor(new Color(0xB4B4B4));
    graphics.drawRect(box.x - 1, box.y - 1, box.width + 1, box.height + 1);
  }

  private static void drawColourBar(
      Graphics2D graphics, Lettering lettering, Rectangle bar, ColourScale colours) {
    double range = colours.high() - colours.low();
    for (int y = 0; y < bar.height; y++) {
      graphics.setColor(new Color(colours.rgb(colours.high() - range * (y + 0.5) / bar.height)));
      graphics.fillRect(bar.x, bar.y + y, bar.width, 1);
    }
    frame(graphics, bar);
    double step = roundNumberWithin(range / 3.5);
    for (long tick = (long) Math.ceil(colours.low() / step - 1e-6);
        tick <= colours.high() / step + 1e-6;
        tick++) {
      int y = bar.y + (int) Math.round((colours.high() - tick * step) / range * (bar.height - 1));
      graphics.setColor(INK);
      graphics.fillRect(bar.x + bar.width, y, 5, 1);
      lettering.write(
          Decimals.format(tick * step, 7), bar.x + bar.width + 9, y + 5, 13, Font.PLAIN, INK);
    }
  }

  private void drawScaleBar(
      Graphics2D graphics, Lettering lettering, Rectangle panels, double pixelsPerLength) {
    double length = roundNumberWithin(Math.min(grid.length(0), panels.width / pixelsPerLength / 4));
    int width = (int) Math.round(length * pixelsPerLength);
    int y = panels.y + panels.height + 20;
    graphics.setColor(INK);
    graphics.fillRect(panels.x, y, width, 5);
    lettering.write(
        Decimals.format(length, 3) + " " + unit, panels.x + width + 8, y + 7, 13, Font.PLAIN, INK);
  }

  /** The largest of 1, 2 or 5 times a power of ten that does not pass a limit. */
  private static double roundNumberWithin(double limit) {
    double power = Math.pow(10, Math.floor(Math.log10(limit)));
    return power * (limit >= 5 * power ? 5 : limit >= 2 * power ? 2 : 1);
  }
}
