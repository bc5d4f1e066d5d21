package org.immersed.input;

import org.immersed.grid.BadInputException;
import org.immersed.grid.Quantity;
import org.immersed.input.formula.FormulaParser;
import org.immersed.input.formula.Term;

/** Reads a coefficient, source or boundary value. */
public final class Values {
  private Values() {}

  /**
   * A number, a formula in x, y, z and t, or {@code @NAME} for an image. Refusals begin with {@code
   * key}. A formula may also throw {@link BadInputException} later, where it has no finite value.
   */
  public static Quantity parse(String key, String text, ValueContext context) {
    String value = Words.trimmed(text);
    if (value.isEmpty()) {
      throw new BadInputException(key + ": the value is empty. Give a number, a formula or @NAME.");
    }
    if (value.matches("(?i)nan|#?n/?a|null|none|#(div/0|value|ref|num)!")) {
      throw new BadInputException(
          key
              + ": "
              + Words.quoted(value)
              + " marks a missing value. Give a number, or leave it out for the default.");
    }
    if (value.startsWith("@")) {
      return ImageQuantity.read(key, value.substring(1).trim(), context);
    }
    if (Words.isNumber(value) && value.length() < 100) {
      return Quantity.of(Double.parseDouble(value));
    }
    Term term = FormulaParser.parse(key, value);
    if (term.variesInSpace() || term.variesInTime()) {
      return new FormulaQuantity(key, term, context);
    }
    double real = term.real(0, 0, 0, 0);
    double imaginary = term.imaginary(0, 0, 0, 0);
    if (!Double.isFinite(real) || !Double.isFinite(imaginary)) {
      throw new BadInputException(
          key
              + ": "
              + Words.quoted(value)
              + " is not a finite number. Avoid dividing by 0, and write i for sqrt(-1).");
    }
    return Quantity.of(real, imaginary);
  }
}
