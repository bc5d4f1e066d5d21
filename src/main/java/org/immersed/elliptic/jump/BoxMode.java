package org.immersed.elliptic.jump;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Side;
import org.immersed.transform.Edge;

/**
 * An eigenfunction of the box at which −Δ + s is singular or nearly so. The transform solve leaves
 * it out and its amplitude joins the unknowns of GMRES, so a resonance of the box does no harm.
 */
final class BoxMode {
  /** How near to zero an eigenvalue is, in units of {@link #levelSpacing}. */
  private static final double NEAR = 0.05;

  /** Of −Δ + s. */
  final Complex eigenvalue;

  /** The function's factor along each axis, with a mean square of one. */
  private final double[][] factors = new double[3][];

  private BoxMode(Body body, int[] numbers, Complex eigenvalue) {
    this.eigenvalue = eigenvalue;
    for (int axis = 0; axis < 3; axis++) {
      double[] factor = new double[body.box.size(axis)];
      double angle = angle(body, axis, numbers[axis]);
      double phase = isFixed(body, axis, false) ? Math.PI / 2 : 0;
      double lag = wraps(body, axis) ? Math.PI / 4 + angle / 2 : phase;
      Arrays.setAll(factor, i -> angle == 0 ? 1 : Math.cos(angle * (i + 0.5) - lag));
      double norm = Math.sqrt(Arrays.stream(factor).map(v -> v * v).sum() / factor.length);
      Arrays.setAll(factor, i -> factor[i] / norm);
      factors[axis] = factor;
    }
  }

  /** The constant that an open plane or channel leaves undecided. */
  static BoxMode constant(Body body) {
    return new BoxMode(body, new int[3], Complex.ZERO);
  }

  /** The scale of the lowest eigenvalues of −Δ. */
  static double levelSpacing(Grid box) {
    double longest = 0;
    for (int axis = 0; axis < box.dimensions(); axis++) {
      longest = Math.max(longest, box.length(axis));
    }
    return Math.PI * Math.PI / (longest * longest);
  }

  static List<BoxMode> resonant(Body body) {
    Complex shift = body.boxShift();
    double near = NEAR * levelSpacing(body.box);
    double[][] levels = new double[3][];
    for (int axis = 0; axis < 3; axis++) {
      levels[axis] = new double[body.box.size(axis)];
      for (int m = 0; m < levels[axis].length; m++) {
        double root = 2 * Math.sin(angle(body, axis, m) / 2) / body.box.spacing(axis);
        levels[axis][m] = root * root;
      }
    }
    List<BoxMode> modes = new ArrayList<>();
    for (int k = 0; k < levels[2].length && Math.abs(shift.getImaginary()) < near; k++) {
      for (int j = 0; j < levels[1].length; j++) {
        double rest = levels[2][k] + levels[1][j] + shift.getReal();
        for (int i = 0; rest < near && i < levels[0].length; i++) {
          if (Math.abs(rest + levels[0][i]) < near) {
            Complex eigenvalue = new Complex(rest + levels[0][i], shift.getImaginary());
            modes.add(new BoxMode(body, new int[] {i, j, k}, eigenvalue));
          }
        }
      }
    }
    return modes;
  }

  /** The phase step per cell of an axis' m-th eigenfunction. */
  private static double angle(Body body, int axis, int m) {
    double fixedEnds = (isFixed(body, axis, false) ? 1 : 0) + (isFixed(body, axis, true) ? 1 : 0);
    return Math.PI * (wraps(body, axis) ? 2 * m : m + fixedEnds / 2) / body.box.size(axis);
  }

  private static boolean isFixed(Body body, int axis, boolean high) {
    return axis < body.box.dimensions() && body.boxEdge(Side.of(axis, high)) == Edge.FIXED;
  }

  private static boolean wraps(Body body, int axis) {
    return body.boxEdge(Side.of(axis, false)) == Edge.PERIODIC;
  }

  /** Gives this mode a new amplitude in a field, and returns the one that it had. */
  double replace(Field field, double amplitude) {
    Grid box = field.grid();
    double[] along = factors[0];
    double sum = 0;
    for (int row = 0; row < box.rowCount(); row++) {
      double[] values = field.row(row);
      double dot = 0;
      for (int i = 0; i < along.length; i++) {
        dot += values[i] * along[i];
      }
      sum += dot * across(row);
    }
    double before = sum / box.cellCount();
    add(field, amplitude - before);
    return before;
  }

  private void add(Field field, double amplitude) {
    double[] along = factors[0];
    for (int row = 0; row < field.grid().rowCount(); row++) {
      double[] values = field.row(row);
      double factor = amplitude * across(row);
      for (int i = 0; i < along.length; i++) {
        values[i] += factor * along[i];
      }
    }
  }

  private double across(int row) {
    return factors[1][row % factors[1].length] * factors[2][row / factors[1].length];
  }
}
