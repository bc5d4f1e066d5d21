package org.immersed.elliptic.jump.open;

import java.util.Arrays;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Side;
import org.immersed.transform.Edge;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Solves (−Δ + shift) u = f on a lattice that goes on for ever beyond the box's open edges, with f
 * zero there and u decaying or outgoing. It is Hockney's convolution on a doubled box, with the
 * lattice's own Green's function. Lines that hold only padding are never transformed. Closed edges
 * go on for ever too. A solver keeps work space, so it takes one solve at a time.
 */
public final class OpenBox {
  private static final int GRAIN = 8;

  private final Grid box;
  private final Extension[] axes = new Extension[3];
  private final DoubleFFT_1D[] transforms = new DoubleFFT_1D[3];

  /** The transform of the kernel, for wave numbers from 0 up; complex numbers are pairs. */
  private final double[] symbol;

  private final double[][] spectra;

  /** {@code closed} has the sides that are not open; at least one side is left out. */
  public OpenBox(Grid box, Map<Side, Edge> closed, Complex shift, Job job) {
    this.box = box;
    Arrays.setAll(axes, axis -> new Extension(box, axis, closed));
    Arrays.setAll(transforms, axis -> new DoubleFFT_1D(axes[axis].period));
    symbol = Symbol.of(axes, shift, job);
    spectra = new double[box.rowCount()][2 * axes[0].period];
  }

  /** The γ of free solutions e^(−γr); it is −ik for an outgoing wave. */
  public static Complex decay(Complex shift) {
    return shift.getImaginary() == 0 && shift.getReal() < 0
        ? new Complex(0, -Math.sqrt(-shift.getReal()))
        : shift.sqrt();
  }

  /** Replaces f by u. A field of one part needs a real shift that is not negative. */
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
            axes[0].extend(spectra[row]);
            transforms[0].complexForward(spectra[row]);
          }
        });
    job.forEach(
        real ? axes[0].half : axes[0].period,
        GRAIN,
        (worker, from, to) -> {
          double[][] plane = new double[box.size(2)][2 * axes[1].period];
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
    for (int i = axes[0].half; parts.length == 1 && i < axes[0].period; i++) {
      spectrum[2 * i] = spectrum[2 * (axes[0].period - i)];
      spectrum[2 * i + 1] = -spectrum[2 * (axes[0].period - i) + 1];
    }
    transforms[0].complexInverse(spectrum, false);
    double scale = 1.0 / axes[0].period / axes[1].period / axes[2].period;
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
      axes[1].extend(plane[k]);
      transforms[1].complexForward(plane[k]);
    }
    if (box.dimensions() == 2) {
      multiply(plane[0], axes[0].folded(column), 1, axes[0].half);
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
    double[] line = new double[2 * axes[2].period];
    for (int j = 0; j < axes[1].period; j++) {
      for (int k = 0; k < plane.length; k++) {
        line[2 * k] = plane[k][2 * j];
        line[2 * k + 1] = plane[k][2 * j + 1];
      }
      axes[2].extend(line);
      transforms[2].complexForward(line);
      multiply(
          line,
          axes[0].folded(column) + axes[0].half * axes[1].folded(j),
          2,
          axes[0].half * axes[1].half);
      transforms[2].complexInverse(line, false);
      for (int k = 0; k < plane.length; k++) {
        plane[k][2 * j] = line[2 * k];
        plane[k][2 * j + 1] = line[2 * k + 1];
      }
    }
  }

  private void multiply(double[] line, int start, int axis, int stride) {
    for (int m = 0; m < axes[axis].period; m++) {
      int at = 2 * (start + stride * axes[axis].folded(m));
      double re = line[2 * m];
      double im = line[2 * m + 1];
      line[2 * m] = re * symbol[at] - im * symbol[at + 1];
      line[2 * m + 1] = re * symbol[at + 1] + im * symbol[at];
    }
  }
}
