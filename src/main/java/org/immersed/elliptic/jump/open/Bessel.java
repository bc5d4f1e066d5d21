package org.immersed.elliptic.jump.open;

import org.apache.commons.math3.complex.Complex;

/** Bessel functions of order 0 and 1; Commons Math has none for complex or very large arguments. */
final class Bessel {
  private static final double ASYMPTOTIC = 20;
  private static final double STEP = 0.25;

  private Bessel() {}

  /** K of a non-zero number whose real part is not negative. */
  static Complex k(int order, Complex z) {
    Complex inverse = z.multiply(2).reciprocal();
    Complex sum = Complex.ZERO;
    if (z.abs() > ASYMPTOTIC) {
      Complex term = Complex.ONE;
      for (int n = 1; Math.abs(term.getReal()) + Math.abs(term.getImaginary()) > 1e-16; n++) {
        sum = sum.add(term);
        term = term.multiply(inverse).multiply((order * order - (n - 0.5) * (n - 0.5)) / n);
      }
    } else {
      // The mean of (1 + t/2z)^(order − ½) under a gamma density, by the trapezoid rule in ln t.
      for (double logarithm = -80; logarithm < 4; logarithm += STEP) {
        double t = Math.exp(logarithm);
        Complex root = inverse.multiply(t).add(1).sqrt();
        Complex factor = order == 0 ? root.reciprocal() : root.multiply(2 * t);
        sum = sum.add(factor.multiply(STEP * Math.exp(-t) * Math.sqrt(t / Math.PI)));
      }
    }
    return inverse.multiply(Math.PI).sqrt().multiply(z.negate().exp()).multiply(sum);
  }

  /** J of a positive number. */
  static double j(int order, double x) {
    Complex wave = k(order, new Complex(0, -x));
    return 2 / Math.PI * (order == 0 ? wave.getImaginary() : -wave.getReal());
  }
}
