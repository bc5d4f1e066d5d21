package org.immersed.elliptic.jump;

import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.Material;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.grid.SpatialFunction;

/** Each kind of wall with a known solution, in the square or cube from −1 to 1. */
public enum WallCase {
  VALUE_INSIDE,
  VALUE_OUTSIDE,
  FLUX_INSIDE,
  FLUX_OUTSIDE,
  ROBIN_INSIDE,
  ROBIN_OUTSIDE,
  STIFF_ROBIN,
  COMPLEX_VALUE,
  WAVE_FLUX,
  GIVEN_JUMPS,
  GOOD_CONDUCTOR,
  POOR_CONDUCTOR,
  MEMBRANE,
  LEAKY_MEMBRANE,
  HOLE,
  CUT_BY_BORDER,
  UNEQUAL_SPACING,
  ROBIN_EDGES,
  PERIODIC_EDGES;

  /** A tilted ellipse or ellipsoid, off centre. */
  static final SpatialFunction OVAL =
      (x, y, z) -> {
        double along = (0.8 * (x - 0.031) + 0.6 * (y + 0.017)) / 0.7;
        double across = (0.8 * (y + 0.017) - 0.6 * (x - 0.031)) / 0.5;
        return 0.6 * (Math.sqrt(along * along + across * across + z * z / 0.36) - 1);
      };

  private static final SpatialFunction BEYOND_OVAL = (x, y, z) -> -OVAL.at(x, y, z);
  private static final double RADIUS = 0.613;

  public ExactCase at(int dimensions, int cells) {
    Grid grid = Grid.cube(dimensions, cells, -1, 1);
    Wave plain = wave(dimensions, 1.5, Complex.ZERO);
    Wave absorbed = wave(dimensions, 1.5, new Complex(2));
    Function<Complex, Wave> with = absorption -> wave(dimensions, 1, absorption);
    return switch (this) {
      case VALUE_INSIDE -> oneSide(grid, OVAL, Region.INSIDE, plain, plain.value());
      case VALUE_OUTSIDE -> oneSide(grid, OVAL, Region.OUTSIDE, plain, plain.value());
      case FLUX_INSIDE -> oneSide(grid, OVAL, Region.INSIDE, absorbed, plain.inflow(OVAL));
      case FLUX_OUTSIDE -> oneSide(grid, OVAL, Region.OUTSIDE, plain, plain.inflow(BEYOND_OVAL));
      case ROBIN_INSIDE -> oneSide(grid, OVAL, Region.INSIDE, plain, plain.robin(2, OVAL));
      case ROBIN_OUTSIDE -> oneSide(grid, OVAL, Region.OUTSIDE, plain, plain.robin(2, BEYOND_OVAL));
      case STIFF_ROBIN -> oneSide(grid, OVAL, Region.INSIDE, plain, plain.robin(100, OVAL));
      case COMPLEX_VALUE ->
          oneSide(grid, OVAL, Region.INSIDE, with.apply(new Complex(-10, 10)), plain.value());
      case WAVE_FLUX -> {
        Wave wave = with.apply(new Complex(-3));
        yield oneSide(grid, OVAL, Region.INSIDE, wave, wave.inflow(OVAL));
      }
      case GIVEN_JUMPS -> twoSides(grid, wave(dimensions, 5, new Complex(3)));
      case GOOD_CONDUCTOR -> inclusion(grid, 1e4, Double.POSITIVE_INFINITY);
      case POOR_CONDUCTOR -> inclusion(grid, 1e-4, Double.POSITIVE_INFINITY);
      case MEMBRANE -> inclusion(grid, 3, 0.7);
      case LEAKY_MEMBRANE -> inclusion(grid, 3, 100);
      case HOLE -> {
        SpatialFunction shell = (x, y, z) -> Math.abs(radius(x - 0.02, y, z) - 0.6) - 0.27;
        yield oneSide(grid, shell, Region.INSIDE, plain, plain.value());
      }
      case CUT_BY_BORDER -> {
        SpatialFunction corner = (x, y, z) -> radius(x + 1, y + 1, z) - 0.813;
        yield oneSide(grid, corner, Region.INSIDE, plain, plain.robin(2, corner));
      }
      case ROBIN_EDGES -> {
        SpatialFunction bump = (x, y, z) -> radius(x + 1, y, z) - RADIUS;
        ExactCase walled =
            oneSide(
                grid, bump, Region.OUTSIDE, plain, plain.inflow((x, y, z) -> -bump.at(x, y, z)));
        FieldProblem problem = walled.problem();
        for (Side side : Side.of(grid)) {
          SpatialFunction outward =
              (x, y, z) -> (side.isHigh() ? 1 : -1) * new double[] {x, y, z}[side.axis()];
          problem = problem.withEdge(side, plain.robin(side == Side.TOP ? 300 : 2, outward));
        }
        yield new ExactCase(problem, walled.inside(), walled.outside());
      }
      case PERIODIC_EDGES -> {
        Wave wave = new Wave(Math.PI, -Math.PI, dimensions == 3 ? Math.PI : 0, 0.4, 1, Complex.ONE);
        SpatialFunction wrapped =
            (x, y, z) ->
                radius(Math.IEEEremainder(x - 0.83, 2), Math.IEEEremainder(y + 0.9, 2), z) - RADIUS;
        ExactCase walled = oneSide(grid, wrapped, Region.INSIDE, wave, wave.robin(2, wrapped));
        Geometry geometry = walled.problem().geometry().withPeriodic(true, true, dimensions == 3);
        FieldProblem problem =
            walled.problem().withGeometry(geometry).withEdges(Condition.PERIODIC);
        yield new ExactCase(problem, walled.inside(), walled.outside());
      }
      case UNEQUAL_SPACING -> {
        int[] size =
            dimensions == 2
                ? new int[] {2 * cells, cells}
                : new int[] {cells, 3 * cells / 2, 3 * cells / 4};
        double[] spacing = {2.0 / size[0], 2.0 / size[1], 2.0 / size[dimensions - 1]};
        Grid uneven = new Grid(size, spacing, new double[] {-1, -1, -1});
        yield oneSide(uneven, OVAL, Region.INSIDE, plain, plain.robin(2, OVAL));
      }
    };
  }

  static double radius(double x, double y, double z) {
    return Math.sqrt(x * x + y * y + z * z);
  }

  static Wave wave(int dimensions, double conductivity, Complex absorption) {
    return new Wave(1.7, -1.1, dimensions == 3 ? 0.9 : 0, 0.4, conductivity, absorption);
  }

  /** The left edge has a given flux and the others given values. */
  static ExactCase oneSide(
      Grid grid, SpatialFunction shape, Region region, Wave wave, Condition wall) {
    FieldProblem problem =
        new FieldProblem(Geometry.of(grid, shape), region)
            .withInside(wave.material())
            .withOutside(wave.material())
            .withWall(wall)
            .withEdges(wave.value())
            .withEdge(Side.LEFT, wave.inflow((x, y, z) -> -x));
    return new ExactCase(problem, Quantity.of(wave::at), Quantity.of(wave::at));
  }

  private static ExactCase twoSides(Grid grid, Wave inside) {
    Wave outside = new Wave(-0.8, 1.9, inside.kz(), 1, 1, new Complex(0.5));
    ExactCase around = oneSide(grid, OVAL, Region.BOTH, outside, inside.jumpTo(outside, OVAL));
    return new ExactCase(
        around.problem().withInside(inside.material()), Quantity.of(inside::at), around.outside());
  }

  /** A disc or ball with a membrane, in a uniform gradient and on a level of 1. */
  private static ExactCase inclusion(Grid grid, double conductivity, double permeability) {
    int d = grid.dimensions();
    double effective = conductivity / (1 + conductivity / (permeability * RADIUS));
    double dipole = (1 - effective) / (effective + d - 1);
    Quantity inside = Quantity.of((x, y, z) -> 1 + x * (1 - (d - 1) * dipole) / conductivity);
    Quantity outside =
        Quantity.of((x, y, z) -> 1 + x * (1 + dipole * Math.pow(RADIUS / radius(x, y, z), d)));
    Condition wall =
        Double.isFinite(permeability)
            ? Condition.membrane(Quantity.of(permeability))
            : Condition.CONTINUOUS;
    FieldProblem problem =
        new FieldProblem(Geometry.of(grid, (x, y, z) -> radius(x, y, z) - RADIUS), Region.BOTH)
            .withInside(new Material(Quantity.of(conductivity), Quantity.ZERO, Quantity.ZERO))
            .withWall(wall)
            .withEdges(Condition.value(outside));
    return new ExactCase(problem, inside, outside);
  }
}
