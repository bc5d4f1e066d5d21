package org.immersed.measure;

import static org.immersed.measure.MarkdownTable.head;
import static org.immersed.measure.MarkdownTable.row;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.immersed.Convergence;
import org.immersed.grid.SpatialFunction;
import org.immersed.potential.KnownPotential;
import org.immersed.potential.Meshes;

/** Potentials against Greenbaum and Mayo's tables and against exact spheroids. */
public final class PotentialValidation {
  private PotentialValidation() {}

  /** The argument is green or orders. */
  public static void main(String[] arguments) {
    if (arguments[0].equals("green")) {
      head("surface", "linear", "quadratic", "cubic");
      green("cube", Meshes.cube(2));
      green("recording head", Meshes.head());
    } else {
      head("shape", "integral", "order", "order of the gradient");
      orders("ball", 0.7);
      orders("spheroid of 0.7 by 0.45", 0.45);
    }
  }

  private static void green(String name, List<double[][]> surface) {
    Function<SpatialFunction, Double> worst =
        u ->
            IntStream.of(16, 32, 64)
                .mapToObj(cells -> KnownPotential.green(surface, cells, u).errors())
                .mapToDouble(errors -> errors.potential() / errors.size())
                .max()
                .orElseThrow();
    row(
        "%s | %.0e | %.0e | %.0e",
        name,
        worst.apply(KnownPotential.LINEAR),
        worst.apply(KnownPotential.QUADRATIC),
        worst.apply(KnownPotential.CUBIC));
  }

  static PaperFigure greenbaumAndMayo() {
    return new PaperFigure(
        "largest error in the field of a magnetised sphere of about 8,000 triangles; ours on 64³ cells",
        "0.006",
        MarkdownTable.text("%.4f", KnownPotential.magnetisedSphere(26, 64).errors().gradient()));
  }

  private static void orders(String name, double minor) {
    int[] sizes = {64, 90, 128, 181, 256};
    for (int integral = 0; integral < 3; integral++) {
      Map<Integer, KnownPotential.Errors> errors = new HashMap<>();
      for (int cells : sizes) {
        errors.put(cells, KnownPotential.spheroid(integral, 0.7, minor, cells).errors());
      }
      row(
          "%s | %s | %.2f | %.2f",
          name,
          KnownPotential.INTEGRALS.get(integral),
          Convergence.order(cells -> errors.get(cells).potential(), sizes),
          Convergence.order(cells -> errors.get(cells).gradient(), sizes));
    }
  }
}
