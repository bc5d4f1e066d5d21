package org.immersed.transform;

/** The discrete Fourier transform of many complex sequences, each in one lane of a set of rows. */
interface Fourier {
  /** The row that must hold term {@code term} of the input. The output is in natural order. */
  int slot(int term);

  /**
   * Replaces each lane by Σ v(m) exp(−2πi m k / n). Swapping the two parts gives the inverse, times
   * n. Several threads may call this at once.
   */
  void transform(double[][] real, double[][] imaginary);
}
