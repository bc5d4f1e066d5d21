package org.immersed.transform;

import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/** Any length through JTransforms, one lane at a time. */
final class LibraryFourier implements Fourier {
  static {
    // JTransforms' own threads would ignore the job's thread count and keep the JVM alive.
    CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
    CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
  }

  private final DoubleFFT_1D plan;
  private final double[] sequence;

  LibraryFourier(int length) {
    plan = new DoubleFFT_1D(length);
    sequence = new double[2 * length];
  }

  @Override
  public int slot(int term) {
    return term;
  }

  @Override
  public void transform(double[][] real, double[][] imaginary) {
    for (int lane = 0; lane < real[0].length; lane++) {
      for (int term = 0; term < real.length; term++) {
        sequence[2 * term] = real[term][lane];
        sequence[2 * term + 1] = imaginary[term][lane];
      }
      plan.complexForward(sequence);
      for (int term = 0; term < real.length; term++) {
        real[term][lane] = sequence[2 * term];
        imaginary[term][lane] = sequence[2 * term + 1];
      }
    }
  }
}
