package org.immersed.transform;

import java.util.ArrayList;
import java.util.List;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/**
 * The complex Fourier transform of a periodic box of any size, in place. Mode m along an axis is
 * kept at position m. A convolution with a real kernel keeps the two parts apart, so it can take
 * two real fields at once. An instance keeps work space, so it takes one transform at a time.
 */
public final class BoxFourier {
  private final Grid grid;
  private final List<LineBatch.Dealer> axes = new ArrayList<>();

  public BoxFourier(Grid grid, Job job) {
    this.grid = grid;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      axes.add(new LineBatch.Dealer(Lines.along(grid, axis), grid.size(axis), false, job));
    }
  }

  /** Replaces u by Σ u(x) exp(−i k·x), with x measured from the centre of the first cell. */
  public void forward(Field real, Field imaginary) {
    transform(real, imaginary, 1);
  }

  /** Undoes {@link #forward}. */
  public void backward(Field real, Field imaginary) {
    transform(imaginary, real, 1.0 / grid.cellCount());
  }

  /** The k of a mode, in radians per unit length. The upper half of the modes is negative. */
  public double waveNumber(int axis, int mode) {
    int waves = 2 * mode > grid.size(axis) ? mode - grid.size(axis) : mode;
    return 2 * Math.PI * waves / grid.length(axis);
  }

  private void transform(Field real, Field imaginary, double scale) {
    SeparatedBox.checkParts(grid, real, imaginary);
    for (int axis = 0; axis < axes.size(); axis++) {
      double factor = axis == 0 ? scale : 1;
      axes.get(axis).forEach(real, imaginary, batch -> transform(batch, factor));
    }
  }

  private static void transform(LineBatch batch, double factor) {
    for (int cell = 0; cell < batch.re.length; cell++) {
      batch.load(cell, batch.fourier.slot(cell));
    }
    batch.fourier.transform(batch.re, batch.im);
    for (int mode = 0; mode < batch.re.length; mode++) {
      batch.rotate(mode, factor, 0);
      batch.store(mode, mode);
    }
  }
}
