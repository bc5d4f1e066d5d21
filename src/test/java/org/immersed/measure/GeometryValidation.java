package org.immersed.measure;

import static org.immersed.measure.MarkdownTable.head;
import static org.immersed.measure.MarkdownTable.row;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.immersed.geometry.Masks;
import org.immersed.geometry.Masks.Errors;
import org.immersed.geometry.Measures;

/** Walls recovered from masks of ellipses and balls, against the true shapes. */
public final class GeometryValidation {
  private static final double[][] ELLIPSES = {
    {10, 10}, {20, 20}, {50, 50}, {20, 10}, {50, 25}, {50, 10}
  };

  private GeometryValidation() {}

  /** The argument is the number of random placings of each shape; 100 by default. */
  public static void main(String[] args) {
    int count = args.length > 0 ? Integer.parseInt(args[0]) : 100;
    Random random = new Random(1);
    head("semi-axes, px", "position, px rms", "perimeter, %", "curvature, % rms");
    for (double[] axes : ELLIPSES) {
      List<Errors> all =
          Stream.generate(() -> Masks.ellipse(axes[0], axes[1], random)).limit(count).toList();
      row(
          "%.0f × %.0f | %s | %s | %s",
          axes[0],
          axes[1],
          summary(all, Errors::position, 3),
          summary(all, e -> 100 * e.perimeter(), 2),
          summary(all, e -> 100 * e.curvature(), 1));
    }
    head("ball's radius, px", "voxel's depth", "surface area, %", "radius from the volume, px");
    for (double[] ball : new double[][] {{5, 1}, {10, 1}, {10, 3}, {20, 1}}) {
      double r = ball[0];
      List<Measures> all =
          Stream.generate(() -> Masks.measure(Masks.ball(r, ball[1], random)))
              .limit(r > 10 ? Math.max(1, count / 10) : count)
              .toList();
      row(
          "%.0f | %.0f | %s | %s",
          r,
          ball[1],
          summary(all, m -> 100 * (m.wallArea() / (4 * Math.PI * r * r) - 1), 2),
          summary(all, m -> Math.cbrt(3 * m.volume() / (4 * Math.PI)) - r, 3));
    }
  }

  private static <T> String summary(List<T> cases, ToDoubleFunction<T> error, int decimals) {
    String format = "%." + decimals + "f";
    return MarkdownTable.text(
        format + ", " + format,
        cases.stream().mapToDouble(error).average().orElseThrow(),
        cases.stream().mapToDouble(error).map(Math::abs).max().orElseThrow());
  }
}
