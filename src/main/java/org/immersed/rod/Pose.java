package org.immersed.rod;

import java.util.Arrays;

/** Where a rod's nodes are, and how their triads are turned. */
public final class Pose {
  final double[] points;

  /** By node, the rotation from the axes x, y, z to the directors D¹, D², D³. */
  final double[][] triads;

  /** For a ring, the turn about D³ from the first triad to its image after the last. Else null. */
  final double[] seam;

  private final double[] vector = new double[3];
  private final double[] turn = new double[4];

  /**
   * With D³ along the line, and no twist. D¹ starts across the plane of the first bend, so that a
   * flat ring has its curvature about D¹.
   */
  Pose(CentreLine line) {
    points = new double[3 * line.size()];
    Arrays.setAll(points, at -> line.get(at / 3, at % 3));
    triads = new double[line.size()][];
    double[] tangent = line.direction(-1, 1);
    double[] triad = firstTriad(line, tangent);
    for (int node = 0; node < triads.length; node++) {
      triads[node] = triad.clone();
      double[] next = line.direction(node, node + 2);
      Rotations.multiply(Rotations.between(tangent, next), triad, 1, triad);
      Rotations.normalise(triad);
      tangent = next;
    }
    seam = line.isClosed() ? triad : null;
    if (seam != null) {
      Rotations.multiply(Rotations.inverse(triads[0]), triad, 1, seam);
    }
  }

  private static double[] firstTriad(CentreLine line, double[] tangent) {
    double[] triad =
        tangent[2] < -0.999999
            ? new double[] {0, 1, 0, 0}
            : Rotations.between(new double[] {0, 0, 1}, tangent);
    double[] ahead = line.direction(0, Math.max(1, line.size() / 4));
    Rotations.rotate(triad, -1, ahead);
    double angle = Math.hypot(ahead[0], ahead[1]) < 1e-9 ? 0 : Math.atan2(ahead[0], -ahead[1]);
    Rotations.multiply(
        triad, new double[] {Math.cos(angle / 2), 0, 0, Math.sin(angle / 2)}, 1, triad);
    return triad;
  }

  public int size() {
    return triads.length;
  }

  public double position(int node, int axis) {
    return points[3 * node + axis];
  }

  /** A new vector: director 0, 1 or 2 of a node. */
  public double[] director(int node, int number) {
    double[] director = new double[3];
    director[number] = 1;
    Rotations.rotate(triads[node], 1, director);
    return director;
  }

  public CentreLine line() {
    double[][] copy = new double[size()][];
    Arrays.setAll(copy, node -> Arrays.copyOfRange(points, 3 * node, 3 * node + 3));
    return new CentreLine(copy, seam != null);
  }

  /**
   * The turns of D¹ about the centre line itself, from which a sheared rod's D³ differs. For a ring
   * this twist plus the writhe is the linking number.
   */
  double twist() {
    CentreLine line = line();
    double[] before = aligned(triads[0], line.direction(0, 1));
    double sum = 0;
    for (int segment = 0; segment < line.segments(); segment++) {
      double[] next = triads[(segment + 1) % size()].clone();
      if (segment + 1 == size()) {
        Rotations.multiply(next, seam, 1, next);
      }
      // Along the segment, and then round the corner to the next one.
      for (int ahead = segment; ahead <= segment + 1; ahead++) {
        double[] after = aligned(next, line.direction(ahead, ahead + 1));
        Rotations.multiply(Rotations.inverse(before), after, 1, turn);
        sum += 2 * Math.atan(turn[3] / turn[0]);
        before = after;
      }
    }
    return sum / (2 * Math.PI);
  }

  private static double[] aligned(double[] triad, double[] tangent) {
    double[] third = {0, 0, 1};
    Rotations.rotate(triad, 1, third);
    double[] aligned = Rotations.between(third, tangent);
    Rotations.multiply(aligned, triad, 1, aligned);
    return aligned;
  }

  /** Becomes a pose, which may be this one, after a time at some velocities and spins. */
  void move(Pose from, double time, double[] speeds, double[] spins) {
    for (int node = 0; node < triads.length; node++) {
      for (int axis = 0; axis < 3; axis++) {
        points[3 * node + axis] = from.points[3 * node + axis] + time * speeds[3 * node + axis];
        vector[axis] = time * spins[3 * node + axis];
      }
      Rotations.exp(vector, turn);
      Rotations.multiply(turn, from.triads[node], 1, triads[node]);
      Rotations.normalise(triads[node]);
    }
  }
}
