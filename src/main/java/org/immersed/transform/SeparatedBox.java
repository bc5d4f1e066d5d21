package org.immersed.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/**
 * Separation of variables, for real and complex boxes alike. After transforms along y and z each
 * row is a problem of its own. Most rows take a {@link RowSweep}. Those that carry waves or are
 * singular are transformed along x as well, which is stable whatever the shift.
 */
final class SeparatedBox {
  /** Rows are handed to threads in chunks of about this many cells. */
  private static final int CHUNK = 32768;

  private final Grid grid;
  private final Job job;
  private final Axis alongRows;
  private final double[][] eigenvalues = new double[3][];
  private final List<AxisTransform> crossTransforms = new ArrayList<>();

  /** The factor that the cross transforms leave. */
  private final double crossGain;

  private final int rowsPerChunk;

  /** By row. */
  private final RowSweep[] sweeps;

  private final boolean[] sweepable;

  /** The sweepable rows, in the first {@code sweptCount} places. */
  private final RowSweep[] swept;

  private double rowGain;
  private int sweptCount;
  private int[] waveRows = {};

  /** Null if there are no wave rows. */
  private AxisTransform waveTransform;

  /** A few wave rows take one thread, while the others sweep. Many are shared among the threads. */
  private Job waveJob;

  private Complex shift;

  SeparatedBox(Grid grid, Edge[] edges, Complex shift, Job job) {
    if (edges.length < 2 * grid.dimensions()) {
      throw new IllegalArgumentException("A box needs an edge for each side");
    }
    this.grid = grid;
    this.job = job;
    alongRows = new Axis(grid, edges, 0);
    eigenvalues[0] = alongRows.eigenvalues();
    double gain = 1;
    for (int along = 1; along < 3; along++) {
      Axis axis = new Axis(grid, edges, along);
      eigenvalues[along] = axis.eigenvalues();
      if (axis.size > 1) {
        crossTransforms.add(new AxisTransform(axis, Lines.along(grid, along), job));
        gain *= axis.cells;
      }
    }
    crossGain = gain;
    rowsPerChunk = 4 * Math.max(1, CHUNK / 4 / grid.size(0));
    sweeps = new RowSweep[grid.rowCount()];
    Arrays.setAll(sweeps, row -> new RowSweep(alongRows, row));
    sweepable = new boolean[sweeps.length];
    swept = new RowSweep[sweeps.length];
    setShift(shift);
  }

  /** Costs a root and a logarithm for each row. */
  void setShift(Complex value) {
    if (value.isNaN() || value.isInfinite()) {
      throw new IllegalArgumentException("A box needs a finite shift, not " + value);
    }
    if (value.equals(shift)) {
      return;
    }
    shift = null;
    job.forEach(sweeps.length, CHUNK / 16, (worker, from, to) -> prepare(value, from, to));
    sweptCount = 0;
    IntStream.Builder others = IntStream.builder();
    for (int row = 0; row < sweeps.length; row++) {
      if (sweepable[row]) {
        swept[sweptCount++] = sweeps[row];
      } else {
        others.add(row);
      }
    }
    int[] rows = others.build().toArray();
    if (!Arrays.equals(rows, waveRows)) {
      waveRows = rows;
      waveJob = rows.length < 2 * Fourier.FEWEST_LANES && sweptCount > 0 ? job.subtask() : job;
      waveTransform =
          rows.length == 0 ? null : new AxisTransform(alongRows, Lines.ofRows(rows), waveJob);
    }
    shift = value;
  }

  private void prepare(Complex value, int from, int to) {
    double square = alongRows.spacing * alongRows.spacing;
    for (int row = from; row < to; row++) {
      double real = value.getReal() + rowEigenvalue(row);
      sweepable[row] = sweeps[row].prepare(square * real, square * value.getImaginary());
    }
  }

  /** Solves in place for one real field, or for a real and an imaginary part. */
  void solve(Field... parts) {
    checkParts(grid, parts);
    for (Field part : parts) {
      crossTransforms.forEach(transform -> transform.forward(part));
    }
    solveRows(crossGain, parts);
    for (Field part : parts) {
      crossTransforms.forEach(transform -> transform.backward(part));
    }
  }

  /** Solves this and then another shift of the same box, between one pair of transforms. */
  void solveWith(SeparatedBox next, Field field) {
    checkParts(grid, field);
    crossTransforms.forEach(transform -> transform.forward(field));
    solveRows(crossGain, field);
    next.solveRows(1, field);
    crossTransforms.forEach(transform -> transform.backward(field));
  }

  /** The result is divided by {@code gain}. */
  private void solveRows(double gain, Field... parts) {
    rowGain = gain;
    job.forEach(
        sweptCount,
        rowsPerChunk,
        (worker, from, to) -> {
          if (from == 0 && waveJob != job) {
            solveWaveRows(parts);
          }
          sweep(parts, from, to);
        });
    if (waveJob == job) {
      solveWaveRows(parts);
    }
  }

  /** Refuses fields of another size, and one field given as both parts. */
  static void checkParts(Grid grid, Field... parts) {
    for (Field part : parts) {
      for (int axis = 0; axis < 3; axis++) {
        if (part.grid().size(axis) != grid.size(axis)) {
          throw new IllegalArgumentException("The field is " + part.grid() + ", the box " + grid);
        }
      }
    }
    if (parts.length > 1 && parts[0] == parts[1]) {
      throw new IllegalArgumentException("The real and imaginary parts must be two fields");
    }
  }

  /** The least |λ + shift| over the eigenvalues λ of −Δ. */
  double resonanceGap() {
    double[] ascending = eigenvalues[0].clone();
    Arrays.sort(ascending);
    double gap = Double.POSITIVE_INFINITY;
    for (int row = 0; row < sweeps.length; row++) {
      double wanted = -shift.getReal() - rowEigenvalue(row);
      int found = Arrays.binarySearch(ascending, wanted);
      int above = Math.min(found < 0 ? -found - 1 : found, ascending.length - 1);
      gap = Math.min(gap, Math.abs(ascending[above] - wanted));
      gap = Math.min(gap, Math.abs(ascending[Math.max(0, above - 1)] - wanted));
    }
    return Math.hypot(gap, shift.getImaginary());
  }

  private double rowEigenvalue(int row) {
    return eigenvalues[1][row % grid.size(1)] + eigenvalues[2][row / grid.size(1)];
  }

  private void sweep(Field[] parts, int from, int to) {
    double scale = alongRows.spacing * alongRows.spacing / rowGain;
    int last = to - 1;
    for (int at = from; at < to; at += 4 / parts.length) {
      RowSweep second = swept[Math.min(at + 1, last)];
      if (parts.length == 1) {
        RowSweep third = swept[Math.min(at + 2, last)];
        RowSweep.solve(swept[at], second, third, swept[Math.min(at + 3, last)], parts[0], scale);
      } else {
        RowSweep.solve(swept[at], second, parts[0], parts[1], scale);
      }
    }
  }

  private void solveWaveRows(Field[] parts) {
    if (waveTransform == null) {
      return;
    }
    for (Field part : parts) {
      waveTransform.forward(part);
    }
    waveJob.forEach(waveRows.length, rowsPerChunk, (worker, from, to) -> divide(parts, from, to));
    for (Field part : parts) {
      waveTransform.backward(part);
    }
  }

  /** Divides each mode of some wave rows by its eigenvalue, and drops a mode that has none. */
  private void divide(Field[] parts, int from, int to) {
    double imaginary = shift.getImaginary();
    double cells = rowGain * alongRows.cells;
    for (int wave = from; wave < to; wave++) {
      int row = waveRows[wave];
      double offset = rowEigenvalue(row) + shift.getReal();
      double[] re = parts[0].row(row);
      double[] im = parts.length == 1 ? null : parts[1].row(row);
      for (int mode = 0; mode < re.length; mode++) {
        double real = eigenvalues[0][mode] + offset;
        double norm = real * real + imaginary * imaginary;
        double scale = norm == 0 ? 0 : 1 / (cells * norm);
        double value = re[mode];
        re[mode] = scale * real * value;
        if (im != null) {
          re[mode] += scale * imaginary * im[mode];
          im[mode] = scale * (real * im[mode] - imaginary * value);
        }
      }
    }
  }
}
