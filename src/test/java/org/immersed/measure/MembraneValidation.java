package org.immersed.measure;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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

/** The membrane schemes against theory and their papers. Arguments pick the parts. */
public final class MembraneValidation {
  private MembraneValidation() {}

  public static void main(String[] args) {
    for (String part : args.length > 0 ? args : "laplace drop limit mayo steps order".split(" ")) {
      switch (part) {
        case "laplace" -> laplace();
        case "drop" -> drop();
        case "limit" -> limit();
        case "mayo" -> mayoPeskin();
        case "steps" -> stableSteps();
        case "order" -> order();
        default -> throw new IllegalArgumentException("There is no part " + part);
      }
    }
  }

  static void say(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  static double cpuSeconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }

  private static void laplace() {
    for (int[] shape : new int[][] {{2, 8}, {2, 16}, {2, 32}, {3, 8}, {3, 16}}) {
      say(
          "Laplace's pressure in %dD, radius %d: %+.2f %%",
          shape[0], shape[1], 100 * (Checks.laplaceRatio(shape[0], shape[1], "") - 1));
    }
  }

  private static void drop() {
    double[] theory = RingingDrop.theory();
    say("Ringing drop. Theory: period %.4f, decay %.4f", theory[0], theory[1]);
    for (String keys : List.of("refine=1", "refine=1.5", "refine=2", "method=implicit")) {
      double[] found = RingingDrop.simulated(keys);
      say(
          "%s: period %+.2f %%, decay %+.2f %%",
          keys, 100 * (found[0] / theory[0] - 1), 100 * (found[1] / theory[1] - 1));
    }
  }

  private static void limit() {
    for (int markers = 1; markers <= 3; markers++) {
      for (int cells = 16; cells <= 128; cells *= 2) {
        say(
            "P = %d, N = %d: max C = %.4g",
            markers, cells, new FlatMembrane(3, cells, markers).factor());
      }
    }
    MembraneProblem problem = Cases.huaPeskin(64, 0.01);
    double low = 7.4e-4;
    double high = 8.2e-4;
    for (int round = 0; round < 5; round++) {
      double middle = (low + high) / 2;
      boolean stable = Cases.isStable(problem, middle, 120);
      low = stable ? middle : low;
      high = stable ? high : middle;
      say("Hua and Peskin's sheet: the critical step is between %.4e and %.4e", low, high);
    }
    Settings settings = Cases.bare(Method.EXPLICIT, Kernel.FOUR_POINT, low);
    say("dt=auto takes it to be %.4e", Schemes.criticalStep(problem, settings, Job.SERIAL));
  }

  private static void mayoPeskin() {
    int[] factors = {1, 5, 4, 1};
    int[] counts = {12, 4, 4, 24};
    for (int number = 1; number <= 4; number++) {
      MembraneProblem problem = Cases.mayoPeskin(number);
      int factor = factors[number - 1];
      int steps = counts[number - 1];
      for (Method method : List.of(Method.APPROXIMATE, Method.LAGGED, Method.UPDATED, Method.CGS)) {
        int split = method == Method.APPROXIMATE ? factor : 1;
        Settings settings = Cases.bare(method, Kernel.COSINE, Cases.MAYO_STEP * factor / split);
        say(
            "Problem %d, %s: greatest energy %.3g of the first, and %.3g in a run four times as long;"
                + " iterations in four steps %s, with Aitken %s",
            number,
            method.key(),
            Cases.energyGrowth(problem, settings, steps * split),
            Cases.energyGrowth(problem, settings, 4 * steps * split),
            iterations(problem, settings.withIterations(1e-4, false)),
            iterations(problem, settings));
      }
    }
  }

  private static String iterations(MembraneProblem problem, Settings settings) {
    try {
      return Long.toString(Cases.run(problem, settings, 4).iterations());
    } catch (SolverException failure) {
      return "none";
    }
  }

  /** The greatest power of 2, up to 16, at which the energy stays below its first value. */
  private static void stableSteps() {
    for (double density : new double[] {0, 1}) {
      for (Method method :
          List.of(
              Method.EXPLICIT,
              Method.FIRST_KIND,
              Method.SECOND_KIND,
              Method.STABLE,
              density == 0 ? Method.INTEGRATING_FACTOR : Method.SECOND_ORDER)) {
        StringBuilder line = new StringBuilder();
        for (int cells = 64; cells <= 256; cells *= 2) {
          MembraneProblem problem = Cases.houShi(cells, density == 0 ? 1 : 0.01, density);
          double step = 16;
          int steps = method == Method.EXPLICIT ? 100 : method == Method.STABLE ? 8 : 20;
          while (!(Cases.energyGrowth(problem, Cases.bare(method, Kernel.FOUR_POINT, step), steps)
              <= 1.001)) {
            step /= 2;
          }
          line.append(" ").append(step);
        }
        say("Density %.0f, %s: stable steps at 64, 128, 256:%s", density, method.key(), line);
      }
    }
  }

  private static void order() {
    for (double viscosity : new double[] {0.05, 0.01, 0.005}) {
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
      say(
          "Viscosity %.3f: order of X %.2f, of u %.2f; errors %s",
          viscosity, fittedOrder(errors[0]), fittedOrder(errors[1]), Arrays.deepToString(errors));
    }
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
