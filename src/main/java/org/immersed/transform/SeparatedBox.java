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
  private final Grid grid;
  private final Complex shift;
  private final Job job;
  private final double[][] eigenvalues = new double[3][];
  private final List<AxisTransform> crossTransforms = new ArrayList<>();

  /** By row; null for the wave rows. */
  private final RowSweep[] sweeps;

  private final int[] waveRows;

  /** Null if there are no wave rows. */
  private final AxisTransform waveTransform;

  SeparatedBox(Grid grid, Edge[] edges, Complex shift, Job job) {
    if (edges.length < 2 * grid.dimensions() || shift.isNaN() || shift.isInfinite()) {
      throw new IllegalArgumentException("A box needs an edge for each side and a finite shift");
    }
    this.grid = grid;
    this.shift = shift;
    this.job = job;
    Axis x = new Axis(grid, edges, 0);
    eigenvalues[0] = x.eigenvalues();
    int[] rowStep = {0, 1, grid.size(1)};
    for (int along = 1; along < 3; along++) {
      Axis axis = new Axis(grid, edges, along);
      eigenvalues[along] = axis.eigenvalues();
      if (axis.size > 1) {
        int other = 3 - along;
        Lines lines = Lines.across(x.size, grid.size(other), rowStep[other], rowStep[along]);
        crossTransforms.add(new AxisTransform(axis, lines, job));
      }
    }
    sweeps = new RowSweep[grid.rowCount()];
    Arrays.setAll(
        sweeps,
        row -> RowSweep.of(x, shift.add(rowEigenvalue(row)).multiply(x.spacing * x.spacing)));
    waveRows = IntStream.range(0, sweeps.length).filter(row -> sweeps[row] == null).toArray();
    waveTransform = waveRows.length == 0 ? null : new AxisTransform(x, Lines.ofRows(waveRows), job);
  }

  /** Solves in place for one real field, or for a real and an imaginary part. */
  void solve(Field... parts) {
    for (Field part : parts) {
      for (int axis = 0; axis < 3; axis++) {
        if (part.grid().size(axis) != grid.size(axis)) {
          throw new IllegalArgumentException("The field is " + part.grid() + ", the box " + grid);
        }
      }
      crossTransforms.forEach(transform -> transform.forward(part));
    }
    job.forRows(grid, (worker, from, to) -> sweep(parts, from, to));
    if (waveTransform != null) {
      for (Field part : parts) {
        waveTransform.forward(part);
      }
      int grain = Math.max(1, 32768 / grid.size(0));
      job.forEach(waveRows.length, grain, (worker, from, to) -> divide(parts, from, to));
      for (Field part : parts) {
        waveTransform.backward(part);
      }
    }
    for (Field part : parts) {
      crossTransforms.forEach(transform -> transform.backward(part));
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
    double scale = grid.spacing(0) * grid.spacing(0) / grid.rowCount();
    for (int row = from; row < to; row++) {
      if (sweeps[row] == null) {
        continue;
      }
      if (parts.length == 1) {
        sweeps[row].solve(parts[0].row(row), scale);
      } else {
        sweeps[row].solve(parts[0].row(row), parts[1].row(row), scale);
      }
    }
  }

  /** Divides each mode of some wave rows by its eigenvalue, and drops a mode that has none. */
  private void divide(Field[] parts, int from, int to) {
    double imaginary = shift.getImaginary();
    double cells = grid.cellCount();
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
