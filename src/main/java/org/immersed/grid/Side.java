package org.immersed.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** An edge of the image: low and high x, then y, then z. */
public enum Side {
  LEFT,
  RIGHT,
  TOP,
  BOTTOM,
  FRONT,
  BACK;

  private static final Side[] ALL = values();

  public static Side of(int axis, boolean high) {
    return ALL[2 * axis + (high ? 1 : 0)];
  }

  /** The four or six sides of a grid. */
  public static List<Side> of(Grid grid) {
    return Arrays.asList(Arrays.copyOf(ALL, 2 * grid.dimensions()));
  }

  /** Refuses a periodic edge whose opposite is not. */
  public static void requirePaired(Predicate<Side> periodic) {
    for (Side side : ALL) {
      if (periodic.test(side) && !periodic.test(side.opposite())) {
        throw new BadInputException(
            side.key() + " is periodic, so set " + side.opposite().key() + "=periodic too.");
      }
    }
  }

  public int axis() {
    return ordinal() / 2;
  }

  public boolean isHigh() {
    return ordinal() % 2 == 1;
  }

  public Side opposite() {
    return ALL[ordinal() ^ 1];
  }

  /** The option that users set this side with. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
