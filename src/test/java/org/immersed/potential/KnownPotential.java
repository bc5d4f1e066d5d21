package org.immersed.potential;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Masks;
import org.immersed.geometry.crossing.Bodies;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.grid.Quantity;
import org.immersed.grid.SpatialFunction;

/** Densities with the exact potential that they make, inside their object and outside. */
public record KnownPotential(
    Bodies bodies, Densities densities, SpatialFunction inside, SpatialFunction outside) {
  public static final List<String> INTEGRALS = List.of("volume", "single layer", "double layer");
  public static final SpatialFunction LINEAR = (x, y, z) -> x + y + z;
  public static final SpatialFunction QUADRATIC = (x, y, z) -> (x - 3) * (x - 3) - y * y;
  public static final SpatialFunction CUBIC = (x, y, z) -> y * ((x + 4) * (x + 4) - z * z) + 3;

  /**
   * The largest errors of the potential and of any component of its gradient, and its largest size.
   */
  public record Errors(double potential, double gradient, double size) {}

  public Errors errors() {
    Grid grid = bodies.grid();
    Potential potential =
        new Potential(bodies, label -> densities, Map.of(), new Job(2, Monitor.SILENT));
    int[] judged = IntStream.range(0, grid.cellCount()).filter(this::isJudged).toArray();
    double[] worst = new double[3];
    for (int axis = -1; axis < grid.dimensions(); axis++) {
      Field found =
          axis < 0 ? potential.values(new Field(grid)) : potential.slope(axis, new Field(grid));
      SpatialFunction within = axis < 0 ? inside : derivative(inside, axis);
      SpatialFunction beyond = axis < 0 ? outside : derivative(outside, axis);
      for (int cell : judged) {
        double exact =
            (bodies.label(cell) == 0 ? beyond : within)
                .at(
                    grid.centre(0, grid.position(cell, 0)),
                    grid.centre(1, grid.position(cell, 1)),
                    grid.centre(2, grid.position(cell, 2)));
        worst[axis < 0 ? 0 : 1] =
            Math.max(worst[axis < 0 ? 0 : 1], Math.abs(found.get(cell) - exact));
        worst[2] = Math.max(worst[2], axis < 0 ? Math.abs(exact) : 0);
      }
    }
    return new Errors(worst[0], worst[1], worst[2]);
  }

  /** On large grids, the cells within two of the surface and every 101st of the smooth rest. */
  private boolean isJudged(int cell) {
    int count = bodies.grid().cellCount();
    boolean judged = count <= 1 << 18 || cell % 101 == 0;
    for (int n = 0; n < 15 && !judged; n++) {
      judged =
          bodies.label(Math.floorMod(cell + (n % 5 - 2) * bodies.grid().stride(n / 5), count))
              != bodies.label(cell);
    }
    return judged;
  }

  /** Exact for cubics, up to rounding. */
  private static SpatialFunction derivative(SpatialFunction u, int axis) {
    double[] step = new double[3];
    step[axis] = 1.0 / 1024;
    return (x, y, z) -> {
      DoubleUnaryOperator along =
          n ->
              u.at(x + n * step[0], y + n * step[1], z + n * step[2])
                  - u.at(x - n * step[0], y - n * step[1], z - n * step[2]);
      return (8 * along.applyAsDouble(1) - along.applyAsDouble(2)) / (12 * step[axis]);
    };
  }

  /** Green's identity in the paper's box. The magnetisation ∇u lays down the single layer ∂u/∂n. */
  public static KnownPotential green(
      List<double[][]> surface, int cells, SpatialFunction harmonic) {
    List<Quantity> gradient =
        IntStream.range(0, 3)
            .mapToObj(
                axis -> harmonic == LINEAR ? Quantity.ONE : Quantity.of(derivative(harmonic, axis)))
            .toList();
    Densities densities =
        new Densities(Quantity.ZERO, Quantity.ZERO, Quantity.of(harmonic), gradient);
    return new KnownPotential(
        Meshes.on(Grid.cube(3, cells, -0.23, 1.3), surface), densities, harmonic, (x, y, z) -> 0);
  }

  /** Scaled as in the paper, whose field is 1 inside. */
  public static KnownPotential magnetisedSphere(int divisions, int cells) {
    Densities densities =
        new Densities(
            Quantity.ZERO,
            Quantity.ZERO,
            Quantity.ZERO,
            List.of(Quantity.of(3), Quantity.ZERO, Quantity.ZERO));
    return new KnownPotential(
        Meshes.on(Grid.cube(3, cells, -2.3, 2.3), Meshes.sphere(divisions)),
        densities,
        (x, y, z) -> x,
        (x, y, z) -> x / Math.pow(Masks.norm(x, y, z), 3));
  }

  /**
   * One of {@link #INTEGRALS} for the spheroid with semi-axes a ≥ b, b, in the cube from −1 to 1: a
   * uniform body, the charge of a conductor, or the dipoles of μ = x. With ξ the half sum of the
   * distances from the foci, each is a sum of Legendre functions of the second kind.
   */
  public static KnownPotential spheroid(int integral, double a, double b, int cells) {
    double focus = Math.max(1e-3, Math.sqrt(a * a - b * b));
    SpatialFunction xi =
        (x, y, z) -> (Masks.norm(x - focus, y, z) + Masks.norm(x + focus, y, z)) / 2;
    double minor = a * a - focus * focus;
    DoubleUnaryOperator whole = s -> FastMath.atanh(focus / s) / focus;
    DoubleUnaryOperator axial =
        s ->
            s > 100 * focus
                ? (1 + 0.6 * focus * focus / (s * s)) / (3 * s * s * s)
                : (whole.applyAsDouble(s) - 1 / s) / (focus * focus);
    DoubleFunction<SpatialFunction> body =
        s ->
            (x, y, z) ->
                a
                    * minor
                    / 2
                    * (whole.applyAsDouble(s)
                        - x * x * axial.applyAsDouble(s)
                        - (y * y + z * z)
                            * (1 / (s * (s * s - focus * focus)) - axial.applyAsDouble(s))
                            / 2);
    SpatialFunction level =
        (x, y, z) -> b * (Math.sqrt(x * x / (a * a) + (y * y + z * z) / minor) - 1);
    Bodies bodies = Bodies.of(Geometry.of(Grid.cube(3, cells, -1.013, 0.987), level));
    if (integral == 0) {
      return new KnownPotential(
          bodies,
          Densities.ofVolume(Quantity.ONE),
          body.apply(a),
          (x, y, z) -> body.apply(xi.at(x, y, z)).at(x, y, z));
    }
    if (integral == 1) {
      Quantity charge =
          Quantity.of((x, y, z) -> 1 / (a * minor * Masks.norm(x / (a * a), y / minor, z / minor)));
      return new KnownPotential(
          bodies,
          new Densities(Quantity.ZERO, charge, Quantity.ZERO, List.of()),
          (x, y, z) -> whole.applyAsDouble(a),
          (x, y, z) -> whole.applyAsDouble(xi.at(x, y, z)));
    }
    Densities dipoles =
        new Densities(Quantity.ZERO, Quantity.ZERO, Quantity.of((x, y, z) -> x), List.of());
    return new KnownPotential(
        bodies,
        dipoles,
        (x, y, z) -> x - a * minor * x * axial.applyAsDouble(a),
        (x, y, z) -> -a * minor * x * axial.applyAsDouble(xi.at(x, y, z)));
  }
}
