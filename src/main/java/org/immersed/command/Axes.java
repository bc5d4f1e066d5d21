package org.immersed.command;

import java.util.stream.IntStream;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;

/** The axes by their letters. */
public final class Axes {
  private static final String LETTERS = "xyz";

  private Axes() {}

  public static String name(int axis) {
    return LETTERS.substring(axis, axis + 1);
  }

  public static int index(String letter) {
    return LETTERS.indexOf(letter);
  }

  /** From a letter, or {@code all}. */
  public static int[] chosen(String axis, Grid grid) {
    if (LETTERS.indexOf(axis) >= grid.dimensions()) {
      throw new BadInputException("A 2D image has no z axis. Set axis to x, y or all.");
    }
    return axis.equals("all")
        ? IntStream.range(0, grid.dimensions()).toArray()
        : new int[] {LETTERS.indexOf(axis)};
  }
}
