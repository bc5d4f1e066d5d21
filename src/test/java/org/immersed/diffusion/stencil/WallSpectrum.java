package org.immersed.diffusion.stencil;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** The stabilised stencils on a line between two walls, and the spectra of their time steps. */
public record WallSpectrum(int order, double peclet) {
  public static final double[] GAPS = {
    1e-6, 1e-4, 1e-2, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1
  };

  /** Over all gaps at both ends, of RK4 at the design step and of TGA and Crank-Nicolson at any. */
  public double largestRadius(int cells) {
    double speed = peclet / (peclet + 2);
    StabilisedStencil stencil = new StabilisedStencil(order);
    double largest = 0;
    for (double inlet : GAPS) {
      for (double outlet : new double[] {1e-6, 0.5, 1, inlet}) {
        EigenDecomposition spectrum =
            new EigenDecomposition(matrix(stencil, cells, inlet, outlet, speed));
        for (int n = 0; n < cells; n++) {
          Complex rate = new Complex(spectrum.getRealEigenvalue(n), spectrum.getImagEigenvalue(n));
          largest = Math.max(largest, growth(rate));
        }
      }
    }
    return largest;
  }

  private static double growth(Complex rate) {
    Complex explicit = Complex.ONE;
    for (int power = 4; power > 0; power--) {
      explicit = explicit.multiply(rate).multiply(StabilisedStencil.STEP_SHARE / power).add(1);
    }
    double largest = explicit.abs();
    for (double step : new double[] {0.1, 1, 100}) {
      Complex z = rate.multiply(step);
      for (double alpha : new double[] {0.5, 0.58}) {
        Complex below = z.multiply(alpha - 0.5).subtract(alpha).multiply(z).add(1);
        largest = Math.max(largest, z.multiply(1 - alpha).add(1).divide(below).abs());
      }
    }
    return largest;
  }

  private static RealMatrix matrix(
      LineStencil stencil, int cells, double inlet, double outlet, double speed) {
    RealMatrix matrix = new Array2DRowRealMatrix(cells, cells);
    GridLine line = new GridLine();
    for (int row = 0; row < cells; row++) {
      line.clear();
      line.cells[0] = Math.min(row, GridLine.REACH);
      line.cells[1] = Math.min(cells - 1 - row, GridLine.REACH);
      line.gap[0] = inlet;
      line.gap[1] = outlet;
      Arrays.fill(line.wall, true);
      stencil.fill(line, speed, (1 - speed) / 2);
      for (int offset = -line.cells[0]; offset <= line.cells[1]; offset++) {
        matrix.setEntry(row, row + offset, line.weight(offset));
      }
    }
    return matrix;
  }
}
