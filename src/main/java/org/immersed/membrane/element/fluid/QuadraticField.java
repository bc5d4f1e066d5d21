package org.immersed.membrane.element.fluid;

import org.immersed.membrane.element.mesh.Spot;
import org.immersed.membrane.element.mesh.Triangulation;

/**
 * A vector field that is quadratic in each triangle. Local nodes 0 to 2 are the corners, and 3 to 5
 * the middles of the sides.
 */
public final class QuadraticField {
  /** By axis, and 6 × triangle + node. */
  final double[][] values;

  private final Triangulation mesh;

  QuadraticField(Triangulation mesh) {
    this.mesh = mesh;
    values = new double[2][6 * mesh.triangleCount()];
  }

  static double shape(int node, double[] at) {
    return node < 3 ? at[node] * (2 * at[node] - 1) : 4 * at[node - 3] * at[(node + 1) % 3];
  }

  static double slope(Triangulation mesh, int triangle, int node, double[] at, int axis) {
    int k = node % 3;
    int next = (k + 1) % 3;
    double own = mesh.slope(3 * triangle + k, axis);
    return node < 3
        ? (4 * at[k] - 1) * own
        : 4 * (at[next] * own + at[k] * mesh.slope(3 * triangle + next, axis));
  }

  public double at(Spot spot, int axis) {
    double sum = 0;
    for (int node = 0; node < 6; node++) {
      sum += shape(node, spot.weights) * values[axis][6 * spot.triangle() + node];
    }
    return sum;
  }

  /** The largest component at any node. */
  public double peak() {
    double peak = 0;
    for (int n = 0; n < values[0].length; n++) {
      peak = Math.max(peak, Math.max(Math.abs(values[0][n]), Math.abs(values[1][n])));
    }
    return peak;
  }

  /** The derivative of a component along an axis. */
  public double slope(Spot spot, int component, int axis) {
    double sum = 0;
    for (int k = 0; k < 3; k++) {
      sum += spot.weights[k] * cornerSlope(spot.triangle(), k, component, axis);
    }
    return sum;
  }

  /** That derivative at corner k, from those along the two sides that meet there. */
  double cornerSlope(int triangle, int k, int component, int axis) {
    double[] at = values[component];
    int first = 6 * triangle;
    int next = k == 2 ? 0 : k + 1;
    int last = k == 0 ? 2 : k - 1;
    double ahead = 4 * at[first + 3 + k] - 3 * at[first + k] - at[first + next];
    double behind = 4 * at[first + 3 + last] - 3 * at[first + k] - at[first + last];
    return ahead * mesh.slope(3 * triangle + next, axis)
        + behind * mesh.slope(3 * triangle + last, axis);
  }
}
