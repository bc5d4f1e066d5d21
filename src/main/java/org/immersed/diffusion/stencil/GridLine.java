package org.immersed.diffusion.stencil;

import java.util.Arrays;

/** The cells before and after a node on a grid line, and the weights of a stencil on them. */
public final class GridLine {
  /** The most cells that are counted on each side. */
  public static final int REACH = 5;

  /** Per side, low then high: the cells up to the line's end, at most {@link #REACH}. */
  public final int[] cells = new int[2];

  /** From the last of those to the point whose value is given, from 0 to 1. */
  public final double[] gap = new double[2];

  /** Whether that point is a wall. If not, it is a ghost cell, or beyond reach. */
  public final boolean[] wall = new boolean[2];

  /** The weights of the two end points. */
  public final double[] endWeight = new double[2];

  private final double[] weights = new double[2 * REACH + 1];

  /** Of the cell so many steps on. */
  public double weight(int offset) {
    return weights[REACH + offset];
  }

  public void clear() {
    Arrays.fill(weights, 0);
    Arrays.fill(endWeight, 0);
  }

  /** Takes the weights of the wall on one side, and then of the cells from it on. */
  void setFromWall(int side, double[] stencil) {
    endWeight[side] = stencil[0];
    for (int n = 1; n < stencil.length; n++) {
      weights[REACH + (1 - 2 * side) * (n - 1 - cells[side])] = stencil[n];
    }
  }

  void setCentral(double[] stencil) {
    System.arraycopy(stencil, 0, weights, REACH - stencil.length / 2, stencil.length);
  }

  /**
   * diffusivity u″ − speed u′ from the parabola through the nearest point on each side, turning
   * upwind as far as needed to keep both their weights from going negative.
   */
  void setNarrow(double speed, double diffusivity) {
    double low = cells[0] > 0 ? 1 : gap[0];
    double high = cells[1] > 0 ? 1 : gap[1];
    double enough = Math.max(diffusivity, Math.max(speed * low, -speed * high) / 2);
    double[] sides = {
      (2 * enough + speed * high) / (low * (low + high)),
      (2 * enough - speed * low) / (high * (low + high))
    };
    for (int side = 0; side < 2; side++) {
      if (cells[side] > 0) {
        weights[REACH + 2 * side - 1] = sides[side];
      } else {
        endWeight[side] = sides[side];
      }
    }
    weights[REACH] = -sides[0] - sides[1];
  }
}
