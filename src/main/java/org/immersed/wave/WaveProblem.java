package org.immersed.wave;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.immersed.geometry.Geometry;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.wave.yee.Medium;
import org.immersed.wave.yee.Polarisation;
import org.immersed.wave.yee.WallMethod;
import org.immersed.wave.yee.WaveEdge;

/** Maxwell's equations among lossless dielectrics and perfect conductors. Immutable. */
public final class WaveProblem {
  /** The permittivity of a label that is a perfect conductor. */
  public static final Quantity METAL = Quantity.of(Medium.METAL);

  private static final double DENSEST = 1e6;

  final Geometry geometry;
  final Polarisation polarisation;
  final Map<Side, WaveEdge> edges;

  /** Null if there is none. */
  Light light;

  IntFunction<Quantity> initial = label -> Quantity.ZERO;
  WallMethod method = WallMethod.JUMP;
  private final IntFunction<Quantity> permittivity;

  /** The relative permittivity goes by label. */
  public WaveProblem(
      Geometry geometry,
      IntFunction<Quantity> permittivity,
      Polarisation polarisation,
      Map<Side, WaveEdge> edges) {
    this.geometry = geometry;
    this.permittivity = permittivity;
    this.polarisation = polarisation;
    this.edges = new EnumMap<>(edges);
    Side.requirePaired(side -> edges.get(side) == WaveEdge.PERIODIC);
  }

  private WaveProblem copy() {
    WaveProblem copy = new WaveProblem(geometry, permittivity, polarisation, edges);
    copy.light = light;
    copy.initial = initial;
    copy.method = method;
    return copy;
  }

  public WaveProblem withLight(Light source) {
    Side side = source.side();
    if (!geometry.grid().varies(side.axis())) {
      throw new BadInputException(
          "The image is one cell thick that way, so no light can come from the "
              + side.key()
              + ". Leave incidence out.");
    }
    if (edges.get(side) != WaveEdge.OPEN) {
      throw new BadInputException(
          "The light enters through the "
              + side.key()
              + " edge, which is closed. Set "
              + side.key()
              + "=open and make the edge opposite open or metal, or give initial in place of a source.");
    }
    int across = 1 - side.axis();
    if (polarisation == Polarisation.EZ
        && geometry.grid().varies(across)
        && (edges.get(Side.of(across, false)) == WaveEdge.METAL
            || edges.get(Side.of(across, true)) == WaveEdge.METAL)) {
      throw new BadInputException(
          "A plane wave cannot run along a metal edge that is parallel to its electric field. Make the edges beside it open or periodic, or set polarisation=hz.");
    }
    WaveProblem copy = copy();
    copy.light = source;
    return copy;
  }

  /** The field out of the plane at time 0, by label. The other field starts at zero. */
  public WaveProblem withInitial(IntFunction<Quantity> field) {
    WaveProblem copy = copy();
    copy.initial = field;
    return copy;
  }

  public WaveProblem withMethod(WallMethod walls) {
    Grid grid = geometry.grid();
    boolean ring = edges.get(grid.varies(0) ? Side.LEFT : Side.TOP) == WaveEdge.PERIODIC;
    if (walls == WallMethod.STABLE2 && (ring || grid.varies(0) && grid.varies(1))) {
      throw new BadInputException(
          "method=stable2 needs an image of one row or column, with open or metal ends. Leave method out.");
    }
    WaveProblem copy = copy();
    copy.method = walls;
    return copy;
  }

  public Optional<Light> light() {
    return Optional.ofNullable(light);
  }

  public Polarisation polarisation() {
    return polarisation;
  }

  public WallMethod method() {
    return method;
  }

  /** A guess before the walls are known, from a sample of the permittivities' values. */
  public static double largestIndex(Stream<Quantity> permittivities, Grid grid) {
    double most = 0;
    for (Quantity each :
        permittivities.filter(value -> value != METAL).distinct().toArray(Quantity[]::new)) {
      for (int cell = 0; cell < grid.cellCount(); cell += 1 + grid.cellCount() / 1009) {
        double value = valueAt(each, grid, cell);
        most = value > most && value <= DENSEST ? value : most;
      }
    }
    return most > 0 ? Math.sqrt(most) : 1;
  }

  double permittivity(int cell) {
    Quantity quantity = permittivity.apply(geometry.label(cell));
    if (quantity == METAL) {
      return Medium.METAL;
    }
    double value = valueAt(quantity, geometry.grid(), cell);
    if (!(value >= 1 / DENSEST && value <= DENSEST)) {
      Grid grid = geometry.grid();
      double[] at = {
        grid.centre(0, grid.position(cell, 0)), grid.centre(1, grid.position(cell, 1))
      };
      throw new BadInputException(
          "The permittivity must be from 1e-6 to 1e6, and the refractive index its root, but it is not at "
              + grid.describe(at)
              + ". For a conductor, give wall=metal.");
    }
    return value;
  }

  static double valueAt(Quantity quantity, Grid grid, int cell) {
    return quantity.real(
        grid.centre(0, cell % grid.size(0)), grid.centre(1, cell / grid.size(0)), 0);
  }

  /** The largest refractive index. */
  double densest() {
    double most = 0;
    for (int cell = 0; cell < geometry.grid().cellCount(); cell++) {
      double value = permittivity(cell);
      most = value == Medium.METAL ? most : Math.max(most, value);
    }
    if (most == 0) {
      throw new BadInputException(
          "All of the image is metal, so there is no room for a field. Check wall and region.");
    }
    return Math.sqrt(most);
  }
}
