package org.immersed.api;

import java.util.Locale;
import org.immersed.command.FieldCommand;

/**
 * The command {@code field}: −∇·(conductivity ∇u) + absorption u = source. Its results are the
 * stacks {@code field} and {@code flux}, and the tables {@code objects} and {@code boundary}. A
 * coefficient given as text is a formula in x, y, z and t, or {@code @NAME} for an image.
 */
public final class SteadyField extends Task<SteadyField> {
  public SteadyField(Shapes shapes) {
    super(new FieldCommand(), shapes);
  }

  /** {@link Region#INSIDE} by default. */
  public SteadyField region(Region region) {
    return set("region", region.name());
  }

  /** 1 by default. With {@link Region#BOTH}, it is that of the objects. */
  public SteadyField conductivity(double value) {
    return conductivity(Double.toString(value));
  }

  public SteadyField conductivity(String formula) {
    return set("conductivity", formula);
  }

  /** 0 by default. With {@link Region#BOTH}, it is that of the objects. */
  public SteadyField absorption(double value) {
    return absorption(Double.toString(value));
  }

  public SteadyField absorption(String formula) {
    return set("absorption", formula);
  }

  /** 0 by default. With {@link Region#BOTH}, it is that of the objects. */
  public SteadyField source(double value) {
    return source(Double.toString(value));
  }

  public SteadyField source(String formula) {
    return set("source", formula);
  }

  /** The coefficients around the objects, with {@link Region#BOTH}. */
  public SteadyField outside(double conductivity, double absorption, double source) {
    return set("conductivity_outside", Double.toString(conductivity))
        .set("absorption_outside", Double.toString(absorption))
        .set("source_outside", Double.toString(source));
  }

  /** The value 0 by default, or continuous with {@link Region#BOTH}. */
  public SteadyField wall(Boundary condition) {
    return set("wall", condition.toString());
  }

  /** Where two objects touch. By default, as at their walls. */
  public SteadyField contact(Boundary condition) {
    return set("contact", condition.toString());
  }

  /** Every edge that has no condition of its own; sealed by default. */
  public SteadyField edges(Boundary condition) {
    return set("edges", condition.toString());
  }

  public SteadyField edge(Edge edge, Boundary condition) {
    return set(edge.name().toLowerCase(Locale.ROOT), condition.toString());
  }

  @Override
  SteadyField self() {
    return this;
  }
}
