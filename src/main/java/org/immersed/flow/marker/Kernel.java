package org.immersed.flow.marker;

/** The profile φ of a smoothed delta function. Its values at unit spacing add up to 1. */
public enum Kernel {
  /** Peskin's (1 + cos(πr/2)) / 4. */
  COSINE,
  /** Peskin's four-point function, whose first moment vanishes. */
  FOUR_POINT,
  /** Linear interpolation between the nearest faces. */
  LINEAR,
  /**
   * The cubic B-spline along a component and the quadratic one across it. The derivative of the
   * first is the difference of the second, so a velocity without divergence on the grid has none
   * between the faces either, and closed surfaces keep their volume.
   */
  DIVERGENCE_FREE;

  /** How many of the four weights at either end are always zero. */
  int idleWeights() {
    return this == LINEAR ? 1 : 0;
  }

  /** φ(r), along the axis of the vector component or across it. */
  public double at(double r, boolean along) {
    double[] weights = new double[4];
    double below = Math.floor(r);
    weigh(r - below, along, weights, 0, 1);
    return below < -2 || below > 1 ? 0 : weights[1 - (int) below];
  }

  /** Stores φ(1 + r), φ(r), φ(1 − r) and φ(2 − r), for r from 0 to 1, a stride apart. */
  void weigh(double r, boolean along, double[] weights, int first, int stride) {
    double a;
    double b;
    double d;
    if (this == FOUR_POINT) {
      double root = Math.sqrt(1 + 4 * r * (1 - r));
      a = (3 - 2 * r - root) / 8;
      b = (3 - 2 * r + root) / 8;
      d = 0.5 - b;
    } else if (this == COSINE) {
      a = (1 - Math.sin(Math.PI / 2 * r)) / 4;
      b = (1 + Math.cos(Math.PI / 2 * r)) / 4;
      d = 0.5 - b;
    } else if (this == LINEAR) {
      a = 0;
      b = 1 - r;
      d = 0;
    } else if (along) {
      a = (1 - r) * (1 - r) * (1 - r) / 6;
      b = 2.0 / 3 - r * r * (1 - r / 2);
      d = r * r * r / 6;
    } else {
      double tail = (r - 0.5) * (r - 0.5) / 2;
      a = r < 0.5 ? tail : 0;
      b = r < 0.5 ? 0.75 - r * r : (1.5 - r) * (1.5 - r) / 2;
      d = r < 0.5 ? 0 : tail;
    }
    weights[first] = a;
    weights[first + stride] = b;
    weights[first + 2 * stride] = 1 - a - b - d;
    weights[first + 3 * stride] = d;
  }
}
