package org.immersed.diffusion.stencil;

import java.util.Arrays;

/**
 * Central differences of second or fourth order, with Brehm and Fasel's stencils at the one or two
 * cells beside a wall. Each has one point more than its order needs. The weight of the cell at the
 * wall is then free, and {@link LocalStability} chooses it; it stays bounded however near the wall.
 * For one thread.
 */
public final class StabilisedStencil implements LineStencil {
  /**
   * The step of the update matrix, as a share of the explicit limit 1 / (speed + 2 diffusivity).
   */
  public static final double STEP_SHARE = 0.25;

  /** Shorter lines take the narrow stencil, for the stencils of their two ends would overlap. */
  private static final int SHORTEST = 6;

  private static final int WINDOW = 12;

  /** Any parameter keeps the order, so each is found once for this many gaps and Péclet numbers. */
  private static final int LEVELS = 32;

  private final int half;
  private final int points;
  private final double[][][] parameters = new double[LEVELS + 1][2 * LEVELS + 1][];

  /** The order is 2 or 4. */
  public StabilisedStencil(int order) {
    half = order / 2;
    points = 3 + half;
  }

  @Override
  public void fill(GridLine line, double speed, double diffusivity) {
    int side = line.cells[0] < line.cells[1] ? 0 : 1;
    int row = line.cells[side];
    if (line.cells[0] + line.cells[1] + 1 < SHORTEST || row < half && !line.wall[side]) {
      line.setNarrow(speed, diffusivity);
    } else if (row >= half) {
      line.setCentral(interior(speed, diffusivity));
    } else {
      line.setFromWall(side, atWall(row, line.gap[side], side == 0 ? speed : -speed, diffusivity));
    }
  }

  private double[] interior(double speed, double diffusivity) {
    return Differences.weights(Differences.range(-half, 2 * half + 1), 0, -speed, diffusivity);
  }

  /** The speed is away from the wall. */
  private double[] atWall(int row, double gap, double speed, double diffusivity) {
    if (speed < -2 * diffusivity) {
      // The layer at a wall that the flow runs into is thinner than a cell: no difference may span
      // it.
      double[] stencil = atWall(row, gap, 0, diffusivity);
      double[] upwind = Differences.weights(Differences.range(-row, 2 * half + 1), 0, -speed, 0);
      for (int n = 0; n < upwind.length; n++) {
        stencil[n + 1] += upwind[n];
      }
      return stencil;
    }
    double rate = Math.abs(speed) + 2 * diffusivity;
    double parameter = rate * parameters(gap, speed / rate)[row];
    double[] stencil = base(row, gap, speed, diffusivity);
    double[] free = free(gap);
    Arrays.setAll(stencil, n -> stencil[n] + parameter * free[n]);
    return stencil;
  }

  /** For each row, where |speed| + 2 diffusivity = 1. */
  private double[] parameters(double gap, double speed) {
    int gapLevel = (int) Math.round(gap * LEVELS);
    int speedLevel = (int) Math.round(speed * LEVELS);
    if (parameters[gapLevel][LEVELS + speedLevel] == null) {
      parameters[gapLevel][LEVELS + speedLevel] =
          optimise((double) gapLevel / LEVELS, (double) speedLevel / LEVELS);
    }
    return parameters[gapLevel][LEVELS + speedLevel];
  }

  private double[] optimise(double gap, double speed) {
    double diffusivity = (1 - Math.abs(speed)) / 2;
    double[] central = interior(speed, diffusivity);
    double[][] ideal = new double[WINDOW][WINDOW];
    for (int row = 0; row < WINDOW; row++) {
      for (int cell = Math.max(0, row - half); cell <= Math.min(WINDOW - 1, row + half); cell++) {
        ideal[row][cell] = (cell == row ? 1 : 0) + STEP_SHARE * central[cell - row + half];
      }
    }
    LocalStability stability = new LocalStability(ideal);
    double[] best = new double[half];
    for (int row = 0; row < half; row++) {
      double[] update = overStep(base(row, gap, speed, diffusivity));
      update[row] += 1;
      best[row] = stability.settle(row, update, overStep(free(gap)));
    }
    return best;
  }

  /** The cells' part of a stencil, times the step. */
  private static double[] overStep(double[] stencil) {
    double[] row = new double[WINDOW];
    for (int n = 1; n < stencil.length; n++) {
      row[n - 1] = STEP_SHARE * stencil[n];
    }
    return row;
  }

  /** The stencil that leaves out the cell at the wall. */
  private double[] base(int row, double gap, double speed, double diffusivity) {
    return Differences.withSecond(
        Differences.weights(withoutFirstCell(row, gap), 0, -speed, diffusivity), 0);
  }

  /**
   * That cell's value less what the other points predict, which vanishes to the stencil's order.
   */
  private double[] free(double gap) {
    return Differences.withSecond(Differences.weights(withoutFirstCell(0, gap), -1, 0, 0), 1);
  }

  private double[] withoutFirstCell(int row, double gap) {
    double[] positions = Differences.range(-row, points);
    positions[0] -= gap;
    return positions;
  }
}
