package org.immersed.wave.yee;

/**
 * The stencils for u = Ez. At a wall u and ∇u are continuous, and the jump of u″ along a grid line
 * is [ε] n² ∂²u/∂τ², where n is the normal's part along that line. So the jump correction of a
 * second difference is a change of the node's mass. On metal u is 0 where the wall cuts the line.
 */
final class ElectricWalls {
  /** Metal is taken to be at least this far from a node, in cells. */
  private static final double LEAST_GAP = 1e-3;

  private final Stencils stencils;
  private final Medium medium;
  private final boolean corrected;

  ElectricWalls(Stencils stencils, boolean corrected) {
    this.stencils = stencils;
    this.corrected = corrected;
    medium = stencils.medium;
  }

  /** Sets a node's mass and the weights of its two low faces. */
  void fill(int i, int j) {
    stencils.mass[j][i] =
        medium.isMetal(i, j) ? 0 : corrected ? mass(i, j) : medium.permittivity(i, j);
    for (int axis = 0; axis < 2; axis++) {
      boolean low = medium.isMetal(i - 1 + axis, j - axis);
      boolean high = medium.isMetal(i, j);
      double weight = low && high || medium.isSeam(i, j, axis) ? 0 : 1;
      if (low != high) {
        double fraction = corrected ? medium.fraction(i, j, axis) : 0.5;
        weight /= Math.max(LEAST_GAP, high ? fraction : 1 - fraction);
      }
      stencils.weight[axis][j][i] = weight;
    }
  }

  /**
   * The corrected masses spread a wall over two cells, so it reflects (kh)² / 3 too weakly. Moving
   * some mass across it, to the denser side, keeps the order and takes that away. The lighter side
   * sets the step, so it gives only so much.
   */
  private static double sharpening(double own, double other) {
    return Math.copySign(
        Math.min(Math.abs(own - other) / 12, Math.min(own, other) / 6), own - other);
  }

  private double mass(int i, int j) {
    double own = medium.permittivity(i, j);
    double change = 0;
    double shares = 0;
    double moved = 0;
    for (int axis = 0; axis < 2; axis++) {
      for (int high = 0; high < 2; high++) {
        int x = i + high * (1 - axis);
        int y = j + high * axis;
        double other = medium.permittivity(x - (1 - high) * (1 - axis), y - (1 - high) * axis);
        if (other != own && other != Medium.METAL && medium.isCut(x, y, axis)) {
          double fraction = medium.fraction(x, y, axis);
          double beyond = (high == 1 ? 1 - fraction : fraction) * medium.normal(x, y, axis)[axis];
          change += (other - own) * beyond * beyond / 2;
          shares += beyond * beyond / 2;
          moved += sharpening(own, other);
        }
      }
    }
    // Only round an object that the grid cannot resolve may the shares pass 1.
    return own + moved + change / Math.max(1, shares);
  }
}
