package org.immersed.transform;

import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/** Any length through JTransforms, a few lanes at a time. */
final class LibraryFourier implements Fourier {
  /** The lanes that share a cache line. */
  private static final int GROUP = 8;

  static {
    // JTransforms' own threads would ignore the job's thread count and keep the JVM alive.
    CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
    CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
  }

  private final int length;
  private final DoubleFFT_1D plan;

  LibraryFourier(int length) {
    this.length = length;
    plan = new DoubleFFT_1D(length);
  }

  @Override
  public int slot(int term) {
    return term;
  }

  @Override
  public void transform(double[][] real, double[][] imaginary) {
    int lanes = real[0].length;
    double[][] sequences = new double[Math.min(GROUP, lanes)][2 * length];
    for (int first = 0; first < lanes; first += GROUP) {
      int count = Math.min(GROUP, lanes - first);
      for (int term = 0; term < length; term++) {
        for (int lane = 0; lane < count; lane++) {
          sequences[lane][2 * term] = real[term][first + lane];
          sequences[lane][2 * term + 1] = imaginary[term][first + lane];
        }
      }
      for (int lane = 0; lane < count; lane++) {
        plan.complexForward(sequences[lane]);
      }
      for (int term = 0; term < length; term++) {
        for (int lane = 0; lane < count; lane++) {
          real[term][first + lane] = sequences[lane][2 * term];
          imaginary[term][first + lane] = sequences[lane][2 * term + 1];
        }
      }
    }
  }
}
