package org.immersed.geometry.crossing;

import java.util.Arrays;

/** Where an object's surface passes between two neighbouring cells, and its shape there. Reused. */
public final class SurfacePoint {
  public int label;
  public int axis;

  /** The lower of the two cells. Along the axis it is −1 at the image's low border. */
  public final int[] cell = new int[3];

  /** Whether the lower cell is the one in the object. */
  public boolean leaving;

  /** Whether this is the image's border, which cuts the object off, and no true wall. */
  public boolean border;

  /** A point of the surface, near the grid line, and the unit normal out of the object. */
  public final double[] point = new double[3];

  public final double[] normal = new double[3];

  /** How the normal turns along the surface: ∇n by rows. Its trace is 2/r on a ball. */
  public final double[] turning = new double[9];

  /** A flat surface across the axis, through the present point. */
  void flatten() {
    Arrays.fill(turning, 0);
    Arrays.fill(normal, 0);
    normal[axis] = leaving ? 1 : -1;
  }

  /** Makes {@link #turning} symmetric and tangent to the surface, with entries up to a limit. */
  void project(double limit) {
    double[] t = turning;
    double[] n = normal;
    t[1] = (t[1] + t[3]) / 2;
    t[2] = (t[2] + t[6]) / 2;
    t[5] = (t[5] + t[7]) / 2;
    double x = t[0] * n[0] + t[1] * n[1] + t[2] * n[2];
    double y = t[1] * n[0] + t[4] * n[1] + t[5] * n[2];
    double z = t[2] * n[0] + t[5] * n[1] + t[8] * n[2];
    double half = (x * n[0] + y * n[1] + z * n[2]) / 2;
    x -= half * n[0];
    y -= half * n[1];
    z -= half * n[2];
    t[0] -= 2 * x * n[0];
    t[4] -= 2 * y * n[1];
    t[8] -= 2 * z * n[2];
    t[1] -= x * n[1] + y * n[0];
    t[2] -= x * n[2] + z * n[0];
    t[5] -= y * n[2] + z * n[1];
    t[3] = t[1];
    t[6] = t[2];
    t[7] = t[5];
    double squares = 0;
    for (double entry : t) {
      squares += entry * entry;
    }
    for (int entry = 0; entry < 9 && squares > limit * limit; entry++) {
      t[entry] *= limit / Math.sqrt(squares);
    }
  }
}
