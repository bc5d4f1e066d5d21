package org.immersed.flow.adaptive;

import org.immersed.grid.Job;

/** The uniform grid's stencils, on the valid values of each level. */
final class Differences {
  static final int GRAIN = 16384;

  private final Hierarchy hierarchy;
  private final Job job;

  Differences(Hierarchy hierarchy, Job job) {
    this.hierarchy = hierarchy;
    this.job = job;
  }

  /** Of a velocity whose covered faces hold means. */
  void divergence(double[][][] velocity, double[][] result) {
    for (int index = 0; index < result.length; index++) {
      Level level = hierarchy.levels[index];
      int[] cells = level.valid[Level.CENTRE];
      double[] out = result[index];
      double[] u = velocity[0][index];
      double[] v = velocity[1][index];
      double[] w = velocity[2][index];
      double x = 1 / level.grid.spacing(0);
      double y = 1 / level.grid.spacing(1);
      double z = 1 / level.grid.spacing(2);
      int[][] after = level.after;
      job.forEach(
          cells.length,
          GRAIN,
          (worker, from, to) -> {
            for (int at = from; at < to; at++) {
              int cell = cells[at];
              out[cell] =
                  x * (u[after[0][cell]] - u[cell])
                      + y * (v[after[1][cell]] - v[cell])
                      + z * (w[after[2][cell]] - w[cell]);
            }
          });
    }
  }

  /** Adds one component of the gradient of complete values. */
  void addGradient(int axis, double[][] centres, double[][] sum) {
    for (int index = 0; index < sum.length; index++) {
      Level level = hierarchy.levels[index];
      int[] before = level.before[axis];
      double[] p = centres[index];
      double[] out = sum[index];
      double scale = 1 / level.grid.spacing(axis);
      for (int cell : level.valid[axis]) {
        out[cell] += scale * (p[cell] - p[before[cell]]);
      }
    }
  }

  /** Sets the result to constant + σ u − μ Δu, for a complete component. */
  void helmholtz(
      int axis, double constant, double sigma, double mu, double[][] values, double[][] result) {
    for (int index = 0; index < result.length; index++) {
      Level level = hierarchy.levels[index];
      int[] cells = level.valid[axis];
      double[] u = values[index];
      double[] out = result[index];
      double x = mu * level.stiffness(0);
      double y = mu * level.stiffness(1);
      double z = mu * level.stiffness(2);
      double diagonal = sigma + 2 * (x + y + z);
      job.forEach(
          cells.length,
          GRAIN,
          (worker, from, to) -> {
            for (int at = from; at < to; at++) {
              int cell = cells[at];
              out[cell] = constant + diagonal * u[cell] - around(level, u, cell, x, y, z);
            }
          });
    }
  }

  /** The weighted sum of the six neighbours. */
  static double around(Level level, double[] u, int cell, double x, double y, double z) {
    int[][] before = level.before;
    int[][] after = level.after;
    return x * (u[before[0][cell]] + u[after[0][cell]])
        + y * (u[before[1][cell]] + u[after[1][cell]])
        + z * (u[before[2][cell]] + u[after[2][cell]]);
  }

  /** Adds factor × ∇·(u u) of a complete velocity. */
  void addAdvection(double[][][] velocity, double factor, double[][][] sum) {
    for (int index = 0; index < hierarchy.levels.length; index++) {
      Level level = hierarchy.levels[index];
      for (int pair = 0; pair < 9; pair++) {
        int axis = pair / 3;
        int across = pair % 3;
        int[] cells = level.valid[axis];
        int[] behind = level.before[axis];
        int[] previous = level.before[across];
        int[] next = level.after[across];
        double[] u = velocity[axis][index];
        double[] v = velocity[across][index];
        double[] out = sum[axis][index];
        double scale = factor / (4 * level.grid.spacing(across));
        job.forEach(
            cells.length,
            GRAIN,
            (worker, from, to) -> {
              for (int at = from; at < to; at++) {
                int cell = cells[at];
                double high = (u[cell] + u[next[cell]]) * (v[next[cell]] + v[next[behind[cell]]]);
                double low = (u[cell] + u[previous[cell]]) * (v[cell] + v[behind[cell]]);
                out[cell] += scale * (high - low);
              }
            });
      }
    }
  }
}
