package org.immersed.elliptic.report;

import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;

/** The flux −conductivity ∇u at the cell centres, of second order up to walls and edges. */
public final class Flux {
  private final FieldProblem problem;
  private final Geometry geometry;
  private final Grid grid;
  private final Field part;
  private final boolean imaginary;
  private final int axis;
  private final Slopes slopes;

  private Flux(FieldProblem problem, Field part, boolean imaginary, int axis) {
    this.problem = problem;
    this.part = part;
    this.imaginary = imaginary;
    this.axis = axis;
    geometry = problem.geometry();
    grid = geometry.grid();
    slopes = new Slopes(geometry, part);
  }

  /** One component, from the real or the imaginary part of u. It is NaN where u is. */
  public static Field along(
      int axis, FieldProblem problem, Field part, boolean imaginary, Job job) {
    Flux flux = new Flux(problem, part, imaginary, axis);
    Field component = new Field(flux.grid);
    job.forRows(
        flux.grid,
        (worker, from, to) -> {
          for (int row = from; row < to; row++) {
            flux.fill(row, component.row(row));
          }
        });
    return component;
  }

  private void fill(int row, double[] flux) {
    int first = row * flux.length;
    int stride = grid.stride(axis);
    int shift = axis == 0 ? 1 : 0;
    int position = grid.position(first, axis);
    boolean inner = axis == 0 || position > 0 && position < grid.size(axis) - 1;
    int rowStep = axis == 0 || !inner ? 0 : stride / flux.length;
    double[] here = part.row(row);
    double[] before = part.row(row - rowStep);
    double[] after = part.row(row + rowStep);
    double y = grid.centre(1, row % grid.size(1));
    double z = grid.centre(2, row / grid.size(1));
    double perTwoCells = 0.5 / grid.spacing(axis);
    int lastLabel = 0;
    Quantity conductivity = problem.material(0).conductivity();
    for (int i = 0; i < flux.length; i++) {
      if (Double.isNaN(here[i])) {
        flux[i] = Double.NaN;
        continue;
      }
      int cell = first + i;
      int label = geometry.label(cell);
      if (label != lastLabel) {
        conductivity = problem.material(label).conductivity();
        lastLabel = label;
      }
      boolean central =
          inner
              && i >= shift
              && i + shift < flux.length
              && geometry.label(cell - stride) == label
              && geometry.label(cell + stride) == label;
      double slope =
          central ? (after[i + shift] - before[i - shift]) * perTwoCells : slopes.at(cell, axis);
      if (Double.isNaN(slope)) {
        slope = slopeInThinPart(cell);
      }
      flux[i] = 0 - conductivity.real(grid.centre(0, i), y, z) * slope;
    }
  }

  /** Across one or two cells, the values that walls are held at stand in for missing cells. */
  private double slopeInThinPart(int cell) {
    double[] distance = new double[2];
    double[] rise = new double[2];
    for (int side = 0; side < 2; side++) {
      int way = 2 * side - 1;
      int neighbour = slopes.neighbour(cell, axis, way);
      if (neighbour < 0) {
        return slopes.roughlyAt(cell, axis);
      }
      boolean wall = geometry.label(neighbour) != geometry.label(cell);
      distance[side] = grid.spacing(axis) * (wall ? geometry.crossing(cell, neighbour) : 1);
      double value = wall ? wallValue(cell, neighbour, way * distance[side]) : part.get(neighbour);
      rise[side] = way * (value - part.get(cell));
    }
    double span = distance[0] + distance[1];
    double chord = (rise[0] + rise[1]) / span;
    if (Double.isNaN(chord)) {
      return slopes.roughlyAt(cell, axis);
    }
    // The parabola through the three points, unless two all but coincide and would magnify errors.
    return Math.min(distance[0], distance[1]) < 0.01 * span
        ? chord
        : rise[0] / distance[0] + rise[1] / distance[1] - chord;
  }

  /** NaN unless the wall is held at a value. */
  private double wallValue(int cell, int neighbour, double offset) {
    Condition wall = problem.wall(geometry.label(cell), geometry.label(neighbour));
    if (wall.kind() != Condition.Kind.VALUE) {
      return Double.NaN;
    }
    double[] at = new double[3];
    for (int each = 0; each < 3; each++) {
      at[each] = grid.centre(each, grid.position(cell, each)) + (each == axis ? offset : 0);
    }
    return imaginary
        ? wall.value().imaginary(at[0], at[1], at[2])
        : wall.value().real(at[0], at[1], at[2]);
  }
}
