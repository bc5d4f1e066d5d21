package org.immersed.geometry;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import org.immersed.grid.Grid;

/** Paints shapes over one another, with the exact distance to their outlines as the clearance. */
final class ShapePainter {
  /** How far from an outline distances are found, in the greater spacing. */
  private static final double REACH = 4;

  /** How far a chord may be from its arc, in pixels. */
  private static final double FLATNESS = 2e-4;

  final int[] labels;
  final float[] clearances;
  private final Grid grid;
  private final double reach;

  /** The window round the present shape, in pixels. */
  private int left;

  private int top;
  private int width;
  private int height;
  private double[] squares;

  /** The change of winding number from the pixel on the left. */
  private int[] windings;

  ShapePainter(Grid grid) {
    this.grid = grid;
    reach = REACH * grid.maxSpacing();
    labels = new int[grid.cellCount()];
    clearances = new float[labels.length];
    Arrays.fill(clearances, (float) reach);
  }

  void paint(Shape shape, int label) {
    Rectangle2D box = shape.getBounds2D();
    left = first(0, box.getMinX());
    top = first(1, box.getMinY());
    width = end(0, box.getMaxX()) - left;
    height = end(1, box.getMaxY()) - top;
    if (width <= 0 || height <= 0 || box.isEmpty()) {
      return;
    }
    squares = new double[width * height];
    windings = new int[squares.length];
    Arrays.fill(squares, reach * reach);
    PathIterator path = shape.getPathIterator(null, FLATNESS);
    double[] start = new double[2];
    double[] last = new double[2];
    double[] point = new double[6];
    for (; !path.isDone(); path.next()) {
      int type = path.currentSegment(point);
      double[] target = type == PathIterator.SEG_LINETO ? point : start;
      addEdge(last[0], last[1], target[0], target[1]);
      if (type == PathIterator.SEG_MOVETO) {
        System.arraycopy(point, 0, start, 0, 2);
      }
      System.arraycopy(target, 0, last, 0, 2);
    }
    addEdge(last[0], last[1], start[0], start[1]);
    merge(label, path.getWindingRule() == PathIterator.WIND_EVEN_ODD ? 1 : -1);
  }

  private int first(int axis, double least) {
    return (int) Math.max(0, Math.floor(least - reach / grid.spacing(axis)));
  }

  private int end(int axis, double greatest) {
    return (int) Math.min(grid.size(axis), Math.ceil(greatest + reach / grid.spacing(axis)));
  }

  private void addEdge(double x0, double y0, double x1, double y1) {
    if (x0 == x1 && y0 == y1) {
      return;
    }
    boolean onBorder =
        x0 == x1 && (x0 <= 0 || x0 >= grid.size(0)) || y0 == y1 && (y0 <= 0 || y0 >= grid.size(1));
    double rows = reach / grid.spacing(1);
    int endRow = Math.min(top + height, end(1, Math.max(y0, y1)));
    for (int j = Math.max(top, first(1, Math.min(y0, y1))); j < endRow; j++) {
      double y = j + 0.5;
      if (y0 < y != y1 < y) {
        double x = x0 + (x1 - x0) * (y - y0) / (y1 - y0);
        double column = Math.max(0, Math.floor(x + 0.5) - left);
        if (column < width) {
          windings[(j - top) * width + (int) column] += y1 > y0 ? 1 : -1;
        }
      }
      if (!onBorder) {
        // Only the part of the edge within reach of this row matters.
        double from = y0 == y1 ? x0 : x0 + (x1 - x0) * unit((y - rows - y0) / (y1 - y0));
        double to = y0 == y1 ? x1 : x0 + (x1 - x0) * unit((y + rows - y0) / (y1 - y0));
        int endColumn = Math.min(left + width, end(0, Math.max(from, to)));
        for (int i = Math.max(left, first(0, Math.min(from, to))); i < endColumn; i++) {
          int pixel = (j - top) * width + i - left;
          double square = squareDistance(i + 0.5 - x0, y - y0, x1 - x0, y1 - y0);
          squares[pixel] = Math.min(squares[pixel], square);
        }
      }
    }
  }

  /** From a point to the segment between the origin and an end, all given in pixels. */
  private double squareDistance(double pointX, double pointY, double endX, double endY) {
    double x = pointX * grid.spacing(0);
    double y = pointY * grid.spacing(1);
    double u = endX * grid.spacing(0);
    double v = endY * grid.spacing(1);
    double t = unit((x * u + y * v) / (u * u + v * v));
    return (x - t * u) * (x - t * u) + (y - t * v) * (y - t * v);
  }

  private static double unit(double t) {
    return t > 0 ? t < 1 ? t : 1 : 0;
  }

  /** A pixel is inside if its winding number has one of the bits of {@code rule}. */
  private void merge(int label, int rule) {
    double least = Geometry.LEAST_CLEARANCE * grid.minSpacing();
    for (int j = 0; j < height; j++) {
      int winding = 0;
      for (int i = 0; i < width; i++) {
        winding += windings[j * width + i];
        int cell = grid.cell(left + i, top + j, 0);
        float distance = (float) Math.max(least, Math.sqrt(squares[j * width + i]));
        boolean own = labels[cell] == label;
        if ((winding & rule) != 0) {
          clearances[cell] = own ? Math.max(clearances[cell], distance) : distance;
          labels[cell] = label;
        } else if (!own) {
          clearances[cell] = Math.min(clearances[cell], distance);
        }
      }
    }
  }
}
