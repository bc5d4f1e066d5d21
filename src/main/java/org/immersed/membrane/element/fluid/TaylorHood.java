package org.immersed.membrane.element.fluid;

import java.util.Arrays;
import org.immersed.membrane.element.mesh.Triangulation;

/** Continuous quadratic velocities with continuous linear pressures. */
final class TaylorHood extends Elements {
  private static final double[][] SEATS = {
    {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0.5, 0.5, 0}, {0, 0.5, 0.5}, {0.5, 0, 0.5}
  };
  private static final int[][] SIDE_NODES = {{0, 3, 1}, {1, 4, 2}, {2, 5, 0}};

  /** By quadrature point and node. */
  private final double[][] shapes = new double[rule.weights.length][6];

  /** By corner: the rate at which the carrier changes its barycentric coordinate. */
  private final double[] rates = new double[3];

  private final double[] carried = new double[6];

  TaylorHood(Triangulation mesh) {
    super(mesh, Rule.WHOLE, mesh.vertexCount() + mesh.edgeCount(), mesh.vertexCount());
    for (int triangle = 0; triangle < nodes.length; triangle++) {
      nodes[triangle] = new int[6];
      for (int k = 0; k < 3; k++) {
        nodes[triangle][k] = mesh.vertex(3 * triangle + k);
        nodes[triangle][3 + k] = mesh.vertexCount() + mesh.edge(3 * triangle + k);
      }
      pressures[triangle] = Arrays.copyOf(nodes[triangle], 3);
    }
    for (int point = 0; point < shapes.length; point++) {
      double[] at = rule.points[point];
      Arrays.setAll(shapes[point], node -> QuadraticField.shape(node, at));
    }
  }

  @Override
  double shape(int node, double[] at) {
    return QuadraticField.shape(node, at);
  }

  @Override
  double pressureShape(int node, double[] at) {
    return at[node];
  }

  @Override
  double slope(int triangle, int node, double[] at, int axis) {
    return QuadraticField.slope(mesh, triangle, node, at, axis);
  }

  @Override
  double[] seat(int node) {
    return SEATS[node];
  }

  @Override
  double[] pressureSeat(int node) {
    return SEATS[node];
  }

  @Override
  int[] sideNodes(int k) {
    return SIDE_NODES[k];
  }

  @Override
  double sideWeight(int n) {
    return n == 1 ? 2.0 / 3 : 1.0 / 6;
  }

  @Override
  double sideValue(int n, double start, double middle, double end) {
    return n == 0 ? start : n == 1 ? middle : end;
  }

  @Override
  void carry(double[] unknowns, QuadraticField carrier) {
    for (int triangle = 0; triangle < nodes.length; triangle++) {
      for (int node = 0; node < 6; node++) {
        carrier.values[0][6 * triangle + node] = unknowns[nodes[triangle][node]];
        carrier.values[1][6 * triangle + node] = unknowns[nodeCount + nodes[triangle][node]];
      }
    }
  }

  @Override
  void convection(int triangle, QuadraticField carrier, double[] matrix) {
    Arrays.fill(matrix, 0);
    double area = mesh.area(triangle);
    for (int point = 0; point < shapes.length; point++) {
      double[] shape = shapes[point];
      double[] at = rule.points[point];
      double vx = 0;
      double vy = 0;
      for (int node = 0; node < 6; node++) {
        vx += shape[node] * carrier.values[0][6 * triangle + node];
        vy += shape[node] * carrier.values[1][6 * triangle + node];
      }
      for (int k = 0; k < 3; k++) {
        double rate = vx * mesh.slope(3 * triangle + k, 0) + vy * mesh.slope(3 * triangle + k, 1);
        rates[k] = area * rule.weights[point] * rate;
      }
      for (int k = 0; k < 3; k++) {
        int next = k == 2 ? 0 : k + 1;
        carried[k] = (4 * at[k] - 1) * rates[k];
        carried[3 + k] = 4 * (at[next] * rates[k] + at[k] * rates[next]);
      }
      for (int row = 0; row < 6; row++) {
        for (int column = 0; column < 6; column++) {
          matrix[6 * row + column] += shape[row] * carried[column];
        }
      }
    }
  }
}
