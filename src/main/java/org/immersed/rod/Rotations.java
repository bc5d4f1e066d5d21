package org.immersed.rod;

import org.immersed.linear.Norms;

/** Unit quaternions, packed as w, x, y, z, and 3-vectors. Only what is returned is allocated. */
final class Rotations {
  private Rotations() {}

  /** Sets out to a b, or with a sign of −1 to a b⁻¹. It may be either of them. */
  static void multiply(double[] a, double[] b, int sign, double[] out) {
    double x = sign * b[1];
    double y = sign * b[2];
    double z = sign * b[3];
    double w = a[0] * b[0] - a[1] * x - a[2] * y - a[3] * z;
    double i = a[0] * x + a[1] * b[0] + a[2] * z - a[3] * y;
    double j = a[0] * y + a[2] * b[0] + a[3] * x - a[1] * z;
    out[3] = a[0] * z + a[3] * b[0] + a[1] * y - a[2] * x;
    out[0] = w;
    out[1] = i;
    out[2] = j;
  }

  /** The rotation about a vector by its length. */
  static void exp(double[] vector, double[] out) {
    double angle = Math.sqrt(Norms.dot(vector, vector));
    double scale = angle == 0 ? 0.5 : Math.sin(angle / 2) / angle;
    out[0] = Math.cos(angle / 2);
    for (int axis = 0; axis < 3; axis++) {
      out[1 + axis] = scale * vector[axis];
    }
  }

  /** The inverse of {@link #exp}, the short way round. Returns the angle. */
  static double log(double[] turn, double[] out) {
    double sine = Math.sqrt(turn[1] * turn[1] + turn[2] * turn[2] + turn[3] * turn[3]);
    double angle = 2 * Math.atan2(sine, Math.abs(turn[0]));
    double scale = (turn[0] < 0 ? -1 : 1) * (sine == 0 ? 2 : angle / sine);
    for (int axis = 0; axis < 3; axis++) {
      out[axis] = scale * turn[1 + axis];
    }
    return angle;
  }

  /** Turns a vector in place: from the triad's frame to space, or with a sign of −1 back. */
  static void rotate(double[] turn, int sign, double[] v) {
    double w = sign * turn[0];
    double x = 2 * (turn[2] * v[2] - turn[3] * v[1]);
    double y = 2 * (turn[3] * v[0] - turn[1] * v[2]);
    double z = 2 * (turn[1] * v[1] - turn[2] * v[0]);
    v[0] += w * x + turn[2] * z - turn[3] * y;
    v[1] += w * y + turn[3] * x - turn[1] * z;
    v[2] += w * z + turn[1] * y - turn[2] * x;
  }

  static void normalise(double[] values) {
    double scale = 1 / Math.sqrt(Norms.dot(values, values));
    for (int at = 0; at < values.length; at++) {
      values[at] *= scale;
    }
  }

  static double[] inverse(double[] turn) {
    return new double[] {turn[0], -turn[1], -turn[2], -turn[3]};
  }

  /** The least rotation that takes one unit vector to another. */
  static double[] between(double[] from, double[] to) {
    double[] turn = {
      1 + Norms.dot(from, to), cross(from, to, 0), cross(from, to, 1), cross(from, to, 2)
    };
    normalise(turn);
    return turn;
  }

  /** One component of a × b. */
  static double cross(double[] a, double[] b, int axis) {
    int next = (axis + 1) % 3;
    int last = (axis + 2) % 3;
    return a[next] * b[last] - a[last] * b[next];
  }
}
