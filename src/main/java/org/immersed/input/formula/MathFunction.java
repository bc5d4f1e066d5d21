package org.immersed.input.formula;

import java.util.Locale;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Erf;

/** The functions of one value. Complex ones take their principal branch. */
enum MathFunction {
  SIN,
  COS,
  TAN,
  ASIN,
  ACOS,
  ATAN,
  SINH,
  COSH,
  TANH,
  EXP,
  LOG,
  LN,
  LOG10,
  SQRT,
  ERF,
  ERFC,
  FLOOR,
  CEIL,
  ROUND,
  SIGN,
  CONJ,
  ABS,
  ARG,
  RE,
  IM;

  /** The name in formulas. */
  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  Term of(Term argument) {
    int variables = argument.variables;
    if (!argument.isComplex()) {
      return Term.ofReal(variables, (x, y, z, t) -> apply(argument.real.at(x, y, z, t)));
    }
    Term.ComplexCode code = (x, y, z, t) -> apply(argument.value(x, y, z, t));
    return compareTo(ABS) >= 0
        ? Term.ofReal(variables, (x, y, z, t) -> code.at(x, y, z, t).getReal())
        : Term.ofComplex(variables, code);
  }

  private double apply(double a) {
    switch (this) {
      case SIN:
        return Math.sin(a);
      case COS:
        return Math.cos(a);
      case TAN:
        return Math.tan(a);
      case ASIN:
        return Math.asin(a);
      case ACOS:
        return Math.acos(a);
      case ATAN:
        return Math.atan(a);
      case SINH:
        return Math.sinh(a);
      case COSH:
        return Math.cosh(a);
      case TANH:
        return Math.tanh(a);
      case EXP:
        return Math.exp(a);
      case LOG:
      case LN:
        return Math.log(a);
      case LOG10:
        return Math.log10(a);
      case SQRT:
        return Math.sqrt(a);
      case ERF:
        return Erf.erf(a);
      case ERFC:
        return Erf.erfc(a);
      case FLOOR:
        return Math.floor(a);
      case CEIL:
        return Math.ceil(a);
      case ROUND:
        return Math.floor(a + 0.5);
      case SIGN:
        return Math.signum(a);
      case ABS:
        return Math.abs(a);
      case ARG:
        return a < 0 ? Math.PI : 0 * a;
      case IM:
        return 0 * a;
      default:
        return a;
    }
  }

  private Complex apply(Complex a) {
    switch (this) {
      case SIN:
        return a.sin();
      case COS:
        return a.cos();
      case TAN:
        return a.tan();
      case ASIN:
        return a.asin();
      case ACOS:
        return a.acos();
      case ATAN:
        return a.atan();
      case SINH:
        return a.sinh();
      case COSH:
        return a.cosh();
      case TANH:
        return a.tanh();
      case EXP:
        return a.exp();
      case LOG:
      case LN:
        return a.log();
      case LOG10:
        return a.log().divide(Math.log(10));
      case SQRT:
        return a.sqrt();
      case ERF:
      case ERFC:
        return a.getImaginary() == 0 ? new Complex(apply(a.getReal())) : Complex.NaN;
      case SIGN:
        return a.abs() == 0 ? a : a.divide(a.abs());
      case CONJ:
        return a.conjugate();
      case ABS:
        return new Complex(a.abs());
      case ARG:
        return new Complex(a.getArgument());
      case RE:
        return new Complex(a.getReal());
      case IM:
        return new Complex(a.getImaginary());
      default:
        return new Complex(apply(a.getReal()), apply(a.getImaginary()));
    }
  }
}
