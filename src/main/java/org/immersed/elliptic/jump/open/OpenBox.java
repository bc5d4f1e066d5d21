package org.immersed.elliptic.jump.open;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.transform.FastSizes;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Solves (−Δ + γ²) u = f on the unbounded lattice, with f zero beyond the box and u decaying or
 * outgoing. It is Hockney's convolution on a doubled box, with the lattice's own Green's function.
 * Lines that hold only padding are never transformed.
 */
public final class OpenBox {
  private static final int GRAIN = 8;

  private final Grid box;
  private final int[] period = {1, 1, 1};
  private final int[] half = {1, 1, 1};
  private final DoubleFFT_1D[] transforms = new DoubleFFT_1D[3];

  /** The transform of the kernel, for wave numbers from 0 up; complex numbers are pairs. */
  private final double[] symbol;

  private final double[][] spectra;

  public OpenBox(Grid box, Complex shift, Job job) {
    this.box = box;
    int[] size = {box.size(0), box.size(1), box.size(2)};
    for (int axis = 0; axis < box.dimensions(); axis++) {
      period[axis] = 2 * FastSizes.atLeast(size[axis]);
      half[axis] = period[axis] / 2 + 1;
      transforms[axis] = new DoubleFFT_1D(period[axis]);
    }
    double[] kernel = new LatticeGreen(box, decay(shift)).values(job);
    symbol = EvenTransform.apply(EvenTransform.linesOf(kernel, size[0]), size, period, half, job);
    spectra = new double[box.rowCount()][2 * period[0]];
  }

  /** The γ of free solutions e^(−γr); it is −ik for an outgoing wave. */
  public static Complex decay(Complex shift) {
    return shift.getImaginary() == 0 && shift.getReal() < 0
        ? new Complex(0, -Math.sqrt(-shift.getReal()))
        : shift.sqrt();
  }

  /** Replaces f by u. A field of one part needs a real γ. */
  public void solve(Field[] parts, Job job) {
    boolean real = parts.length == 1;
    job.forRows(
        box,
        (worker, from, to) -> {
          for (int row = from; row < to; row++) {
            Arrays.fill(spectra[row], 0);
            for (int part = 0; part < parts.length; part++) {
              double[] values = parts[part].row(row);
              for (int i = 0; i < values.length; i++) {
                spectra[row][2 * i + part] = values[i];
              }
            }
            transforms[0].complexForward(spectra[row]);
          }
        });
    job.forEach(
        real ? half[0] : period[0],
        GRAIN,
        (worker, from, to) -> {
          double[][] plane = new double[box.size(2)][2 * period[1]];
          for (int column = from; column < to; column++) {
            convolvePlane(column, plane);
          }
        });
    job.forRows(
        box,
        (worker, from, to) -> {
          for (int row = from; row < to; row++) {
            transformBack(spectra[row], parts, row);
          }
        });
  }

  private void transformBack(double[] spectrum, Field[] parts, int row) {
    for (int i = half[0]; parts.length == 1 && i < period[0]; i++) {
      spectrum[2 * i] = spectrum[2 * (period[0] - i)];
      spectrum[2 * i + 1] = -spectrum[2 * (period[0] - i) + 1];
    }
    transforms[0].complexInverse(spectrum, false);
    double scale = 1.0 / period[0] / period[1] / period[2];
    for (int part = 0; part < parts.length; part++) {
      double[] values = parts[part].row(row);
      for (int i = 0; i < values.length; i++) {
        values[i] = scale * spectrum[2 * i + part];
      }
    }
  }

  /** Convolves along y and z, for one wave number along x. */
  private void convolvePlane(int column, double[][] plane) {
    int height = box.size(1);
    for (int k = 0; k < plane.length; k++) {
      for (int j = 0; j < height; j++) {
        plane[k][2 * j] = spectra[j + height * k][2 * column];
        plane[k][2 * j + 1] = spectra[j + height * k][2 * column + 1];
      }
      Arrays.fill(plane[k], 2 * height, 2 * period[1], 0);
      transforms[1].complexForward(plane[k]);
    }
    if (box.dimensions() == 2) {
      multiply(plane[0], folded(0, column), 1, half[0]);
    } else {
      convolveDepth(column, plane);
    }
    for (int k = 0; k < plane.length; k++) {
      transforms[1].complexInverse(plane[k], false);
      for (int j = 0; j < height; j++) {
        spectra[j + height * k][2 * column] = plane[k][2 * j];
        spectra[j + height * k][2 * column + 1] = plane[k][2 * j + 1];
      }
    }
  }

  private void convolveDepth(int column, double[][] plane) {
    double[] line = new double[2 * period[2]];
    for (int j = 0; j < period[1]; j++) {
      for (int k = 0; k < plane.length; k++) {
        line[2 * k] = plane[k][2 * j];
        line[2 * k + 1] = plane[k][2 * j + 1];
      }
      Arrays.fill(line, 2 * plane.length, line.length, 0);
      transforms[2].complexForward(line);
      multiply(line, folded(0, column) + half[0] * folded(1, j), 2, half[0] * half[1]);
      transforms[2].complexInverse(line, false);
      for (int k = 0; k < plane.length; k++) {
        plane[k][2 * j] = line[2 * k];
        plane[k][2 * j + 1] = line[2 * k + 1];
      }
    }
  }

  private void multiply(double[] line, int start, int axis, int stride) {
    for (int m = 0; m < period[axis]; m++) {
      int at = 2 * (start + stride * folded(axis, m));
      double re = line[2 * m];
      double im = line[2 * m + 1];
      line[2 * m] = re * symbol[at] - im * symbol[at + 1];
      line[2 * m + 1] = re * symbol[at + 1] + im * symbol[at];
    }
  }

  private int folded(int axis, int waveNumber) {
    return Math.min(waveNumber, period[axis] - waveNumber);
  }
}
