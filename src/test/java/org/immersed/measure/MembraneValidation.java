package org.immersed.measure;

import static org.immersed.measure.MarkdownTable.head;
import static org.immersed.measure.MarkdownTable.row;
import static org.immersed.measure.MarkdownTable.text;

import java.util.List;
import java.util.StringJoiner;
import org.immersed.flow.marker.Kernel;
import org.immersed.grid.Field;
import org.immersed.grid.Job;
import org.immersed.grid.SolverException;
import org.immersed.membrane.Cases;
import org.immersed.membrane.Checks;
import org.immersed.membrane.MembraneProblem;
import org.immersed.membrane.MembraneScheme;
import org.immersed.membrane.RingingDrop;
import org.immersed.membrane.scheme.FlatMembrane;
import org.immersed.membrane.scheme.Method;
import org.immersed.membrane.scheme.Schemes;
import org.immersed.membrane.scheme.Settings;

/** The membrane schemes against theory and their papers. The argument picks a part. */
public final class MembraneValidation {
  /** Hua and Peskin's Table 1, by markers to a cell and for 16 to 128 cells. */
  private static final double[][] MAX_C = {
    {5.786e-2, 5.939e-2, 5.969e-2, 1.555e-2},
    {1.555e-2, 1.574e-2, 1.578e-2, 1.578e-2},
    {7.005e-3, 7.074e-3, 7.084e-3, 7.089e-3}
  };

  /** Hou and Shi's Table 3: the viscosity, and the orders of X and u. */
  private static final double[][] ORDERS = {
    {0.05, 2.11, 2.70}, {0.01, 2.13, 2.10}, {0.005, 2.17, 1.96}
  };

  private static final List<Method> ITERATED = List.of(Method.LAGGED, Method.UPDATED, Method.CGS);

  private MembraneValidation() {}

  public static void main(String[] args) {
    switch (args[0]) {
      case "laplace" -> laplace();
      case "drop" -> drop();
      case "table" -> table();
      case "sheet" -> sheet();
      case "mayo" -> mayoProblems();
      case "steps" -> stableSteps();
      case "order" -> order();
      default -> throw new IllegalArgumentException("There is no part " + args[0]);
    }
  }

  static PaperFigure mayoPeskin() {
    StringJoiner counts = new StringJoiner(", ");
    ITERATED.forEach(method -> counts.add(iterations(4, method, false)));
    return new PaperFigure(
        "iterations in four steps of problem 4: method 1, method 2, CGS",
        "30, 31, 10",
        counts.toString());
  }

  static PaperFigure houShi() {
    return new PaperFigure(
        "order in time of X and u, at 256² with viscosity 0.01",
        text("%.2f, %.2f", ORDERS[1][1], ORDERS[1][2]),
        orders(ORDERS[1][0], "%.2f, %.2f"));
  }

  static PaperFigure huaPeskin() {
    return new PaperFigure(
        "predicted critical step of the membrane at 64³",
        "7.774e-4",
        text("%.3e", new FlatMembrane(3, 64, 2).criticalStep(100, 1, 1.0 / 64)));
  }

  private static void laplace() {
    head("mask", "radius in pixels", "error of the pressure jump");
    for (int[] shape : new int[][] {{2, 8}, {2, 16}, {2, 32}, {3, 8}, {3, 16}}) {
      row(
          "%s | %d | %+.2f %%",
          shape[0] == 2 ? "disc" : "ball",
          shape[1],
          100 * (Checks.laplaceRatio(shape[0], shape[1], "") - 1));
    }
  }

  private static void drop() {
    double[] theory = RingingDrop.theory();
    head("keys", "cells to the radius", "period", "decay rate");
    row("linear theory | | %.4f | %.4f", theory[0], theory[1]);
    for (double refine : new double[] {0.75, 1, 2}) {
      drop(text("refine=%.2f", refine).replace(".00", ""), 32 * refine, theory);
    }
    drop("method=implicit", 32, theory);
  }

  private static void drop(String keys, double cells, double[] theory) {
    double[] found = RingingDrop.simulated(keys);
    row(
        "`%s` | %.0f | %+.2f %% | %+.2f %%",
        keys, cells, 100 * (found[0] / theory[0] - 1), 100 * (found[1] / theory[1] - 1));
  }

  private static void table() {
    head("markers to a cell", "16³", "32³", "64³", "128³");
    for (int markers = 1; markers <= 3; markers++) {
      StringJoiner cells = new StringJoiner(" | ");
      for (int level = 0; level < 4; level++) {
        double ours = new FlatMembrane(3, 16 << level, markers).factor();
        cells.add(text("%.3e (%.3e)", ours, MAX_C[markers - 1][level]));
      }
      row("%d | %s", markers, cells);
    }
  }

  private static void sheet() {
    MembraneProblem problem = Cases.huaPeskin(64, 0.01);
    double[] bounds = {7.4e-4, 8.2e-4};
    double[] first = bounds.clone();
    for (int round = 0; round < 5; round++) {
      double middle = (bounds[0] + bounds[1]) / 2;
      bounds[Cases.isStable(problem, middle, 120) ? 0 : 1] = middle;
    }
    if (bounds[0] == first[0] || bounds[1] == first[1]) {
      throw new IllegalStateException("The critical step is not bracketed.");
    }
    head("critical step", "Immersed", "Hua and Peskin");
    row("from the formula | %s | %s", huaPeskin().ours(), huaPeskin().printed());
    row("by bisection | %.3e to %.3e | 7.771e-4", bounds[0], bounds[1]);
    Settings settings = Cases.bare(Method.EXPLICIT, Kernel.FOUR_POINT, bounds[0]);
    row("as `dt=auto` estimates it | %.3e |", Schemes.criticalStep(problem, settings, Job.SERIAL));
  }

  /** The approximate scheme takes the basic step in every problem. */
  private static Settings mayoSettings(int number, Method method) {
    int factor = method == Method.APPROXIMATE ? 1 : new int[] {1, 5, 4, 1}[number - 1];
    return Cases.bare(method, Kernel.COSINE, Cases.MAYO_STEP * factor);
  }

  private static void mayoProblems() {
    head("greatest energy over the first", "`approximate`", "`lagged`", "`updated`", "`cgs`");
    for (int number = 1; number <= 4; number++) {
      StringJoiner cells = new StringJoiner(" | ").add(growth(number, Method.APPROXIMATE));
      for (Method method : ITERATED) {
        cells.add(growth(number, method));
      }
      row("problem %d | %s", number, cells);
    }
    head("iterations in four steps", "`lagged`", "`updated`", "both with `aitken`", "`cgs`");
    for (int number = 1; number <= 4; number++) {
      row(
          "problem %d | %s | %s | %s, %s | %s",
          number,
          iterations(number, Method.LAGGED, false),
          iterations(number, Method.UPDATED, false),
          iterations(number, Method.LAGGED, true),
          iterations(number, Method.UPDATED, true),
          iterations(number, Method.CGS, false));
    }
    row("problem 4 in the paper | 30 | 31 | 23, 24 | 10");
  }

  /** In the paper's time, and in one four times as long. */
  private static String growth(int number, Method method) {
    Settings settings = mayoSettings(number, method);
    double duration = new int[] {12, 20, 16, 24}[number - 1] * Cases.MAYO_STEP;
    int steps = (int) Math.round(duration / settings.givenStep());
    StringJoiner both = new StringJoiner("; ");
    for (int times : new int[] {1, 4}) {
      double growth = Cases.energyGrowth(Cases.mayoPeskin(number), settings, times * steps);
      both.add(growth < 100 ? text("%.2f", growth) : "blows up");
    }
    return both.toString();
  }

  private static String iterations(int number, Method method, boolean aitken) {
    try {
      Settings settings = mayoSettings(number, method).withIterations(1e-4, aitken);
      return Long.toString(Cases.run(Cases.mayoPeskin(number), settings, 4).iterations());
    } catch (SolverException failure) {
      return "fails";
    }
  }

  private static void stableSteps() {
    head("flow", "`method`", "64²", "128²", "256²");
    for (double density : new double[] {0, 1}) {
      for (Method method :
          List.of(
              Method.EXPLICIT,
              Method.FIRST_KIND,
              Method.SECOND_KIND,
              Method.STABLE,
              density == 0 ? Method.INTEGRATING_FACTOR : Method.SECOND_ORDER)) {
        StringJoiner steps = new StringJoiner(" | ");
        for (int cells = 64; cells <= 256; cells *= 2) {
          double step = stableStep(Cases.houShi(cells, density == 0 ? 1 : 0.01, density), method);
          steps.add(text(step < 1 ? "1/%.0f" : "%.0f", Math.max(step, 1 / step)));
        }
        row("%s | `%s` | %s", density == 0 ? "steady" : "unsteady", method.key(), steps);
      }
    }
  }

  /** The greatest power of 2, up to 16, at which the energy stays below its first value. */
  private static double stableStep(MembraneProblem problem, Method method) {
    double step = 16;
    int steps = method == Method.EXPLICIT ? 100 : method == Method.STABLE ? 8 : 20;
    while (!(Cases.energyGrowth(problem, Cases.bare(method, Kernel.FOUR_POINT, step), steps)
        <= 1.001)) {
      step /= 2;
    }
    return step;
  }

  private static void order() {
    head("viscosity", "order of X", "of u", "in the paper");
    for (double[] printed : ORDERS) {
      String ours = orders(printed[0], "%.2f | %.2f");
      row("%s | %s | %.2f, %.2f", printed[0], ours, printed[1], printed[2]);
    }
  }

  /** Of X and u, from the changes at time 1 as steps of 1/16 to 1/128 are halved. */
  private static String orders(double viscosity, String format) {
    MembraneProblem problem = Cases.houShi(viscosity < 0.01 ? 512 : 256, viscosity, 1);
    double[][] errors = new double[2][4];
    MembraneScheme before = null;
    for (int level = 0; level <= 4; level++) {
      int steps = 16 << level;
      MembraneScheme run =
          Cases.run(
              problem, Cases.bare(Method.SECOND_ORDER, Kernel.FOUR_POINT, 1.0 / steps), steps);
      if (before != null) {
        errors[0][level - 1] = Cases.distance(before, run);
        errors[1][level - 1] = Math.hypot(gap(before, run, 0), gap(before, run, 1));
      }
      before = run;
    }
    return text(format, fittedOrder(errors[0]), fittedOrder(errors[1]));
  }

  private static double gap(MembraneScheme first, MembraneScheme second, int axis) {
    Field a = first.velocity(axis);
    Field b = second.velocity(axis);
    double sum = 0;
    for (int cell = 0; cell < a.grid().cellCount(); cell++) {
      sum += Math.pow(a.get(cell) - b.get(cell), 2) * a.grid().cellVolume();
    }
    return Math.sqrt(sum);
  }

  /** The least-squares slope through four halvings. */
  private static double fittedOrder(double[] errors) {
    return (0.3 * Math.log(errors[0] / errors[3]) + 0.1 * Math.log(errors[1] / errors[2]))
        / Math.log(2);
  }
}
