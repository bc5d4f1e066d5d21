package org.immersed.measure;

import static org.immersed.measure.MarkdownTable.head;
import static org.immersed.measure.MarkdownTable.row;
import static org.immersed.measure.MarkdownTable.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.immersed.Convergence;
import org.immersed.wave.Cavity;
import org.immersed.wave.Interface;
import org.immersed.wave.Mie;
import org.immersed.wave.yee.Polarisation;
import org.immersed.wave.yee.WallMethod;

/** The errors of {@code waves}: one interface, Mie's disc, and a real cell in a closed cavity. */
public final class WavesValidation {
  private static final double METAL = Double.POSITIVE_INFINITY;
  private static final double[] OFFSETS = {0.1, 0.45, 0.8};

  private WavesValidation() {}

  /** The arguments are any of line, disc and cavity; all by default. */
  public static void main(String[] arguments) {
    for (String part : arguments.length > 0 ? arguments : new String[] {"line", "disc", "cavity"}) {
      switch (part) {
        case "line" -> line();
        case "disc" -> disc();
        default -> cavity();
      }
    }
  }

  /** Brehm and Fasel's own stencils, on their 31 cells. */
  static PaperFigure brehmAndFasel() {
    return new PaperFigure(
        "Figure 17: Maxwell's spectral radius less 1, for permittivity ratios from 1 to 100",
        "round-off",
        text("%.0e", largest(interfaces(WallMethod.STABLE2), Interface::offCircle)));
  }

  private static List<Interface> interfaces(WallMethod method) {
    return Interface.all(method, Interface.RATIOS, Interface.GAPS);
  }

  private static <T> double largest(List<T> cases, ToDoubleFunction<T> figure) {
    return cases.stream().mapToDouble(figure).max().orElseThrow();
  }

  private static String word(Enum<?> choice) {
    return "`" + choice.name().toLowerCase(Locale.ROOT) + "`";
  }

  private static String material(double value) {
    return value == METAL ? "metal" : Double.toString(value).replaceFirst("\\.0$", "");
  }

  private static void line() {
    head(
        "`method`",
        "off the unit circle",
        "least order",
        "error of r, %",
        "error of t, %",
        "off the circle in layers");
    for (WallMethod method : WallMethod.values()) {
      List<Interface> cases = interfaces(method);
      List<double[]> powers = cases.stream().map(Interface::fresnelErrors).toList();
      row(
          "%s | %.0e | %.2f | %.2f | %.2f | %.0e",
          word(method),
          largest(cases, Interface::offCircle),
          -largest(cases, each -> -Convergence.order(each::modeError, 40, 80, 160, 320)),
          50 * largest(powers, each -> each[0]),
          50 * largest(powers, each -> each[1]),
          Interface.offCircleInLayers(method, 1000));
    }
  }

  private static void disc() {
    head(
        "index",
        "radius, cells",
        "wavelength, cells",
        "`polarisation`",
        "from the exact circle",
        "from its mask",
        "as a staircase");
    double[][] discs = {
      {1.04, 60, 30}, {1.2, 30, 30}, {1.5, 30, 30}, {1.5, 45, 45}, {2, 30, 60}, {METAL, 30, 30}
    };
    for (double[] disc : discs) {
      for (Polarisation field : Polarisation.values()) {
        Mie mie = new Mie(disc[0], disc[2] / disc[1], field);
        row(
            "%s | %.0f | %.0f | %s | %s | %s | %s",
            material(disc[0]),
            disc[1],
            disc[2],
            word(field),
            errors(mie, disc[1], Mie.Walls.EXACT),
            errors(mie, disc[1], Mie.Walls.MASK),
            errors(mie, disc[1], Mie.Walls.STAIRCASE));
      }
    }
  }

  private static String errors(Mie mie, double radius, Mie.Walls walls) {
    List<Mie.Errors> errors =
        Arrays.stream(OFFSETS).mapToObj(offset -> mie.errors(radius, offset, walls, 40)).toList();
    return text(
        "%.2f, %.2f, %.2f",
        100 * largest(errors, Mie.Errors::amplitude),
        100 * largest(errors, Mie.Errors::intensity),
        100 * largest(errors, Mie.Errors::width));
  }

  private static void cavity() {
    head("the cell's permittivity", "`polarisation`", "energy's largest change", "largest field");
    for (double permittivity : new double[] {2, METAL}) {
      for (Polarisation field : Polarisation.values()) {
        double[] drift = Cavity.roundRealCell(permittivity, field, 100_000);
        row("%s | %s | %.0e | %.1f", material(permittivity), word(field), drift[0], drift[1]);
      }
    }
  }
}
