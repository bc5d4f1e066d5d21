package org.immersed.elliptic.jump;

import org.apache.commons.math3.complex.Complex;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.jump.open.OpenBox;
import org.immersed.elliptic.jump.wall.Crossing;
import org.immersed.grid.Grid;

/**
 * The wall between a body and one neighbour: which jumps the unknowns stand for, and the equation
 * that they must meet. Both are chosen so that the system is of the second kind.
 *
 * <ul>
 *   <li>Where the value is given, the unknown is the jump in value, as in the paper.
 *   <li>Where the flux is given, it is the jump in slope.
 *   <li>Between two solved sides, the inner unknown makes opposite jumps in conductivity × value,
 *       and the outer one equal jumps in slope, so that the singular terms of the sides cancel.
 * </ul>
 *
 * Robin walls and membranes take the form that they are nearer to. Each jump brings a little of the
 * other with it, which makes the wall lossy from behind: the field there has then no resonance, and
 * no free constant in a hole.
 */
final class Contact {
  /** How much jump in value goes with a jump in slope, times the wave number. */
  private static final double LOSS = 0.15;

  private final Body body;
  private final Condition condition;

  /** The other side, if the wall is two-sided. */
  private final Body twin;

  private double area;
  private double transfer;
  private double length;
  private boolean stiff;
  private Complex slopePerValue;
  private Complex valuePerUnknown;

  Contact(Body body, Condition condition, Body twin) {
    this.body = body;
    this.condition = condition;
    this.twin = twin;
  }

  /** Counts a crossing towards the wall's size and its mean transfer coefficient. */
  void include(Crossing crossing) {
    area += crossing.area();
    transfer += crossing.area() * transferAt(crossing).abs();
  }

  /** Chooses the form, once every crossing is included. */
  void settle() {
    Grid box = body.box;
    double radius = box.dimensions() == 2 ? area / (2 * Math.PI) : Math.sqrt(area / (4 * Math.PI));
    length = Math.max(radius, box.minSpacing());
    transfer /= area;
    double resistance = 1 / body.conductivity + (twin == null ? 0 : 1 / twin.conductivity);
    stiff =
        condition.kind() == Condition.Kind.VALUE
            || condition.kind() == Condition.Kind.JUMP
            || transfer * resistance * Math.sqrt(length * box.minSpacing()) > 1;
    Complex decay = OpenBox.decay(body.shift);
    slopePerValue = decay.add(1 / length);
    double scaled = decay.abs() * length;
    valuePerUnknown =
        body.shift.getReal() < 0
            ? decay.conjugate().multiply(LOSS * length / (scaled * scaled + 4))
            : Complex.ZERO;
  }

  Complex transferAt(Crossing crossing) {
    return condition.transfer().isZero()
        ? Complex.ZERO
        : Body.valueOf(condition.transfer(), crossing.coordinates());
  }

  /** Whether this wall fixes the level of the field. */
  boolean anchors() {
    return twin == null && (stiff || transfer > 0);
  }

  /** Whether the equation on this side is a balance of flux. */
  boolean balancesFlux() {
    return !stiff || twin != null && !isInner();
  }

  private boolean isInner() {
    return body.label > twin.label;
  }

  /** Sets a crossing's jumps from its unknown and that of its twin. */
  void setJumps(Potential potential, int node, Complex own, Complex other) {
    if (!stiff) {
      potential.setJumps(node, own.multiply(valuePerUnknown), own.multiply(1 / length));
    } else if (twin == null) {
      potential.setJumps(node, own, own.multiply(slopePerValue));
    } else {
      double share = twin.conductivity / (body.conductivity + twin.conductivity);
      Complex value = isInner() ? own.multiply(share) : other.multiply(-share);
      Complex slope = (isInner() ? other : own).multiply(1 / length);
      potential.setJumps(node, value, slope.add(value.multiply(slopePerValue)));
    }
  }

  /**
   * The left side of a crossing's equation, in units of u. The twin's potential is null at a
   * one-sided wall.
   */
  Complex response(Potential own, int node, Potential other, int twinNode, Complex coefficient) {
    Complex drop =
        other == null ? own.value(node) : own.value(node).subtract(other.value(twinNode));
    Complex inflow = own.slope(node).multiply(body.conductivity);
    if (stiff && twin != null && !isInner()) {
      return inflow.add(other.slope(twinNode).multiply(twin.conductivity)).multiply(fluxScale());
    }
    return isExchange() ? inflow.add(coefficient.multiply(drop)).multiply(fluxScale()) : drop;
  }

  /** The right side of a crossing's equation. */
  Complex data(Crossing crossing) {
    double[] at = crossing.coordinates();
    Complex flux = Body.valueOf(condition.flux(), at);
    if (stiff && balancesFlux()) {
      return flux.multiply(fluxScale());
    }
    Complex value = Body.valueOf(condition.value(), at);
    Complex pull =
        isExchange() ? transferAt(crossing).multiply(fluxScale()).multiply(value) : value;
    if (twin != null && isInner()) {
      return pull.negate();
    }
    return isExchange() ? pull.add(flux.multiply(fluxScale())) : pull;
  }

  private boolean isExchange() {
    return condition.kind() != Condition.Kind.VALUE && condition.kind() != Condition.Kind.JUMP;
  }

  private double fluxScale() {
    if (!stiff) {
      return length / body.conductivity;
    }
    return balancesFlux() ? length / (body.conductivity + twin.conductivity) : 1 / transfer;
  }
}
