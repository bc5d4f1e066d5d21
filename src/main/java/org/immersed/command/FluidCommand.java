package org.immersed.command;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.immersed.command.option.Key;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;
import org.immersed.input.ValueContext;
import org.scijava.plugin.Parameter;

/** A command with an incompressible fluid, and the keys that describe it. */
public abstract class FluidCommand extends TimeCommand {
  @Parameter(
      persist = false,
      required = false,
      label = "Viscosity",
      min = "1e-100",
      max = "1e100",
      description = "By default that of water, 0.001, or 1 in an uncalibrated image.")
  @Key(main = true, unit = "Pa·s")
  private Double viscosity;

  @Parameter(
      persist = false,
      required = false,
      label = "Density",
      min = "0",
      max = "1e100",
      description =
          "0 gives Stokes flow. By default that of water, 1000, or 1 in an uncalibrated image.")
  @Key(main = true, unit = "kg/m³")
  private Double density;

  @Parameter(
      persist = false,
      required = false,
      label = "Body force",
      description =
          "A force per volume on the fluid: a number or a formula in x, y, z and t for each axis, such as 1,0.")
  @Key(unit = "N/m³")
  private String force = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Initial velocity",
      description =
          "At time 0: a value for each axis, or @STACK with a channel for each. By default the fluid is at rest.")
  @Key(unit = "{length}/s")
  private String initial = "";

  protected FluidCommand(String defaultEdges) {
    super(defaultEdges);
  }

  /** In Pa·s. */
  protected final double viscosity(FluidUnits units) {
    return viscosity == null ? units.usualViscosity() : viscosity;
  }

  /** In the solver's units. */
  protected final double density(FluidUnits units) {
    return units.density(density == null ? units.usualDensity() : density);
  }

  protected final boolean hasGivenDensity() {
    return density != null;
  }

  /** For a command with the key gravity: three components, in the solver's units. */
  protected final double[] gravity(FluidUnits units, ValueContext context) {
    double[] pull = new double[3];
    List<Quantity> parts =
        setting("gravity").isGiven() ? setting("gravity").values(context) : Collections.emptyList();
    for (int axis = 0; axis < parts.size(); axis++) {
      Quantity part = parts.get(axis);
      double value = part.real(0, 0, 0) / units.toSi(1);
      if (!part.isUniform() || part.variesInTime() || part.isComplex() || !Double.isFinite(value)) {
        throw new BadInputException(
            "gravity must be constant, such as 9.81 or 0,9.81. Give a force that varies as force.");
      }
      pull[parts.size() == 1 ? 1 : axis] = value;
    }
    return pull;
  }

  /**
   * Gives a problem the fluid's keys and the edges, in the solver's units.
   *
   * @param auto the condition on the edges that are left as {@code auto}
   */
  public final FlowProblem.Builder withFluid(
      FlowProblem.Builder problem,
      Grid grid,
      FlowCondition auto,
      FluidUnits units,
      ValueContext context) {
    problem.viscosity(viscosity(units)).density(density(units));
    if (setting("force").isGiven()) {
      problem.force(
          setting("force").vector(context).stream()
              .map(part -> part.times(1 / units.toSi(-1)))
              .toArray(Quantity[]::new));
    }
    if (setting("initial").isGiven()) {
      problem.initialVelocity(setting("initial").vector(context).toArray(new Quantity[0]));
    }
    Function<Setting, FlowCondition> reader =
        edge -> edge.is(AUTO) ? auto : edge.flowCondition(context);
    edges(grid, reader).forEach(problem::edge);
    return problem;
  }
}
