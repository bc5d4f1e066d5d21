package org.immersed.grid;

/** A steady quantity given by its two parts. */
final class FunctionQuantity implements Quantity {
  private final SpatialFunction real;
  private final SpatialFunction imaginary;
  private final boolean complex;
  private final boolean uniform;

  FunctionQuantity(
      SpatialFunction real, SpatialFunction imaginary, boolean complex, boolean uniform) {
    this.real = real;
    this.imaginary = imaginary;
    this.complex = complex;
    this.uniform = uniform;
  }

  @Override
  public double real(double x, double y, double z) {
    return real.at(x, y, z);
  }

  @Override
  public double imaginary(double x, double y, double z) {
    return imaginary.at(x, y, z);
  }

  @Override
  public boolean isComplex() {
    return complex;
  }

  @Override
  public boolean isUniform() {
    return uniform;
  }
}
