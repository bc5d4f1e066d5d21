package org.immersed.transform;

/**
 * The discrete Fourier transform of many complex sequences, each in one lane of a set of rows. An
 * instance has work space and serves one thread.
 */
interface Fourier {
  /** With fewer lanes, vector instructions do not pay for the calls. */
  int FEWEST_LANES = 12;

  /** Up to this prime factor, summing its terms directly beats a convolution. */
  int LARGEST_RADIX = 113;

  /** The fastest method for {@code length} rows of {@code lanes} values. */
  static Fourier of(int length, int lanes) {
    if (lanes < FEWEST_LANES) {
      return new LibraryFourier(length);
    }
    return FastSizes.largestPrimeFactor(length) <= LARGEST_RADIX
        ? new RadixFourier(length, lanes)
        : new ChirpFourier(length, lanes);
  }

  /** The row that must hold term {@code term} of the input. The output is in natural order. */
  int slot(int term);

  /**
   * Replaces each lane by Σ v(m) exp(−2πi m k / n). Swapping the two parts gives the inverse, times
   * n. Rows may be exchanged for others of the same length.
   */
  void transform(double[][] real, double[][] imaginary);
}
