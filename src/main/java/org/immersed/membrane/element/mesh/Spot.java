package org.immersed.membrane.element.mesh;

/** A place in a triangulation, which a {@link Locator} fills in. */
public final class Spot {
  /** The barycentric coordinates. */
  public final double[] weights = new double[3];

  int triangle;
  double gap;

  public int triangle() {
    return triangle;
  }

  /** How far from the fluid the place sought was. The spot is then the nearest in the fluid. */
  public double gap() {
    return gap;
  }
}
