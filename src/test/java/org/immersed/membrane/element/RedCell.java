package org.immersed.membrane.element;

import java.util.List;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.membrane.MembraneProblem;
import org.immersed.membrane.force.Elasticity;
import org.immersed.membrane.structure.Body;
import org.immersed.membrane.structure.Form;

/** The capillary of Hoppe and Linsenmann, in µm, s and Pa. */
public final class RedCell {
  private static final int FINE = 4000;

  private RedCell() {}

  public static MembraneProblem problem(Elasticity material, int markers) {
    Grid grid = new Grid(new int[] {200, 80}, new double[] {0.25, 0.25}, new double[2]);
    Geometry walls =
        Geometry.of(grid, (x, y, z) -> Math.max(Math.abs(x - 25) - 7.5, 2 - Math.abs(y - 10)));
    FlowCondition stream = FlowCondition.velocity(Quantity.of((x, y, z) -> 100 * y * (20 - y)));
    FlowProblem flow =
        FlowProblem.in(walls, Region.OUTSIDE)
            .viscosity(6e-3)
            .density(1e-9)
            .edge(Side.LEFT, stream)
            .edge(Side.RIGHT, stream)
            .build();
    return new MembraneProblem(flow, List.of(Body.curve(1, Form.LOOP, outline(markers), material)));
  }

  /** The section of Evans and Fung, 7.8 µm across, with its markers evenly spaced. */
  private static double[] outline(int markers) {
    double[] points = new double[3 * markers];
    double spacing = 0;
    for (int pass = 0; pass < 2; pass++) {
      double arc = 0;
      for (int n = 0, marker = 0; n < FINE; n++) {
        double[] at = point(n);
        if (pass == 1 && marker < markers && arc >= marker * spacing) {
          System.arraycopy(at, 0, points, 3 * marker++, 2);
        }
        arc += Math.hypot(point(n + 1)[0] - at[0], point(n + 1)[1] - at[1]);
      }
      spacing = arc / markers;
    }
    return points;
  }

  private static double[] point(int n) {
    double angle = 2 * Math.PI * n / FINE;
    double square = Math.pow(Math.sin(angle), 2);
    double thickness = 1.95 * (0.207 + 2.003 * square - 1.123 * square * square);
    return new double[] {6 + thickness * Math.cos(angle), 10 + 3.9 * Math.sin(angle)};
  }
}
