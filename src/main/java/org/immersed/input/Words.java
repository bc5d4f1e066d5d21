package org.immersed.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.immersed.grid.BadInputException;

/** Plain numbers from users' text, and values in one-line messages, whatever the locale. */
final class Words {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  private static final int LISTED = 8;

  private Words() {}

  /** The trimmed text, which is empty for null. */
  static String trimmed(String text) {
    return text == null ? "" : text.trim();
  }

  static String lower(String text) {
    return trimmed(text).toLowerCase(Locale.ROOT);
  }

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches() && Double.isFinite(Double.parseDouble(text));
  }

  /** Up to {@code most} numbers between commas; none for empty text. */
  static double[] numbers(String key, String text, int most, String example) {
    String[] parts = trimmed(text).isEmpty() ? new String[0] : text.split(",", -1);
    double[] numbers = new double[parts.length];
    for (int n = 0; n < parts.length; n++) {
      if (parts.length > most || !isNumber(parts[n].trim())) {
        throw unreadable(key, text, example);
      }
      numbers[n] = Double.parseDouble(parts[n]);
    }
    return numbers;
  }

  static BadInputException unreadable(String key, String text, String example) {
    return new BadInputException(key + ": cannot use " + quoted(text) + ". Give " + example + ".");
  }

  /** In quotes, on one line, and cut if long. */
  static String quoted(String text) {
    String line = text.length() > 200 ? text.substring(0, 200) + "..." : text;
    return "'" + line.replaceAll("\\p{Cc}", " ") + "'";
  }

  /** Whole numbers in full, others to six digits. */
  static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    return new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toString();
  }

  static String percent(double share) {
    return String.format(Locale.ROOT, "%.2f %%", 100 * share);
  }

  /** The first few items, between commas. */
  static String list(List<String> items) {
    return items.size() <= LISTED
        ? String.join(", ", items)
        : String.join(", ", items.subList(0, LISTED)) + " and " + (items.size() - LISTED) + " more";
  }
}
