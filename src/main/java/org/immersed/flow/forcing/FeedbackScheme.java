package org.immersed.flow.forcing;

import java.util.function.DoublePredicate;
import org.ejml.data.DMatrix5x5;
import org.ejml.dense.fixed.CommonOps_DDF5;
import org.immersed.flow.step.GridFluid;

/**
 * The six time schemes of Lee, "Stability characteristics of the virtual boundary method in
 * three-dimensional applications", and their stability on u' = −α ∫u − β u. Gains are positive, and
 * scaled here as a = α Δt² / 2^(D−1) and b = β Δt / 2^(D−1) in D dimensions.
 *
 * <p>A stage adds its share of the step to the integral, and then moves the velocity by a mix of
 * the newest rates.
 */
public enum FeedbackScheme {
  EULER(3, 0.2, new double[] {1, 1}),
  AB2(1.5, 0.1, new double[] {1, 1.5, -0.5}),
  AB3(0.82, 0.055, new double[] {1, 23.0 / 12, -16.0 / 12, 5.0 / 12}),
  /** The modified Euler scheme. */
  MIDPOINT(4.8, 0.48, new double[] {0.5, 0.5}, new double[] {0.5, 1, -0.5}),
  HEUN(3.5, 0.2, new double[] {0.5, 1}, new double[] {0.5, 0.5, -0.5}),
  /** The low-storage scheme of third order. */
  RK3(
      14.5,
      0.62,
      new double[] {8.0 / 15, 8.0 / 15},
      new double[] {2.0 / 15, 5.0 / 12, -17.0 / 60},
      new double[] {1.0 / 3, 0.75, -5.0 / 12});

  private static final int SQUARINGS = 32;
  private static final double SCAN = 0.02;

  private final double gain;
  private final double damping;

  /** By stage: the integral's share, then the weights of the rates from the newest back. */
  final double[][] stages;

  FeedbackScheme(double gain, double damping, double[]... stages) {
    this.gain = gain;
    this.damping = damping;
    this.stages = stages;
  }

  /** 2^(D−1): how much spreading and reading back weaken a gain. */
  public static int dilution(int dimensions) {
    return 1 << dimensions - 1;
  }

  /**
   * The optimal a. Lee's rule is the highest frequency that is stable: a large, b small. These stay
   * about 15 % inside the limit, with the damping that clears the Runge-Kutta schemes' unstable
   * islands near the a axis.
   */
  public double gain() {
    return gain;
  }

  /** The b that goes with it. */
  public double damping() {
    return damping;
  }

  /** How many rates are held at once. */
  int depth() {
    return stages[stages.length - 1].length - 1;
  }

  /** The largest Courant number at which central advection is stable. */
  double courant(double cellReynolds) {
    if (this == RK3) {
      return 1;
    }
    return this == EULER ? Math.min(0.5, 1 / cellReynolds) : GridFluid.courant(cellReynolds);
  }

  /**
   * The factor on (a, b) at which they first turn unstable. A wall's weaker modes feel all smaller
   * multiples of its gains, so only what lies before the first crossing can be used.
   */
  public double margin(double a, double b) {
    double unit = 1 / (a + 4 * b);
    return unit * firstUnstable(factor -> isStable(factor * unit * a, factor * unit * b));
  }

  /** The shortest step at which some mode of a wall with gains α and β turns unstable. */
  public double criticalStep(double alpha, double beta, int dimensions) {
    double a = alpha / dilution(dimensions);
    double b = beta / dilution(dimensions);
    double unit = 1 / (Math.sqrt(a) + b);
    double stable = 0;
    double unstable = 16;
    for (int halving = 0; halving < 36; halving++) {
      double step = unit * (stable + unstable) / 2;
      if (margin(a * step * step, b * step) >= 1) {
        stable = step / unit;
      } else {
        unstable = step / unit;
      }
    }
    return unit * stable;
  }

  private static double firstUnstable(DoublePredicate stableAt) {
    double stable = 0;
    double unstable = SCAN;
    while (stableAt.test(unstable)) {
      stable = unstable;
      unstable += SCAN * (1 + unstable);
    }
    for (int halving = 0; halving < 36; halving++) {
      double middle = (stable + unstable) / 2;
      if (stableAt.test(middle)) {
        stable = middle;
      } else {
        unstable = middle;
      }
    }
    return stable;
  }

  /** Whether the powers of a step's matrix stay bounded. */
  public boolean isStable(double a, double b) {
    int size = 2 + depth();
    DMatrix5x5 power = new DMatrix5x5();
    for (int column = 0; column < size; column++) {
      double[] state = new double[size];
      state[column] = 1;
      for (double[] stage : stages) {
        state[1] += stage[0] * state[0];
        System.arraycopy(state, 2, state, 3, size - 3);
        state[2] = -a * state[1] - b * state[0];
        for (int age = 1; age < stage.length; age++) {
          state[0] += stage[age] * state[1 + age];
        }
      }
      for (int row = 0; row < size; row++) {
        power.set(row, column, state[row]);
      }
    }
    DMatrix5x5 square = new DMatrix5x5();
    for (int squaring = 0; squaring < SQUARINGS; squaring++) {
      CommonOps_DDF5.mult(power, power, square);
      double largest = CommonOps_DDF5.elementMaxAbs(square);
      if (largest > 1e12 || largest < 1e-12) {
        return largest < 1;
      }
      power.setTo(square);
    }
    return true;
  }
}
