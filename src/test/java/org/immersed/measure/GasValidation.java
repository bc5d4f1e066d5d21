package org.immersed.measure;

import static org.immersed.measure.MarkdownTable.head;
import static org.immersed.measure.MarkdownTable.row;
import static org.immersed.measure.MarkdownTable.text;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.immersed.Convergence;
import org.immersed.grid.Job;
import org.immersed.wave.gas.GasCases;
import org.immersed.wave.gas.GasFlow;
import org.immersed.wave.gas.GasReadings;
import org.immersed.wave.gas.Spectra;

/** The stability and the errors of {@code gas}. */
public final class GasValidation {
  private static final double[] GAPS =
      DoubleStream.concat(
              DoubleStream.of(1e-6, 1e-4, 1e-3),
              IntStream.rangeClosed(1, 100).mapToDouble(n -> n / 100.0))
          .toArray();

  private GasValidation() {}

  /** The arguments name the tables; all by default. */
  public static void main(String[] arguments) {
    String[] all = {"stencils", "interior", "echo", "cylinder", "slow", "cavities"};
    for (String part : arguments.length > 0 ? arguments : all) {
      switch (part) {
        case "stencils" -> stencils();
        case "interior" -> interior();
        case "echo" -> echo();
        case "cylinder" -> cylinder(0.2, 12, 16, 24);
        case "slow" -> cylinder(0.1, 16);
        default -> cavities();
      }
    }
  }

  private static void stencils() {
    String[][] printed = {
      {"stabilised", "0.9946", "none"},
      {"least squares", "bounded", "up to 0.136"},
      {"three points", "unbounded", "small ones"},
      {"skipping the first cell", "", "0.0067 to 0.0323"}
    };
    head(
        "stencil",
        "largest spectral radius",
        "in the paper",
        "unstable gaps",
        "in the paper",
        "with a central second cell");
    for (Spectra stencil : Spectra.values()) {
      String[] paper = printed[stencil.ordinal()];
      row(
          "%s | %.3g | %s | %s | %s | %s",
          paper[0],
          Arrays.stream(GAPS).map(stencil::radius).max().orElseThrow(),
          paper[1],
          unstableGaps(stencil::radius),
          paper[2],
          unstableGaps(stencil::radiusWithCentralSecond));
    }
  }

  private static String unstableGaps(DoubleUnaryOperator radius) {
    double last = Arrays.stream(GAPS).filter(gap -> radius.applyAsDouble(gap) > 1).max().orElse(0);
    return last == 0 ? "none" : "up to " + last;
  }

  private static void interior() {
    head("cells a wavelength", "error", "order from the row above");
    int[] cells = {12, 16, 24, 32, 48};
    double[] errors = Arrays.stream(cells).mapToDouble(GasCases::interiorError).toArray();
    row("%d | %.1e | ", cells[0], errors[0]);
    for (int n = 1; n < cells.length; n++) {
      double order = Math.log(errors[n - 1] / errors[n]) / Math.log(1.0 * cells[n] / cells[n - 1]);
      row("%d | %.1e | %.2f", cells[n], errors[n], order);
    }
  }

  private static void echo() {
    head("wall's tilt, degrees", "echo's error on 60² cells, %", "120²", "240²", "order");
    for (int degrees : new int[] {0, 10, 30, 45}) {
      double[] errors =
          IntStream.of(60, 120, 240)
              .mapToDouble(cells -> 100 * GasCases.echoError(degrees, cells))
              .toArray();
      row(
          "%d | %.2f | %.2f | %.3f | %.2f",
          degrees,
          errors[0],
          errors[1],
          errors[2],
          Convergence.order(cells -> errors[cells / 120], 60, 120, 240));
    }
  }

  private static void cylinder(double mach, int... diameters) {
    head("diameter, cells", "`gas`, after 30 diameters", "after 40", "`flow`", "difference, %");
    for (int diameter : diameters) {
      double[] drags = GasCases.cylinderDrag(diameter, mach, Job.SERIAL);
      double steady = GasCases.incompressibleDrag(diameter, Job.SERIAL);
      row(
          "%d | %.3f | %.3f | %.3f | %+.1f",
          diameter, drags[0], drags[1], steady, 100 * (drags[1] / steady - 1));
    }
  }

  private static void cavities() {
    head("Mach", "Reynolds", "pressure's largest departure after 2, 4, 6, 8 and 10 passes, %");
    for (int[] numbers : new int[][] {{2, 2000}, {6, 2000}, {6, 20000}}) {
      GasFlow flow = GasCases.porousWall(numbers[0], numbers[1], 1);
      StringJoiner departures = new StringJoiner(", ");
      for (int look = 0; look < 5; look++) {
        flow.advance(2 * 128.0 / numbers[0]);
        double error = GasCases.error(new GasReadings(flow).pressure(), (x, y, z) -> 1 / 1.4);
        departures.add(text("%.1f", 140 * error));
      }
      row("%d | %,d | %s", numbers[0], numbers[1], departures);
    }
  }
}
