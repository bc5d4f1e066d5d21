package org.immersed.flow.mesh;

import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.Grid;

/** The nearest wall as a plane, seen from a face or a cell. Depths are positive in the fluid. */
public final class WallPlane {
  /** The least depth of an open face, in cells. It bounds the stiffness of slivers. */
  private static final double LEAST_DEPTH = 1e-3;

  /** In cells: how far to look for the wall's object. */
  private static final int REACH = 5;

  private final Geometry geometry;
  private final Region region;
  private final Grid grid;

  /** The label of the one object, or 0 if there are several. */
  private final int only;

  private final int[] at = new int[3];
  private final int[] probe = new int[3];
  private int axis;

  public WallPlane(Geometry geometry, Region region) {
    this.geometry = geometry;
    this.region = region;
    only = geometry.objects().length == 1 ? geometry.objects()[0] : 0;
    grid = geometry.grid();
  }

  /** Looks from the low or high face of a cell. */
  public void moveTo(int cell, int side) {
    int row = cell / grid.size(0);
    at[0] = cell - row * grid.size(0);
    at[2] = row / grid.size(1);
    at[1] = row - at[2] * grid.size(1);
    axis = side >> 1;
    at[axis] += side & 1;
  }

  /** Whether the face is the last before the image border on one side, or lies on it. */
  public boolean endsAt(int side) {
    int along = side >> 1;
    int last = grid.size(along) - (along == axis ? 0 : 1);
    return at[along] == (side & 1) * last && !geometry.isPeriodic(along);
  }

  /** The depth of the face's centre. */
  public double depth() {
    return depth(0, 0);
  }

  /** The depth of the centre of the like face some steps away along an axis. */
  double depth(int along, int steps) {
    double low = level(along, steps, -1);
    double high = level(along, steps, 0);
    double lowBend = level(along, steps, -2) - 2 * low + high;
    double highBend = level(along, steps, 1) - 2 * high + low;
    // The lesser bend gives third order on smooth walls, and ignores the ridges of thin parts.
    double bend = Math.abs(lowBend) < Math.abs(highBend) ? lowBend : highBend;
    boolean smooth = lowBend * highBend > 0 && Math.abs(bend) < 0.4 * grid.spacing(axis);
    return (low + high) / 2 - (smooth ? bend / 8 : 0);
  }

  /** About how much of the cell above the face is fluid. */
  double filledFraction() {
    double span = leastDepth();
    for (int along = 0; along < grid.dimensions(); along++) {
      span += Math.abs(level(along, 1, 0) - level(along, -1, 0)) / 2;
    }
    return Math.max(0, Math.min(1, 0.5 + level(0, 0, 0) / span));
  }

  /** A component of the depth's gradient. */
  public double slope(int along) {
    if (along >= grid.dimensions()) {
      return 0;
    }
    if (along == axis) {
      return (level(0, 0, 0) - level(0, 0, -1)) / grid.spacing(axis);
    }
    int low = endsAt(2 * along) ? 0 : -1;
    int high = endsAt(2 * along + 1) ? 0 : 1;
    double rise =
        level(along, high, 0)
            + level(along, high, -1)
            - level(along, low, 0)
            - level(along, low, -1);
    return rise / (2 * Math.max(1, high - low) * grid.spacing(along));
  }

  /** The depth of the face's deepest corner. */
  public double greatestDepth() {
    int first = (axis + 1) % 3;
    int second = (axis + 2) % 3;
    return depth()
        + (Math.abs(slope(first)) * grid.spacing(first)
                + Math.abs(slope(second)) * grid.spacing(second))
            / 2;
  }

  /** The mean depth over the part of the face that is in the fluid. */
  public double openDepth() {
    double first = Math.abs(slope((axis + 1) % 3)) * grid.spacing((axis + 1) % 3);
    double second = Math.abs(slope((axis + 2) % 3)) * grid.spacing((axis + 2) % 3);
    return Math.max(
        leastDepth(), meanOfPositive(depth(), Math.max(first, second), Math.min(first, second)));
  }

  /** Moves a point from the centre of a cut face to the middle of its open part. */
  public void moveToCentroid(double[] point) {
    int first = (axis + 1) % 3;
    int second = (axis + 2) % 3;
    double a = slope(first);
    double b = slope(second);
    double shift = Math.max(0, openDepth() - depth()) / Math.max(a * a + b * b, 1e-12);
    point[first] += Math.copySign(Math.min(Math.abs(shift * a), grid.spacing(first) / 2), a);
    point[second] += Math.copySign(Math.min(Math.abs(shift * b), grid.spacing(second) / 2), b);
  }

  /** Looks from a face of a mesh. */
  public void moveTo(Faces faces, int face) {
    int node = faces.node(face);
    moveTo(faces.mesh().cell(node), faces.side(face).ordinal());
  }

  public double leastDepth() {
    return LEAST_DEPTH * grid.minSpacing();
  }

  /** The object whose wall is nearest. */
  public int owner() {
    if (only != 0) {
      return only;
    }
    int owner = 0;
    double nearest = Double.POSITIVE_INFINITY;
    int reach = grid.dimensions() == 3 ? REACH : 0;
    for (int ring = 1; ring <= REACH && owner == 0; ring++) {
      for (int k = -Math.min(ring, reach); k <= Math.min(ring, reach); k++) {
        for (int j = -ring; j <= ring; j++) {
          for (int i = -ring; i <= ring; i++) {
            int cell = cellAt(at[0] + i, at[1] + j, at[2] + k);
            double distance = i * i + j * j + k * k + (axis == 0 ? i : axis == 1 ? j : k);
            if (geometry.label(cell) != 0 && distance < nearest) {
              nearest = distance;
              owner = geometry.label(cell);
            }
          }
        }
      }
    }
    return owner;
  }

  /** The mean of the positive values of centre + x + y, with x and y spread over two widths. */
  static double meanOfPositive(double centre, double wide, double narrow) {
    double top = centre + (wide + narrow) / 2;
    if (top <= 0 || top >= wide + narrow) {
      return Math.max(centre, 0);
    }
    if (narrow < 1e-4 * wide) {
      return top / 2;
    }
    double b = Math.max(0, top - narrow);
    double c = Math.max(0, top - wide);
    return (top * top * top - b * b * b - c * c * c) / (3 * (top * top - b * b - c * c));
  }

  private double level(int along, int steps, int across) {
    System.arraycopy(at, 0, probe, 0, 3);
    probe[along] += steps;
    probe[axis] += across;
    int cell = cellAt(probe[0], probe[1], probe[2]);
    return region.contains(geometry.label(cell))
        ? geometry.clearance(cell)
        : -geometry.clearance(cell);
  }

  private int cellAt(int i, int j, int k) {
    return grid.cell(geometry.fold(0, i), geometry.fold(1, j), geometry.fold(2, k));
  }
}
