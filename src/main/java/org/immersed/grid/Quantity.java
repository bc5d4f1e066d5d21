package org.immersed.grid;

import org.apache.commons.math3.complex.Complex;

/**
 * A coefficient, source or boundary value: a number, a formula or an image, real or complex. It is
 * defined everywhere, also beyond the grid, and safe to call from many threads. In 2D, z is 0.
 */
public interface Quantity {
  Quantity ZERO = of(0);
  Quantity ONE = of(1);

  double real(double x, double y, double z);

  double imaginary(double x, double y, double z);

  /** The value at a point of three coordinates. */
  default Complex at(double[] point) {
    return new Complex(
        real(point[0], point[1], point[2]),
        isComplex() ? imaginary(point[0], point[1], point[2]) : 0);
  }

  /** False promises that the imaginary part is zero everywhere. */
  boolean isComplex();

  /** True promises the same value at every position. */
  boolean isUniform();

  default boolean variesInTime() {
    return false;
  }

  /** This quantity at a time. Until then, one that varies in time has its values at time 0. */
  default Quantity atTime(double time) {
    return this;
  }

  /** The real part at a point and a time. Formulas give it without allocating. */
  default double realAt(double x, double y, double z, double time) {
    return atTime(time).real(x, y, z);
  }

  default Quantity times(double factor) {
    return factor == 1 ? this : new ScaledQuantity(this, factor);
  }

  /** True promises zero everywhere and always. */
  default boolean isZero() {
    return isUniform() && !variesInTime() && real(0, 0, 0) == 0 && imaginary(0, 0, 0) == 0;
  }

  static Quantity of(double value) {
    return of(value, 0);
  }

  static Quantity of(double real, double imaginary) {
    return new FunctionQuantity((x, y, z) -> real, (x, y, z) -> imaginary, imaginary != 0, true);
  }

  static Quantity of(SpatialFunction real) {
    return new FunctionQuantity(real, (x, y, z) -> 0, false, false);
  }

  static Quantity of(SpatialFunction real, SpatialFunction imaginary) {
    return new FunctionQuantity(real, imaginary, true, false);
  }
}
