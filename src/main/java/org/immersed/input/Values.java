package org.immersed.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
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

  /** A value for each axis, with commas between them; or {@code @NAME} with a channel for each. */
  public static List<Quantity> vector(String key, String text, ValueContext context) {
    String value = Words.trimmed(text);
    int axes = context.grid().dimensions();
    if (value.lastIndexOf('@') == 0 && !value.matches(".*(#\\d+|,[^a-zA-Z]*)")) {
      return ImageQuantity.readChannels(key, value.substring(1).trim(), axes, context);
    }
    List<String> parts = split(value);
    if (parts.size() != axes) {
      throw new BadInputException(
          key
              + ": a "
              + axes
              + "D image needs "
              + axes
              + " values with commas between them, or @STACK with "
              + axes
              + " channels. Write decimals with a point.");
    }
    return parts.stream().map(part -> parse(key, part, context)).collect(Collectors.toList());
  }

  /** One value, or one for each axis. */
  public static List<Quantity> oneOrVector(String key, String text, ValueContext context) {
    return split(Words.trimmed(text)).size() == 1
        ? Collections.singletonList(parse(key, text, context))
        : vector(key, text, context);
  }

  /** Cuts at the commas that are in no brackets. */
  static List<String> split(String text) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (c == ',' && depth <= 0) {
        parts.add(text.substring(start, at));
        start = at + 1;
      }
    }
    parts.add(text.substring(start));
    return parts;
  }

  /** Refuses a key's text, and says what to give. */
  public static BadInputException unusable(String key, String text, String wanted) {
    return Words.unreadable(key, text, wanted);
  }
}
