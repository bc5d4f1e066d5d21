package org.immersed.measure;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.immersed.Convergence;
import org.immersed.grid.SpatialFunction;
import org.immersed.potential.KnownPotential;
import org.immersed.potential.Meshes;

/** Potentials against Greenbaum and Mayo's tables and against exact spheroids. */
public final class PotentialValidation {
  private PotentialValidation() {}

  public static void main(String[] arguments) {
    print("| surface | cells | linear | quadratic | cubic |%n");
    for (String name : List.of("cube", "head")) {
      for (int cells : new int[] {16, 32, 64}) {
        print("| %s | %d |", name, cells);
        for (SpatialFunction u :
            List.of(KnownPotential.LINEAR, KnownPotential.QUADRATIC, KnownPotential.CUBIC)) {
          KnownPotential.Errors errors =
              KnownPotential.green(name.equals("cube") ? Meshes.cube(2) : Meshes.head(), cells, u)
                  .errors();
          print(" %.0e |", errors.potential() / errors.size());
        }
        print("%n");
      }
    }
    for (int[] size : new int[][] {{13, 64}, {26, 64}, {26, 128}}) {
      print(
          "magnetised sphere, %d triangles, %d cells: %.4f%n",
          12 * size[0] * size[0],
          size[1],
          KnownPotential.magnetisedSphere(size[0], size[1]).errors().gradient());
    }
    print("| shape | integral | order | error at 256 | gradient's order | error at 256 |%n");
    int[] sizes = {64, 90, 128, 181, 256};
    for (double minor : new double[] {0.7, 0.45}) {
      for (int integral = 0; integral < 3; integral++) {
        Map<Integer, KnownPotential.Errors> errors = new HashMap<>();
        for (int cells : sizes) {
          errors.put(cells, KnownPotential.spheroid(integral, 0.7, minor, cells).errors());
        }
        print(
            "| %s | %s | %.2f | %.1e | %.2f | %.1e |%n",
            minor == 0.7 ? "ball" : "spheroid",
            KnownPotential.INTEGRALS.get(integral),
            Convergence.order(cells -> errors.get(cells).potential(), sizes),
            errors.get(256).potential(),
            Convergence.order(cells -> errors.get(cells).gradient(), sizes),
            errors.get(256).gradient());
      }
    }
  }

  private static void print(String format, Object... values) {
    System.out.printf(Locale.ROOT, format, values);
  }
}
