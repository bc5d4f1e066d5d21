package org.immersed.transform;

import java.util.Arrays;
import org.immersed.grid.Field;
import org.immersed.grid.Job;

/**
 * Expands lines of cells in the eigenvectors of their {@link Axis}. Forward and back multiplies by
 * the axis' number of cells.
 *
 * <p>Every pair of edges takes one complex Fourier transform of the same length, after Makhoul, "A
 * fast cosine transform in one and two dimensions": even cells go first and odd cells follow in
 * reverse, and opposite travelling waves then combine into two standing ones. A fixed low edge
 * becomes a sealed one when every other cell changes sign, and mixed edges add half a wave. The
 * whole map is real, so the real and imaginary parts each carry a line of their own.
 *
 * <p>On a staggered axis the differences between faces are cell values with sealed edges, and their
 * cosine series is the faces' sine series up to a factor for each mode. It has no constant mode, so
 * the last mode takes that place.
 */
final class AxisTransform {
  private static final int MAX_LANES = 128;

  private final Axis axis;
  private final Lines lines;
  private final Job job;

  /** The lines in each of the two parts of a batch. */
  private final int lanes;

  /** By cell: the factor that it takes before the Fourier transform. */
  private final double[] twistCos;

  private final double[] twistSin;

  /** By mode: the phase that centres it on the low edge, over √2. */
  private final double[] phaseCos;

  private final double[] phaseSin;

  /** By worker, made on first use. */
  private final Batch[] batches;

  AxisTransform(Axis axis, Lines lines, Job job) {
    this.axis = axis;
    this.lines = lines;
    this.job = job;
    int size = axis.cells;
    int batchCount = (lines.count() - 1) / (2 * MAX_LANES) + 1;
    if (batchCount > 1) {
      batchCount += batchCount % 2;
    }
    lanes = (lines.count() - 1) / (2 * batchCount) + 1;
    batches = new Batch[job.threads()];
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
    job.forEach(
        lines.count(), 2 * lanes, (worker, from, to) -> batch(worker, field, from, to).forward());
  }

  void backward(Field field) {
    job.forEach(
        lines.count(), 2 * lanes, (worker, from, to) -> batch(worker, field, from, to).backward());
  }

  private Batch batch(int worker, Field field, int from, int to) {
    if (batches[worker] == null) {
      batches[worker] = new Batch();
    }
    Batch batch = batches[worker];
    batch.field = field;
    batch.first = from;
    batch.count = to - from;
    return batch;
  }

  /** A cell's place in the sequence that is Fourier transformed. */
  private int term(int cell) {
    if (axis.periodic) {
      return cell;
    }
    return cell % 2 == 0 ? cell / 2 : axis.cells - 1 - cell / 2;
  }

  /** The wave that travels the other way. */
  private int opposite(int mode) {
    if (axis.isMixed()) {
      return axis.cells - 1 - mode;
    }
    return mode == 0 ? 0 : axis.cells - mode;
  }

  /** Where a mode is kept in its line; past the end if it is always zero. */
  private int place(int mode) {
    return axis.staggered && (mode == 0 || mode == axis.size) ? axis.size - mode : mode;
  }

  /** Some lines, copied side by side into rows that fit in a cache. */
  private final class Batch {
    private final double[][] re = new double[axis.cells][];
    private final double[][] im = new double[axis.cells][];
    private final Fourier fourier;
    private Field field;
    private int first;
    private int count;

    Batch() {
      // With its header, a row of 8 k + 6 values fills whole cache lines, so all rows align alike.
      int width = lanes < Fourier.FEWEST_LANES ? lanes : (lanes + 1) / 8 * 8 + 6;
      for (int row = 0; row < axis.cells; row++) {
        re[row] = new double[width];
        im[row] = new double[width];
      }
      fourier = Fourier.of(axis.cells, width);
    }

    void forward() {
      for (int cell = axis.cells - 1; cell >= 0; cell--) {
        int slot = fourier.slot(term(cell));
        load(cell, slot);
        twist(slot, twistCos[cell], twistSin[cell]);
        if (axis.staggered && cell < axis.size) {
          add(fourier.slot(term(cell + 1)), slot, -1);
        }
      }
      fourier.transform(re, im);
      for (int mode = 0; mode < axis.cells; mode++) {
        int other = opposite(mode);
        if (mode < other) {
          Butterflies.toStanding(
              re[mode], im[mode], re[other], im[other], phaseCos[mode], phaseSin[mode]);
          store(place(other), other);
        }
        if (mode <= other) {
          store(place(mode), mode);
        }
      }
    }

    void backward() {
      for (int mode = 0; mode < axis.cells; mode++) {
        int other = opposite(mode);
        int a = fourier.slot(mode);
        int b = fourier.slot(other);
        if (mode <= other) {
          load(place(mode), a);
        }
        if (mode < other) {
          load(place(other), b);
          Butterflies.toTravelling(re[a], im[a], re[b], im[b], phaseCos[mode], phaseSin[mode]);
        }
      }
      fourier.transform(im, re);
      for (int cell = 0; cell < axis.size; cell++) {
        int term = term(cell);
        if (axis.staggered && cell > 0) {
          add(term, term(cell - 1), 1);
        }
        twist(term, twistCos[cell], -twistSin[cell]);
        store(cell, term);
      }
    }

    private void twist(int row, double cos, double sin) {
      if (cos != 1 || sin != 0) {
        Butterflies.rotate(re[row], im[row], cos, sin);
      }
    }

    private void add(int row, int other, double weight) {
      Butterflies.add(re[row], re[other], weight);
      Butterflies.add(im[row], im[other], weight);
    }

    /** Unused lanes are cleared, or they would grow without bound from one batch to the next. */
    private void load(int position, int row) {
      int present = position < axis.size ? count : 0;
      int half = Math.min(lanes, present);
      lines.copy(field, position, first, half, re[row], false);
      lines.copy(field, position, first + half, present - half, im[row], false);
      Arrays.fill(re[row], half, re[row].length, 0);
      Arrays.fill(im[row], present - half, im[row].length, 0);
    }

    private void store(int position, int row) {
      if (position < axis.size) {
        int half = Math.min(lanes, count);
        lines.copy(field, position, first, half, re[row], true);
        lines.copy(field, position, first + half, count - half, im[row], true);
      }
    }
  }
}
