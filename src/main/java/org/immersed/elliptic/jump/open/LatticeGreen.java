package org.immersed.elliptic.jump.open;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.transform.FastSizes;

/**
 * The free-space Green's function of the five- or seven-point operator −Δ + γ², for any γ and
 * spacing. Far away it is e^(−γr)/(4πr) or K₀(γr)/(2π), and −ln(r)/(2π) in a plane with γ = 0.
 *
 * <p>A kernel that is cut off at a radius R beyond the box has the smooth transform (1 − B(κ))/(κ²
 * + γ²), where B is a shell of sources at R (Vico, Greengard and Ferrando, "Fast convolution with
 * free-space Green's functions"). Here κ² is the lattice's symbol, and the shell is blurred so that
 * the lattice's slow short waves do not trail into the box.
 */
final class LatticeGreen {
  private static final double NEGLIGIBLE_EXPONENT = 36;
  private static final double BLURS_OF_MARGIN = 7.5;

  private final Grid box;
  private final Complex decay;
  private final Complex shift;
  private final double blur;
  private final double radius;
  private final int[] period = {1, 1, 1};
  private final int[] half = {1, 1, 1};

  /** B is the first times cos κR or J₀(κR), plus the second times sin(κR)/κ or κR J₁(κR). */
  private final Complex even;

  private final Complex odd;

  private LatticeGreen(Grid box, Complex decay) {
    this.box = box;
    this.decay = decay;
    shift = decay.multiply(decay);
    double diagonal = 0;
    for (int axis = 0; axis < box.dimensions(); axis++) {
      diagonal = Math.hypot(diagonal, box.length(axis));
    }
    double h = box.maxSpacing();
    double wave = Math.abs(decay.getImaginary());
    blur = Math.min(h * Math.max(4, 0.7 * Math.cbrt(diagonal / h)), 3.5 / wave);
    double groupSpeed = Math.sqrt(Math.max(0.25, 1 - wave * wave * h * h / 4));
    radius = 1.1 * diagonal / groupSpeed + BLURS_OF_MARGIN * blur;
    for (int axis = 0; axis < box.dimensions(); axis++) {
      double span = radius + BLURS_OF_MARGIN * blur + box.length(axis);
      period[axis] = 2 * FastSizes.atLeast((int) Math.ceil(span / box.spacing(axis) / 2));
      half[axis] = period[axis] / 2 + 1;
    }
    Complex far = decay.multiply(radius);
    Complex phase = new Complex(0, -blur * blur / 2 * shift.getImaginary()).exp();
    if (box.dimensions() == 3) {
      even = far.negate().exp().multiply(phase);
      odd = even.multiply(decay);
    } else if (far.abs() == 0) {
      even = Complex.ONE;
      odd = new Complex(Math.log(radius));
    } else {
      even = Bessel.k(1, far).multiply(far).multiply(phase);
      odd = Bessel.k(0, far).negate().multiply(phase);
    }
  }

  /**
   * The response to f = 1 in one cell, by the offset's cell number, as complex pairs. The shortest
   * axis is transformed first, which drops most of a flat stack's work space at once.
   */
  static double[] of(Grid box, Complex decay, Job job) {
    int[] order =
        IntStream.range(0, box.dimensions())
            .boxed()
            .sorted(Comparator.comparingDouble(box::length))
            .mapToInt(Integer::intValue)
            .toArray();
    Grid turned =
        new Grid(
            Arrays.stream(order).map(box::size).toArray(),
            Arrays.stream(order).mapToDouble(box::spacing).toArray(),
            new double[3]);
    double[] values = new LatticeGreen(turned, decay).values(job);
    double[] result = new double[values.length];
    for (int row = 0; row < turned.rowCount(); row++) {
      int cell =
          row % turned.size(1) * box.stride(order[1])
              + row / turned.size(1) * box.stride(order[order.length - 1]);
      for (int i = 0; i < turned.size(0); i++, cell += box.stride(order[0])) {
        System.arraycopy(values, 2 * (row * turned.size(0) + i), result, 2 * cell, 2);
      }
    }
    return result;
  }

  private double[] values(Job job) {
    double[][] levels = new double[3][];
    for (int axis = 0; axis < 3; axis++) {
      levels[axis] = new double[half[axis]];
      for (int m = 0; m < half[axis]; m++) {
        levels[axis][m] = Math.pow(2 * Math.sin(Math.PI * m / period[axis]) / box.spacing(axis), 2);
      }
    }
    return EvenTransform.apply(
        (line, buffer) -> {
          double across = levels[1][line % half[1]] + levels[2][line / half[1]];
          for (int i = 0; i < half[0]; i++) {
            symbol(levels[0][i] + across, buffer, 2 * i);
          }
        },
        half,
        period,
        new int[] {box.size(0), box.size(1), box.size(2)},
        job);
  }

  private void symbol(double level, double[] buffer, int at) {
    // At the pole, numerator and denominator both vanish; a step aside gives their ratio.
    double aside = 1e-6 / (radius * radius);
    double imaginary = shift.getImaginary();
    boolean pole = Math.abs(level + shift.getReal()) + Math.abs(imaginary) < aside;
    double squared = pole ? level + 2 * aside : level;
    double real = squared + shift.getReal();
    double exponent = blur * blur / 2 * real;
    double topRe = 1;
    double topIm = 0;
    if (exponent + decay.getReal() * radius < NEGLIGIBLE_EXPONENT) {
      double x = Math.max(Math.sqrt(squared) * radius, 1e-7);
      boolean plane = box.dimensions() == 2;
      double first = Math.exp(-exponent) * (plane ? Bessel.j(0, x) : Math.cos(x));
      double second = Math.exp(-exponent) * (plane ? x * Bessel.j(1, x) : radius * Math.sin(x) / x);
      topRe -= first * even.getReal() + second * odd.getReal();
      topIm -= first * even.getImaginary() + second * odd.getImaginary();
    }
    double scale = 1 / ((real * real + imaginary * imaginary) * period[0] * period[1] * period[2]);
    buffer[at] = (topRe * real + topIm * imaginary) * scale;
    buffer[at + 1] = (topIm * real - topRe * imaginary) * scale;
  }
}
