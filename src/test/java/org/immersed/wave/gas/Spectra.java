package org.immersed.wave.gas;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.immersed.diffusion.stencil.Differences;

/**
 * Brehm and Fasel's Figure 13: Euler's equations at Mach 6 on 31 cells, frozen, with no error at
 * the wall that the gas leaves. RK4 takes a Courant number of 0.69. The stencils differ at the
 * first cell.
 */
public enum Spectra {
  STABILISED,
  LEAST_SQUARES,
  THREE_POINTS,
  SKIPPING;

  private static final int CELLS = 31;
  private static final Gas AIR = new Gas(1.4, 0, 1);
  private static final Upwind UPWIND = new Upwind();

  private Stencil first(double gap) {
    double[] weights =
        switch (this) {
          case LEAST_SQUARES ->
              new SingularValueDecomposition(
                      new Array2DRowRealMatrix(
                          new double[][] {{1, -gap, gap * gap}, {1, 0, 0}, {1, 1, 1}, {1, 2, 4}}))
                  .getSolver()
                  .getInverse()
                  .getRow(1);
          case THREE_POINTS -> Differences.weights(new double[] {-gap, 0, 1}, 0, 1, 0);
          default ->
              Differences.withSecond(Differences.weights(new double[] {-gap, 1, 2}, 0, 1, 0), 0);
        };
    return this == STABILISED
        ? UPWIND.at(0, Upwind.REACH, gap)
        : new Stencil(0, Arrays.copyOfRange(weights, 1, weights.length), weights[0], 0);
  }

  /** The spectral radius of a step, with the product's stencils in all other cells. */
  public double radius(double gap) {
    return radius(gap, UPWIND.at(1, Upwind.REACH, gap));
  }

  /** The paper does not print its stencil for the second cell, and the result depends on it. */
  public double radiusWithCentralSecond(double gap) {
    return radius(gap, Upwind.central(1));
  }

  private double radius(double gap, Stencil second) {
    double[][][] jacobians = jacobians();
    RealMatrix matrix = new Array2DRowRealMatrix(3 * CELLS, 3 * CELLS);
    for (int row = 0; row < CELLS; row++) {
      int behind = Math.min(row, Upwind.REACH);
      int ahead = Math.min(CELLS - 1 - row, Upwind.REACH);
      Stencil forward = row == 0 ? first(gap) : row == 1 ? second : UPWIND.at(behind, ahead, gap);
      Stencil backward = UPWIND.at(ahead, behind, 1).mirrored();
      for (int cell = 0; cell < CELLS; cell++) {
        for (int n = 0; n < 9; n++) {
          double entry =
              forward.weight(cell - row) * jacobians[0][n / 3][n % 3]
                  + backward.weight(cell - row) * jacobians[1][n / 3][n % 3];
          matrix.setEntry(3 * row + n / 3, 3 * cell + n % 3, -0.69 * 6 / 7 * entry);
        }
      }
    }
    EigenDecomposition spectrum = new EigenDecomposition(matrix);
    double radius = 0;
    for (int n = 0; n < 3 * CELLS; n++) {
      Complex rate = new Complex(spectrum.getRealEigenvalue(n), spectrum.getImagEigenvalue(n));
      Complex growth = Complex.ONE;
      for (int power = 4; power > 0; power--) {
        growth = growth.multiply(rate).divide(power).add(1);
      }
      radius = Math.max(radius, growth.abs());
    }
    return radius;
  }

  /** Of the forward and backward fluxes by ρ, ρu and E, at u = 1 and c = 1/6. */
  private static double[][][] jacobians() {
    int[] parts = {0, 1, Gas.HEAT};
    double[][][] jacobians = new double[2][3][3];
    for (int by = 0; by < 3; by++) {
      for (double change : new double[] {-1e-6, 1e-6}) {
        double[] state = new double[Gas.PARTS];
        AIR.conserve(new double[] {1, 1, 0, 1 / (1.4 * 36)}, state, 0);
        state[parts[by]] += change;
        AIR.toPrimitive(state, 0, Gas.PARTS);
        double[][] fluxes = new double[2][Gas.PARTS];
        AIR.split(state, 0, Gas.PARTS, 0, fluxes[0], fluxes[1]);
        for (int n = 0; n < 6; n++) {
          jacobians[n / 3][n % 3][by] += fluxes[n / 3][parts[n % 3]] / (2 * change);
        }
      }
    }
    return jacobians;
  }
}
