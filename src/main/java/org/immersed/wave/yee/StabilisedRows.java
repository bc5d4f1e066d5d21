package org.immersed.wave.yee;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.immersed.diffusion.stencil.LocalStability;

/**
 * Brehm and Fasel's stencils for Maxwell's equations on a line ("Local stability enhancement of
 * immersed boundary methods", section 3.5). Two differences cross each wall: that of its face, and
 * that of the nearer node. Each takes four values, of which the jump-corrected Taylor series fixes
 * three weights, and {@link LocalStability} chooses the last.
 *
 * <p>Positions count in half cells along a window, which has nodes at the even ones. The rows are
 * kept as what they add to the differences of {@link Stencils}. They are not symmetric, so on a
 * periodic line two waves of nearly one frequency could grow.
 */
final class StabilisedRows {
  static final StabilisedRows NONE = new StabilisedRows(0);

  private static final int WINDOW = 15;

  /** The wall's face. */
  private static final int MIDDLE = WINDOW / 2;

  private static final int[] POINTS = {-3, -1, 1, 3};

  /** A node's or a face's position in the medium, and the weights of the four values round it. */
  private static final class Row {
    final int position;
    final double[] weights;

    Row(int position, double[] weights) {
      this.position = position;
      this.weights = weights;
    }
  }

  private final int axis;
  private final List<Row> faces = new ArrayList<>();
  private final List<Row> nodes = new ArrayList<>();

  private StabilisedRows(int axis) {
    this.axis = axis;
  }

  /** Walls whose stencils would reach metal, another wall or the padding are left as they are. */
  StabilisedRows(Stencils stencils, Polarisation polarisation) {
    this(stencils.medium.grid().varies(0) ? 0 : 1);
    for (int face = 0; face < stencils.medium.size(axis); face++) {
      if (isLoneWall(stencils.medium, face)) {
        addWall(stencils, polarisation, face);
      }
    }
  }

  private boolean isLoneWall(Medium medium, int face) {
    for (int at = face - 3; at <= face + 2; at++) {
      int i = (1 - axis) * at;
      int j = axis * at;
      if (!medium.inImage(axis, at)
          || medium.isMetal(i, j)
          || at > face - 3 && medium.isCut(i, j, axis) != (at == face)) {
        return false;
      }
    }
    return true;
  }

  private void addWall(Stencils stencils, Polarisation polarisation, int face) {
    Medium medium = stencils.medium;
    int[] beside = {medium.wrap(axis, face - 1), face};
    double[] permittivity = new double[2];
    Arrays.setAll(
        permittivity, side -> medium.permittivity((1 - axis) * beside[side], axis * beside[side]));
    double fraction = medium.fraction((1 - axis) * face, axis * face, axis);
    Wall wall = new Wall(permittivity, polarisation, fraction);
    for (int at = MIDDLE - 1; at <= MIDDLE + 1; at++) {
      int position = beside[at < MIDDLE ? 0 : 1];
      int i = (1 - axis) * position;
      int j = axis * position;
      double inertia = at == MIDDLE ? 1 / stencils.weight[axis][j][i] : stencils.mass[j][i];
      double[] weights = wall.slope(at);
      for (int n = 0; n < weights.length; n++) {
        weights[n] *= inertia / wall.inertia(at);
      }
      weights[1] += 1;
      weights[2] -= 1;
      (at == MIDDLE ? faces : nodes).add(new Row(position, weights));
    }
  }

  /** Before the sweep. */
  void driveFaces(Yee yee) {
    for (int n = 0; n < faces.size(); n++) {
      Row row = faces.get(n);
      double rise = 0;
      for (int point = 0; point < POINTS.length; point++) {
        int at = yee.medium().wrap(axis, row.position - 2 + point);
        rise += row.weights[point] * yee.u[axis * at][(1 - axis) * at];
      }
      yee.driveFace((1 - axis) * row.position, axis * row.position, axis, rise);
    }
  }

  /** After the sweep. */
  void driveNodes(Yee yee) {
    for (int n = 0; n < nodes.size(); n++) {
      Row row = nodes.get(n);
      double rise = 0;
      for (int point = 0; point < POINTS.length; point++) {
        int at = yee.medium().wrap(axis, row.position - 1 + point);
        rise += row.weights[point] * yee.flux((1 - axis) * at, axis * at, axis);
      }
      yee.driveNode((1 - axis) * row.position, axis * row.position, axis, rise);
    }
  }

  /**
   * Each field f follows c ∂f/∂τ = −g′, where g is the other and the inertia c is ε or 1. Both stay
   * continuous at the wall, and so do g′/c and g″/ε.
   */
  private static final class Wall {
    private final double[] permittivity;
    private final Polarisation polarisation;
    private final double position;
    private final double step;
    private final LocalStability stability;

    /** The ideal scheme is Yee's, with the materials at its own points and Euler's longest step. */
    Wall(double[] permittivity, Polarisation polarisation, double fraction) {
      this.permittivity = permittivity;
      this.polarisation = polarisation;
      position = MIDDLE - 1 + 2 * fraction;
      step = Math.sqrt(Math.min(permittivity[0], permittivity[1]));
      double[][] ideal = new double[WINDOW][];
      Arrays.setAll(ideal, at -> update(at, 1, plain()));
      stability = new LocalStability(ideal);
    }

    private static double[] plain() {
      return new double[] {0, -1, 1, 0};
    }

    private int side(int at) {
      return at < position ? 0 : 1;
    }

    double inertia(int at) {
      return inertia(at, side(at));
    }

    private double inertia(int at, int side) {
      return (at % 2 == 0) == (polarisation == Polarisation.EZ) ? permittivity[side] : 1;
    }

    /** A row of the update matrix, for fields scaled so that their squares are the energy. */
    private double[] update(int at, double diagonal, double[] slope) {
      double[] row = new double[WINDOW];
      row[at] = diagonal;
      for (int n = 0; n < POINTS.length; n++) {
        int other = at + POINTS[n];
        if (other >= 0 && other < WINDOW) {
          row[other] = -step * slope[n] / Math.sqrt(inertia(at) * inertia(other));
        }
      }
      return row;
    }

    /** The weights of g′ at a position, for a spacing of 1. */
    double[] slope(int at) {
      if (side(at - 1) == side(at + 1)) {
        return plain();
      }
      // The series' column of zeros makes the last singular vector the weights that give 0 for all.
      double[][] series = new double[POINTS.length][];
      Arrays.setAll(series, n -> taylor(at, at + POINTS[n]));
      SingularValueDecomposition parts =
          new SingularValueDecomposition(new Array2DRowRealMatrix(series));
      double[] weights = parts.getSolver().getInverse().getRow(1);
      double[] free = parts.getU().getColumn(3);
      double parameter = stability.settle(at, update(at, 1, weights), update(at, 0, free));
      Arrays.setAll(weights, n -> weights[n] + parameter * free[n]);
      return weights;
    }

    /** The factors of g, g′ and g″ at one position in the value of g at another. */
    private double[] taylor(int from, int to) {
      double near = (position - from) / 2;
      double far = (to - position) / 2;
      double slope = far * inertia(from, side(to)) / inertia(from);
      double bend = far * far / 2 * permittivity[side(to)] / permittivity[side(from)];
      return new double[] {1, near + slope, near * near / 2 + near * slope + bend, 0};
    }
  }
}
