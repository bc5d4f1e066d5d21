package org.immersed.command.stability;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.immersed.flow.forcing.FeedbackScheme;
import org.immersed.output.Chart;
import org.immersed.output.Result;
import org.immersed.output.Table;

/** The plot and the table of the stable region, for the command {@code stability}. */
final class StabilityCharts {
  static final String LIMITS = "limits";

  private static final String PLOT = "preview";
  private static final int RAYS = 120;

  private StabilityCharts() {}

  /** Two decades to either side of a stiffness. */
  static void springs(
      DoubleUnaryOperator criticalStep, double stiffness, double step, Result result) {
    double[] across = new double[21];
    double[] up = new double[across.length];
    Table limits = new Table(LIMITS);
    for (int at = 0; at < across.length; at++) {
      double value = stiffness * Math.pow(10, at / 5.0 - 2);
      limits.addRow().set("stiffness", value).set("critical_dt", criticalStep.applyAsDouble(value));
      across[at] = Math.log10(value);
      up[at] = Math.log10(criticalStep.applyAsDouble(value));
    }
    Chart chart =
        new Chart("Stable region", "log10 stiffness", "log10 time step (s)")
            .line("stable below this line", across, up)
            .mark("this case", Math.log10(stiffness), Math.log10(step));
    result.addTable(limits).addChart(PLOT, chart);
  }

  /** All six schemes, the chosen one first, and a point of α Δt² and β Δt. */
  static void feedback(
      FeedbackScheme chosen, int dimensions, double gain, double damping, Result result) {
    Chart chart =
        new Chart(
            "Stable region",
            "stiffness × dt²; stable between a curve and the axes",
            "damping × dt");
    Table limits = new Table(LIMITS);
    FeedbackScheme[] schemes = FeedbackScheme.values();
    Arrays.sort(schemes, (a, b) -> Boolean.compare(b == chosen, a == chosen));
    for (FeedbackScheme scheme : schemes) {
      String name = scheme.name().toLowerCase(Locale.ROOT);
      double[] across = new double[RAYS + 1];
      double[] up = new double[RAYS + 1];
      for (int ray = 0; ray <= RAYS; ray++) {
        double b = Math.pow((double) ray / RAYS, 3);
        double reach = FeedbackScheme.dilution(dimensions) * scheme.margin(1 - b, b);
        across[ray] = reach * (1 - b);
        up[ray] = reach * b;
        limits
            .addRow()
            .set("scheme", name)
            .set("stiffness_dt2", across[ray])
            .set("damping_dt", up[ray]);
      }
      chart.line(name, across, up);
    }
    chart.mark("this case", gain, damping);
    result.addTable(limits).addChart(PLOT, chart);
  }
}
