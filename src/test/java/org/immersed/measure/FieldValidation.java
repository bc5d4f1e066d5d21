package org.immersed.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.immersed.Convergence;
import org.immersed.elliptic.jump.DiscScattering;
import org.immersed.elliptic.jump.ExactCase.Outcome;
import org.immersed.elliptic.jump.PaperCase;
import org.immersed.elliptic.jump.WallCase;
import org.immersed.elliptic.solve.FieldMethod;

/** The engines' accuracy. Arguments pick among plane, space, paper and scattering. */
public final class FieldValidation {
  private FieldValidation() {}

  public static void main(String[] arguments) {
    List<String> parts =
        arguments.length == 0
            ? List.of("plane", "space", "paper", "scattering")
            : List.of(arguments);
    for (String part : parts) {
      switch (part) {
        case "plane" -> orders(2, 64, 90, 128, 181, 256, 362, 512, 724);
        case "space" -> orders(3, 32, 45, 64, 90, 128);
        case "paper" -> paper();
        case "scattering" -> scattering();
        default -> throw new IllegalArgumentException("No part is called " + part);
      }
    }
  }

  private static void print(String format, Object... values) {
    System.out.printf(Locale.ROOT, format, values);
  }

  private static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static void header(String title, String before, int[] sizes, String after) {
    StringBuilder columns = new StringBuilder("| " + before + " |");
    Arrays.stream(sizes).forEach(size -> columns.append(' ').append(size).append(" |"));
    String line = columns + after;
    print("%n%s%n%n%s%n|%s%n", title, line, " --- |".repeat(line.split("\\|").length - 1));
  }

  private static void orders(int dimensions, int... sizes) {
    orders(FieldMethod.JUMP, dimensions, sizes);
    orders(FieldMethod.CUT, dimensions, sizes);
  }

  private static void orders(FieldMethod engine, int dimensions, int... sizes) {
    header(
        name(engine) + ": largest error (iterations) in " + dimensions + "D",
        "wall",
        sizes,
        " order |");
    for (WallCase wall : WallCase.values()) {
      print("| %s |", name(wall));
      double order =
          Convergence.order(
              size -> {
                Outcome outcome = wall.at(dimensions, size).solve(engine);
                print(" %.1e (%d) |", outcome.error(), outcome.iterations());
                return outcome.error();
              },
              sizes);
      print(" %.2f |%n", order);
    }
  }

  private static void paper() {
    header("Largest error / printed error (iterations)", "shape | k", PaperCase.MESHES, "");
    for (PaperCase shape : PaperCase.values()) {
      for (int k = 0; k < PaperCase.K.length; k++) {
        print(
            "| %s | %.0f + %.0fi |",
            name(shape), PaperCase.K[k].getReal(), PaperCase.K[k].getImaginary());
        for (int mesh = 0; mesh < PaperCase.MESHES.length; mesh++) {
          Outcome outcome = shape.at(k, mesh).solve();
          print(
              " %.1e / %.1e (%d) |", outcome.error(), shape.printed(k, mesh), outcome.iterations());
        }
        print("%n");
      }
    }
  }

  /** The first two wave numbers are resonances of the disc's own inside. */
  private static void scattering() {
    int[] radii = {16, 32, 64};
    header(
        "Largest error in % of the incident wave (iterations), by radius in pixels",
        "disc | geometry | ka", radii, "");
    for (DiscScattering disc : DiscScattering.values()) {
      for (boolean mask : new boolean[] {false, true}) {
        for (double k : new double[] {2.404826, 3.831706, 6}) {
          print("| %s | %s | %.2f |", name(disc), mask ? "mask" : "exact", k);
          for (int radius : radii) {
            Outcome outcome = disc.at(k, radius, mask).solve();
            print(" %.2f (%d) |", 100 * outcome.error(), outcome.iterations());
          }
          print("%n");
        }
      }
    }
  }
}
