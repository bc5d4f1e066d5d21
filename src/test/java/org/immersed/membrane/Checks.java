package org.immersed.membrane;

import ij.ImagePlus;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.immersed.command.Pictures;
import org.immersed.command.Trial;
import org.immersed.output.Result;
import org.immersed.output.Table;

/** Measurements on the results of the command, as a user could make them. */
public final class Checks {
  private Checks() {}

  /** The pressure jump into a mask of a disc or ball under tension, over Laplace's. */
  public static double laplaceRatio(int dimensions, int radius, String keys) {
    int size = 3 * radius;
    boolean flat = dimensions == 2;
    double mid = size / 2.0 + 0.2;
    ImagePlus mask =
        Pictures.of(
            size,
            size,
            flat ? 1 : size,
            (x, y, z) ->
                Math.hypot(Math.hypot(x - mid, y - mid), flat ? 0 : z - mid) < radius ? 1 : 0);
    Result result =
        Trial.of("membrane pixel=0.5 unit=um tension=2e-5 frames=1").on(mask).with(keys).run();
    ImagePlus pressure = result.images().get("pressure");
    double jump =
        Pictures.at(pressure, 1, size / 2, size / 2, flat ? 0 : size / 2, 1)
            - Pictures.at(pressure, 1, 0, 0, 0, 1);
    return jump / ((dimensions - 1) * 2e-5 / (radius * 0.5e-6));
  }

  /** The pairs of links of different labels that cross in any frame. Only x wraps round. */
  public static int crossings(Table boundary, double period) {
    Map<String, List<double[]>> bins = new HashMap<>();
    int count = 0;
    for (int row = 0, first = 0; row < boundary.rowCount(); row++) {
      first = boundary.number("arc_length", row) == 0 ? row : first;
      boolean last = row + 1 == boundary.rowCount() || boundary.number("arc_length", row + 1) == 0;
      int next = last ? first : row + 1;
      double shift = period * Math.floor(boundary.number("x", row) / period);
      double[] link = {
        boundary.number("x", row) - shift,
        boundary.number("y", row),
        boundary.number("x", next) - shift,
        boundary.number("y", next),
        boundary.number("label", row)
      };
      String frame = boundary.text("frame", row);
      for (int near = 0; near < 9; near++) {
        int column = (int) (link[0] / 2) + near % 3 - 1;
        int wrapped = Math.floorMod(column, (int) (period / 2));
        double back = 2.0 * (column - wrapped);
        String key = frame + " " + wrapped + " " + ((int) (link[1] / 2) + near / 3 - 1);
        for (double[] other : bins.getOrDefault(key, List.of())) {
          boolean meet =
              Line2D.linesIntersect(
                  link[0] - back,
                  link[1],
                  link[2] - back,
                  link[3],
                  other[0],
                  other[1],
                  other[2],
                  other[3]);
          count += meet && other[4] != link[4] ? 1 : 0;
        }
      }
      String home = frame + " " + (int) (link[0] / 2) + " " + (int) (link[1] / 2);
      bins.computeIfAbsent(home, key -> new ArrayList<>()).add(link);
    }
    return count;
  }
}
