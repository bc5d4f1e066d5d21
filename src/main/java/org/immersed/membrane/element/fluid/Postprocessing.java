package org.immersed.membrane.element.fluid;

import org.immersed.membrane.element.mesh.Triangulation;

/**
 * Makes from a staggered velocity u and its gradient L the quadratic u* that is free of divergence
 * at every point, and whose normal part is continuous (Cheung, Chung and Kim, section 3.7).
 *
 * <p>Along a side, u*·n is u·n plus the Legendre parabola whose slope best fits n·{L}t. The paper
 * tests that fit with straight lines, which cannot see a parabola; the test here is the parabola
 * itself. Within the triangle u* has the mean of u, and under the cubic bubble the curl of L.
 */
final class Postprocessing {
  /** The bubble's shares of the linear shapes at a third's corners and at the centroid. */
  private static final double[] BUBBLE = {7.0 / 81, 7.0 / 81, 13.0 / 81};

  private final Elements elements;
  private final Triangulation mesh;
  private final Sides sides;
  private final double[][] gradients;

  /** By side, the parabola's height at the ends, as this side's triangle sees it. */
  private final double[] bulges;

  private final double[] curls;
  private final double[][] local = new double[2][9];
  private final double[][] slopes = new double[2][18];
  private final double[][] fluxes = new double[3][3];

  Postprocessing(Elements elements, Sides sides, double[][] gradients) {
    this.elements = elements;
    this.sides = sides;
    this.gradients = gradients;
    mesh = elements.mesh;
    bulges = new double[3 * mesh.triangleCount()];
    curls = new double[mesh.triangleCount()];
  }

  void apply(double[] unknowns, QuadraticField result) {
    for (int triangle = 0; triangle < curls.length; triangle++) {
      gather(unknowns, triangle);
      differentiate(triangle);
    }
    for (int triangle = 0; triangle < curls.length; triangle++) {
      gather(unknowns, triangle);
      fitNormals(triangle, result.values[0], result.values[1]);
      fitTangents(triangle, result.values[0], result.values[1]);
    }
  }

  private void gather(double[] unknowns, int triangle) {
    int[] nodes = elements.nodes[triangle];
    for (int node = 0; node < 9; node++) {
      local[0][node] = unknowns[nodes[node]];
      local[1][node] = unknowns[elements.nodeCount + nodes[node]];
    }
  }

  private void differentiate(int triangle) {
    double[] gradient = gradients[triangle];
    double[] ofX = slopes[0];
    double[] ofY = slopes[1];
    for (int row = 0; row < 18; row++) {
      double x = 0;
      double y = 0;
      for (int node = 0; node < 9; node++) {
        x += gradient[9 * row + node] * local[0][node];
        y += gradient[9 * row + node] * local[1][node];
      }
      ofX[row] = x;
      ofY[row] = y;
    }
    curls[triangle] = 0;
    for (int node = 0; node < 9; node++) {
      curls[triangle] += BUBBLE[node % 3] * (ofY[2 * node] - ofX[2 * node + 1]);
    }
    for (int k = 0; k < 3; k++) {
      double tx = mesh.span(3 * triangle + k, 0);
      double ty = mesh.span(3 * triangle + k, 1);
      int at = 6 * k;
      double x = (ofX[at + 2] - ofX[at]) * tx + (ofX[at + 3] - ofX[at + 1]) * ty;
      double y = (ofY[at + 2] - ofY[at]) * tx + (ofY[at + 3] - ofY[at + 1]) * ty;
      bulges[3 * triangle + k] = (ty * x - tx * y) / 12;
    }
  }

  /** Sets the corners, and the normal parts at the middles. */
  private void fitNormals(int triangle, double[] xs, double[] ys) {
    for (int k = 0; k < 3; k++) {
      int side = 3 * triangle + k;
      int other = mesh.across(side);
      double bulge =
          other >= 0 ? (bulges[side] - bulges[other]) / 2 : sides.isSealed(side) ? 0 : bulges[side];
      double nx = mesh.normal(side, 0);
      double ny = mesh.normal(side, 1);
      double start = nx * local[0][3 * k] + ny * local[1][3 * k];
      double end = nx * local[0][3 * k + 1] + ny * local[1][3 * k + 1];
      fluxes[k][0] = start + bulge;
      fluxes[k][1] = end + bulge;
      double middle = (start + end - bulge) / 2 / (nx * nx + ny * ny);
      xs[6 * triangle + 3 + k] = middle * nx;
      ys[6 * triangle + 3 + k] = middle * ny;
    }
    double twice = 2 * mesh.area(triangle);
    for (int k = 0; k < 3; k++) {
      int side = 3 * triangle + k;
      int before = 3 * triangle + (k + 2) % 3;
      double ahead = fluxes[k][0] / twice;
      double behind = fluxes[(k + 2) % 3][1] / twice;
      xs[6 * triangle + k] = ahead * mesh.span(before, 0) - behind * mesh.span(side, 0);
      ys[6 * triangle + k] = ahead * mesh.span(before, 1) - behind * mesh.span(side, 1);
    }
  }

  /** The mean fixes the middles' tangential parts up to a common swirl, and the curl fixes that. */
  private void fitTangents(int triangle, double[] xs, double[] ys) {
    int first = 3 * triangle;
    int middle = 6 * triangle + 3;
    double shortX = -xs[middle] - xs[middle + 1] - xs[middle + 2];
    double shortY = -ys[middle] - ys[middle + 1] - ys[middle + 2];
    for (int node = 0; node < 9; node++) {
      shortX += local[0][node] / 3;
      shortY += local[1][node] / 3;
    }
    slide(xs, ys, first, shortX * mesh.slope(first + 1, 0) + shortY * mesh.slope(first + 1, 1));
    slide(
        xs, ys, first + 2, -shortX * mesh.slope(first + 2, 0) - shortY * mesh.slope(first + 2, 1));
    double curl = 0;
    double squares = 0;
    for (int k = 0; k < 3; k++) {
      int opposite = middle + (k + 1) % 3;
      curl += mesh.slope(first + k, 0) * (ys[middle - 3 + k] - 4 * ys[opposite]) / 3;
      curl -= mesh.slope(first + k, 1) * (xs[middle - 3 + k] - 4 * xs[opposite]) / 3;
      squares += mesh.span(first + k, 0) * mesh.span(first + k, 0);
      squares += mesh.span(first + k, 1) * mesh.span(first + k, 1);
    }
    double swirl = (curls[triangle] - curl) * 1.5 * mesh.area(triangle) / squares;
    for (int side = first; side < first + 3; side++) {
      slide(xs, ys, side, swirl);
    }
  }

  private void slide(double[] xs, double[] ys, int side, double amount) {
    int middle = side / 3 * 6 + 3 + side % 3;
    xs[middle] += amount * mesh.span(side, 0);
    ys[middle] += amount * mesh.span(side, 1);
  }
}
