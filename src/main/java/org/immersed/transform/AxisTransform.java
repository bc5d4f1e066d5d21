package org.immersed.transform;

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
  private final Axis axis;
  private final LineBatch.Dealer batches;

  /** By cell: the factor that it takes before the Fourier transform. */
  private final double[] twistCos;

  private final double[] twistSin;

  /** By mode: the phase that centres it on the low edge, over √2. */
  private final double[] phaseCos;

  private final double[] phaseSin;

  AxisTransform(Axis axis, Lines lines, Job job) {
    this.axis = axis;
    int size = axis.cells;
    batches = new LineBatch.Dealer(lines, size, true, job);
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
    batches.forEach(field, field, this::toModes);
  }

  void backward(Field field) {
    batches.forEach(field, field, this::toCells);
  }

  private void toModes(LineBatch batch) {
    double[][] re = batch.re;
    double[][] im = batch.im;
    for (int cell = axis.cells - 1; cell >= 0; cell--) {
      int slot = batch.fourier.slot(term(cell));
      load(batch, cell, slot);
      batch.rotate(slot, twistCos[cell], twistSin[cell]);
      if (axis.staggered && cell < axis.size) {
        batch.add(batch.fourier.slot(term(cell + 1)), slot, -1);
      }
    }
    batch.fourier.transform(re, im);
    for (int mode = 0; mode < axis.cells; mode++) {
      int other = opposite(mode);
      if (mode < other) {
        Butterflies.toStanding(
            re[mode], im[mode], re[other], im[other], phaseCos[mode], phaseSin[mode]);
        batch.store(place(other), other);
      }
      if (mode <= other && place(mode) < axis.size) {
        batch.store(place(mode), mode);
      }
    }
  }

  private void toCells(LineBatch batch) {
    double[][] re = batch.re;
    double[][] im = batch.im;
    for (int mode = 0; mode < axis.cells; mode++) {
      int other = opposite(mode);
      int a = batch.fourier.slot(mode);
      int b = batch.fourier.slot(other);
      if (mode <= other) {
        load(batch, place(mode), a);
      }
      if (mode < other) {
        batch.load(place(other), b);
        Butterflies.toTravelling(re[a], im[a], re[b], im[b], phaseCos[mode], phaseSin[mode]);
      }
    }
    batch.fourier.transform(im, re);
    for (int cell = 0; cell < axis.size; cell++) {
      int term = term(cell);
      if (axis.staggered && cell > 0) {
        batch.add(term, term(cell - 1), 1);
      }
      batch.rotate(term, twistCos[cell], -twistSin[cell]);
      batch.store(cell, term);
    }
  }

  private void load(LineBatch batch, int position, int row) {
    if (position < axis.size) {
      batch.load(position, row);
    } else {
      batch.clear(row);
    }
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
}
