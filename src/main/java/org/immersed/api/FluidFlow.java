package org.immersed.api;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.immersed.command.flow.FlowCommand;

/**
 * The command {@code flow}: incompressible flow, steady or in time. Its results are the stacks
 * {@code velocity}, {@code pressure}, {@code vorticity} and {@code wall_shear}, and the tables
 * {@code objects}, {@code openings} and {@code boundary}.
 */
public final class FluidFlow extends Task<FluidFlow> {
  private final Map<Integer, FlowBoundary> openings = new TreeMap<>();

  public FluidFlow(Shapes shapes) {
    super(new FlowCommand(), shapes);
  }

  /** Where the fluid is; {@link Region#INSIDE} by default. */
  public FluidFlow region(Region region) {
    return set("region", region.name());
  }

  /** In Pa·s and kg/m³. A density of 0 gives Stokes flow. */
  public FluidFlow fluid(double viscosity, double density) {
    return set("viscosity", Double.toString(viscosity)).set("density", Double.toString(density));
  }

  public FluidFlow edge(Edge edge, FlowBoundary condition) {
    return set(edge.name().toLowerCase(Locale.ROOT), condition.toString());
  }

  /** By its number in the table {@code openings}. */
  public FluidFlow opening(int number, FlowBoundary condition) {
    openings.put(number, condition);
    return set(
        "openings",
        openings.entrySet().stream()
            .map(each -> each.getKey() + ":" + each.getValue())
            .collect(Collectors.joining(";")));
  }

  /** The gap between the floor and the lid of a shallow chip that a 2D image shows. */
  public FluidFlow depth(double gap) {
    return set("depth", Double.toString(gap));
  }

  /** Follows the flow in time, with so many frames after the one at time 0. */
  public FluidFlow duration(double seconds, int frames) {
    return set("duration", Double.toString(seconds)).set("frames", Integer.toString(frames));
  }

  @Override
  FluidFlow self() {
    return this;
  }
}
