package org.immersed.input.roi;

import ij.gui.Roi;
import ij.gui.TextRoi;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.stream.IntStream;
import org.immersed.geometry.Curve;
import org.immersed.geometry.Geometries;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Outlines;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/** The shape of an area ROI, in pixels. */
public final class Outline {
  /** The pixels round a staircase that its smoothing may look at. */
  private static final int MARGIN = 8;

  private final Shape shape;
  private final Rectangle2D bounds;

  /** The steps of one pixel, or −1 if some part is not along pixel edges. */
  private final int steps;

  private Outline(Shape shape) {
    this.shape = shape;
    bounds = shape.getBounds2D();
    steps = steps(shape);
  }

  /** False for lines, points, angles, text and shapes with no width or no height. */
  public static boolean isArea(Roi roi) {
    return roi.isArea() && !(roi instanceof TextRoi) && !roi.getFloatBounds().isEmpty();
  }

  /** The outline of an area ROI, in the image's pixel coordinates. */
  public static Outline of(Roi roi) {
    return new Outline(RoiShapes.of(roi));
  }

  private static int steps(Shape shape) {
    double[] point = new double[6];
    double x = 0;
    double y = 0;
    int steps = 0;
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int type = path.currentSegment(point);
      if (type != PathIterator.SEG_CLOSE) {
        boolean edge = type == PathIterator.SEG_LINETO && (point[0] == x || point[1] == y);
        if (point[0] % 1 != 0 || point[1] % 1 != 0 || !edge && type != PathIterator.SEG_MOVETO) {
          return -1;
        }
        steps += edge && Math.abs(point[0] - x) + Math.abs(point[1] - y) == 1 ? 1 : 0;
        x = point[0];
        y = point[1];
      }
    }
    return steps;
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

  Shape shape() {
    return shape;
  }

  boolean followsPixels() {
    return steps >= 0;
  }

  /**
   * Whether this is the edge of a mask, as the wand and Analyze Particles make it. Rectangles, and
   * shapes made of a few, have no steps of one pixel and are meant as drawn.
   */
  boolean isStaircase() {
    return steps >= 4;
  }

  /** The wall that the mask inside this outline would have. */
  Shape smoothed(Grid grid, Job job) {
    Rectangle window = window(grid, MARGIN);
    Grid pixels = Grid.ofPixels(window.width, window.height);
    Geometry mask = Geometries.fromLabels(pixels, fill(window), new boolean[3], job);
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (Curve loop : Outlines.of(mask, job).loops(1)) {
      path.moveTo(window.x + loop.x(0), window.y + loop.y(0));
      for (int n = 1; n < loop.size(); n++) {
        path.lineTo(window.x + loop.x(n), window.y + loop.y(n));
      }
      path.closePath();
    }
    return path;
  }

  public boolean holdsPixel(Grid grid) {
    Rectangle window = window(grid, 0);
    return !window.isEmpty()
        && (shape.contains(window.x + window.width / 2 + 0.5, window.y + window.height / 2 + 0.5)
            || IntStream.of(fill(window)).anyMatch(inside -> inside == 1));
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
    int[] own = fill(window);
    int[] others = other.fill(window);
    return IntStream.range(0, own.length).map(cell -> own[cell] & others[cell]).sum();
  }

  /** The pixels of the grid's plane within {@code margin} of the bounds. It may be empty. */
  private Rectangle window(Grid grid, int margin) {
    Rectangle window = bounds.getBounds();
    window.grow(margin, margin);
    return window.intersection(new Rectangle(grid.size(0), grid.size(1)));
  }

  /** 1 at the pixel centres of a window that are inside, row by row. */
  private int[] fill(Rectangle window) {
    Grid pixels = Grid.ofPixels(window.width, window.height);
    Geometry filled =
        Geometries.fromShapes(
            pixels,
            Collections.singletonList(from(window.x, window.y).shape),
            new int[] {1},
            new boolean[3],
            Job.SERIAL);
    return IntStream.range(0, pixels.cellCount()).map(filled::label).toArray();
  }
}
