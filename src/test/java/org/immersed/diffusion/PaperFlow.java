package org.immersed.diffusion;

import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.Material;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Masks;
import org.immersed.geometry.Region;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;

/** The tests of Zhang and Liu's section 4, with a = 0.5 and c = 0.01, from t = 20 to 21. */
public enum PaperFlow {
  SLOPE(
      2,
      10,
      new double[][] {
        {9.45e-6, 2.08e-6, 4.85e-7, 1.17e-7, 2.86e-8},
        {},
        {2.26e-7, 5.61e-8, 1.40e-8, 3.45e-9, 8.54e-10},
        {2.97e-7, 7.54e-8, 1.89e-8, 4.71e-9, 1.18e-9},
        {2.39e-10, 6.02e-11, 1.50e-11, 3.75e-12, 9.49e-13},
        {3.19e-10, 9.69e-11, 2.24e-11, 5.12e-12, 1.35e-12}
      }),
  DISC(
      2,
      10,
      new double[][] {
        {5.64e-4, 1.20e-4, 2.73e-5, 6.44e-6, 1.57e-6},
        {},
        {2.08e-5, 5.23e-6, 1.29e-6, 3.14e-7, 7.75e-8},
        {5.44e-5, 1.32e-5, 3.33e-6, 8.23e-7, 2.04e-7},
        {2.22e-8, 5.65e-9, 1.41e-9, 3.54e-10, 8.87e-11},
        {}
      }),
  BALL(
      3,
      8,
      new double[][] {
        {1.53e-3, 2.98e-4, 6.46e-5}, {},
        {5.55e-5, 1.36e-5, 3.29e-6}, {2.07e-4, 4.78e-5, 1.26e-5},
        {5.75e-8, 1.45e-8, 3.63e-9}, {2.31e-7, 6.76e-8, 1.83e-8}
      });

  public static final double[] VISCOSITIES = {1, 1e-3, 1e-6};
  private static final double RADIUS = Math.PI / 5;
  private static final double COS = Math.cos(Math.PI / 6);

  private final int dimensions;
  private final int coarsest;

  /** For each viscosity, EJA's errors in the mean and the maximum norm, where they are legible. */
  private final double[][] printed;

  PaperFlow(int dimensions, int coarsest, double[][] printed) {
    this.dimensions = dimensions;
    this.coarsest = coarsest;
    this.printed = printed;
  }

  public int meshes() {
    return printed[0].length;
  }

  public int cells(int mesh) {
    return coarsest << mesh;
  }

  /** Norm 0 is the mean and 1 the maximum. NaN where the table is lost. */
  public double printed(int viscosity, int norm, int mesh) {
    return printed[2 * viscosity + norm].length == 0
        ? Double.NaN
        : printed[2 * viscosity + norm][mesh];
  }

  /** In both norms. */
  public double[] errors(DiffusionMethod method, double viscosity, int cells) {
    Quantity exact = Timed.of(time -> (x, y, z) -> exact(x, y, z, rate(time)));
    Quantity source = Timed.of(time -> (x, y, z) -> source(x, y, z, rate(time), viscosity));
    FieldProblem field =
        new FieldProblem(
                Geometry.of(Grid.cube(dimensions, cells, 0, 1), this::height), Region.OUTSIDE)
            .withOutside(new Material(Quantity.of(viscosity), Quantity.ZERO, source))
            .withWall(Condition.value(exact))
            .withEdges(Condition.value(exact))
            .withTolerance(1e-14);
    return Timed.errors(
        new DiffusionProblem(field, label -> exact), method, Stepping.TGA, 1, 5 * cells, exact);
  }

  private static double rate(double time) {
    return 0.5 * (1 + 0.01 * (20 + time));
  }

  private double height(double x, double y, double z) {
    return this == SLOPE ? COS * y - (x - Math.PI / 10) / 2 : Masks.norm(x, y, z) - RADIUS;
  }

  private double exact(double x, double y, double z, double k) {
    return this == SLOPE
        ? along(x, y) * Math.expm1(k * height(x, y, z))
        : Math.expm1(k * (x * x + y * y + z * z - RADIUS * RADIUS));
  }

  private static double along(double x, double y) {
    return COS * (x - Math.PI / 10) + y / 2;
  }

  private double source(double x, double y, double z, double k, double viscosity) {
    if (this == SLOPE) {
      return along(x, y)
          * Math.exp(k * height(x, y, z))
          * (0.005 * height(x, y, z) - viscosity * k * k);
    }
    double square = x * x + y * y + z * z;
    double power = square - RADIUS * RADIUS;
    return Math.exp(k * power)
        * (0.005 * power - viscosity * (2 * dimensions * k + 4 * k * k * square));
  }
}
