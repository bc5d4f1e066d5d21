package org.immersed.elliptic.jump;

import org.apache.commons.math3.complex.Complex;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.Material;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;
import org.immersed.grid.SpatialFunction;

/**
 * Tables 1 to 4 of Zhang and Li: Δu + k u = f with u = eˣ cos y, on [−1, 1] × [0, 1] with m × m/2
 * cells. Printed errors are cut to four digits, a row for each k and a column for each mesh. The
 * half circle's row for 10 + 10i is printed as a copy of that for 0.
 */
public enum PaperCase {
  HALF_CIRCLE(
      (x, y, z) -> Math.hypot(x, y) - 0.5,
      new double[][] {
        {1.917e-2, 4.980e-3, 1.388e-3, 3.496e-4, 8.814e-5},
        {1.310e-1, 2.136e-2, 6.377e-3, 1.447e-3, 3.601e-4},
        {2.849e-2, 7.123e-3, 1.917e-3, 4.759e-4, 1.193e-4},
        {4.245e-2, 1.046e-2, 2.613e-3, 7.369e-4, 1.836e-4},
        {4.245e-2, 1.046e-2, 2.613e-3, 7.369e-4, 1.836e-4},
        {4.739e-2, 1.168e-2, 2.915e-3, 7.719e-4, 1.942e-4}
      }),
  HALF_OVAL(
      (x, y, z) -> oval(x, y),
      new double[][] {
        {1.390e-2, 3.521e-3, 1.113e-3, 3.914e-4, 9.897e-5},
        {1.349e-2, 3.427e-3, 1.069e-3, 2.790e-4, 7.491e-5},
        {2.141e-2, 5.101e-3, 1.578e-3, 5.449e-4, 1.384e-4},
        {4.234e-2, 1.052e-2, 2.621e-3, 6.543e-4, 1.634e-4},
        {6.337e-2, 1.601e-2, 4.006e-3, 9.996e-4, 2.494e-4},
        {4.955e-2, 1.232e-2, 3.066e-3, 7.654e-4, 1.911e-4}
      }),
  PETAL(
      (x, y, z) -> Math.min(oval(x, y), oval(y, x)),
      new double[][] {
        {1.704e-2, 3.512e-3, 1.107e-3, 3.900e-4, 9.840e-5},
        {1.164e-1, 4.192e-2, 1.577e-2, 3.167e-3, 8.572e-4},
        {2.676e-2, 4.959e-3, 1.549e-3, 5.431e-4, 1.375e-4},
        {5.295e-2, 1.289e-2, 4.800e-3, 6.523e-4, 4.575e-4},
        {7.044e-2, 2.184e-2, 7.186e-3, 1.032e-3, 6.685e-4},
        {5.906e-2, 1.487e-2, 5.285e-3, 7.341e-4, 5.022e-4}
      });

  public static final double TOLERANCE = 1e-6;
  public static final int[] MESHES = {32, 64, 128, 256, 512};
  public static final Complex[] K = {
    new Complex(0, 100),
    new Complex(100),
    new Complex(100, 100),
    Complex.ZERO,
    new Complex(10, 10),
    new Complex(1, 2)
  };

  private final SpatialFunction level;
  private final double[][] printed;

  PaperCase(SpatialFunction level, double[][] printed) {
    this.level = level;
    this.printed = printed;
  }

  private static double oval(double x, double y) {
    return x * x / 0.25 + y * y / 0.0625 - 1;
  }

  public double printed(int k, int mesh) {
    return printed[k][mesh];
  }

  /** By index into {@link #K} and {@link #MESHES}. */
  public ExactCase at(int k, int mesh) {
    int m = MESHES[mesh];
    Grid grid =
        new Grid(new int[] {m, m / 2}, new double[] {2.0 / m, 2.0 / m}, new double[] {-1, 0});
    Quantity exact = Quantity.of((x, y, z) -> Math.exp(x) * Math.cos(y));
    Complex absorption = K[k].negate();
    Quantity source =
        Quantity.of(
            (x, y, z) -> absorption.getReal() * exact.real(x, y, z),
            (x, y, z) -> absorption.getImaginary() * exact.real(x, y, z));
    Quantity uniform = Quantity.of(absorption.getReal(), absorption.getImaginary());
    FieldProblem problem =
        new FieldProblem(Geometry.of(grid, level), Region.INSIDE)
            .withInside(new Material(Quantity.ONE, uniform, source))
            .withWall(Condition.value(exact))
            .withEdges(Condition.value(exact))
            .withTolerance(TOLERANCE);
    return new ExactCase(problem, exact, exact);
  }
}
