package org.immersed.membrane.force;

import org.immersed.grid.Quantity;

/** What a membrane is made of, in any consistent units. Immutable. */
public final class Elasticity {
  /** An outline that only follows the fluid. */
  public static final Elasticity NONE = new Elasticity();

  /** The rest curvature of a body that is relaxed in its reference shape. */
  public static final double AS_DRAWN = Double.NaN;

  private double tension;
  private double stretch;
  private double restLength = 1;
  private double bending;
  private double restCurvature;
  private Quantity tether = Quantity.ZERO;
  private double mass;
  private double massSpring;

  private Elasticity() {}

  private Elasticity copy() {
    Elasticity copy = new Elasticity();
    copy.tension = tension;
    copy.stretch = stretch;
    copy.restLength = restLength;
    copy.bending = bending;
    copy.restCurvature = restCurvature;
    copy.tether = tether;
    copy.mass = mass;
    copy.massSpring = massSpring;
    return copy;
  }

  /** An energy per length, or per area, that does not change with stretch. */
  public Elasticity withTension(double value) {
    Elasticity next = copy();
    next.tension = value;
    return next;
  }

  /**
   * A tension of modulus × (length / rest − 1), where rest is a fraction of the reference length.
   * With a fraction of 0 it is modulus × length / reference length.
   */
  public Elasticity withStretch(double modulus, double restFraction) {
    Elasticity next = copy();
    next.stretch = modulus;
    next.restLength = restFraction;
    return next;
  }

  /**
   * An energy density of ½ modulus × (curvature − rest)². On a surface the curvature is the sum of
   * the principal ones, and twice {@code rest} is taken from it.
   */
  public Elasticity withBending(double modulus, double rest) {
    Elasticity next = copy();
    next.bending = modulus;
    next.restCurvature = rest;
    return next;
  }

  /** A pull back to the reference position, per area and distance; it is read at that position. */
  public Elasticity withTether(Quantity value) {
    Elasticity next = copy();
    next.tether = value;
    return next;
  }

  /** A mass per area, carried by twins that hang on springs of a stiffness per area. */
  public Elasticity withMass(double value, double spring) {
    Elasticity next = copy();
    next.mass = value;
    next.massSpring = spring;
    return next;
  }

  public double tension() {
    return tension;
  }

  public double stretch() {
    return stretch;
  }

  public double restLength() {
    return restLength;
  }

  public double bending() {
    return bending;
  }

  /** NaN is {@link #AS_DRAWN}. */
  public double restCurvature() {
    return restCurvature;
  }

  public Quantity tether() {
    return tether;
  }

  public double mass() {
    return mass;
  }

  public double massSpring() {
    return massSpring;
  }

  /** The growth of a curve's tension with its length over the reference length. */
  public double slope() {
    return restLength > 0 ? stretch / restLength : stretch;
  }

  /** The tension of a curve that is so many times its reference length. */
  public double tensionAt(double ratio) {
    return tension + slope() * (ratio - restLength);
  }

  /** Whether the forces depend on which material point is where. */
  public boolean hasMemory() {
    return stretch > 0
        || mass > 0
        || !tether.isZero()
        || bending > 0 && Double.isNaN(restCurvature);
  }
}
