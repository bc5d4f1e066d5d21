package org.immersed.grid;

/** A quantity in another unit. */
final class ScaledQuantity implements Quantity {
  private final Quantity plain;
  private final double factor;

  ScaledQuantity(Quantity plain, double factor) {
    this.plain = plain;
    this.factor = factor;
  }

  @Override
  public double real(double x, double y, double z) {
    return factor * plain.real(x, y, z);
  }

  @Override
  public double imaginary(double x, double y, double z) {
    return factor * plain.imaginary(x, y, z);
  }

  @Override
  public double realAt(double x, double y, double z, double time) {
    return factor * plain.realAt(x, y, z, time);
  }

  @Override
  public boolean isComplex() {
    return plain.isComplex();
  }

  @Override
  public boolean isUniform() {
    return plain.isUniform();
  }

  @Override
  public boolean variesInTime() {
    return plain.variesInTime();
  }

  @Override
  public Quantity atTime(double time) {
    return variesInTime() ? new ScaledQuantity(plain.atTime(time), factor) : this;
  }
}
