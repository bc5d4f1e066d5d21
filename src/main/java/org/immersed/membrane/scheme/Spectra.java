package org.immersed.membrane.scheme;

import java.util.HashMap;
import java.util.Map;
import org.jtransforms.fft.DoubleFFT_1D;

/** Fourier operations on the periodic values at one curve's markers. It serves one thread. */
public final class Spectra {
  /** A real factor for each wave number, in radians per marker from 0 to π. */
  @FunctionalInterface
  public interface Symbol {
    double at(double wave);
  }

  private final Map<Integer, DoubleFFT_1D> plans = new HashMap<>();
  private double[] work = new double[0];

  /** Multiplies the transform of {@code count} values by a symbol. The arrays may be the same. */
  public void filter(double[] values, int first, int count, Symbol symbol, double[] result) {
    transform(values, first, count, symbol, false, result);
  }

  /** The derivative by the marker's number. */
  public void derive(double[] values, int first, int count, double[] result) {
    transform(values, first, count, wave -> wave, true, result);
  }

  /** The inverse of {@link #derive}, which drops the mean and gives a mean of zero. */
  public void integrate(double[] values, int first, int count, double[] result) {
    transform(values, first, count, wave -> wave == 0 ? 0 : -1 / wave, true, result);
  }

  private void transform(
      double[] values, int first, int count, Symbol symbol, boolean odd, double[] result) {
    if (work.length < 2 * count) {
      work = new double[2 * count];
    }
    for (int n = 0; n < count; n++) {
      work[2 * n] = values[first + n];
      work[2 * n + 1] = 0;
    }
    DoubleFFT_1D plan = plans.computeIfAbsent(count, DoubleFFT_1D::new);
    plan.complexForward(work);
    // The values are real, so the positive wave numbers, taken twice, stand for all.
    for (int mode = 0; mode < count; mode++) {
      double weight = mode == 0 || 2 * mode == count ? 1 : 2;
      double factor = 2 * mode > count ? 0 : weight * symbol.at(2 * Math.PI * mode / count);
      double real = work[2 * mode];
      work[2 * mode] = factor * (odd ? -work[2 * mode + 1] : real);
      work[2 * mode + 1] = factor * (odd ? real : work[2 * mode + 1]);
    }
    plan.complexInverse(work, true);
    for (int n = 0; n < count; n++) {
      result[first + n] = work[2 * n];
    }
  }
}
