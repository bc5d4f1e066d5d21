package org.immersed.elliptic.jump.open;

import java.util.Arrays;
import org.immersed.grid.Job;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The Fourier transform of a complex array that is even along every axis. Input and output hold
 * only the first indices from 0 up, with x running fastest and complex numbers as pairs.
 */
final class EvenTransform {
  private static final int GRAIN = 32;

  /** Writes one line of the input into the start of a buffer of zeros. */
  @FunctionalInterface
  interface Lines {
    void read(int line, double[] buffer);
  }

  private EvenTransform() {}

  static Lines linesOf(double[] pairs, int length) {
    return (line, buffer) -> System.arraycopy(pairs, 2 * length * line, buffer, 0, 2 * length);
  }

  /** Per axis: the indices given, the period, and the indices wanted. Those not given are zero. */
  static double[] apply(Lines input, int[] given, int[] period, int[] wanted, Job job) {
    double[] alongX = pass(input, given[1] * given[2], period[0], wanted[0], job);
    double[] alongY =
        pass(linesOf(alongX, given[1]), given[2] * wanted[0], period[1], wanted[1], job);
    return period[2] == 1
        ? alongY
        : pass(linesOf(alongY, given[2]), wanted[0] * wanted[1], period[2], wanted[2], job);
  }

  /** Transforms along the fastest axis, which becomes the slowest. */
  private static double[] pass(Lines input, int lines, int period, int wanted, Job job) {
    double[] output = new double[Math.multiplyExact(2 * lines, wanted)];
    DoubleFFT_1D transform = new DoubleFFT_1D(period);
    job.forEach(
        lines,
        GRAIN,
        (worker, from, to) -> {
          double[] buffer = new double[2 * period];
          for (int line = from; line < to; line++) {
            Arrays.fill(buffer, 0);
            input.read(line, buffer);
            for (int i = 1; 2 * i < period; i++) {
              buffer[2 * (period - i)] = buffer[2 * i];
              buffer[2 * (period - i) + 1] = buffer[2 * i + 1];
            }
            transform.complexForward(buffer);
            for (int i = 0; i < wanted; i++) {
              output[2 * (i * lines + line)] = buffer[2 * i];
              output[2 * (i * lines + line) + 1] = buffer[2 * i + 1];
            }
          }
        });
    return output;
  }
}
