package org.immersed.elliptic;

import org.immersed.grid.Quantity;

/** What a scalar field does at a wall or at an edge of the image. */
public final class Condition {
  /** The kinds of condition. */
  public enum Kind {
    VALUE,
    FLUX,
    ROBIN,
    PERIODIC,
    OPEN,
    MEMBRANE,
    JUMP
  }

  public static final Condition SEALED = flux(Quantity.ZERO);
  public static final Condition PERIODIC = new Condition(Kind.PERIODIC, null, null, null);

  /** Unbounded space beyond an edge. */
  public static final Condition OPEN = new Condition(Kind.OPEN, null, null, null);

  /** Perfect contact: neither the value nor the flux jumps. */
  public static final Condition CONTINUOUS = jump(Quantity.ZERO, Quantity.ZERO);

  private final Kind kind;
  private final Quantity value;
  private final Quantity flux;
  private final Quantity transfer;

  private Condition(Kind kind, Quantity value, Quantity flux, Quantity transfer) {
    this.kind = kind;
    this.value = value == null ? Quantity.ZERO : value;
    this.flux = flux == null ? Quantity.ZERO : flux;
    this.transfer = transfer == null ? Quantity.ZERO : transfer;
  }

  /** u = value. */
  public static Condition value(Quantity value) {
    return new Condition(Kind.VALUE, value, null, null);
  }

  /** The flux into the solved region, per unit area. */
  public static Condition flux(Quantity flux) {
    return new Condition(Kind.FLUX, null, flux, null);
  }

  /** The flux into the solved region is transfer · (value − u). */
  public static Condition robin(Quantity transfer, Quantity value) {
    return new Condition(Kind.ROBIN, value, null, transfer);
  }

  /** Between two solved sides: the flux is permeability times the difference in u. */
  public static Condition membrane(Quantity permeability) {
    return new Condition(Kind.MEMBRANE, null, null, permeability);
  }

  /**
   * Between two solved sides: u outside less u inside is {@code value}, and the wall releases
   * {@code flux} per unit area, which is −[conductivity ∂u/∂n]. Of two touching objects, the higher
   * label is the inside.
   */
  public static Condition jump(Quantity value, Quantity flux) {
    return new Condition(Kind.JUMP, value, flux, null);
  }

  /**
   * This kind of condition with other data. A membrane takes them as a jump does: it passes
   * permeability · (u inside − u outside + value), and releases {@code flux} on its outer side. A
   * Robin wall lets {@code flux} in besides.
   */
  public Condition withData(Quantity otherValue, Quantity otherFlux) {
    return new Condition(kind, otherValue, otherFlux, transfer);
  }

  public Kind kind() {
    return kind;
  }

  /** Zero where the kind has none, as are the next two. */
  public Quantity value() {
    return value;
  }

  public Quantity flux() {
    return flux;
  }

  /** The Robin coefficient or the permeability. */
  public Quantity transfer() {
    return transfer;
  }

  /** Whether nothing ever crosses. */
  public boolean isSealed() {
    return kind == Kind.FLUX && flux.isZero();
  }

  /** Whether this joins two solved sides. */
  public boolean isTwoSided() {
    return kind == Kind.MEMBRANE || kind == Kind.JUMP;
  }

  public boolean isComplex() {
    return value.isComplex() || flux.isComplex() || transfer.isComplex();
  }

  public boolean variesInTime() {
    return value.variesInTime() || flux.variesInTime() || transfer.variesInTime();
  }

  public Condition atTime(double time) {
    return variesInTime()
        ? new Condition(kind, value.atTime(time), flux.atTime(time), transfer.atTime(time))
        : this;
  }
}
