package org.immersed.input;

import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/**
 * Fills the pixels of an image that are NaN or infinite, such as those around an earlier result.
 */
final class Gaps {
  private Gaps() {}

  /**
   * Gives each gap the value of the valid pixel that is nearest along the axes, in calibrated
   * lengths. False if there is none.
   */
  static boolean fill(Grid grid, float[] values, Job job) {
    int gaps = 0;
    for (float value : values) {
      gaps += Float.isFinite(value) ? 0 : 1;
    }
    if (gaps == 0 || gaps == values.length) {
      return gaps == 0;
    }
    float[] distances = new float[values.length];
    for (int cell = 0; cell < values.length; cell++) {
      distances[cell] = Float.isFinite(values[cell]) ? 0 : Float.POSITIVE_INFINITY;
    }
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      int stride = grid.stride(axis);
      int block = stride * grid.size(axis);
      float step = (float) (grid.spacing(axis) / grid.minSpacing());
      for (int start = 0; start < values.length; start += block) {
        job.checkCancelled();
        for (int cell = start + stride; cell < start + block; cell++) {
          offer(values, distances, cell, cell - stride, step);
        }
        for (int cell = start + block - stride - 1; cell >= start; cell--) {
          offer(values, distances, cell, cell + stride, step);
        }
      }
    }
    return true;
  }

  private static void offer(float[] values, float[] distances, int cell, int from, float step) {
    if (distances[from] + step < distances[cell]) {
      distances[cell] = distances[from] + step;
      values[cell] = values[from];
    }
  }
}
