package org.immersed.input;

import java.io.Serializable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The pixel values that are objects, such as {@code 1,4-7}. By default, all but 0. */
public final class ObjectChoice implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final Pattern RANGE =
      Pattern.compile("\\s*(-?\\d{1,10})\\s*(?:[-–]\\s*(-?\\d{1,10})\\s*)?");

  private final String text;
  private final long[] lows;
  private final long[] highs;

  ObjectChoice(String text) {
    this("objects", text);
  }

  /** A refusal names the key. */
  public ObjectChoice(String key, String text) {
    this.text = Words.trimmed(text);
    String[] parts = isDefault() ? new String[0] : this.text.split(",", -1);
    lows = new long[parts.length];
    highs = new long[parts.length];
    for (int n = 0; n < parts.length; n++) {
      Matcher range = RANGE.matcher(parts[n]);
      if (range.matches()) {
        lows[n] = Long.parseLong(range.group(1));
        highs[n] = range.group(2) == null ? lows[n] : Long.parseLong(range.group(2));
      }
      if (!range.matches() || highs[n] < lows[n]) {
        throw Words.unreadable(key, text, "whole numbers and rising ranges, as in 0 or 1,4-7");
      }
    }
  }

  boolean isDefault() {
    return text.isEmpty();
  }

  public boolean includes(double value) {
    for (int n = 0; n < lows.length; n++) {
      if (value >= lows[n] && value <= highs[n]) {
        return true;
      }
    }
    return isDefault() && value != 0 && !Double.isNaN(value);
  }

  @Override
  public String toString() {
    return text;
  }
}
