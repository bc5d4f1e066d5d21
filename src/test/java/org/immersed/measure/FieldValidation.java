package org.immersed.measure;

import static org.immersed.measure.MarkdownTable.head;
import static org.immersed.measure.MarkdownTable.row;

import java.util.Locale;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.immersed.Convergence;
import org.immersed.elliptic.jump.DiscScattering;
import org.immersed.elliptic.jump.ExactCase.Outcome;
import org.immersed.elliptic.jump.PaperCase;
import org.immersed.elliptic.jump.WallCase;
import org.immersed.elliptic.solve.FieldMethod;

/** The engines' accuracy. The argument is plane, space, paper or scattering. */
public final class FieldValidation {
  private FieldValidation() {}

  public static void main(String[] arguments) {
    switch (arguments[0]) {
      case "plane" -> orders(2, 64, 90, 128, 181, 256, 362, 512, 724);
      case "space" -> orders(3, 32, 45, 64, 90, 128);
      case "paper" -> paper();
      case "scattering" -> scattering();
      default -> throw new IllegalArgumentException("No part is called " + arguments[0]);
    }
  }

  private static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static void orders(int dimensions, int... sizes) {
    head("case in " + dimensions + "D", "`jump`", "`cut`");
    for (WallCase wall : WallCase.values()) {
      Function<FieldMethod, Double> order =
          engine ->
              Convergence.order(size -> wall.at(dimensions, size).solve(engine).error(), sizes);
      row(
          "%s | %.2f | %.2f",
          name(wall), order.apply(FieldMethod.JUMP), order.apply(FieldMethod.CUT));
    }
  }

  private static void paper() {
    head("shape", "largest error over the printed one", "most GMRES iterations");
    for (PaperCase shape : PaperCase.values()) {
      double ratio = 0;
      int iterations = 0;
      for (int k = 0; k < PaperCase.K.length; k++) {
        for (int mesh = 0; mesh < PaperCase.MESHES.length; mesh++) {
          Outcome outcome = shape.at(k, mesh).solve();
          ratio = Math.max(ratio, outcome.error() / shape.printed(k, mesh));
          iterations = Math.max(iterations, outcome.iterations());
        }
      }
      row("%s | %.2f | %d", name(shape), ratio, iterations);
    }
  }

  static PaperFigure zhangAndLi() {
    return new PaperFigure(
        "largest error on the half circle, k = 100i, 512 × 256 cells",
        MarkdownTable.text("%.1e", PaperCase.HALF_CIRCLE.printed(0, 4)),
        MarkdownTable.text("%.1e", PaperCase.HALF_CIRCLE.at(0, 4).solve().error()));
  }

  /** The first two wave numbers are resonances of the disc's own inside. */
  private static void scattering() {
    head("disc", "exact geometry", "mask");
    for (DiscScattering disc : DiscScattering.values()) {
      Function<Boolean, Double> worst =
          mask ->
              DoubleStream.of(2.404826, 3.831706, 6)
                  .map(k -> 100 * disc.at(k, 32, mask).solve().error())
                  .max()
                  .orElseThrow();
      row("%s | %.1f | %.1f", name(disc), worst.apply(false), worst.apply(true));
    }
  }
}
