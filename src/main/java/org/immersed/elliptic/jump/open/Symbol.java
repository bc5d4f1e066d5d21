package org.immersed.elliptic.jump.open;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/**
 * The transform of an open box's Green's function. Each wave number of the closed axes raises the
 * shift, and leaves a free-space problem on the one, two or three open axes.
 */
final class Symbol {
  /** Below this γ × length, a line is taken not to decay at all. */
  private static final double NO_DECAY = 1e-6;

  private final Extension[] axes;
  private final int[] open;
  private final int[] strides;
  private final int[] span = {1, 1, 1};
  private final int[] period = {1, 1, 1};
  private final int[] half = {1, 1, 1};
  private final double[] spacing = new double[3];

  private Symbol(Extension[] axes) {
    this.axes = axes;
    open = IntStream.range(0, 3).filter(axis -> axes[axis].open).toArray();
    strides = new int[] {1, axes[0].half, axes[0].half * axes[1].half};
    for (int n = 0; n < open.length; n++) {
      span[n] = axes[open[n]].span;
      period[n] = axes[open[n]].period;
      half[n] = axes[open[n]].half;
      spacing[n] = axes[open[n]].spacing;
    }
  }

  /** For wave numbers from 0 up, with x running fastest and complex numbers as pairs. */
  static double[] of(Extension[] axes, Complex shift, Job job) {
    Symbol symbol = new Symbol(axes);
    int count = axes[0].half * axes[1].half * axes[2].half;
    int modes = count / (symbol.half[0] * symbol.half[1] * symbol.half[2]);
    if (modes == 1) {
      return symbol.freeSpace(shift, job);
    }
    double[] values = new double[2 * count];
    job.forEach(modes, 1, (worker, mode, end) -> symbol.fill(mode, shift, values, job.subtask()));
    return values;
  }

  private void fill(int mode, Complex shift, double[] values, Job job) {
    int start = 0;
    double level = 0;
    int rest = mode;
    for (int axis = 0; axis < 3; axis++) {
      if (!axes[axis].open) {
        start += rest % axes[axis].half * strides[axis];
        level += axes[axis].level(rest % axes[axis].half);
        rest /= axes[axis].half;
      }
    }
    double[] part = freeSpace(shift.add(level), job);
    for (int n = 0; 2 * n < part.length; n++) {
      int at =
          start + n % half[0] * strides[open[0]] + n / half[0] * strides[open[open.length - 1]];
      values[2 * at] = part[2 * n];
      values[2 * at + 1] = part[2 * n + 1];
    }
  }

  private double[] freeSpace(Complex shift, Job job) {
    Complex decay = OpenBox.decay(shift);
    double[] kernel =
        open.length == 1
            ? onLine(decay.multiply(spacing[0]))
            : LatticeGreen.of(
                new Grid(Arrays.copyOf(span, open.length), spacing, new double[3]), decay, job);
    return EvenTransform.apply(EvenTransform.linesOf(kernel, span[0]), span, period, half, job);
  }

  /** It is h² ρⁿ / (1/ρ − ρ), where ρ + 1/ρ = 2 + (γh)². */
  private double[] onLine(Complex perCell) {
    double area = spacing[0] * spacing[0];
    double[] kernel = new double[2 * span[0]];
    if (perCell.abs() * span[0] < NO_DECAY) {
      Arrays.setAll(kernel, at -> at % 2 == 0 ? -area * at / 4 : 0);
      return kernel;
    }
    Complex gap = perCell.multiply(perCell.multiply(perCell).add(4).sqrt());
    Complex ratio = perCell.multiply(perCell).add(2).add(gap).reciprocal().multiply(2);
    Complex value = gap.reciprocal().multiply(area);
    for (int n = 0; n < span[0] && value.abs() > Double.MIN_NORMAL; n++) {
      kernel[2 * n] = value.getReal();
      kernel[2 * n + 1] = value.getImaginary();
      value = value.multiply(ratio);
    }
    return kernel;
  }
}
