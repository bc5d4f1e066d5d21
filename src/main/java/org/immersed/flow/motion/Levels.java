package org.immersed.flow.motion;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/** Between geometries and the signed distances that motions work on. */
final class Levels {
  private Levels() {}

  /** Objects where a distance is negative, on the model's grid. Both functions go by cell. */
  static Geometry geometry(
      Geometry model, IntToDoubleFunction distance, IntUnaryOperator label, Job job) {
    Grid grid = model.grid();
    int[] labels = new int[grid.cellCount()];
    float[] clearances = new float[labels.length];
    double least = Geometry.LEAST_CLEARANCE * grid.minSpacing();
    job.forEach(
        labels.length,
        1 << 15,
        (worker, from, to) -> {
          for (int cell = from; cell < to; cell++) {
            double level = distance.applyAsDouble(cell);
            labels[cell] = level < 0 ? label.applyAsInt(cell) : 0;
            clearances[cell] = (float) Math.max(Math.abs(level), least);
          }
        });
    boolean[] periodic = {model.isPeriodic(0), model.isPeriodic(1), model.isPeriodic(2)};
    return new Geometry(grid, labels, clearances, periodic);
  }

  /** For each cell the label of the object that is fewest steps away; 1 if there is none. */
  static int[] nearestLabels(Geometry geometry) {
    Grid grid = geometry.grid();
    int[] labels = new int[grid.cellCount()];
    int[] queue = new int[labels.length];
    boolean empty = geometry.objects().length == 0;
    int end = 0;
    for (int cell = 0; cell < labels.length; cell++) {
      labels[cell] = empty ? 1 : geometry.label(cell);
      if (labels[cell] != 0) {
        queue[end++] = cell;
      }
    }
    for (int at = 0; at < end && end < labels.length; at++) {
      for (int side = 0; side < 2 * grid.dimensions(); side++) {
        int axis = side >> 1;
        int position = grid.position(queue[at], axis);
        int next =
            queue[at]
                + (geometry.fold(axis, position + 2 * (side & 1) - 1) - position)
                    * grid.stride(axis);
        if (labels[next] == 0) {
          labels[next] = labels[queue[at]];
          queue[end++] = next;
        }
      }
    }
    return labels;
  }
}
