package org.immersed.flow.motion;

import org.immersed.grid.BadInputException;
import org.immersed.grid.Quantity;

/**
 * A rigid motion: a displacement, and a turn about the object's centroid, each a function of time.
 */
public final class Pose {
  public static final Pose FIXED = new Pose(new Quantity[0], new Quantity[0]);

  private final Quantity[] displacement = {Quantity.ZERO, Quantity.ZERO, Quantity.ZERO};
  private final Quantity[] rotation = displacement.clone();

  /**
   * A rotation is one angle, from x towards y, or a vector along the axis whose length is the
   * angle. Angles are in radians. What is left out is zero.
   */
  public Pose(Quantity[] displacement, Quantity[] rotation) {
    System.arraycopy(displacement, 0, this.displacement, 0, displacement.length);
    System.arraycopy(rotation, 0, this.rotation, rotation.length == 1 ? 2 : 0, rotation.length);
    for (int axis = 0; axis < 3; axis++) {
      for (Quantity part : new Quantity[] {this.displacement[axis], this.rotation[axis]}) {
        if (!part.isUniform() || part.isComplex()) {
          throw new BadInputException(
              "motion and rotation are real formulas in t alone. For a wall that slides in place,"
                  + " use wall=velocity:VX,VY.");
        }
      }
    }
  }

  boolean turns() {
    return !(rotation[0].isZero() && rotation[1].isZero() && rotation[2].isZero());
  }

  boolean moves() {
    return turns()
        || !(displacement[0].isZero() && displacement[1].isZero() && displacement[2].isZero());
  }

  double displacement(int axis, double time) {
    return displacement[axis].realAt(0, 0, 0, time);
  }

  /** The rotation matrix, by Rodrigues' formula. */
  double[][] turn(double time) {
    double[] vector = new double[3];
    double square = 0;
    for (int axis = 0; axis < 3; axis++) {
      vector[axis] = rotation[axis].realAt(0, 0, 0, time);
      square += vector[axis] * vector[axis];
    }
    double angle = Math.sqrt(square);
    double sinc = angle > 0 ? Math.sin(angle) / angle : 1;
    double half = angle > 0 ? Math.sin(angle / 2) / angle : 0.5;
    double[][] matrix = new double[3][3];
    for (int row = 0; row < 3; row++) {
      for (int column = 0; column < 3; column++) {
        matrix[row][column] = 2 * half * half * vector[row] * vector[column];
      }
      matrix[row][row] += Math.cos(angle);
      matrix[row][(row + 1) % 3] -= sinc * vector[(row + 2) % 3];
      matrix[row][(row + 2) % 3] += sinc * vector[(row + 1) % 3];
    }
    return matrix;
  }
}
