package org.immersed.membrane.element.fluid;

import java.util.stream.IntStream;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowCondition.Kind;
import org.immersed.flow.FlowProblem;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Side;
import org.immersed.membrane.element.mesh.Triangulation;

/** The condition that a problem puts on each side along the boundary of a triangulation. */
final class Sides {
  /** The sides on the boundary. */
  final int[] all;

  private final FlowCondition[] conditions;
  private final int[] outlets;

  Sides(FlowProblem problem, Triangulation mesh) {
    conditions = new FlowCondition[3 * mesh.triangleCount()];
    outlets = new int[conditions.length];
    all = IntStream.range(0, conditions.length).filter(side -> mesh.across(side) < 0).toArray();
    for (int side : all) {
      Side border = mesh.border(side);
      if (border == null) {
        conditions[side] = problem.wall(wallLabel(problem, mesh, side));
        if (conditions[side].kind() == Kind.SLIP) {
          throw new BadInputException(
              "The finite element methods have no slip along walls. Use wall=noslip.");
        }
      } else {
        int opening = problem.openings().nearest(border, cellBeside(mesh, side, 0));
        conditions[side] = problem.opening(opening).orElse(problem.edge(border));
        outlets[side] = problem.opening(opening).isPresent() ? opening : -border.ordinal();
      }
    }
  }

  /** Null between two triangles. */
  FlowCondition condition(int side) {
    return conditions[side];
  }

  /** A number that is the same for the sides that share one flow rate. */
  int outlet(int side) {
    return outlets[side];
  }

  boolean isOpen(int side) {
    return conditions[side] != null && conditions[side].isOpen();
  }

  /** Whether nothing ever passes. */
  boolean isSealed(int side) {
    return conditions[side] != null && !isOpen(side) && conditions[side].isZero();
  }

  /** The object that a wall belongs to. */
  private static int wallLabel(FlowProblem problem, Triangulation mesh, int side) {
    int label = 0;
    for (int step = 0; step < 5 && label == 0; step++) {
      double away = problem.region() == Region.OUTSIDE ? step / 2.0 : -step / 2.0;
      label = problem.geometry().label(cellBeside(mesh, side, away));
    }
    return label;
  }

  /** The cell that lies so many cells outwards from the middle of a side. */
  private static int cellBeside(Triangulation mesh, int side, double cells) {
    Geometry geometry = mesh.geometry();
    Grid grid = geometry.grid();
    double length = Math.hypot(mesh.span(side, 0), mesh.span(side, 1));
    int cell = 0;
    for (int axis = 0; axis < 2; axis++) {
      double middle = grid.positionOf(axis, mesh.place(side, axis) + mesh.span(side, axis) / 2);
      int position = (int) Math.round(middle + cells * mesh.normal(side, axis) / length);
      cell += geometry.fold(axis, position) * grid.stride(axis);
    }
    return cell;
  }
}
