package org.immersed.measure;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.immersed.geometry.Masks;
import org.immersed.geometry.Masks.Errors;
import org.immersed.geometry.Measures;

/** Walls recovered from masks of ellipses and balls, against the true shapes. */
public final class GeometryValidation {
  private static final double[][] ELLIPSES = {
    {10, 10}, {14, 14}, {20, 20}, {35, 35}, {50, 50}, {15, 10}, {20, 10}, {30, 10}, {30, 20},
    {40, 20}, {50, 25}, {50, 40}, {50, 10}
  };

  private GeometryValidation() {}

  /** The argument is the number of random placings of each shape; 100 by default. */
  public static void main(String[] args) {
    int count = args.length > 0 ? Integer.parseInt(args[0]) : 100;
    Random random = new Random(1);
    System.out.println("Each entry is the mean, then the worst case.");
    System.out.println(
        "| semi-axes | offset, px | position, px rms | perimeter, % | outline curvature, % rms"
            + " | level curvature, % rms |");
    for (double[] axes : ELLIPSES) {
      List<Errors> all =
          Stream.generate(() -> Masks.ellipse(axes[0], axes[1], random)).limit(count).toList();
      System.out.printf(
          Locale.ROOT,
          "| %.0f × %.0f | %s | %s | %s | %s | %s |%n",
          axes[0],
          axes[1],
          summary(all, Errors::bias, 3),
          summary(all, Errors::position, 3),
          summary(all, e -> 100 * e.perimeter(), 2),
          summary(all, e -> 100 * e.curvature(), 1),
          summary(all, e -> 100 * e.levelCurvature(), 1));
    }
    System.out.println("| ball radius | voxel depth | surface area, % | radius from volume, px |");
    for (double[] ball : new double[][] {{5, 1}, {10, 1}, {10, 3}, {20, 1}, {30, 3}}) {
      double r = ball[0];
      List<Measures> all =
          Stream.generate(() -> Masks.measure(Masks.ball(r, ball[1], random)))
              .limit(r > 10 ? Math.max(1, count / 10) : count)
              .toList();
      System.out.printf(
          Locale.ROOT,
          "| %.0f | %.0f | %s | %s |%n",
          r,
          ball[1],
          summary(all, m -> 100 * (m.wallArea() / (4 * Math.PI * r * r) - 1), 2),
          summary(all, m -> Math.cbrt(3 * m.volume() / (4 * Math.PI)) - r, 3));
    }
  }

  private static <T> String summary(List<T> cases, ToDoubleFunction<T> error, int decimals) {
    String format = "%." + decimals + "f";
    return String.format(
        Locale.ROOT,
        format + ", " + format,
        cases.stream().mapToDouble(error).average().orElseThrow(),
        cases.stream().mapToDouble(error).map(Math::abs).max().orElseThrow());
  }
}
