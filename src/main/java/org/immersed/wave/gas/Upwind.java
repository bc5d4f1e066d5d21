package org.immersed.wave.gas;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.immersed.diffusion.stencil.Differences;
import org.immersed.diffusion.stencil.LocalStability;

/**
 * The differences of a flux that runs towards high positions. Zhong's centred upwind stencil of
 * ninth order narrows towards a wall, down to second order. The two cells behind which the flux
 * leaves a wall use the wall's value and one cell more than their order needs. The weight of the
 * nearest cell is then free, and {@link LocalStability} chooses it. For one thread.
 */
final class Upwind {
  /** The cells on either side in the interior. */
  static final int REACH = 5;

  /** The cells at a wall that take its value. */
  static final int STABILISED = 2;

  /**
   * By half width N: the weight −α/(2N)! of the 2N-th difference. That for N = 5 has α = −1500, as
   * in the paper. It is about half of full upwinding, and so are the others.
   */
  private static final double[] UPWINDING = {
    0, 0, 1 / 24.0, 1 / 120.0, 1 / 560.0, 1500 / 3628800.0
  };

  static final Stencil INTERIOR = centred(REACH);

  private static final Stencil NARROW = new Stencil(-1, new double[] {-1, 1}, 0, 0);
  private static final Stencil NARROW_AT_WALL = new Stencil(0, new double[] {1}, -1, 0);
  private static final int WINDOW = 12;

  /** Any parameter keeps the order, so each is found once for this many gaps. */
  private static final int LEVELS = 32;

  private static final Map<Integer, double[]> PARAMETERS = new ConcurrentHashMap<>();

  private final Stencil[][] plain = new Stencil[REACH + 1][REACH + 1];

  /**
   * For a cell with so many others behind and ahead, counted up to {@link #REACH}. The first cell
   * of its line is {@code gap} from the wall behind. Lines under four cells long are of first
   * order.
   */
  Stencil at(int behind, int ahead, double gap) {
    if (isNarrow(behind + ahead + 1)) {
      return behind == 0 ? NARROW_AT_WALL : NARROW;
    }
    if (behind < STABILISED) {
      double parameter =
          PARAMETERS
              .computeIfAbsent(
                  (int) Math.round(gap * LEVELS), level -> optimise((double) level / LEVELS))[
              behind];
      double[] weights = base(behind, gap);
      double[] free = free(behind, gap);
      Arrays.setAll(weights, n -> weights[n] + parameter * free[n]);
      return new Stencil(-behind, Arrays.copyOfRange(weights, 1, weights.length), weights[0], 0);
    }
    if (plain[behind][ahead] == null) {
      plain[behind][ahead] = behind <= ahead ? centred(behind) : biased(ahead);
    }
    return plain[behind][ahead];
  }

  static boolean isNarrow(int cells) {
    return cells < 4;
  }

  /** The central difference of order 2 {@code half}. */
  static Stencil central(int half) {
    return new Stencil(-half, slope(Differences.range(-half, 2 * half + 1)), 0, 0);
  }

  private static Stencil centred(int half) {
    Stencil stencil = central(half);
    for (int n = 0; n <= 2 * half; n++) {
      double sign = (n + half) % 2 == 0 ? 1 : -1;
      stencil.weights[n] +=
          sign * UPWINDING[half] * CombinatoricsUtils.binomialCoefficient(2 * half, n);
    }
    return stencil;
  }

  /** A flux that runs into a wall needs no value there. */
  private static Stencil biased(int ahead) {
    int behind = Math.max(2, ahead + 1);
    return new Stencil(-behind, slope(Differences.range(-behind, behind + ahead + 1)), 0, 0);
  }

  private static double[] slope(double[] points) {
    return Differences.weights(points, 0, 1, 0);
  }

  /**
   * The update matrix is Euler's at a Courant number of 1. Each split flux of a supersonic gas is
   * three such advections, or none, so one serves for all.
   */
  private static double[] optimise(double gap) {
    double[][] ideal = new double[WINDOW][WINDOW];
    for (int row = 0; row < WINDOW; row++) {
      for (int cell = 0; cell < WINDOW; cell++) {
        ideal[row][cell] = (cell == row ? 1 : 0) - INTERIOR.weight(cell - row);
      }
    }
    LocalStability stability = new LocalStability(ideal);
    double[] best = new double[STABILISED];
    for (int row = 0; row < STABILISED; row++) {
      double[] update = change(base(row, gap));
      update[row] += 1;
      best[row] = stability.settle(row, update, change(free(row, gap)));
    }
    return best;
  }

  private static double[] change(double[] stencil) {
    double[] row = new double[WINDOW];
    for (int n = 1; n < stencil.length; n++) {
      row[n - 1] = -stencil[n];
    }
    return row;
  }

  /** The weights of the wall and the cells in the stencil that leaves out the first cell. */
  private static double[] base(int row, double gap) {
    return Differences.withSecond(slope(withoutFirstCell(row, gap, row)), 0);
  }

  /** That cell's value less what the other points predict. */
  private static double[] free(int row, double gap) {
    return Differences.withSecond(Differences.weights(withoutFirstCell(row, gap, 0), -1, 0, 0), 1);
  }

  private static double[] withoutFirstCell(int row, double gap, int origin) {
    double[] positions = Differences.range(-origin, 3 + row);
    positions[0] -= gap;
    return positions;
  }
}
