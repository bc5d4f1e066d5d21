package org.immersed.rod;

import java.util.Arrays;
import org.immersed.flow.FaceValues;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/** The rods and their fluid on an image's pixels. A 2D image is the plane z = 0. */
public final class RodFields {
  private static final int PRESSURE = 3;

  private final RodFlow flow;
  private final Grid pixels;
  private final Job job;

  public RodFields(RodFlow flow, Grid pixels, Job job) {
    this.flow = flow;
    this.pixels = pixels;
    this.job = job;
  }

  public Field velocity(int axis) {
    return sample(axis);
  }

  public Field pressure() {
    return sample(PRESSURE);
  }

  /** Each rod's label within a radius of its nodes, and 0 elsewhere. */
  public Field labels(int[] labels, double radius) {
    Field field = new Field(pixels);
    FaceValues fluid = flow.velocity();
    Grid box = fluid.grid();
    double reach = Math.max(radius, pixels.maxSpacing() * Math.sqrt(0.75));
    double[] node = new double[3];
    for (int rod = 0; rod < labels.length; rod++) {
      Pose pose = flow.filaments().get(rod).pose();
      for (int at = 0; at < 3 * pose.size(); at++) {
        int axis = at % 3;
        node[axis] = pose.position(at / 3, axis);
        double laps = Math.floor((node[axis] - box.origin(axis)) / box.length(axis));
        node[axis] -= fluid.isPeriodic(axis) ? laps * box.length(axis) : 0;
        if (axis == 2) {
          paintBall(field, node, reach, labels[rod]);
        }
      }
    }
    return field;
  }

  /** A 2D image shows the balls from above, whatever their height. */
  private void paintBall(Field field, double[] centre, double radius, int label) {
    double[] middle = {centre[0], centre[1], pixels.dimensions() == 2 ? 0 : centre[2]};
    int[] low = new int[3];
    int[] high = new int[3];
    for (int axis = 0; axis < 3; axis++) {
      low[axis] = (int) Math.max(0, Math.ceil(pixels.positionOf(axis, middle[axis] - radius)));
      high[axis] =
          (int) Math.min(pixels.size(axis), pixels.positionOf(axis, middle[axis] + radius) + 1);
    }
    double[] point = new double[3];
    for (int k = low[2]; k < high[2]; k++) {
      for (int j = low[1]; j < high[1]; j++) {
        for (int i = low[0]; i < high[0]; i++) {
          point[0] = pixels.centre(0, i);
          point[1] = pixels.centre(1, j);
          point[2] = pixels.centre(2, k);
          if (Voxels.gap(point, middle) <= radius) {
            field.set(i, j, k, label);
          }
        }
      }
    }
  }

  /** Linear interpolation: first between rows of the finest lattice, then along the mixed row. */
  private Field sample(int kind) {
    Field field = new Field(pixels);
    double[] along = new double[pixels.size(0)];
    Arrays.setAll(along, i -> position(kind, 0, i));
    int first = (int) Math.floor(along[0]);
    int count = (int) Math.floor(along[along.length - 1]) + 2 - first;
    job.forRows(
        pixels,
        (worker, from, to) -> {
          double[] mixed = new double[count];
          double[] one = new double[count];
          for (int row = from; row < to; row++) {
            double y = position(kind, 1, row % pixels.size(1));
            double z = position(kind, 2, row / pixels.size(1));
            Arrays.fill(mixed, 0);
            for (int corner = 0; corner < 4; corner++) {
              int j = (int) Math.floor(y) + corner % 2;
              int k = (int) Math.floor(z) + corner / 2;
              double weight = (1 - Math.abs(y - j)) * (1 - Math.abs(z - k));
              if (weight > 1e-12) {
                read(kind, first, j, k, one);
                Arrays.setAll(mixed, i -> mixed[i] + weight * one[i]);
              }
            }
            double[] out = field.row(row);
            for (int i = 0; i < out.length; i++) {
              int left = (int) Math.floor(along[i]) - first;
              out[i] = mixed[left] + (along[i] - first - left) * (mixed[left + 1] - mixed[left]);
            }
          }
        });
    return field;
  }

  /** Of a pixel's centre among the values of one kind; beyond an edge, that of the last value. */
  private double position(int kind, int axis, int pixel) {
    Grid box = flow.velocity().grid();
    double position = box.positionOf(axis, pixels.centre(axis, pixel)) + (kind == axis ? 0.5 : 0);
    return flow.velocity().isPeriodic(axis)
        ? position
        : Math.max(0, Math.min(position, box.size(axis) - (kind == axis ? 0 : 1)));
  }

  private void read(int kind, int first, int j, int k, double[] values) {
    if (kind < PRESSURE) {
      flow.velocity().getRow(kind, first, j, k, values);
      return;
    }
    Grid box = flow.velocity().grid();
    int y = Math.floorMod(j, box.size(1));
    int z = Math.floorMod(k, box.size(2));
    Arrays.setAll(values, i -> flow.space().pressure(Math.floorMod(first + i, box.size(0)), y, z));
  }
}
