package org.immersed.measure;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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

  /** Arguments pick among paper, spectra and orders. */
  public static void main(String[] arguments) {
    List<String> parts =
        List.of(arguments.length == 0 ? new String[] {"paper", "spectra", "orders"} : arguments);
    if (parts.contains("paper")) {
      print(
          "| shape | viscosity | method | order: mean, max | finest: mean, max | most error / printed |");
      Stream.of(PaperFlow.values()).forEach(DiffusionValidation::paper);
    }
    for (int order = 2; order <= 4 && parts.contains("spectra"); order += 2) {
      for (double peclet : new double[] {0, 0.5, 1.9, 2.1, 10, 100, 1e3, 1e4}) {
        WallSpectrum spectrum = new WallSpectrum(order, peclet);
        double radius =
            IntStream.of(6, 7, 8, 15, 40, 81)
                .mapToDouble(spectrum::largestRadius)
                .max()
                .orElseThrow();
        print(
            "order %d, cell Péclet number %s: largest spectral radius %.8f", order, peclet, radius);
      }
    }
    if (parts.contains("orders")) {
      List.of(DiffusionMethod.STABLE2, DiffusionMethod.STABLE4, DiffusionMethod.CUT)
          .forEach(DiffusionValidation::carried);
    }
  }

  private static void print(String format, Object... values) {
    System.out.printf(Locale.ROOT, format + "%n", values);
  }

  private static void paper(PaperFlow flow) {
    int[] sizes = IntStream.range(0, flow.meshes()).map(flow::cells).toArray();
    for (int v = 0; v < PaperFlow.VISCOSITIES.length; v++) {
      for (DiffusionMethod method :
          List.of(DiffusionMethod.EJA, DiffusionMethod.GHOST2, DiffusionMethod.GHOST1)) {
        Map<Integer, double[]> errors = new HashMap<>();
        double ratio = 0;
        for (int mesh = 0; mesh < sizes.length; mesh++) {
          errors.put(sizes[mesh], flow.errors(method, PaperFlow.VISCOSITIES[v], sizes[mesh]));
          for (int norm = 0; norm < 2; norm++) {
            double each = errors.get(sizes[mesh])[norm] / flow.printed(v, norm, mesh);
            ratio = each > ratio ? each : ratio;
          }
        }
        double[] finest = errors.get(sizes[sizes.length - 1]);
        print(
            "| %s | %.0e | %s | %.2f, %.2f | %.2e, %.2e | %s |",
            flow,
            PaperFlow.VISCOSITIES[v],
            method.key(),
            Convergence.order(size -> errors.get(size)[0], sizes),
            Convergence.order(size -> errors.get(size)[1], sizes),
            finest[0],
            finest[1],
            method == DiffusionMethod.EJA ? String.format(Locale.ROOT, "%.2f", ratio) : "");
      }
    }
  }

  private static void carried(DiffusionMethod method) {
    int[] sizes = {32, 45, 64, 90, 128};
    for (double diffusivity : new double[] {0.1, 1e-3}) {
      Map<Integer, double[]> errors = new HashMap<>();
      IntStream.of(sizes)
          .forEach(size -> errors.put(size, new CarriedWave(diffusivity).errors(method, size)));
      print(
          "%s, diffusivity %s: order %.2f in the mean and %.2f in the maximum; finest %.1e, %.1e",
          method.key(),
          diffusivity,
          Convergence.order(size -> errors.get(size)[0], sizes),
          Convergence.order(size -> errors.get(size)[1], sizes),
          errors.get(128)[0],
          errors.get(128)[1]);
    }
  }
}
