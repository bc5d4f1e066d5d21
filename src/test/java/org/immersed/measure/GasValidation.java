package org.immersed.measure;

import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.immersed.Convergence;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.wave.gas.GasCases;
import org.immersed.wave.gas.GasFlow;
import org.immersed.wave.gas.GasReadings;
import org.immersed.wave.gas.Spectra;

/** The stability and the errors of {@code gas}. */
public final class GasValidation {
  private GasValidation() {}

  /** The arguments are any of stencils, orders, cylinder and cavities; all by default. */
  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    String[] all = {"stencils", "orders", "cylinder", "cavities"};
    for (String part : arguments.length > 0 ? arguments : all) {
      switch (part) {
        case "stencils" -> stencils();
        case "orders" -> orders();
        case "cylinder" -> cylinder();
        default -> cavities();
      }
    }
  }

  private static void stencils() {
    System.out.println("| stencil | largest spectral radius | largest unstable gap |");
    double[] gaps =
        DoubleStream.concat(
                DoubleStream.of(1e-6, 1e-4, 1e-3),
                IntStream.rangeClosed(1, 100).mapToDouble(n -> n / 100.0))
            .toArray();
    for (Spectra stencil : Spectra.values()) {
      DoubleSummaryStatistics radii = new DoubleSummaryStatistics();
      double unstable = Double.NaN;
      for (double gap : gaps) {
        double radius = stencil.radius(gap);
        radii.accept(radius);
        unstable = radius > 1 ? gap : unstable;
      }
      System.out.printf("| %s | %.4g | %s |%n", stencil, radii.getMax(), unstable);
    }
  }

  private static void orders() {
    System.out.printf(
        "The interior's order: %.2f%n", Convergence.order(GasCases::interiorError, 16, 24, 32, 48));
    System.out.println("| degrees | the echo's error on 60, 120 and 240 cells, % | order |");
    for (double degrees : new double[] {0, 10, 30, 45}) {
      double[] errors =
          IntStream.of(60, 120, 240)
              .mapToDouble(cells -> 100 * GasCases.echoError(degrees, cells))
              .toArray();
      System.out.printf(
          "| %.0f | %.2f, %.2f, %.3f | %.2f |%n",
          degrees,
          errors[0],
          errors[1],
          errors[2],
          Convergence.order(cells -> errors[cells / 120], 60, 120, 240));
    }
  }

  private static void cylinder() {
    Job job = new Job(Runtime.getRuntime().availableProcessors(), Monitor.SILENT);
    System.out.println("| diameter, cells | gas, after 30 and 40 diameters | flow |");
    for (int diameter : new int[] {12, 16}) {
      double[] drags = GasCases.cylinderDrag(diameter, 0.2, job);
      System.out.printf(
          "| %d | %.4f, %.4f | %.4f |%n",
          diameter, drags[0], drags[1], GasCases.incompressibleDrag(diameter, job));
    }
  }

  private static void cavities() {
    System.out.println(
        "| Mach | Reynolds | the pressure's largest change after 2, 4 .. 10 passes, % |");
    for (double[] numbers : new double[][] {{2, 2000}, {6, 2000}, {6, 20000}}) {
      GasFlow flow = GasCases.porousWall(numbers[0], numbers[1], 1);
      System.out.printf("| %.0f | %.0f |", numbers[0], numbers[1]);
      for (int look = 0; look < 5; look++) {
        flow.advance(2 * 128 / numbers[0]);
        System.out.printf(
            " %.1f", 140 * GasCases.error(new GasReadings(flow).pressure(), (x, y, z) -> 1 / 1.4));
      }
      System.out.println(" |");
    }
  }
}
