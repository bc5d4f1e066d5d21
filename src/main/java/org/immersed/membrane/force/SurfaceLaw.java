package org.immersed.membrane.force;

/**
 * Tension and stretch of triangles. With principal stretches λ₁ and λ₂ from the reference and a
 * rest fraction f, the energy per reference area is γ λ₁λ₂ + ½ K ((λ₁ − f)² + (λ₂ − f)²).
 */
public final class SurfaceLaw implements ForceLaw {
  private final Elasticity material;
  private final int[] corners;

  /** Each reference triangle's metric: a·a, a·b and b·b. */
  private final double[] metrics;

  private final double[] a = new double[3];
  private final double[] b = new double[3];
  private final double[] normal = new double[3];
  private final double[][] frame = new double[2][3];
  private final double[][] slopes = new double[2][3];
  private double area;
  private double referenceArea;

  /** λ₁² + λ₂², and λ₁ + λ₂. */
  private double squares;

  private double sum;

  /** Takes over three markers for each triangle. */
  public SurfaceLaw(Elasticity material, int[] corners, Pose reference) {
    this.material = material;
    this.corners = corners;
    metrics = new double[corners.length];
    for (int at = 0; at < corners.length; at += 3) {
      reference.link(corners[at], corners[at + 1], a);
      reference.link(corners[at], corners[at + 2], b);
      metrics[at] = Triples.dot(a, a);
      metrics[at + 1] = Triples.dot(a, b);
      metrics[at + 2] = Triples.dot(b, b);
    }
  }

  private void read(Pose pose, int at) {
    pose.link(corners[at], corners[at + 1], a);
    pose.link(corners[at], corners[at + 2], b);
    area = Triples.cross(a, b, normal) / 2;
    if (material.stretch() == 0) {
      referenceArea = area;
      squares = 2;
      sum = 2;
      return;
    }
    double determinant = metrics[at] * metrics[at + 2] - metrics[at + 1] * metrics[at + 1];
    referenceArea = Math.sqrt(determinant) / 2;
    squares =
        (metrics[at + 2] * Triples.dot(a, a)
                - 2 * metrics[at + 1] * Triples.dot(a, b)
                + metrics[at] * Triples.dot(b, b))
            / determinant;
    sum = Math.sqrt(squares + 2 * area / referenceArea);
  }

  @Override
  public void addLoads(Pose pose, Loads loads) {
    double modulus = material.stretch();
    double rest = material.restLength();
    for (int at = 0; at < corners.length; at += 3) {
      read(pose, at);
      double byArea = (material.tension() - modulus * rest / sum) / (4 * area);
      double bySquares = modulus * (1 - rest / sum) / (4 * referenceArea);
      double aa = byArea * Triples.dot(b, b) + bySquares * metrics[at + 2];
      double ab = -byArea * Triples.dot(a, b) - bySquares * metrics[at + 1];
      double bb = byArea * Triples.dot(a, a) + bySquares * metrics[at];
      for (int axis = 0; axis < 3; axis++) {
        double onSecond = aa * a[axis] + ab * b[axis];
        double onThird = ab * a[axis] + bb * b[axis];
        loads.forces[3 * corners[at] + axis] += onSecond + onThird;
        loads.forces[3 * corners[at + 1] + axis] -= onSecond;
        loads.forces[3 * corners[at + 2] + axis] -= onThird;
      }
      double plain = material.tension() * area;
      double half = modulus * referenceArea / 2;
      for (int corner = at; corner < at + 3; corner++) {
        loads.energies[corners[corner]] += (plain + half * (squares - 2 * rest * (sum - rest))) / 3;
        loads.pulls[corners[corner]] += (plain + half * (squares - rest * sum)) / 3;
      }
    }
  }

  private double largestStretch() {
    return (sum + Math.sqrt(Math.max(0, 2 * squares - sum * sum))) / 2;
  }

  /** The modulus of moves in the triangle's plane, times its area. */
  private double inPlane() {
    return material.stretch() * referenceArea * largestStretch() * largestStretch();
  }

  /** The greatest tension, times the area. */
  private double taut() {
    double stretch = largestStretch();
    return material.tension() * area
        + material.stretch() * referenceArea * stretch * (stretch - material.restLength());
  }

  @Override
  public void addStiffness(Pose pose, Stiffness stiffness) {
    for (int at = 0; at < corners.length; at += 3) {
      read(pose, at);
      double base = Triples.length(a);
      Triples.scale(normal, 1 / (2 * area));
      System.arraycopy(a, 0, frame[0], 0, 3);
      Triples.scale(frame[0], 1 / base);
      Triples.cross(normal, frame[0], frame[1]);
      // The corners' hat functions, differentiated along the two axes of the frame.
      slopes[0][0] = -1 / base;
      slopes[0][1] = 1 / base;
      slopes[1][2] = base / (2 * area);
      slopes[1][1] = -Triples.dot(b, frame[0]) / (2 * area);
      slopes[1][0] = -slopes[1][1] - slopes[1][2];
      for (int axis = 0; axis < 2; axis++) {
        slope(stiffness, at, axis, 1, normal).close(taut());
      }
      if (material.stretch() > 0) {
        slope(stiffness, at, 0, 1, frame[0]).close(inPlane());
        slope(stiffness, at, 1, 1, frame[1]).close(inPlane());
        for (int sign = -1; sign <= 1; sign += 2) {
          slope(stiffness, at, 0, 1, frame[1]);
          slope(stiffness, at, 1, sign, frame[0]);
          stiffness.close((sign > 0 ? inPlane() : taut() - material.tension() * area) / 2);
        }
      }
    }
  }

  private Stiffness slope(Stiffness stiffness, int at, int axis, int sign, double[] component) {
    for (int corner = 0; corner < 3; corner++) {
      if (slopes[axis][corner] != 0) {
        stiffness.entry(corners[at + corner], sign * slopes[axis][corner], component);
      }
    }
    return stiffness;
  }

  @Override
  public void addPeaks(Pose pose, Gains gains, double[] peaks) {
    for (int at = 0; at < corners.length; at += 3) {
      read(pose, at);
      double across = taut() * gains.slope + material.bending() * area * gains.curvature;
      double peak = Math.max(inPlane() * gains.slope, across);
      for (int corner = at; corner < at + 3; corner++) {
        peaks[corners[corner]] += peak / 3;
      }
    }
  }
}
