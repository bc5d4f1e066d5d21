package org.immersed.input.formula;

import org.apache.commons.math3.complex.Complex;

/** A compiled formula or part of one. It is immutable, and real parts never touch complex code. */
public final class Term {
  static final int SPACE = 1;
  static final int TIME = 2;

  /** A real function of position and time. */
  @FunctionalInterface
  interface RealCode {
    double at(double x, double y, double z, double t);
  }

  /** A complex function of position and time. */
  @FunctionalInterface
  interface ComplexCode {
    Complex at(double x, double y, double z, double t);
  }

  /** The real part. */
  final RealCode real;

  /** Which of {@link #SPACE} and {@link #TIME} the value depends on. */
  final int variables;

  private final ComplexCode complex;

  private Term(RealCode real, ComplexCode complex, int variables) {
    this.real = real;
    this.complex = complex;
    this.variables = variables;
  }

  static Term constant(double value) {
    return new Term((x, y, z, t) -> value, null, 0);
  }

  /** Code that depends on no variable is run once, here. */
  static Term ofReal(int variables, RealCode code) {
    return variables == 0 ? constant(code.at(0, 0, 0, 0)) : new Term(code, null, variables);
  }

  static Term ofComplex(int variables, ComplexCode code) {
    if (variables == 0) {
      Complex value = code.at(0, 0, 0, 0);
      return new Term((x, y, z, t) -> value.getReal(), (x, y, z, t) -> value, 0);
    }
    return new Term((x, y, z, t) -> code.at(x, y, z, t).getReal(), code, variables);
  }

  public boolean isComplex() {
    return complex != null;
  }

  public boolean variesInSpace() {
    return (variables & SPACE) != 0;
  }

  public boolean variesInTime() {
    return (variables & TIME) != 0;
  }

  public double real(double x, double y, double z, double t) {
    return real.at(x, y, z, t);
  }

  public double imaginary(double x, double y, double z, double t) {
    return complex == null ? 0 : complex.at(x, y, z, t).getImaginary();
  }

  Complex value(double x, double y, double z, double t) {
    return complex == null ? new Complex(real.at(x, y, z, t)) : complex.at(x, y, z, t);
  }
}
