package org.immersed.measure;

import static org.immersed.measure.MarkdownTable.head;
import static org.immersed.measure.MarkdownTable.row;
import static org.immersed.measure.MarkdownTable.text;

import java.awt.geom.Line2D;
import java.lang.management.ManagementFactory;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Evolution;
import org.immersed.grid.Job;
import org.immersed.membrane.Cases;
import org.immersed.membrane.MembraneProblem;
import org.immersed.membrane.MembraneScheme;
import org.immersed.membrane.scheme.Method;
import org.immersed.membrane.scheme.Schemes;
import org.immersed.membrane.scheme.Settings;

/**
 * Every method of the command {@code membrane} on Hou and Shi's stretched ellipse, with its own
 * steps. The argument is table or refine.
 */
public final class SchemeComparison {
  private static final int FRAMES = 4;
  private static final int CELLS = 64;
  private static final int REFERENCE_CELLS = 512;

  /** A run is repeated for so long, and its best time counts. */
  private static final double PATIENCE_SECONDS = 1.5;

  private SchemeComparison() {}

  private enum Regime {
    CREEPING(1, 0, 1),
    SWINGING(0.05, 1, 0.4),
    SETTLING(1, 1, 4);

    private final double viscosity;
    private final double density;
    private final double duration;

    Regime(double viscosity, double density, double duration) {
      this.viscosity = viscosity;
      this.density = density;
      this.duration = duration;
    }

    MembraneProblem problem(int cells) {
      return Cases.houShi(cells, viscosity, density);
    }

    MembraneScheme run(Method method, int cells, double fineness) {
      Settings settings =
          new Settings(method).withFrames(duration / FRAMES, fineness).withElements(2.0 / cells, 1);
      MembraneScheme scheme = Schemes.start(problem(cells), settings, Job.SERIAL);
      for (int frame = 0; frame < FRAMES; frame++) {
        follow(scheme, duration / FRAMES);
      }
      return scheme;
    }

    double[] outline(Method method, int cells) {
      return run(method, cells, 1).structure().positions();
    }

    double[] reference() {
      return run(Method.IMPLICIT, REFERENCE_CELLS, 4).structure().positions();
    }

    /** The distance between two last outlines, in percent of the way that the second has come. */
    double gap(double[] outline, double[] reference) {
      double moved = distance(problem(CELLS).newStructure().positions(), reference);
      return 100 * distance(outline, reference) / moved;
    }
  }

  /** In the steps that the command's time loop takes. */
  private static void follow(Evolution scheme, double span) {
    for (double left = span; left > 0; ) {
      double steps = Math.max(1, Math.ceil(left / scheme.nextStep() * (1 - 1e-9)));
      scheme.advance(left / steps);
      left -= left / steps;
    }
  }

  public static void main(String[] arguments) {
    switch (arguments[0]) {
      case "table" -> table();
      case "refine" -> refine();
      default -> throw new IllegalArgumentException("There is no part " + arguments[0]);
    }
  }

  private static void table() {
    Map<Regime, double[]> references = new EnumMap<>(Regime.class);
    StringJoiner columns = new StringJoiner(",").add("method");
    for (Regime regime : Regime.values()) {
      System.err.println("the reference for " + regime);
      references.put(regime, regime.reference());
      columns.add(regime.name().toLowerCase(Locale.ROOT) + ": steps,ms,error in %");
    }
    head(columns.toString().split(","));
    for (Method method : Method.values()) {
      StringJoiner cells = new StringJoiner(" | ");
      references.forEach((regime, reference) -> cells.add(costAndError(regime, method, reference)));
      row("`%s` | %s", method.key(), cells);
    }
  }

  private static String costAndError(Regime regime, Method method, double[] reference) {
    System.err.println(method.key() + ", " + regime);
    double best = Double.POSITIVE_INFINITY;
    double spent = 0;
    MembraneScheme scheme = null;
    while (spent < PATIENCE_SECONDS) {
      double start = seconds(method);
      try {
        scheme = regime.run(method, CELLS, 1);
      } catch (BadInputException refusal) {
        return "refused | – | –";
      }
      double taken = seconds(method) - start;
      spent += taken;
      best = Math.min(best, taken);
    }
    return text(
        "%d | %.0f | %.1f",
        scheme.steps(), 1e3 * best, regime.gap(scheme.structure().positions(), reference));
  }

  /** The process's clock is too coarse for the schemes on the grid, which need only one thread. */
  private static double seconds(Method method) {
    return method.isOnTriangles()
        ? CapillaryBenchmark.processorSeconds()
        : ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }

  private static void refine() {
    head("cells", "`sdg` from `auto`, %", "`newton` from `auto`, %", "`sdg` from `newton`, %");
    Regime regime = Regime.CREEPING;
    for (int cells = 48; cells <= 192; cells *= 2) {
      double[] usual = regime.outline(Method.AUTO, cells);
      double[] sdg = regime.outline(Method.SDG, cells);
      double[] newton = regime.outline(Method.NEWTON, cells);
      row(
          "%d | %.2f | %.2f | %.2f",
          cells, regime.gap(sdg, usual), regime.gap(newton, usual), regime.gap(sdg, newton));
    }
  }

  /** The root mean square distance of markers from a closed polygon. */
  private static double distance(double[] markers, double[] polygon) {
    double sum = 0;
    for (int at = 0; at < markers.length; at += 3) {
      double least = Double.POSITIVE_INFINITY;
      for (int from = 0; from < polygon.length; from += 3) {
        int to = (from + 3) % polygon.length;
        least =
            Math.min(
                least,
                Line2D.ptSegDistSq(
                    polygon[from],
                    polygon[from + 1],
                    polygon[to],
                    polygon[to + 1],
                    markers[at],
                    markers[at + 1]));
      }
      sum += least;
    }
    return Math.sqrt(3 * sum / markers.length);
  }
}
