package org.immersed.measure;

import java.util.Locale;
import org.immersed.diffusion.frap.BranchedCell;

/** The errors of {@code frap} over many noisy movies, and how often its 95 % intervals hold. */
public final class FrapValidation {
  private FrapValidation() {}

  /** The argument is the number of movies at each noise level; 200 by default. */
  public static void main(String[] arguments) {
    BranchedCell cell = new BranchedCell();
    System.out.println(
        "In %: mean error, rms error, coverage.\n\n| photons a pixel | diffusivity | mobile fraction |");
    for (double photons : new double[] {25, 100, 400}) {
      System.out.printf(Locale.ROOT, "| %.0f |", photons);
      for (double[] each :
          cell.statistics(photons, arguments.length > 0 ? Integer.parseInt(arguments[0]) : 200)) {
        System.out.printf(
            Locale.ROOT, " %.1f, %.1f, %.0f |", 100 * each[0], 100 * each[1], 100 * each[2]);
      }
      System.out.println();
    }
  }
}
