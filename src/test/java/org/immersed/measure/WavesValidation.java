package org.immersed.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.immersed.Convergence;
import org.immersed.wave.Cavity;
import org.immersed.wave.Interface;
import org.immersed.wave.Mie;
import org.immersed.wave.yee.Polarisation;
import org.immersed.wave.yee.WallMethod;

/** The errors of {@code waves}: one interface, Mie's disc, and a real cell in a closed cavity. */
public final class WavesValidation {
  private static final double METAL = Double.POSITIVE_INFINITY;

  private WavesValidation() {}

  /** The arguments are any of line, disc and cavity; all by default. */
  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    for (String part : arguments.length > 0 ? arguments : new String[] {"line", "disc", "cavity"}) {
      switch (part) {
        case "line" -> line();
        case "disc" -> disc();
        default -> cavity();
      }
    }
  }

  private static void line() {
    System.out.println(
        "| method | ratio | off the unit circle | least order | reflected, % | transmitted, % |");
    for (WallMethod method : WallMethod.values()) {
      for (double ratio : Interface.RATIOS) {
        List<Interface> cases = Interface.all(method, new double[] {ratio}, Interface.GAPS);
        List<double[]> errors = cases.stream().map(Interface::fresnelErrors).toList();
        System.out.printf(
            "| %s | %s | %.0e | %.2f | %.3f | %.3f |%n",
            method,
            ratio,
            cases.stream().mapToDouble(Interface::offCircle).max().orElseThrow(),
            cases.stream()
                .mapToDouble(each -> Convergence.order(each::modeError, 40, 80, 160, 320))
                .min()
                .orElseThrow(),
            100 * errors.stream().mapToDouble(each -> each[0]).max().orElseThrow(),
            100 * errors.stream().mapToDouble(each -> each[1]).max().orElseThrow());
      }
      System.out.printf(
          "| %s | 1,000 stacks of layers | %.0e |%n",
          method, Interface.offCircleInLayers(method, 1000));
    }
  }

  private static void disc() {
    System.out.println(
        "The largest errors of |E|, |E|² and scattering width at three offsets, in %.");
    System.out.println(
        "| index | radius, cells | wavelength, cells | field | exact | mask | staircase |");
    double[][] discs = {
      {1.04, 60, 30}, {1.2, 30, 30}, {1.5, 30, 30}, {1.5, 45, 45}, {2, 30, 60}, {METAL, 30, 30}
    };
    for (double[] disc : discs) {
      for (Polarisation field : Polarisation.values()) {
        Mie mie = new Mie(disc[0], disc[2] / disc[1], field);
        System.out.printf("| %s | %.0f | %.0f | %s |", disc[0], disc[1], disc[2], field);
        for (Mie.Walls walls : Mie.Walls.values()) {
          double[] most = new double[3];
          for (double offset : new double[] {0.1, 0.45, 0.8}) {
            Mie.Errors errors = mie.errors(disc[1], offset, walls, 40);
            double[] each = {errors.amplitude(), errors.intensity(), errors.width()};
            Arrays.setAll(most, n -> Math.max(most[n], 100 * each[n]));
          }
          System.out.printf(" %.2f, %.2f, %.2f |", most[0], most[1], most[2]);
        }
        System.out.println();
      }
    }
  }

  private static void cavity() {
    System.out.println("| permittivity | field | change of the energy | largest field, from 1 |");
    for (double permittivity : new double[] {2, METAL}) {
      for (Polarisation field : Polarisation.values()) {
        double[] drift = Cavity.roundRealCell(permittivity, field, 100_000);
        System.out.printf("| %s | %s | %.0e | %.2f |%n", permittivity, field, drift[0], drift[1]);
      }
    }
  }
}
