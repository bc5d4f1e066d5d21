package org.immersed.elliptic.jump;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.BesselJ;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.Material;
import org.immersed.geometry.Geometries;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;

/**
 * The wave e^(ikx) meets a disc of radius 1. Outside, u is the scattered field; in a penetrable
 * disc it is the total one. The exact solution is the Bessel series.
 */
public enum DiscScattering {
  SOFT,
  HARD,
  PENETRABLE;

  private static final double INDEX = 1.3;
  public static final int ORDERS = 20;

  /** In a box of twice the disc's width, with the radius so many pixels long. */
  public ExactCase at(double k, int pixels, boolean fromMask) {
    double h = 1.0 / pixels;
    Grid grid =
        new Grid(
            new int[] {4 * pixels, 4 * pixels},
            new double[] {h, h},
            new double[] {-2 + 0.3 * h, -2 + 0.1 * h});
    Geometry exact = Geometry.of(grid, (x, y, z) -> Math.hypot(x, y) - 1);
    FieldProblem problem =
        new FieldProblem(
                fromMask ? masked(exact) : exact, this == PENETRABLE ? Region.BOTH : Region.OUTSIDE)
            .withOutside(medium(k))
            .withInside(medium(INDEX * k))
            .withWall(wall(k))
            .withEdges(Condition.OPEN);
    Complex[] inner = new Complex[ORDERS];
    Complex[] outer = new Complex[ORDERS];
    Complex[] hankel = cylinder(k, true);
    Complex[] incident = cylinder(k, false);
    Complex[] within = cylinder(INDEX * k, false);
    for (int n = 0; n < ORDERS; n++) {
      // The wall asks for a · u = b · ∂u/∂r.
      Complex a =
          this == PENETRABLE ? slope(within, n, INDEX * k) : new Complex(this == SOFT ? 1 : 0);
      Complex b = this == PENETRABLE ? within[n] : new Complex(this == SOFT ? 0 : 1);
      Complex weight = Complex.I.pow(n).multiply(n == 0 ? 1 : 2);
      outer[n] =
          b.multiply(slope(incident, n, k))
              .subtract(a.multiply(incident[n]))
              .divide(a.multiply(hankel[n]).subtract(b.multiply(slope(hankel, n, k))))
              .multiply(weight);
      inner[n] = outer[n].multiply(hankel[n]).add(weight.multiply(incident[n])).divide(within[n]);
    }
    return new ExactCase(problem, series(inner, INDEX * k, false), series(outer, k, true));
  }

  /** The geometry that is recovered from another's labels alone. */
  public static Geometry masked(Geometry exact) {
    int[] labels = new int[exact.grid().cellCount()];
    Arrays.setAll(labels, exact::label);
    return Geometries.fromLabels(exact.grid(), labels, new boolean[3], Job.SERIAL);
  }

  private static Material medium(double k) {
    return new Material(Quantity.ONE, Quantity.of(-k * k), Quantity.ZERO);
  }

  private Condition wall(double k) {
    Quantity value = complex((x, y) -> -Math.cos(k * x), (x, y) -> -Math.sin(k * x));
    Quantity slope =
        complex(
            (x, y) -> -k * Math.sin(k * x) * x / Math.hypot(x, y),
            (x, y) -> k * Math.cos(k * x) * x / Math.hypot(x, y));
    return switch (this) {
      case SOFT -> Condition.value(value);
      case HARD -> Condition.flux(slope);
      case PENETRABLE -> Condition.jump(value, slope);
    };
  }

  private static Quantity complex(DoubleBinaryOperator real, DoubleBinaryOperator imaginary) {
    return Quantity.of(
        (x, y, z) -> real.applyAsDouble(x, y), (x, y, z) -> imaginary.applyAsDouble(x, y));
  }

  private static Quantity series(Complex[] coefficients, double k, boolean outgoing) {
    return complex(
        (x, y) -> sum(coefficients, k, outgoing, x, y).getReal(),
        (x, y) -> sum(coefficients, k, outgoing, x, y).getImaginary());
  }

  public static Complex sum(
      Complex[] coefficients, double k, boolean outgoing, double x, double y) {
    Complex[] radial = cylinder(k * Math.hypot(x, y), outgoing);
    Complex sum = Complex.ZERO;
    for (int n = 0; n < ORDERS; n++) {
      sum = sum.add(coefficients[n].multiply(radial[n]).multiply(Math.cos(n * Math.atan2(y, x))));
    }
    return sum;
  }

  /** The derivative of f(kr) at r = 1. */
  public static Complex slope(Complex[] f, int n, double k) {
    return f[n].multiply(n).subtract(f[n + 1].multiply(k));
  }

  /** Jₙ(x) or Hₙ(x) = Jₙ + i Yₙ for all orders, with Y from Neumann's series. */
  public static Complex[] cylinder(double x, boolean outgoing) {
    double[] j = BesselJ.rjBesl(x, 0, 3 * ORDERS).getVals();
    double logarithm = Math.log(x / 2) + 0.5772156649015329;
    double y = logarithm * j[0];
    double next = logarithm * j[1] - j[0] / x;
    for (int m = 1; 2 * m + 1 < j.length; m++) {
      double factor = (m % 2 == 0 ? 1.0 : -1.0) / m;
      y -= 2 * factor * j[2 * m];
      next += factor * (j[2 * m - 1] - j[2 * m + 1]);
    }
    Complex[] values = new Complex[ORDERS + 1];
    for (int n = 0; n <= ORDERS; n++) {
      values[n] = new Complex(j[n], outgoing ? 2 / Math.PI * y : 0);
      double after = 2 * (n + 1) / x * next - y;
      y = next;
      next = after;
    }
    return values;
  }
}
