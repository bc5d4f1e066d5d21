package org.immersed.diffusion.stencil;

import java.util.stream.IntStream;

/** Finite differences on any points. */
public final class Differences {
  private Differences() {}

  /**
   * The weights of value u + slope u′ + bend u″ at 0, exact for the polynomial through the points.
   */
  public static double[] weights(double[] points, double value, double slope, double bend) {
    double[] weights = new double[points.length];
    for (int own = 0; own < points.length; own++) {
      // The first three coefficients of Lagrange's polynomial.
      double constant = 1;
      double linear = 0;
      double square = 0;
      for (int other = 0; other < points.length; other++) {
        if (other != own) {
          double span = points[own] - points[other];
          square = (linear - points[other] * square) / span;
          linear = (constant - points[other] * linear) / span;
          constant = -points[other] * constant / span;
        }
      }
      weights[own] = value * constant + slope * linear + 2 * bend * square;
    }
    return weights;
  }

  /** {@code count} whole numbers from {@code first}. */
  public static double[] range(int first, int count) {
    return IntStream.range(first, first + count).asDoubleStream().toArray();
  }

  /** A stencil with one more weight, put in after the first. */
  public static double[] withSecond(double[] others, double weight) {
    double[] stencil = new double[others.length + 1];
    System.arraycopy(others, 1, stencil, 2, others.length - 1);
    stencil[0] = others[0];
    stencil[1] = weight;
    return stencil;
  }
}
