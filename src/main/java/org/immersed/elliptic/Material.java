package org.immersed.elliptic;

import org.immersed.grid.Quantity;

/** The coefficients of −∇·(conductivity ∇u) + absorption u = source in one object or outside. */
public final class Material {
  /** Laplace's equation. */
  public static final Material PLAIN = new Material(Quantity.ONE, Quantity.ZERO, Quantity.ZERO);

  private final Quantity conductivity;
  private final Quantity absorption;
  private final Quantity source;

  /** The conductivity is real and positive; the others may be complex. */
  public Material(Quantity conductivity, Quantity absorption, Quantity source) {
    this.conductivity = conductivity;
    this.absorption = absorption;
    this.source = source;
  }

  public Quantity conductivity() {
    return conductivity;
  }

  public Quantity absorption() {
    return absorption;
  }

  public Quantity source() {
    return source;
  }

  public boolean isComplex() {
    return absorption.isComplex() || source.isComplex();
  }

  public boolean variesInTime() {
    return conductivity.variesInTime() || absorption.variesInTime() || source.variesInTime();
  }

  public Material atTime(double time) {
    return variesInTime()
        ? new Material(conductivity.atTime(time), absorption.atTime(time), source.atTime(time))
        : this;
  }
}
