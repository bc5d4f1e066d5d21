package org.immersed.membrane.element.fluid;

import java.util.Arrays;
import org.immersed.membrane.element.mesh.Triangulation;

/**
 * The staggered discontinuous Galerkin spaces of degree 1 (Cheung, Chung and Kim, "A mass
 * conservative scheme for fluid-structure interaction problems by the staggered discontinuous
 * Galerkin method"). Each triangle is cut into thirds at its centroid. Velocities are continuous
 * across its sides only, and pressures within it only. Nodes are as in {@link StaggeredGradient}.
 */
final class Staggered extends Elements {
  private static final double[] CENTROID = {1.0 / 3, 1.0 / 3, 1.0 / 3};
  private static final double[][] MIDDLES = {{0.5, 0.5, 0}, {0, 0.5, 0.5}, {0.5, 0, 0.5}};
  private static final int[][] SIDE_NODES = {{0, 1}, {3, 4}, {6, 7}};

  private final Sides sides;
  private final double[][] gradients;
  private final Postprocessing postprocessing;

  /** By 3 × node + b: the mean of that node's shape, shape b of its third, and each quadratic. */
  private final double[][] moments = new double[27][6];

  Staggered(Triangulation mesh, Sides sides) {
    super(
        mesh,
        Rule.THIRDS,
        2 * mesh.edgeCount() + 3 * mesh.triangleCount(),
        4 * mesh.triangleCount());
    this.sides = sides;
    for (int t = 0; t < nodes.length; t++) {
      nodes[t] = new int[9];
      pressures[t] = new int[] {4 * t, 4 * t + 1, 4 * t + 2, 4 * t + 3};
      for (int k = 0; k < 3; k++) {
        int side = 3 * t + k;
        int start = mesh.across(side) > side ? 1 : 0;
        nodes[t][3 * k] = 2 * mesh.edge(side) + start;
        nodes[t][3 * k + 1] = 2 * mesh.edge(side) + 1 - start;
        nodes[t][3 * k + 2] = 2 * mesh.edgeCount() + side;
      }
    }
    gradients = StaggeredGradient.of(mesh);
    postprocessing = new Postprocessing(this, sides, gradients);
    for (int point = 0; point < rule.weights.length; point++) {
      double[] at = rule.points[point];
      for (int pair = 0; pair < 27; pair++) {
        double product = linear(pair / 3, at) * linear(pair / 9 * 3 + pair % 3, at);
        for (int n = 0; n < 6; n++) {
          moments[pair][n] += rule.weights[point] * product * QuadraticField.shape(n, at);
        }
      }
    }
  }

  /** The third that holds a place. */
  private static int third(double[] at) {
    return at[2] <= at[0] && at[2] <= at[1] ? 0 : at[0] <= at[1] ? 1 : 2;
  }

  private static double linear(int node, double[] at) {
    int k = node / 3;
    if (k != third(at)) {
      return 0;
    }
    double far = at[(k + 2) % 3];
    return node % 3 == 2 ? 3 * far : at[(k + node % 3) % 3] - far;
  }

  @Override
  double shape(int node, double[] at) {
    return linear(node, at);
  }

  @Override
  double pressureShape(int node, double[] at) {
    double least = at[(third(at) + 2) % 3];
    return node == 3 ? 3 * least : at[node] - least;
  }

  @Override
  double slope(int triangle, int node, double[] at, int axis) {
    double sum = 0;
    int first = 3 * third(at);
    for (int i = first; i < first + 3; i++) {
      sum += linear(i, at) * gradients[triangle][9 * (2 * i + axis) + node];
    }
    return sum;
  }

  @Override
  double[] seat(int node) {
    return node % 3 == 2 ? CENTROID : MIDDLES[node / 3];
  }

  @Override
  double[] pressureSeat(int node) {
    return CENTROID;
  }

  @Override
  int[] sideNodes(int k) {
    return SIDE_NODES[k];
  }

  @Override
  double sideWeight(int n) {
    return 0.5;
  }

  @Override
  double sideValue(int n, double start, double middle, double end) {
    return (n == 0 ? start : end) + (2 * middle - start - end) / 3;
  }

  @Override
  void carry(double[] unknowns, QuadraticField carrier) {
    postprocessing.apply(unknowns, carrier);
  }

  /** ½ ∫ (v V·Lu − u V·Lv), which is skew, and ½ ∮ u v V·n where the fluid is free to leave. */
  @Override
  void convection(int triangle, QuadraticField carrier, double[] matrix) {
    Arrays.fill(matrix, 0);
    double[] gradient = gradients[triangle];
    double half = mesh.area(triangle) / 2;
    for (int pair = 0; pair < 27; pair++) {
      double vx = 0;
      double vy = 0;
      for (int n = 0; n < 6; n++) {
        vx += moments[pair][n] * carrier.values[0][6 * triangle + n];
        vy += moments[pair][n] * carrier.values[1][6 * triangle + n];
      }
      int row = pair / 3 * 9;
      int from = 18 * (pair / 9 * 3 + pair % 3);
      for (int j = 0; j < 9; j++) {
        matrix[row + j] += vx * gradient[from + j] + vy * gradient[from + 9 + j];
      }
    }
    for (int i = 0; i < 9; i++) {
      for (int j = 0; j <= i; j++) {
        double skew = half * (matrix[9 * i + j] - matrix[9 * j + i]);
        matrix[9 * i + j] = skew;
        matrix[9 * j + i] = -skew;
      }
    }
    for (int k = 0; k < 3; k++) {
      if (sides.isOpen(3 * triangle + k)) {
        double start = flux(carrier, triangle, k, k);
        double middle = flux(carrier, triangle, k, 3 + k);
        double end = flux(carrier, triangle, k, (k + 1) % 3);
        matrix[30 * k] += (9 * start + 12 * middle - end) / 120;
        matrix[30 * k + 10] += (9 * end + 12 * middle - start) / 120;
        matrix[30 * k + 1] += (start + 8 * middle + end) / 120;
        matrix[30 * k + 9] += (start + 8 * middle + end) / 120;
      }
    }
  }

  private double flux(QuadraticField carrier, int triangle, int k, int node) {
    return carrier.values[0][6 * triangle + node] * mesh.normal(3 * triangle + k, 0)
        + carrier.values[1][6 * triangle + node] * mesh.normal(3 * triangle + k, 1);
  }
}
