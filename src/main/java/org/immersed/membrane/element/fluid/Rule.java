package org.immersed.membrane.element.fluid;

/** A quadrature rule on a triangle: barycentric points, and weights that add up to 1. */
final class Rule {
  /** Radon's seven points, exact to degree 5. */
  static final Rule WHOLE = radon();

  /** Those in each third of the triangle; third k joins side k to the centroid. */
  static final Rule THIRDS = thirds();

  final double[][] points;
  final double[] weights;

  private Rule(int size) {
    points = new double[size][3];
    weights = new double[size];
  }

  private static Rule radon() {
    Rule rule = new Rule(7);
    for (int n = 0; n < 7; n++) {
      double root = n < 3 ? -Math.sqrt(15) : Math.sqrt(15);
      double twin = n < 6 ? (6 + root) / 21 : 1.0 / 3;
      for (int k = 0; k < 3; k++) {
        rule.points[n][k] = k == n % 3 ? 1 - 2 * twin : twin;
      }
      rule.weights[n] = n < 6 ? (155 + root) / 1200 : 9.0 / 40;
    }
    return rule;
  }

  private static Rule thirds() {
    Rule rule = new Rule(21);
    for (int n = 0; n < 21; n++) {
      double[] own = WHOLE.points[n % 7];
      for (int k = 0; k < 3; k++) {
        rule.points[n][(n / 7 + k) % 3] = own[2] / 3 + (k < 2 ? own[k] : 0);
      }
      rule.weights[n] = WHOLE.weights[n % 7] / 3;
    }
    return rule;
  }
}
