package org.immersed.measure;

import java.util.Locale;
import org.immersed.membrane.element.Experiments;
import org.immersed.membrane.element.Manufactured;
import org.immersed.membrane.element.Manufactured.Errors;

/** The membrane schemes on triangles. Arguments: orders, areas, threshold. */
public final class ElementValidation {
  private ElementValidation() {}

  public static void main(String[] arguments) {
    String[] all = {"orders", "areas", "threshold"};
    for (String part : arguments.length == 0 ? all : arguments) {
      switch (part) {
        case "orders" -> orders();
        case "areas" -> areas();
        default -> threshold();
      }
    }
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  private static void orders() {
    print("| elements | N | velocity | post-processed | pressure | divergence |");
    for (boolean staggered : new boolean[] {false, true}) {
      Errors last = Manufactured.errors(staggered, 8);
      for (int squares = 16; squares <= 64; squares *= 2) {
        Errors next = Manufactured.errors(staggered, squares);
        print(
            "| %s | %d | %s | %s | %s | %.1e |",
            staggered ? "staggered" : "Taylor-Hood",
            squares,
            withOrder(last.velocity(), next.velocity()),
            withOrder(last.carrier(), next.carrier()),
            withOrder(last.pressure(), next.pressure()),
            next.divergence());
        last = next;
      }
    }
  }

  private static String withOrder(double coarse, double fine) {
    return String.format(Locale.ROOT, "%.1e (%.2f)", fine, Math.log(coarse / fine) / Math.log(2));
  }

  private static void areas() {
    print("| experiment | change of area, %% |");
    for (Experiments experiment : Experiments.values()) {
      if (experiment != Experiments.BALLOON) {
        print("| %s | %.4f |", experiment, experiment.areaChange(32, 256, 200));
      }
    }
  }

  /** The fewest steps to t = 3 that keep the balloon stable, by bisection, with m = 4 N. */
  private static void threshold() {
    print("| N | stable at m κ / K = 32/15 | at 64/15 | threshold | from the stiffest mode |");
    for (int squares = 8; squares <= 32; squares *= 2) {
      int markers = 4 * squares;
      double stiffness = 256.0 / markers;
      boolean printed = Experiments.isStable(squares, markers, stiffness, 120);
      boolean doubled = Experiments.isStable(squares, markers, stiffness, 60);
      int unstable = 60;
      int stable = 120;
      while (stable - unstable > 2) {
        int steps = (stable + unstable) / 2;
        if (Experiments.isStable(squares, markers, stiffness, steps)) {
          stable = steps;
        } else {
          unstable = steps;
        }
      }
      double over = Experiments.BALLOON.scheme(squares, markers, stiffness).overstep(3.0 / stable);
      print(
          "| %d | %s | %s | %.2f | %.2f |",
          squares, printed, doubled, 256.0 / stable, 256.0 / stable / over);
    }
  }
}
