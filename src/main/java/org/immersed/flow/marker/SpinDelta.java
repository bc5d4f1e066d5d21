package org.immersed.flow.marker;

import java.util.Arrays;
import org.immersed.flow.FaceValues;
import org.immersed.grid.Grid;

/**
 * A 3D {@link Delta} for markers that also turn. It reads U = S* u and W = ½ S* ∇×u, and spreads
 * their adjoint S F + ½ ∇×S N. The curl is Griffith and Lim's, from faces to faces. It is a
 * convolution, so it is applied to the kernel's weights and never to a whole field.
 */
public final class SpinDelta {
  private static final int CENTRE = 0;
  private static final int FACE = 1;
  private static final int ONTO_FACES = 2;
  private static final int ONTO_CENTRES = 3;
  private static final int SLOPE = 4;

  private final Delta delta;
  private final Grid grid;

  /** By axis and kind, the weights on a window that starts a cell before the kernel. */
  private final double[][][] lines = new double[3][5][];

  /** For one component, by axis: its weights in U, and in the next two components of W. */
  private final double[][] plain = new double[3][];

  private final double[][] next = new double[3][];
  private final double[][] last = new double[3][];
  private final double[] row;

  public SpinDelta(Kernel kernel, Grid grid, double width) {
    this.grid = grid;
    delta = new Delta(kernel, grid, width);
    for (int axis = 0; axis < 3; axis++) {
      lines[axis] = new double[5][delta.weights[2 * axis].length + 2];
    }
    row = new double[lines[0][0].length];
  }

  /**
   * The cells whose faces a marker touches all have a part within so far of it, along each axis.
   */
  public double reach() {
    double width = Math.max(delta.width(0), Math.max(delta.width(1), delta.width(2)));
    return 2 * width + 0.5 * grid.maxSpacing();
  }

  /** Sets the markers' velocities and angular velocities. */
  public void interpolate(FaceValues field, double[] points, double[] speeds, double[] spins) {
    Arrays.fill(speeds, 0);
    Arrays.fill(spins, 0);
    for (int at = 0; at < points.length; at += 3) {
      place(points, at / 3);
      for (int axis = 0; axis < 3; axis++) {
        choose(axis);
        for (int k = 0; k < plain[2].length; k++) {
          for (int j = 0; j < plain[1].length; j++) {
            field.getRow(axis, start(0), start(1) + j, start(2) + k, row);
            double a = 0;
            double b = 0;
            double c = 0;
            for (int i = 0; i < row.length; i++) {
              a += plain[0][i] * row[i];
              b += next[0][i] * row[i];
              c += last[0][i] * row[i];
            }
            speeds[at + axis] += a * plain[1][j] * plain[2][k];
            spins[at + (axis + 1) % 3] += b * next[1][j] * next[2][k] / 2;
            spins[at + (axis + 2) % 3] -= c * last[1][j] * last[2][k] / 2;
          }
        }
      }
    }
  }

  /** Adds a multiple of the markers' whole forces and torques to a force per volume. */
  public void spread(
      double[] points, double[] forces, double[] torques, double factor, FaceValues field) {
    double scale = factor / grid.cellVolume();
    for (int at = 0; at < points.length; at += 3) {
      place(points, at / 3);
      for (int axis = 0; axis < 3; axis++) {
        choose(axis);
        for (int k = 0; k < plain[2].length; k++) {
          for (int j = 0; j < plain[1].length; j++) {
            double a = scale * forces[at + axis] * plain[1][j] * plain[2][k];
            double b = scale * torques[at + (axis + 1) % 3] * next[1][j] * next[2][k] / 2;
            double c = scale * torques[at + (axis + 2) % 3] * last[1][j] * last[2][k] / 2;
            for (int i = 0; i < row.length; i++) {
              row[i] = a * plain[0][i] + b * next[0][i] - c * last[0][i];
            }
            field.addRow(axis, start(0), start(1) + j, start(2) + k, row);
          }
        }
      }
    }
  }

  private int start(int axis) {
    return delta.first[2 * axis] - 1;
  }

  private void choose(int axis) {
    int second = (axis + 1) % 3;
    int third = (axis + 2) % 3;
    plain[axis] = lines[axis][FACE];
    plain[second] = lines[second][CENTRE];
    plain[third] = lines[third][CENTRE];
    next[axis] = lines[axis][ONTO_FACES];
    next[second] = lines[second][ONTO_CENTRES];
    next[third] = lines[third][SLOPE];
    last[axis] = lines[axis][ONTO_FACES];
    last[second] = lines[second][SLOPE];
    last[third] = lines[third][ONTO_CENTRES];
  }

  private void place(double[] points, int marker) {
    delta.place(points, marker);
    for (int axis = 0; axis < 3; axis++) {
      double[][] line = lines[axis];
      double[] centre = line[CENTRE];
      double[] face = line[FACE];
      int end = centre.length - 1;
      Arrays.fill(face, 0);
      System.arraycopy(delta.weights[2 * axis], 0, centre, 1, end - 1);
      System.arraycopy(
          delta.weights[2 * axis + 1], 0, face, delta.first[2 * axis + 1] - start(axis), end - 1);
      for (int i = 0; i <= end; i++) {
        double before = i > 0 ? centre[i - 1] : 0;
        line[ONTO_FACES][i] = (before + centre[i]) / 2;
        line[ONTO_CENTRES][i] = (face[i] + (i < end ? face[i + 1] : 0)) / 2;
        line[SLOPE][i] = (before - (i < end ? centre[i + 1] : 0)) / (2 * grid.spacing(axis));
      }
    }
  }
}
