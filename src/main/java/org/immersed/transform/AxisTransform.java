package org.immersed.transform;

import java.util.Arrays;
import org.immersed.grid.Field;
import org.immersed.grid.Job;

/**
 * Expands lines of cells in the eigenvectors of their {@link Axis}. Forward and back multiplies by
 * the axis' size.
 *
 * <p>Every pair of edges takes one complex Fourier transform of the same length, after Makhoul, "A
 * fast cosine transform in one and two dimensions": even cells go first and odd cells follow in
 * reverse, and opposite travelling waves then combine into two standing ones. A fixed low edge
 * becomes a sealed one when every other cell changes sign, and mixed edges add half a wave. The
 * whole map is real, so the real and imaginary parts each carry a line of their own.
 */
final class AxisTransform {
  private static final int MAX_LANES = 128;

  private final Axis axis;
  private final Lines lines;
  private final Job job;
  private final int lanes;
  private final Fourier fourier;

  /** By cell: the factor that it takes before the Fourier transform. */
  private final double[] twistCos;

  private final double[] twistSin;

  /** By mode: the phase that centres it on the low edge, over √2. */
  private final double[] phaseCos;

  private final double[] phaseSin;

  /** By worker: the real and the imaginary rows of a batch, made on first use. */
  private final double[][][][] batches;

  AxisTransform(Axis axis, Lines lines, Job job) {
    this.axis = axis;
    this.lines = lines;
    this.job = job;
    int size = axis.size;
    int batchCount = (lines.count() - 1) / (2 * MAX_LANES) + 1;
    lanes = (lines.count() - 1) / (2 * batchCount) + 1;
    fourier = new LibraryFourier(size);
    batches = new double[job.threads()][][][];
    twistCos = new double[size];
    twistSin = new double[size];
    for (int cell = 0; cell < size; cell++) {
      double angle = axis.isMixed() ? -Math.PI * term(cell) / size : 0;
      int sign = cell % 2 == 0 ? 1 : axis.highMirror;
      twistCos[cell] = sign * Math.cos(angle);
      twistSin[cell] = sign * Math.sin(angle);
    }
    phaseCos = new double[size / 2 + 1];
    phaseSin = new double[size / 2 + 1];
    for (int mode = 0; mode < phaseCos.length; mode++) {
      double halfWaves = axis.periodic ? 0 : mode + (axis.isMixed() ? 0.5 : 0);
      double angle = -Math.PI * halfWaves / (2.0 * size);
      phaseCos[mode] = Math.sqrt(0.5) * Math.cos(angle);
      phaseSin[mode] = Math.sqrt(0.5) * Math.sin(angle);
    }
  }

  void forward(Field field) {
    job.forEach(lines.count(), 2 * lanes, (worker, from, to) -> forward(field, worker, from, to));
  }

  void backward(Field field) {
    job.forEach(lines.count(), 2 * lanes, (worker, from, to) -> backward(field, worker, from, to));
  }

  private void forward(Field field, int worker, int from, int to) {
    double[][] re = batch(worker)[0];
    double[][] im = batch(worker)[1];
    for (int cell = 0; cell < axis.size; cell++) {
      int slot = fourier.slot(term(cell));
      load(field, cell, from, to, re[slot], im[slot]);
      twist(re[slot], im[slot], twistCos[cell], twistSin[cell]);
    }
    fourier.transform(re, im);
    for (int mode = 0; mode < axis.size; mode++) {
      int other = opposite(mode);
      if (mode < other) {
        Butterflies.toStanding(
            re[mode], im[mode], re[other], im[other], phaseCos[mode], phaseSin[mode]);
        store(field, other, from, to, re[other], im[other]);
      }
      if (mode <= other) {
        store(field, mode, from, to, re[mode], im[mode]);
      }
    }
  }

  private void backward(Field field, int worker, int from, int to) {
    double[][] re = batch(worker)[0];
    double[][] im = batch(worker)[1];
    for (int mode = 0; mode < axis.size; mode++) {
      int other = opposite(mode);
      int a = fourier.slot(mode);
      int b = fourier.slot(other);
      if (mode <= other) {
        load(field, mode, from, to, re[a], im[a]);
      }
      if (mode < other) {
        load(field, other, from, to, re[b], im[b]);
        Butterflies.toTravelling(re[a], im[a], re[b], im[b], phaseCos[mode], phaseSin[mode]);
      }
    }
    fourier.transform(im, re);
    for (int cell = 0; cell < axis.size; cell++) {
      int term = term(cell);
      twist(re[term], im[term], twistCos[cell], -twistSin[cell]);
      store(field, cell, from, to, re[term], im[term]);
    }
  }

  /** A cell's place in the sequence that is Fourier transformed. */
  private int term(int cell) {
    if (axis.periodic) {
      return cell;
    }
    return cell % 2 == 0 ? cell / 2 : axis.size - 1 - cell / 2;
  }

  /** The wave that travels the other way. */
  private int opposite(int mode) {
    if (axis.isMixed()) {
      return axis.size - 1 - mode;
    }
    return mode == 0 ? 0 : axis.size - mode;
  }

  private static void twist(double[] re, double[] im, double cos, double sin) {
    if (cos != 1 || sin != 0) {
      Butterflies.rotate(re, im, cos, sin);
    }
  }

  private void load(Field field, int position, int from, int to, double[] re, double[] im) {
    int half = Math.min(lanes, to - from);
    lines.copy(field, position, from, half, re, false);
    lines.copy(field, position, from + half, to - from - half, im, false);
    if (to - from < 2 * lanes) {
      Arrays.fill(re, half, lanes, 0);
      Arrays.fill(im, to - from - half, lanes, 0);
    }
  }

  private void store(Field field, int position, int from, int to, double[] re, double[] im) {
    int half = Math.min(lanes, to - from);
    lines.copy(field, position, from, half, re, true);
    lines.copy(field, position, from + half, to - from - half, im, true);
  }

  private double[][][] batch(int worker) {
    if (batches[worker] == null) {
      batches[worker] = new double[2][axis.size][lanes];
    }
    return batches[worker];
  }
}
