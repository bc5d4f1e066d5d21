package org.immersed.transform;

import java.util.Arrays;

/**
 * Cooley and Tukey's transform, decimated in time, in which every butterfly works on whole rows. It
 * runs depth first, so that the short transforms stay in the nearest cache.
 */
final class RadixFourier implements Fourier {
  private static final double SIN_60 = Math.sqrt(0.75);
  private static final double SIN_72 = Math.sin(0.4 * Math.PI);
  private static final double SIN_144 = Math.sin(0.8 * Math.PI);

  private final int length;

  /** The prime factors of the length, from the last stage to the first. */
  private final int[] radices;

  private final int[] slots;

  /** exp(−2πi k / length). */
  private final double[] cos;

  private final double[] sin;

  /** Work rows for a radix above five. */
  private final double[][] spare;

  private final double[] weights;
  private final double[][] terms;

  RadixFourier(int length, int lanes) {
    this.length = length;
    radices = FastSizes.primeFactors(length);
    slots = new int[length];
    cos = new double[length];
    sin = new double[length];
    for (int term = 0; term < length; term++) {
      cos[term] = Math.cos(2 * Math.PI * term / length);
      sin[term] = -Math.sin(2 * Math.PI * term / length);
      int digits = term;
      for (int radix : radices) {
        slots[term] = slots[term] * radix + digits % radix;
        digits /= radix;
      }
    }
    int largest = FastSizes.largestPrimeFactor(length);
    spare = new double[largest > 5 ? largest / 2 * 2 : 0][lanes];
    weights = new double[largest / 2];
    terms = new double[largest / 2][];
  }

  @Override
  public int slot(int term) {
    return slots[term];
  }

  @Override
  public void transform(double[][] real, double[][] imaginary) {
    if (length > 1) {
      transform(real, imaginary, 0, length, 0);
    }
  }

  private void transform(double[][] re, double[][] im, int first, int count, int stage) {
    int radix = radices[stage];
    int span = count / radix;
    for (int part = 0; span > 1 && part < radix; part++) {
      transform(re, im, first + part * span, span, stage + 1);
    }
    int step = length / count;
    for (int k = 0; k < span; k++) {
      int a = first + k;
      if (radix == 2) {
        Butterflies.two(re[a], im[a], re[a + span], im[a + span], cos[k * step], sin[k * step]);
      } else {
        odd(re, im, a, span, radix, k * step);
      }
    }
  }

  /** Terms j and radix − j meet as a sum, which takes cosines, and a gap, which takes sines. */
  private void odd(double[][] re, double[][] im, int first, int span, int radix, int turn) {
    for (int j = 1; j <= radix / 2; j++) {
      int a = first + j * span;
      int b = first + (radix - j) * span;
      int p = j * turn;
      int q = (radix - j) * turn;
      if (turn > 0) {
        Butterflies.rotate(re[a], im[a], cos[p], sin[p]);
      }
      Butterflies.two(re[a], im[a], re[b], im[b], cos[q], sin[q]);
    }
    weigh(re, first, span, radix);
    weigh(im, first, span, radix);
    for (int j = 1; j <= radix / 2; j++) {
      int a = first + j * span;
      int b = first + (radix - j) * span;
      Butterflies.two(re[a], im[a], re[b], im[b], 0, sineFactor(radix, j));
    }
  }

  /** What {@link #weigh} leaves out of sine series j to save a pass. */
  private static double sineFactor(int radix, int j) {
    if (radix == 3) {
      return -SIN_60;
    }
    return radix == 5 && j == 1 ? -1 : 1;
  }

  /** Replaces the sums by their cosine series and the gaps by their sine series. */
  private void weigh(double[][] rows, int first, int span, int radix) {
    if (radix == 3) {
      Butterflies.three(rows[first], rows[first + span]);
    } else if (radix == 5) {
      Butterflies.five(rows[first], rows[first + span], rows[first + 2 * span]);
      Butterflies.rotate(rows[first + 4 * span], rows[first + 3 * span], SIN_72, -SIN_144);
    } else {
      weighDirectly(rows, first, span, radix);
    }
  }

  private void weighDirectly(double[][] rows, int first, int span, int radix) {
    int half = radix / 2;
    for (int j = 1; j <= half; j++) {
      terms[j - 1] = rows[first + (radix - j) * span];
    }
    for (int k = 1; k <= half; k++) {
      Arrays.fill(spare[radix - k - 1], 0);
      addSeries(spare[radix - k - 1], sin, k, radix);
    }
    for (int j = 1; j <= half; j++) {
      terms[j - 1] = rows[first + j * span];
    }
    for (int k = 1; k <= half; k++) {
      System.arraycopy(rows[first], 0, spare[k - 1], 0, rows[first].length);
      addSeries(spare[k - 1], cos, k, radix);
    }
    addSeries(rows[first], cos, 0, radix);
    for (int k = 1; k < radix; k++) {
      double[] used = rows[first + k * span];
      rows[first + k * span] = spare[k - 1];
      spare[k - 1] = used;
    }
  }

  private void addSeries(double[] sum, double[] table, int harmonic, int radix) {
    int step = length / radix;
    int angle = 0;
    for (int j = 0; j < radix / 2; j++) {
      angle += angle + harmonic < radix ? harmonic : harmonic - radix;
      weights[j] = table[angle * step];
    }
    Butterflies.addWeighted(sum, terms, weights, radix / 2);
  }
}
