package org.immersed.input;

import java.util.concurrent.atomic.AtomicBoolean;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;
import org.immersed.input.formula.Term;

/**
 * A formula that refuses to give NaN or infinity. Solvers look a little beyond walls, where a
 * formula such as sqrt(R^2 − r^2) ends, so a value within two pixels stands in for NaN.
 */
final class FormulaQuantity implements Quantity {
  private static final double[] REACHES = {0.01, 0.1, 0.25, 0.5, 1, 1.5, 2};

  private final String key;
  private final Term term;
  private final ValueContext context;
  private final double time;
  private final AtomicBoolean warned;

  FormulaQuantity(String key, Term term, ValueContext context) {
    this(key, term, context, 0, new AtomicBoolean());
  }

  private FormulaQuantity(
      String key, Term term, ValueContext context, double time, AtomicBoolean warned) {
    this.key = key;
    this.term = term;
    this.context = context;
    this.time = time;
    this.warned = warned;
  }

  @Override
  public double real(double x, double y, double z) {
    double value = term.real(x, y, z, time);
    return Double.isFinite(value) ? value : nearby(false, value, x, y, z);
  }

  @Override
  public double imaginary(double x, double y, double z) {
    double value = term.imaginary(x, y, z, time);
    return Double.isFinite(value) ? value : nearby(true, value, x, y, z);
  }

  @Override
  public double realAt(double x, double y, double z, double when) {
    double value = term.real(x, y, z, when);
    return Double.isFinite(value) ? value : atTime(when).real(x, y, z);
  }

  @Override
  public boolean isComplex() {
    return term.isComplex();
  }

  @Override
  public boolean isUniform() {
    return !term.variesInSpace();
  }

  @Override
  public boolean variesInTime() {
    return term.variesInTime();
  }

  @Override
  public Quantity atTime(double when) {
    return variesInTime() ? new FormulaQuantity(key, term, context, when, warned) : this;
  }

  private double nearby(boolean imaginary, double found, double x, double y, double z) {
    Grid grid = context.grid();
    // Complex arithmetic gives NaN only at poles, which have no value to borrow.
    boolean mayEnd = Double.isNaN(found) && !imaginary && !term.isComplex();
    int directions = !mayEnd ? 0 : grid.dimensions() == 2 ? 9 : 27;
    for (double reach : REACHES) {
      for (int direction = 0; direction < directions; direction++) {
        double value =
            term.real(
                x + reach * step(direction) * grid.spacing(0),
                y + reach * step(direction / 3) * grid.spacing(1),
                z + reach * step(direction / 9) * grid.spacing(2),
                time);
        if (Double.isFinite(value)) {
          if (!warned.getAndSet(true)) {
            context.warn(
                key + ": the formula has no value at some points; one within two pixels is used.");
          }
          return value;
        }
      }
    }
    throw new BadInputException(
        key
            + ": the formula is "
            + (Double.isNaN(found) ? "not a number" : "infinite")
            + " at x="
            + Words.number(x)
            + ", y="
            + Words.number(y)
            + (grid.dimensions() == 3 ? ", z=" + Words.number(z) : "")
            + (variesInTime() ? ", t=" + Words.number(time) : "")
            + ". Guard it with if(test, a, b) or max(a, b).");
  }

  /** 0, 1 or −1, from the last digit in base 3. */
  private static int step(int digits) {
    return (digits + 1) % 3 - 1;
  }
}
