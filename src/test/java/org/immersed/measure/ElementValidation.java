package org.immersed.measure;

import static org.immersed.measure.MarkdownTable.head;
import static org.immersed.measure.MarkdownTable.row;
import static org.immersed.measure.MarkdownTable.text;

import org.immersed.membrane.element.Experiments;
import org.immersed.membrane.element.Manufactured;
import org.immersed.membrane.element.Manufactured.Errors;

/** The membrane schemes on triangles. The argument is orders, areas or threshold. */
public final class ElementValidation {
  private static final String PRINTED_ELLIPSE = "−0.0763";

  /** The balloon's m κ, with which the paper's threshold is reached in 120 steps. */
  private static final double LOAD = 256;

  private ElementValidation() {}

  public static void main(String[] arguments) {
    switch (arguments[0]) {
      case "orders" -> orders();
      case "areas" -> areas();
      case "threshold" -> threshold();
      default -> throw new IllegalArgumentException("There is no part " + arguments[0]);
    }
  }

  static PaperFigure cheungChungKim() {
    return new PaperFigure(
        "change of a relaxing ellipse's area at N = 32, m = 256 (Table 1), %",
        PRINTED_ELLIPSE, text("%.4f", areaChange(Experiments.ELLIPSE)));
  }

  private static void orders() {
    head("elements", "N", "velocity", "post-processed", "pressure", "greatest divergence");
    for (boolean staggered : new boolean[] {false, true}) {
      Errors last = Manufactured.errors(staggered, 8);
      for (int squares = 16; squares <= 64; squares *= 2) {
        Errors next = Manufactured.errors(staggered, squares);
        row(
            "%s | %d | %s | %s | %s | %.1e",
            staggered ? "staggered" : "Taylor-Hood",
            squares,
            withOrder(last.velocity(), next.velocity()),
            staggered ? withOrder(last.carrier(), next.carrier()) : "",
            withOrder(last.pressure(), next.pressure()),
            next.divergence());
        last = next;
      }
    }
  }

  private static String withOrder(double coarse, double fine) {
    return text("%.1e (%.2f)", fine, Math.log(coarse / fine) / Math.log(2));
  }

  private static double areaChange(Experiments experiment) {
    return experiment.areaChange(32, 256, 200);
  }

  private static void areas() {
    head("change of area, %", "printed", "here", "forward Euler in the exact flow");
    row("ellipse | %s | %.4f | ", PRINTED_ELLIPSE, areaChange(Experiments.ELLIPSE));
    row("L shape | −0.0429 | %.4f | ", areaChange(Experiments.L_SHAPE));
    row("stretched circle | 0.6536 | %.4f | ", areaChange(Experiments.STRETCHED));
    for (Experiments vortex : new Experiments[] {Experiments.ROTATING, Experiments.ROTATING_FAST}) {
      row(
          "ellipse in a vortex of strength %.1f | 1.7833 | %.4f | %.2f",
          vortex.strength(), areaChange(vortex), vortex.passiveAreaChange(256, 200));
    }
  }

  /** The fewest steps to t = 3 that keep the balloon stable, by bisection, with m = 4 N. */
  private static void threshold() {
    head("N", "at m κ / K = 32/15", "at 64/15", "greatest stable m κ / K", "foretold at time 0");
    for (int squares = 8; squares <= 32; squares *= 2) {
      int markers = 4 * squares;
      double stiffness = LOAD / markers;
      int unstable = 60;
      int stable = 120;
      String printed = verdict(Experiments.isStable(squares, markers, stiffness, stable));
      String doubled = verdict(Experiments.isStable(squares, markers, stiffness, unstable));
      while (stable - unstable > 2) {
        int steps = (stable + unstable) / 2;
        if (Experiments.isStable(squares, markers, stiffness, steps)) {
          stable = steps;
        } else {
          unstable = steps;
        }
      }
      double over = Experiments.BALLOON.scheme(squares, markers, stiffness).overstep(3.0 / stable);
      row(
          "%d | %s | %s | %.2f | %.2f",
          squares, printed, doubled, LOAD / stable, LOAD / stable / over);
    }
  }

  private static String verdict(boolean stable) {
    return stable ? "stable" : "unstable";
  }
}
