package org.immersed.input;

import java.util.regex.Pattern;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Quantity;
import org.immersed.rod.Rod;

/** Reads a rod's intrinsic curvature or twist. */
public final class Strains {
  private static final Pattern ARC = Pattern.compile("(?i)\\bs\\b");
  private static final Pattern PLACE = Pattern.compile("(?i)\\b[xyz]\\b");

  private Strains() {}

  /** A value at the rod's first position, or a formula in the arc length s and t. */
  public static Rod.Strain parse(String key, String text, ValueContext context) {
    boolean byArc = !text.startsWith("@") && ARC.matcher(text).find();
    if (byArc && PLACE.matcher(text).find()) {
      throw new BadInputException(key + ": a formula may have s, or x, y and z. Leave one out.");
    }
    Quantity value = Values.parse(key, byArc ? ARC.matcher(text).replaceAll("x") : text, context);
    if (value.isComplex()) {
      throw new BadInputException(key + " must be real. Remove i from the formula.");
    }
    return byArc
        ? (s, point, time) -> value.realAt(s, 0, 0, time)
        : (s, point, time) -> value.realAt(point[0], point[1], point[2], time);
  }
}
