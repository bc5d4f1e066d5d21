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
    return at(spot.triangle(), spot.weights, axis);
  }

  double at(int triangle, double[] at, int axis) {
    double sum = 0;
    for (int node = 0; node < 6; node++) {
      sum += shape(node, at) * values[axis][6 * triangle + node];
    }
    return sum;
  }

  /** The derivative of a component along an axis. */
  public double slope(Spot spot, int component, int axis) {
    return slope(spot.triangle(), spot.weights, component, axis);
  }

  double slope(int triangle, double[] at, int component, int axis) {
    double sum = 0;
    for (int node = 0; node < 6; node++) {
      sum += slope(mesh, triangle, node, at, axis) * values[component][6 * triangle + node];
    }
    return sum;
  }
}
