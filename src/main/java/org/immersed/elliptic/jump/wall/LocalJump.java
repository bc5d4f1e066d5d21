package org.immersed.elliptic.jump.wall;

/**
 * The jump round a crossing, as a polynomial in the offset. It is a harmonic quadratic, whose
 * coefficients are named by their monomials, plus terms in the distance along the normal that carry
 * the jump's Laplacian and change neither its value nor its slope on the wall.
 */
final class LocalJump {
  double constant;
  double x;
  double y;
  double z;
  double xx;
  double yy;
  double zz;
  double xy;
  double xz;
  double yz;
  double laplacian;

  /** The Laplacian's derivative along the normal. */
  double laplacianSlope;

  private final double[] normal;

  LocalJump(double[] normal) {
    this.normal = normal;
  }

  double at(double dx, double dy, double dz) {
    double t = normal[0] * dx + normal[1] * dy + normal[2] * dz;
    return constant
        + t * t / 2 * (laplacian + laplacianSlope * t / 3)
        + dx * (x + xx * dx + xy * dy + xz * dz)
        + dy * (y + yy * dy + yz * dz)
        + dz * (z + zz * dz);
  }

  double alongAxis(int axis, double distance) {
    return at(axis == 0 ? distance : 0, axis == 1 ? distance : 0, axis == 2 ? distance : 0);
  }

  /** The derivative along the normal, at the crossing. */
  double slope() {
    return x * normal[0] + y * normal[1] + z * normal[2];
  }
}
