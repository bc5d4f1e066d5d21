package org.immersed.input.roi;

import ij.gui.Roi;
import ij.gui.TextRoi;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.immersed.grid.Grid;

/** The closed loops of an area ROI as straight segments, in pixels. Holes go by even and odd. */
public final class Outline {
  /** How far a segment may be from the curve that it stands for, in pixels. */
  private static final double FLATNESS = 2e-4;

  /** Segments are measured in pieces of at most this many pixels, whose boxes are small. */
  private static final double PIECE = 16;

  private final Shape shape;
  private final List<Line2D.Double> segments = new ArrayList<>();
  private final Rectangle2D bounds;

  private Outline(Shape shape) {
    this.shape = shape;
    bounds = shape.getBounds2D();
    double[] point = new double[6];
    double[] first = new double[2];
    double[] last = new double[2];
    for (PathIterator path = shape.getPathIterator(null, FLATNESS); !path.isDone(); path.next()) {
      int type = path.currentSegment(point);
      add(last, type == PathIterator.SEG_LINETO ? point : first);
      if (type == PathIterator.SEG_MOVETO) {
        System.arraycopy(point, 0, first, 0, 2);
        System.arraycopy(point, 0, last, 0, 2);
      }
    }
    add(last, first);
  }

  /** False for lines, points, angles, text and shapes with no width or no height. */
  public static boolean isArea(Roi roi) {
    return roi.isArea() && !(roi instanceof TextRoi) && !roi.getFloatBounds().isEmpty();
  }

  /** The outline of an area ROI, in the image's pixel coordinates. */
  public static Outline of(Roi roi) {
    return new Outline(RoiShapes.of(roi));
  }

  private void add(double[] last, double[] next) {
    if (last[0] != next[0] || last[1] != next[1]) {
      segments.add(new Line2D.Double(last[0], last[1], next[0], next[1]));
      System.arraycopy(next, 0, last, 0, 2);
    }
  }

  /** The same outline with (x, y) as the origin. */
  public Outline from(int x, int y) {
    return x == 0 && y == 0
        ? this
        : new Outline(AffineTransform.getTranslateInstance(-x, -y).createTransformedShape(shape));
  }

  public Rectangle2D bounds() {
    return (Rectangle2D) bounds.clone();
  }

  /** Whether every segment runs along pixel edges. */
  boolean followsPixels() {
    return segments.stream()
        .allMatch(s -> s.x1 % 1 == 0 && s.y1 % 1 == 0 && (s.x1 == s.x2 || s.y1 == s.y2));
  }

  /**
   * Whether this is the edge of a mask, as the wand and Analyze Particles make it. Rectangles, and
   * shapes made of a few, have no steps of one pixel and are meant as drawn.
   */
  boolean isStaircase() {
    return followsPixels()
        && segments.stream().filter(s -> Math.abs(s.x2 - s.x1 + s.y2 - s.y1) == 1).count() >= 4;
  }

  /** The pixels of the grid's plane within {@code margin} of the bounds. It may be empty. */
  Rectangle window(Grid grid, int margin) {
    Rectangle window = bounds.getBounds();
    window.grow(margin, margin);
    window = window.intersection(new Rectangle(grid.size(0), grid.size(1)));
    return window.isEmpty() ? new Rectangle() : window;
  }

  /** Which pixel centres of a window are inside, row by row. */
  boolean[] fill(Rectangle window) {
    boolean[] inside = new boolean[window.width * window.height];
    for (Line2D.Double s : segments) {
      int top = (int) Math.max(window.y, Math.ceil(Math.min(s.y1, s.y2) - 0.5));
      int end = (int) Math.min(window.getMaxY(), Math.ceil(Math.max(s.y1, s.y2) - 0.5));
      for (int j = top; j < end; j++) {
        double x = s.x1 + (j + 0.5 - s.y1) / (s.y2 - s.y1) * (s.x2 - s.x1);
        int i = (int) Math.max(0, Math.floor(x + 0.5) - window.x);
        if (i < window.width) {
          inside[(j - window.y) * window.width + i] ^= true;
        }
      }
    }
    for (int start = 0; start < inside.length; start += window.width) {
      for (int at = start + 1; at < start + window.width; at++) {
        inside[at] ^= inside[at - 1];
      }
    }
    return inside;
  }

  /**
   * The calibrated distance of each centre of a window from the outline, up to {@code reach}.
   * Segments along the image's border are no walls.
   */
  float[] distances(Grid grid, Rectangle window, double reach) {
    float[] distances = new float[window.width * window.height];
    Arrays.fill(distances, (float) reach);
    for (Line2D.Double s : segments) {
      boolean border =
          s.x1 == s.x2 && (s.x1 == 0 || s.x1 == grid.size(0))
              || s.y1 == s.y2 && (s.y1 == 0 || s.y1 == grid.size(1));
      int pieces = border ? 0 : (int) Math.ceil(Math.hypot(s.x2 - s.x1, s.y2 - s.y1) / PIECE);
      for (int piece = 0; piece < pieces; piece++) {
        double dx = (s.x2 - s.x1) / pieces;
        double dy = (s.y2 - s.y1) / pieces;
        double x = s.x1 + piece * dx;
        double y = s.y1 + piece * dy;
        approach(new Line2D.Double(x, y, x + dx, y + dy), grid, window, reach, distances);
      }
    }
    return distances;
  }

  private static void approach(
      Line2D.Double s, Grid grid, Rectangle window, double reach, float[] distances) {
    double width = grid.spacing(0);
    double height = grid.spacing(1);
    int left = (int) Math.max(window.x, Math.min(s.x1, s.x2) - reach / width);
    int right = (int) Math.min(window.getMaxX(), Math.max(s.x1, s.x2) + reach / width + 1);
    int top = (int) Math.max(window.y, Math.min(s.y1, s.y2) - reach / height);
    int bottom = (int) Math.min(window.getMaxY(), Math.max(s.y1, s.y2) + reach / height + 1);
    double alongX = (s.x2 - s.x1) * width;
    double alongY = (s.y2 - s.y1) * height;
    double inverse = 1 / (alongX * alongX + alongY * alongY);
    for (int j = top; j < bottom; j++) {
      double y = (j + 0.5 - s.y1) * height;
      for (int i = left; i < right; i++) {
        double x = (i + 0.5 - s.x1) * width;
        double share = Math.max(0, Math.min(1, (x * alongX + y * alongY) * inverse));
        double offX = x - share * alongX;
        double offY = y - share * alongY;
        int at = (j - window.y) * window.width + i - window.x;
        distances[at] = Math.min(distances[at], (float) Math.sqrt(offX * offX + offY * offY));
      }
    }
  }

  public boolean holdsPixel(Grid grid) {
    return overlap(this, grid) > 0;
  }

  /** The number of the grid's pixel centres, in one plane, that are inside both outlines. */
  public int overlap(Outline other, Grid grid) {
    if (!bounds.intersects(other.bounds)) {
      return 0;
    }
    Rectangle window = window(grid, 0).intersection(other.window(grid, 0));
    if (window.isEmpty()) {
      return 0;
    }
    boolean[] own = fill(window);
    boolean[] others = other == this ? own : other.fill(window);
    int count = 0;
    for (int at = 0; at < own.length; at++) {
      count += own[at] && others[at] ? 1 : 0;
    }
    return count;
  }
}
