package org.immersed.output;

import java.nio.charset.StandardCharsets;

/**
 * Numbers as text, rounded to significant digits, the same in every locale. It writes into a buffer
 * and allocates nothing, because a table of boundary points holds millions of numbers.
 */
public final class Decimals {
  /** Scaling by a power of ten in double precision leaves this many digits sound. */
  static final int MOST_DIGITS = 14;

  /** No number takes more bytes. */
  static final int LONGEST = 32;

  private static final double[] POWERS = new double[309];

  static {
    for (int power = 0; power < POWERS.length; power++) {
      POWERS[power] = Double.parseDouble("1e" + power);
    }
  }

  private Decimals() {}

  /** Such as 12, 0.25, 1.5e-9, NaN or -Infinity. Whole numbers below 10^15 are exact. */
  public static String format(double value, int digits) {
    byte[] text = new byte[LONGEST];
    return new String(text, 0, put(value, digits, text, 0), StandardCharsets.US_ASCII);
  }

  /** Writes a number from index {@code start}, and returns the index after it. */
  static int put(double value, int digits, byte[] text, int start) {
    int at = start;
    if (!Double.isFinite(value)) {
      for (char letter : Double.toString(value).toCharArray()) {
        text[at++] = (byte) letter;
      }
      return at;
    }
    if (value < 0) {
      text[at++] = '-';
    }
    double size = Math.abs(value);
    if (size < 1e15 && size == (long) size) {
      return putFixed((long) size, 0, text, at);
    }
    int exponent = (int) Math.floor(Math.log10(size));
    int decimals = digits - 1 - exponent;
    long mantissa = Math.round(timesPowerOfTen(size, decimals));
    if (mantissa >= POWERS[digits]) {
      exponent++;
    }
    while (mantissa % 10 == 0) {
      mantissa /= 10;
      decimals--;
    }
    if (exponent >= -4 && exponent < 15) {
      return decimals >= 0
          ? putFixed(mantissa, decimals, text, at)
          : putFixed(mantissa * (long) POWERS[-decimals], 0, text, at);
    }
    at = putFixed(mantissa, Math.max(0, decimals + exponent), text, at);
    text[at++] = 'e';
    return put(exponent, digits, text, at);
  }

  private static double timesPowerOfTen(double value, int power) {
    if (power >= POWERS.length) {
      return value * POWERS[300] * POWERS[power - 300];
    }
    return power >= 0 ? value * POWERS[power] : value / POWERS[-power];
  }

  /** Writes {@code mantissa} / 10^{@code decimals}. */
  private static int putFixed(long mantissa, int decimals, byte[] text, int start) {
    int length = decimals + 1;
    while (mantissa >= POWERS[length]) {
      length++;
    }
    int end = start + length + (decimals > 0 ? 1 : 0);
    int at = end;
    long rest = mantissa;
    for (int place = 0; place < length; place++) {
      if (place == decimals && place > 0) {
        text[--at] = '.';
      }
      text[--at] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    return end;
  }
}
