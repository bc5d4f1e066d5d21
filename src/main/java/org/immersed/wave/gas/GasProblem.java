package org.immersed.wave.gas;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowCondition.Kind;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;

/** A gas on one side of the walls of a flat image, and its state at time 0. Immutable. */
public final class GasProblem {
  /** An edge beyond which the gas stays as it was there at time 0. Sound leaves through it. */
  public static final FlowCondition OPEN = FlowCondition.pressure(Quantity.ZERO);

  final Geometry geometry;
  final Region region;
  final Gas gas;
  final Map<Side, FlowCondition> edges;
  IntFunction<FlowCondition> wall = label -> FlowCondition.NO_SLIP;
  boolean isothermal;
  private IntFunction<Quantity> density = label -> Quantity.ONE;
  private IntFunction<Quantity> pressure = label -> Quantity.ONE;
  private Quantity[] velocity = {Quantity.ZERO, Quantity.ZERO};

  /** The gas is at rest, with density and pressure 1, between insulated walls that it sticks to. */
  public GasProblem(Geometry geometry, Region region, Gas gas, Map<Side, FlowCondition> edges) {
    this.geometry = geometry;
    this.region = region;
    this.gas = gas;
    this.edges = new EnumMap<>(edges);
    Side.requirePaired(side -> edges.get(side) == FlowCondition.PERIODIC);
    for (Side side : Side.of(geometry.grid())) {
      if (edges.get(side).kind() == Kind.RATE) {
        throw new BadInputException(
            "A gas takes no rate at the " + side.key() + " edge. Give a velocity or a pressure.");
      }
    }
  }

  private GasProblem copy() {
    GasProblem copy = new GasProblem(geometry, region, gas, edges);
    copy.wall = wall;
    copy.isothermal = isothermal;
    copy.density = density;
    copy.pressure = pressure;
    copy.velocity = velocity;
    return copy;
  }

  /** The density and the absolute pressure go by the label that the gas is in. */
  public GasProblem withInitial(
      IntFunction<Quantity> density, IntFunction<Quantity> pressure, Quantity u, Quantity v) {
    GasProblem copy = copy();
    copy.density = density;
    copy.pressure = pressure;
    copy.velocity = new Quantity[] {u, v};
    return copy;
  }

  /**
   * By object: a velocity, or slip. A gas with no viscosity slips along every wall. If {@code
   * keepTemperature}, all walls and closed edges keep that which the gas has there at time 0.
   */
  public GasProblem withWalls(IntFunction<FlowCondition> condition, boolean keepTemperature) {
    GasProblem copy = copy();
    copy.wall = condition;
    copy.isothermal = keepTemperature;
    return copy;
  }

  Grid grid() {
    return geometry.grid();
  }

  boolean sticksAt(FlowCondition condition) {
    return gas.isViscous() && condition.kind() == Kind.VELOCITY;
  }

  boolean isGas(int cell) {
    return region.contains(geometry.label(cell));
  }

  /** Writes a cell's primitive values at time 0. */
  void initial(int cell, double[] primitive, int at) {
    double x = grid().centre(0, grid().position(cell, 0));
    double y = grid().centre(1, grid().position(cell, 1));
    primitive[at] = density.apply(geometry.label(cell)).real(x, y, 0);
    primitive[at + 1] = velocity[0].real(x, y, 0);
    primitive[at + 2] = velocity[1].real(x, y, 0);
    primitive[at + Gas.HEAT] = pressure.apply(geometry.label(cell)).real(x, y, 0) / primitive[at];
    if (!(primitive[at] > 0 && primitive[at + Gas.HEAT] > 0)) {
      throw new BadInputException(
          "The "
              + (primitive[at] > 0 ? "pressure is absolute, and" : "density")
              + " must be above 0, but it is not at "
              + grid().describe(new double[] {x, y})
              + ".");
    }
  }

  /** The time in which the gas, or sound if that is at rest, crosses the image. */
  public double crossingTime() {
    double[] state = new double[Gas.PARTS];
    double sound = 0;
    double speed = 0;
    for (int cell = 0; cell < grid().cellCount(); cell++) {
      if (isGas(cell)) {
        initial(cell, state, 0);
        sound = Math.max(sound, gas.sound(state[Gas.HEAT]));
        speed = Math.max(speed, Math.max(Math.abs(state[1]), Math.abs(state[2])));
      }
    }
    double length = Math.max(grid().length(0), grid().length(1));
    return sound == 0 ? 1 : length / (speed > sound / 20 ? speed : sound);
  }
}
