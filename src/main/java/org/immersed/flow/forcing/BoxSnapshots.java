package org.immersed.flow.forcing;

import java.util.Arrays;
import org.immersed.flow.FaceField;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.report.CellFields;
import org.immersed.flow.report.OpeningFlows;
import org.immersed.flow.report.Snapshot;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Side;

/** Cuts the fluid's own region out of a flow that fills the box. */
final class BoxSnapshots {
  private BoxSnapshots() {}

  /** Takes over the pressure. */
  static Snapshot of(
      FlowProblem problem, double time, FaceField faces, Field pressure, Snapshot.Forces forces) {
    Grid grid = problem.grid();
    Geometry geometry = problem.geometry();
    OpeningFlows openings = new OpeningFlows(problem);
    Field[] velocity = new Field[grid.dimensions()];
    int[] at = new int[3];
    for (int axis = 0; axis < velocity.length; axis++) {
      velocity[axis] = new Field(grid).fill(Double.NaN);
      for (int cell = 0; cell < grid.cellCount(); cell++) {
        if (!problem.region().contains(geometry.label(cell))) {
          continue;
        }
        for (int along = 0; along < 3; along++) {
          at[along] = grid.position(cell, along);
        }
        double low = faces.get(axis, at[0], at[1], at[2]);
        at[axis]++;
        double high = faces.get(axis, at[0], at[1], at[2]);
        velocity[axis].set(cell, (low + high) / 2);
        for (int end = 0; end < 2 && !geometry.isPeriodic(axis); end++) {
          if (at[axis] == (end == 0 ? 1 : grid.size(axis))) {
            Side side = Side.of(axis, end == 1);
            int number = problem.openings().nearest(side, cell);
            FlowCondition condition = problem.opening(number).orElse(problem.edge(side));
            double there = pressureOn(side, cell, condition, time, pressure);
            openings.add(number, grid.faceArea(axis), end == 0 ? low : -high, there);
          }
        }
      }
    }
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      if (!problem.region().contains(geometry.label(cell))) {
        pressure.set(cell, Double.NaN);
      }
    }
    return new Snapshot(new CellFields(problem, time, velocity, pressure), forces, openings);
  }

  /** What is given on a cell's outer face, or else the trend of two cells. */
  private static double pressureOn(
      Side side, int cell, FlowCondition condition, double time, Field pressure) {
    Grid grid = pressure.grid();
    int outward = side.isHigh() ? 1 : -1;
    if (!condition.isOpen()) {
      return 1.5 * pressure.get(cell)
          - 0.5 * pressure.get(cell - outward * grid.stride(side.axis()));
    }
    double[] point = new double[3];
    Arrays.setAll(point, axis -> grid.centre(axis, grid.position(cell, axis)));
    point[side.axis()] += outward * grid.spacing(side.axis()) / 2;
    return condition.value(0).realAt(point[0], point[1], point[2], time);
  }
}
