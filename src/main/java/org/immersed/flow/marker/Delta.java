package org.immersed.flow.marker;

import org.immersed.flow.FaceField;
import org.immersed.flow.FaceValues;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.SolverException;

/**
 * Spreading and interpolation with δ(x) = Π φ(x / c) / c. Each is the other's adjoint, so the
 * markers' power is the fluid's. Points and vectors are packed as x, y, z for each marker, also in
 * 2D, where z is left alone. An instance has work space and serves one thread.
 */
public final class Delta {
  private static final double FARTHEST_CELL = 1e9;

  private final Kernel kernel;
  private final Grid grid;
  private final int dimensions;

  /** By axis, c in cells. */
  private final int[] width = {1, 1, 1};

  /** At 2 × axis for cell centres, and one further for faces. */
  final double[][] weights = new double[6][];

  final int[] first = new int[6];

  /** By axis, the weights at either end that are always zero. */
  private final int[] idle = new int[3];

  /** With c equal to the spacing. */
  public Delta(Kernel kernel, Grid grid) {
    this(kernel, grid, 0);
  }

  /** With c the nearest whole number of cells, at least one, to a length. */
  public Delta(Kernel kernel, Grid grid, double length) {
    this.kernel = kernel;
    this.grid = grid;
    dimensions = grid.dimensions();
    for (int axis = 0; axis < dimensions; axis++) {
      width[axis] = (int) Math.max(1, Math.round(length / grid.spacing(axis)));
      idle[axis] = width[axis] * kernel.idleWeights();
    }
    for (int at = 0; at < 6; at++) {
      weights[at] = at < 2 * dimensions ? new double[4 * width[at / 2]] : new double[] {1};
    }
  }

  /** c along an axis. The kernel reaches twice as far. */
  public double width(int axis) {
    return width[axis] * grid.spacing(axis);
  }

  /** Sets each marker's value to Σ u(x) δ(x − X) h³. */
  public void interpolate(FaceValues field, double[] points, int count, double[] values) {
    for (int marker = 0; marker < count; marker++) {
      place(points, marker);
      for (int axis = 0; axis < dimensions; axis++) {
        values[3 * marker + axis] = read(field, axis);
      }
    }
  }

  /** Adds factor × Σ F δ(x − X) to a force per volume. F is a marker's whole force. */
  public void spread(double[] points, int count, double[] forces, double factor, FaceValues field) {
    for (int marker = 0; marker < count; marker++) {
      place(points, marker);
      for (int axis = 0; axis < dimensions; axis++) {
        add(field, axis, factor * forces[3 * marker + axis]);
      }
    }
  }

  /** Centres the kernel on one marker, for {@link #read} and {@link #add}. */
  public void place(double[] points, int marker) {
    for (int at = 0; at < 2 * dimensions; at++) {
      int axis = at / 2;
      double position = grid.positionOf(axis, points[3 * marker + axis]) + 0.5 * (at % 2);
      if (!(Math.abs(position) < FARTHEST_CELL)) {
        throw new SolverException("The structure blew up. Lower dt, or leave it at auto.");
      }
      int cells = width[axis];
      double below = Math.floor(position);
      first[at] = (int) below - 2 * cells + 1;
      double[] line = weights[at];
      for (int offset = 0; offset < cells; offset++) {
        double r = (position - below + cells - 1 - offset) / cells;
        kernel.weigh(r, at % 2 == 1, line, offset, cells);
      }
      for (int i = 0; cells > 1 && i < line.length; i++) {
        line[i] /= cells;
      }
    }
  }

  /** One component at the placed marker. */
  public double read(FaceValues field, int axis) {
    int x = axis == 0 ? 1 : 0;
    int y = axis == 1 ? 3 : 2;
    int z = axis == 2 ? 5 : 4;
    double[] along = weights[x];
    Field rows = wholeRows(field, axis, x, y, z);
    double sum = 0;
    for (int k = idle[2]; k < weights[z].length - idle[2]; k++) {
      for (int j = idle[1]; j < weights[y].length - idle[1]; j++) {
        double line = 0;
        if (rows == null) {
          for (int i = idle[0]; i < along.length - idle[0]; i++) {
            line += along[i] * field.get(axis, first[x] + i, first[y] + j, first[z] + k);
          }
        } else {
          double[] row = rows.row(first[y] + j + rows.grid().size(1) * (first[z] + k));
          for (int i = idle[0], from = first[x]; i < along.length - idle[0]; i++) {
            line += along[i] * row[from + i];
          }
        }
        sum += weights[y][j] * weights[z][k] * line;
      }
    }
    return sum;
  }

  /** Spreads one component of a whole force from the placed marker. */
  public void add(FaceValues field, int axis, double force) {
    int x = axis == 0 ? 1 : 0;
    int y = axis == 1 ? 3 : 2;
    int z = axis == 2 ? 5 : 4;
    double[] along = weights[x];
    Field rows = wholeRows(field, axis, x, y, z);
    double density = force / grid.cellVolume();
    for (int k = idle[2]; k < weights[z].length - idle[2]; k++) {
      for (int j = idle[1]; j < weights[y].length - idle[1]; j++) {
        double share = density * weights[y][j] * weights[z][k];
        if (rows == null) {
          for (int i = idle[0]; i < along.length - idle[0]; i++) {
            field.add(axis, first[x] + i, first[y] + j, first[z] + k, share * along[i]);
          }
        } else {
          double[] row = rows.row(first[y] + j + rows.grid().size(1) * (first[z] + k));
          for (int i = idle[0], from = first[x]; i < along.length - idle[0]; i++) {
            row[from + i] += share * along[i];
          }
        }
      }
    }
  }

  /** Adds 1 to each face of a component that the placed marker's kernel covers. */
  public void tally(FaceValues field, int axis) {
    int x = axis == 0 ? 1 : 0;
    int y = axis == 1 ? 3 : 2;
    int z = axis == 2 ? 5 : 4;
    for (int k = idle[2]; k < weights[z].length - idle[2]; k++) {
      for (int j = idle[1]; j < weights[y].length - idle[1]; j++) {
        for (int i = idle[0]; i < weights[x].length - idle[0]; i++) {
          field.add(axis, first[x] + i, first[y] + j, first[z] + k, 1);
        }
      }
    }
  }

  /** The component's storage, if it holds the kernel's whole support; otherwise null. */
  private Field wholeRows(FaceValues field, int axis, int x, int y, int z) {
    if (!(field instanceof FaceField)) {
      return null;
    }
    Field rows = ((FaceField) field).component(axis);
    return fits(rows, x) && fits(rows, y) && fits(rows, z) ? rows : null;
  }

  private boolean fits(Field rows, int at) {
    return first[at] >= 0 && first[at] + weights[at].length <= rows.grid().size(at / 2);
  }
}
