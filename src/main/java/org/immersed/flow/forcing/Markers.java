package org.immersed.flow.forcing;

import java.util.Arrays;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.geometry.WallPoints;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;

/** Fixed points at which the fluid should have a wall's velocity. */
public final class Markers {
  /** Packed as x, y, z. */
  double[] points = new double[48];

  /** Zero for a point inside a solid. */
  double[] areas = new double[16];

  int[] labels = new int[16];
  int count;

  /** On the walls that bound a problem's fluid, with so many points along a cell's edge. */
  public static Markers onWalls(FlowProblem problem, int perCell) {
    if (problem.motion().isPresent()) {
      throw new BadInputException("The walls of this method stay in place. Use method=auto.");
    }
    Markers markers = new Markers();
    Region region = problem.region();
    WallPoints.forEach(
        problem.geometry(),
        perCell,
        (point, area, label, other) -> {
          if (region.contains(label) || region.contains(other)) {
            markers.add(point, area, label == 0 ? other : label);
          }
        });
    for (int label : problem.geometry().objects()) {
      if (problem.wall(label).kind() != FlowCondition.Kind.VELOCITY) {
        throw new BadInputException(
            "The walls of this method cannot slip, nor take a stress. Use method=auto.");
      }
    }
    return markers;
  }

  /**
   * Adds a point in each cell of the solids at rest. It lies a quarter cell off the centre, where
   * it bears on the faces of all components alike.
   */
  public Markers fillSolids(FlowProblem problem) {
    Geometry geometry = problem.geometry();
    Grid grid = geometry.grid();
    double[] point = new double[3];
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      int label = geometry.label(cell);
      if (!problem.region().contains(label)
          && problem.wall(label).isZero()
          && geometry.clearance(cell) > grid.maxSpacing()) {
        for (int axis = 0; axis < grid.dimensions(); axis++) {
          point[axis] = grid.centre(axis, grid.position(cell, axis)) + grid.spacing(axis) / 4;
        }
        add(point, 0, label);
      }
    }
    return this;
  }

  public void add(double[] point, double area, int label) {
    if (count == areas.length) {
      points = Arrays.copyOf(points, 6 * count);
      areas = Arrays.copyOf(areas, 2 * count);
      labels = Arrays.copyOf(labels, 2 * count);
    }
    System.arraycopy(point, 0, points, 3 * count, 3);
    areas[count] = area;
    labels[count++] = label;
  }
}
