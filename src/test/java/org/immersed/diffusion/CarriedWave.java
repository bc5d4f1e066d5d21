package org.immersed.diffusion;

import java.util.List;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.Material;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Masks;
import org.immersed.geometry.Region;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;

/**
 * A wave that a uniform flow carries through a disc as it fades, with the exact value at the wall.
 */
public record CarriedWave(double diffusivity) {
  private static final double DURATION = 0.25;

  /** The mean and the largest error. Steps shrink fast enough for the error to be that of space. */
  public double[] errors(DiffusionMethod method, int cells) {
    Quantity exact =
        Timed.of(
            time ->
                (x, y, z) ->
                    Math.exp(-25 * diffusivity * time)
                        * Math.sin(4 * (x - time) + 3 * (y - time / 2)));
    Geometry disc =
        Geometry.of(
            Grid.cube(2, cells, -1, 1), (x, y, z) -> Masks.norm(x - 0.031, y + 0.017, 0) - 0.83);
    FieldProblem field =
        new FieldProblem(disc, Region.INSIDE)
            .withInside(new Material(Quantity.of(diffusivity), Quantity.ZERO, Quantity.ZERO))
            .withWall(Condition.value(exact))
            .withTolerance(1e-12);
    DiffusionProblem problem =
        new DiffusionProblem(field, label -> exact)
            .withVelocity(List.of(Quantity.ONE, Quantity.of(0.5)));
    int steps = method == DiffusionMethod.STABLE4 ? cells * cells / 16 : cells;
    return Timed.errors(problem, method, Stepping.TGA, DURATION, steps, exact);
  }
}
