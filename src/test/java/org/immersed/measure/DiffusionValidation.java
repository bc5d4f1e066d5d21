package org.immersed.measure;

import static org.immersed.measure.MarkdownTable.head;
import static org.immersed.measure.MarkdownTable.row;

import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.immersed.Convergence;
import org.immersed.diffusion.CarriedWave;
import org.immersed.diffusion.DiffusionMethod;
import org.immersed.diffusion.PaperFlow;
import org.immersed.diffusion.stencil.WallSpectrum;

/** Diffusion against Zhang and Liu's tables, and the stabilised stencils' spectra and orders. */
public final class DiffusionValidation {
  private DiffusionValidation() {}

  /** The argument is paper, spectra or orders. */
  public static void main(String[] arguments) {
    switch (arguments[0]) {
      case "paper" -> {
        head(
            "shape",
            "viscosity",
            "`eja`",
            "its largest error over the printed one",
            "`ghost2`",
            "`ghost1`");
        Stream.of(PaperFlow.values()).forEach(DiffusionValidation::paper);
      }
      case "spectra" ->
          MarkdownTable.paragraph(
              "The largest spectral radius is %.8f for `stable2`, and %.8f for `stable4`.",
              radius(2), radius(4));
      case "orders" -> {
        head("diffusivity", "`stable2`", "`stable4`", "`cut`");
        for (double diffusivity : new double[] {0.1, 1e-3}) {
          row(
              "%s | %s | %s | %s",
              diffusivity,
              carried(DiffusionMethod.STABLE2, diffusivity),
              carried(DiffusionMethod.STABLE4, diffusivity),
              carried(DiffusionMethod.CUT, diffusivity));
        }
      }
      default -> throw new IllegalArgumentException("No part is called " + arguments[0]);
    }
  }

  private static double radius(int order) {
    return DoubleStream.of(0, 0.5, 1.9, 2.1, 10, 100, 1e3, 1e4)
        .flatMap(
            peclet ->
                IntStream.of(6, 7, 8, 15, 40, 81)
                    .mapToDouble(new WallSpectrum(order, peclet)::largestRadius))
        .max()
        .orElseThrow();
  }

  private static void paper(PaperFlow flow) {
    int[] sizes = IntStream.range(0, flow.meshes()).map(flow::cells).toArray();
    for (int v = 0; v < PaperFlow.VISCOSITIES.length; v++) {
      double viscosity = PaperFlow.VISCOSITIES[v];
      Function<DiffusionMethod, Errors> of =
          method -> Errors.on(sizes, size -> flow.errors(method, viscosity, size));
      Errors eja = of.apply(DiffusionMethod.EJA);
      double ratio = 0;
      for (int mesh = 0; mesh < sizes.length; mesh++) {
        for (int norm = 0; norm < 2; norm++) {
          double each = eja.bySize.get(sizes[mesh])[norm] / flow.printed(v, norm, mesh);
          ratio = each > ratio ? each : ratio;
        }
      }
      row(
          "%s | %.0e | %s | %.2f | %s | %s",
          flow.name().toLowerCase(Locale.ROOT),
          viscosity,
          eja.orders(),
          ratio,
          of.apply(DiffusionMethod.GHOST2).orders(),
          of.apply(DiffusionMethod.GHOST1).orders());
    }
  }

  static PaperFigure zhangAndLiu() {
    PaperFlow disc = PaperFlow.DISC;
    return new PaperFigure(
        "largest error of EJA at the disc, viscosity 0.001, on the finest grid",
        MarkdownTable.text("%.2e", disc.printed(1, 1, 4)),
        MarkdownTable.text("%.2e", disc.errors(DiffusionMethod.EJA, 1e-3, disc.cells(4))[1]));
  }

  private static String carried(DiffusionMethod method, double diffusivity) {
    int[] sizes = {32, 45, 64, 90, 128};
    return Errors.on(sizes, size -> new CarriedWave(diffusivity).errors(method, size)).orders();
  }

  /** In the mean and the maximum norm. */
  private record Errors(int[] sizes, Map<Integer, double[]> bySize) {
    static Errors on(int[] sizes, Function<Integer, double[]> run) {
      return new Errors(
          sizes, IntStream.of(sizes).boxed().collect(Collectors.toMap(size -> size, run)));
    }

    String orders() {
      return MarkdownTable.text(
          "%.2f, %.2f",
          Convergence.order(size -> bySize.get(size)[0], sizes),
          Convergence.order(size -> bySize.get(size)[1], sizes));
    }
  }
}
