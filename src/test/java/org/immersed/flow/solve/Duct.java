package org.immersed.flow.solve;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.mesh.Faces;
import org.immersed.flow.mesh.FlowState;
import org.immersed.flow.report.WallStresses;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Masks;
import org.immersed.geometry.Region;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.SpatialFunction;

/**
 * Poiseuille flow under a unit force in a slit or a round pipe. It runs along a lattice direction
 * of a periodic box, so a tilted one has no ends.
 *
 * @param direction two whole numbers for a slit, three for a pipe
 */
public record Duct(int width, int... direction) {
  /** Relative errors: of the flow rate, and the greatest of the wall shear. */
  public record Errors(double rate, double shear) {}

  public Errors errors(boolean mask, Random random) {
    int axes = direction.length;
    double norm = Math.sqrt(IntStream.of(direction).map(part -> part * part).sum());
    double[] along =
        Arrays.copyOf(IntStream.of(direction).mapToDouble(part -> part / norm).toArray(), 3);
    int size =
        (int)
            Math.ceil(
                (width + 6)
                    * (IntStream.of(direction).anyMatch(part -> part == 0) || axes == 2
                        ? norm
                        : 1.25));
    Grid grid = axes == 2 ? Grid.ofPixels(size, size) : Grid.ofPixels(size, size, size);
    double[] through = random.doubles(3).map(offset -> size / 2.0 + offset).toArray();
    SpatialFunction distance =
        (x, y, z) ->
            fromAxis(new double[] {x, y, z}, through, along, size, size / norm) - width / 2.0;
    Geometry geometry =
        mask
            ? Masks.recover(
                grid, (x, y, z) -> distance.at(x, y, z) < 0 ? 1 : 0, true, true, axes == 3)
            : Geometry.of(grid, distance);
    FlowProblem problem =
        FlowProblem.in(geometry, Region.INSIDE)
            .density(0)
            .edges(FlowCondition.PERIODIC)
            .force(DoubleStream.of(along).mapToObj(Quantity::of).toArray(Quantity[]::new))
            .build();
    FlowState state = new SteadyFlow(problem, 0, 1e-5, Job.SERIAL).state();
    Faces faces = state.space().faces();
    double rate = 0;
    for (int face = 0; face < faces.count(); face++) {
      rate += faces.volume(face) * state.velocity(face) * along[faces.axis(face)] / (size * norm);
    }
    WallStresses wall = Flows.stresses(state);
    double exactShear = width / (axes == 2 ? 2.0 : 4.0);
    return new Errors(
        rate / (axes == 2 ? Math.pow(width, 3) / 12 : Math.PI * Math.pow(width, 4) / 128) - 1,
        IntStream.range(0, wall.count())
            .mapToDouble(patch -> Math.abs(wall.shear(patch) / exactShear - 1))
            .max()
            .orElseThrow());
  }

  /** From the nearest copy of the axis. Those of a slit are {@code pitch} apart. */
  private double fromAxis(
      double[] point, double[] through, double[] along, int size, double pitch) {
    if (direction.length == 2) {
      double across = along[0] * (point[1] - through[1]) - along[1] * (point[0] - through[0]);
      return Math.abs(Math.IEEEremainder(across, pitch));
    }
    double least = Double.POSITIVE_INFINITY;
    for (int copy = 0; copy < 27; copy++) {
      double x = point[0] - through[0] + size * (copy % 3 - 1);
      double y = point[1] - through[1] + size * (copy / 3 % 3 - 1);
      double z = point[2] - through[2] + size * (copy / 9 - 1);
      double on = x * along[0] + y * along[1] + z * along[2];
      least = Math.min(least, x * x + y * y + z * z - on * on);
    }
    return Math.sqrt(Math.max(0, least));
  }

  public Duct ofWidth(int other) {
    return new Duct(other, direction);
  }

  @Override
  public String toString() {
    return (direction.length == 2 ? "slit" : "pipe") + " along " + Arrays.toString(direction);
  }
}
