package org.immersed.flow;

import org.immersed.grid.BadInputException;
import org.immersed.grid.Quantity;

/** What a flow does at a wall, an edge or an opening. Its values may vary in time. */
public final class FlowCondition {
  /** The forms of condition. */
  public enum Kind {
    /** The velocity is given. */
    VELOCITY,
    /** Nothing passes, and nothing rubs. */
    SLIP,
    /** The pressure is given, and the velocity does not change across the edge. */
    PRESSURE,
    /** As {@link #PRESSURE}, with the one pressure that lets in a given volume per time. */
    RATE,
    PERIODIC,
    /** On a wall, μ ∂u/∂n − p n is given, with n out of the fluid. */
    OPEN,
    /** On a wall, the stress μ (∇u + ∇uᵀ) n − p n is given. */
    TRACTION
  }

  public static final FlowCondition NO_SLIP = new FlowCondition(Kind.VELOCITY);
  public static final FlowCondition SLIP = new FlowCondition(Kind.SLIP);
  public static final FlowCondition OUTFLOW = new FlowCondition(Kind.PRESSURE);
  public static final FlowCondition PERIODIC = new FlowCondition(Kind.PERIODIC);

  private final Kind kind;
  private final Quantity[] values;

  private FlowCondition(Kind kind, Quantity... values) {
    this.kind = kind;
    this.values = values.clone();
    for (Quantity value : values) {
      if (value.isComplex()) {
        throw new BadInputException("A flow's conditions are real. Remove i from the formula.");
      }
    }
  }

  /** Components left out are zero. On a wall, the formulas should hold a cell to either side. */
  public static FlowCondition velocity(Quantity... components) {
    return new FlowCondition(Kind.VELOCITY, components);
  }

  public static FlowCondition pressure(Quantity pressure) {
    return new FlowCondition(Kind.PRESSURE, pressure);
  }

  /**
   * The volume that enters per time; in 2D with no depth, the area. The profile finds its own
   * shape.
   */
  public static FlowCondition rate(Quantity inflow) {
    if (!inflow.isUniform()) {
      throw new BadInputException("A flow rate may depend on t, but not on x, y or z.");
    }
    return new FlowCondition(Kind.RATE, inflow);
  }

  /** An open or traction wall, with a value for each axis, or one: a pressure on the fluid. */
  public static FlowCondition stress(Kind kind, Quantity... values) {
    return new FlowCondition(kind, values);
  }

  public boolean isStress() {
    return kind == Kind.OPEN || kind == Kind.TRACTION;
  }

  /** A component of what an open or traction wall is given, where the normal has that component. */
  public double stress(int axis, double normal, double[] at, double time) {
    boolean pressure = values.length == 1;
    return (pressure ? -normal : 1) * value(pressure ? 0 : axis).realAt(at[0], at[1], at[2], time);
  }

  public Kind kind() {
    return kind;
  }

  /** A component of the velocity; or, at 0, the pressure or the rate. */
  public Quantity value(int index) {
    return index < values.length ? values[index] : Quantity.ZERO;
  }

  /** Whether the flow across the edge is left to the solver. */
  public boolean isOpen() {
    return kind == Kind.PRESSURE || kind == Kind.RATE;
  }

  /** Whether all values are zero, everywhere and always. */
  public boolean isZero() {
    return value(0).isZero() && value(1).isZero() && value(2).isZero();
  }

  public boolean variesInTime() {
    return value(0).variesInTime() || value(1).variesInTime() || value(2).variesInTime();
  }
}
