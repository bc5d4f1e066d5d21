package org.immersed.transform;

import java.util.Arrays;

/**
 * Bluestein's transform for a length with a large prime factor. Since 2mk = m² + k² − (k − m)², the
 * transform is a convolution with the chirp exp(πi m² / n), which can be padded to a fast length.
 */
final class ChirpFourier implements Fourier {
  private final int length;
  private final int padded;
  private final Fourier inner;
  private final double[] chirpCos;
  private final double[] chirpSin;

  /** The chirp's spectrum over the padded length, as rows of one lane. */
  private final double[][] filterR;

  private final double[][] filterI;

  /** The padded sequence. Only the rows past the length are this object's own. */
  private final double[][] re;

  private final double[][] im;
  private final double[][] shuffled;

  ChirpFourier(int length, int lanes) {
    this.length = length;
    padded = FastSizes.atLeast(2 * length - 1);
    inner = new RadixFourier(padded, lanes);
    chirpCos = new double[length];
    chirpSin = new double[length];
    filterR = new double[padded][1];
    filterI = new double[padded][1];
    for (int term = 0; term < length; term++) {
      double angle = Math.PI * ((long) term * term % (2L * length)) / length;
      chirpCos[term] = Math.cos(angle);
      chirpSin[term] = Math.sin(angle);
      for (int at : new int[] {term, (padded - term) % padded}) {
        filterR[at][0] = chirpCos[term] / padded;
        filterI[at][0] = chirpSin[term] / padded;
      }
    }
    new LibraryFourier(padded).transform(filterR, filterI);
    re = new double[padded][];
    im = new double[padded][];
    shuffled = new double[padded][];
    for (int term = length; term < padded; term++) {
      re[term] = new double[lanes];
      im[term] = new double[lanes];
    }
  }

  @Override
  public int slot(int term) {
    return term;
  }

  @Override
  public void transform(double[][] real, double[][] imaginary) {
    for (int term = 0; term < length; term++) {
      re[term] = real[term];
      im[term] = imaginary[term];
      Butterflies.rotate(re[term], im[term], chirpCos[term], -chirpSin[term]);
    }
    for (int term = length; term < padded; term++) {
      Arrays.fill(re[term], 0);
      Arrays.fill(im[term], 0);
    }
    inner.transform(toSlots(re), toSlots(im));
    for (int mode = 0; mode < padded; mode++) {
      Butterflies.rotate(re[mode], im[mode], filterR[mode][0], filterI[mode][0]);
    }
    inner.transform(toSlots(im), toSlots(re));
    for (int mode = 0; mode < length; mode++) {
      Butterflies.rotate(re[mode], im[mode], chirpCos[mode], -chirpSin[mode]);
      real[mode] = re[mode];
      imaginary[mode] = im[mode];
    }
  }

  private double[][] toSlots(double[][] rows) {
    System.arraycopy(rows, 0, shuffled, 0, padded);
    for (int term = 0; term < padded; term++) {
      rows[inner.slot(term)] = shuffled[term];
    }
    return rows;
  }
}
