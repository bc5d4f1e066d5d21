package org.immersed.input.formula;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** The operations on two values. Complex numbers are ordered by their real parts. */
enum Operator {
  OR("||", 0),
  AND("&&", 1),
  EQUAL("==", 2),
  UNEQUAL("!=", 2),
  AT_MOST("<=", 2),
  AT_LEAST(">=", 2),
  LESS("<", 2),
  MORE(">", 2),
  PLUS("+", 3),
  MINUS("-", 3),
  TIMES("*", 4),
  OVER("/", 4),
  MOD("%", 4),
  POWER("pow", -1),
  MIN("min", -1),
  MAX("max", -1),
  ATAN2("atan2", -1),
  HYPOT("hypot", -1);

  static final int COMPARISON = 2;
  static final int TIGHTEST = 4;

  final String symbol;

  /** Higher binds tighter; negative for those written as functions. */
  final int precedence;

  Operator(String symbol, int precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }

  /** Applies operators from left to right, in a loop, so that a long sum needs no deep stack. */
  static Term chain(List<Term> operands, List<Operator> between) {
    Term[] terms = operands.toArray(new Term[0]);
    Operator[] operators = between.toArray(new Operator[0]);
    if (operators.length <= 2) {
      Term result = terms[0];
      for (int n = 0; n < operators.length; n++) {
        result = operators[n].of(result, terms[n + 1]);
      }
      return result;
    }
    int variables = 0;
    boolean complex = false;
    for (Term term : terms) {
      variables |= term.variables;
      complex |= term.isComplex();
    }
    if (complex) {
      return Term.ofComplex(
          variables,
          (x, y, z, t) -> {
            Complex value = terms[0].value(x, y, z, t);
            for (int n = 0; n < operators.length; n++) {
              value = operators[n].apply(value, terms[n + 1].value(x, y, z, t));
            }
            return value;
          });
    }
    return Term.ofReal(
        variables,
        (x, y, z, t) -> {
          double value = terms[0].real.at(x, y, z, t);
          for (int n = 0; n < operators.length; n++) {
            value = operators[n].apply(value, terms[n + 1].real.at(x, y, z, t));
          }
          return value;
        });
  }

  Term of(Term left, Term right) {
    int variables = left.variables | right.variables;
    if (left.isComplex() || right.isComplex()) {
      Term.ComplexCode code =
          (x, y, z, t) -> apply(left.value(x, y, z, t), right.value(x, y, z, t));
      return precedence >= 0 && precedence <= COMPARISON
          ? Term.ofReal(variables, (x, y, z, t) -> code.at(x, y, z, t).getReal())
          : Term.ofComplex(variables, code);
    }
    return Term.ofReal(variables, code(left, right));
  }

  /** Arithmetic gets code of its own, with constants bound in: calls are most of the cost. */
  private Term.RealCode code(Term left, Term right) {
    Term.RealCode a = left.real;
    Term.RealCode b = right.real;
    if (right.variables == 0) {
      return withConstant(a, b.at(0, 0, 0, 0));
    }
    if (left.variables == 0 && (this == PLUS || this == TIMES)) {
      return withConstant(b, a.at(0, 0, 0, 0));
    }
    switch (this) {
      case PLUS:
        return (x, y, z, t) -> a.at(x, y, z, t) + b.at(x, y, z, t);
      case MINUS:
        return (x, y, z, t) -> a.at(x, y, z, t) - b.at(x, y, z, t);
      case TIMES:
        return (x, y, z, t) -> a.at(x, y, z, t) * b.at(x, y, z, t);
      default:
        return (x, y, z, t) -> apply(a.at(x, y, z, t), b.at(x, y, z, t));
    }
  }

  private Term.RealCode withConstant(Term.RealCode a, double b) {
    switch (this) {
      case PLUS:
        return (x, y, z, t) -> a.at(x, y, z, t) + b;
      case MINUS:
        return (x, y, z, t) -> a.at(x, y, z, t) - b;
      case TIMES:
        return (x, y, z, t) -> a.at(x, y, z, t) * b;
      case OVER:
        return (x, y, z, t) -> a.at(x, y, z, t) / b;
      default:
        return (x, y, z, t) -> apply(a.at(x, y, z, t), b);
    }
  }

  private double apply(double a, double b) {
    switch (this) {
      case PLUS:
        return a + b;
      case MINUS:
        return a - b;
      case TIMES:
        return a * b;
      case OVER:
        return a / b;
      case POWER:
        return b == 2 ? a * a : b == 3 ? a * a * a : Math.pow(a, b);
      case MOD:
        return a - b * Math.floor(a / b);
      case MIN:
        return Math.min(a, b);
      case MAX:
        return Math.max(a, b);
      case ATAN2:
        return Math.atan2(a, b);
      case HYPOT:
        return Math.sqrt(a * a + b * b);
      default:
        return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds(a, b) ? 1 : 0;
    }
  }

  private boolean holds(double a, double b) {
    switch (this) {
      case OR:
        return a != 0 || b != 0;
      case AND:
        return a != 0 && b != 0;
      case EQUAL:
        return a == b;
      case UNEQUAL:
        return a != b;
      case AT_MOST:
        return a <= b;
      case AT_LEAST:
        return a >= b;
      case LESS:
        return a < b;
      default:
        return a > b;
    }
  }

  private Complex apply(Complex a, Complex b) {
    switch (this) {
      case PLUS:
        return a.add(b);
      case MINUS:
        return a.subtract(b);
      case TIMES:
        return a.multiply(b);
      case OVER:
        return a.divide(b);
      case POWER:
        return power(a, b);
      case MOD:
        return a.subtract(b.multiply(Math.floor(a.divide(b).getReal())));
      case MIN:
        return a.isNaN() || a.getReal() <= b.getReal() ? a : b;
      case MAX:
        return a.isNaN() || a.getReal() >= b.getReal() ? a : b;
      case HYPOT:
      case OR:
      case AND:
        return new Complex(apply(a.abs(), b.abs()));
      case EQUAL:
      case UNEQUAL:
        return new Complex(apply(a.subtract(b).abs(), 0));
      default:
        return new Complex(apply(a.getReal(), b.getReal()));
    }
  }

  /** Small whole powers are multiplied out, so that i^2 is exactly −1. */
  private static Complex power(Complex base, Complex exponent) {
    double n = exponent.getReal();
    if (exponent.getImaginary() == 0 && n == Math.rint(n) && Math.abs(n) <= 16) {
      Complex product = Complex.ONE;
      for (int factor = 0; factor < Math.abs(n); factor++) {
        product = product.multiply(base);
      }
      return n < 0 ? Complex.ONE.divide(product) : product;
    }
    return base.abs() == 0 && n > 0 ? Complex.ZERO : base.pow(exponent);
  }
}
