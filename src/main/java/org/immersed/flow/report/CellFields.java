package org.immersed.flow.report;

import java.util.Arrays;
import org.immersed.elliptic.report.Slopes;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.mesh.Faces;
import org.immersed.flow.mesh.FlowState;
import org.immersed.flow.mesh.WallPlane;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/** A flow at the cell centres, with NaN outside the fluid. */
public final class CellFields {
  private final FlowProblem problem;
  private final double time;
  private final Field[] velocity;
  private final Field pressure;

  /** Takes over fields that any solver has made on the problem's grid. Its walls do not move. */
  public CellFields(FlowProblem problem, double time, Field[] velocity, Field pressure) {
    this.problem = problem;
    this.time = time;
    this.velocity = velocity.clone();
    this.pressure = pressure;
  }

  /** For a problem with no fluid. */
  public static CellFields none(FlowProblem problem) {
    Field none = new Field(problem.grid()).fill(Double.NaN);
    Field[] velocity = new Field[problem.grid().dimensions()];
    Arrays.fill(velocity, none);
    return new CellFields(problem, 0, velocity, none);
  }

  public static CellFields of(FlowState state, Job job) {
    FlowProblem problem = state.space().problem();
    Field[] velocity = new Field[problem.grid().dimensions()];
    for (int axis = 0; axis < velocity.length; axis++) {
      velocity[axis] = Field.filled(problem.grid(), Double.NaN, job);
    }
    CellFields fields =
        new CellFields(problem, state.time(), velocity, state.cellPressure(Double.NaN));
    job.forEach(
        state.space().faces().mesh().size(),
        1 << 13,
        (worker, from, to) -> fields.average(state, from, to));
    return fields;
  }

  private void average(FlowState state, int from, int to) {
    Faces faces = state.space().faces();
    CutMesh mesh = faces.mesh();
    WallPlane plane = new WallPlane(problem.geometry(), problem.region());
    double[] open = new double[2 * velocity.length];
    double[] point = new double[3];
    for (int node = from; node < to; node++) {
      if (!mesh.holdsCentre(node)) {
        continue;
      }
      int cell = mesh.cell(node);
      FlowCondition wall = FlowCondition.SLIP;
      if (faces.openFractions(node, open)) {
        plane.moveTo(cell, 0);
        wall = problem.wall(plane.owner());
        mesh.centre(cell, point);
      }
      for (int axis = 0; axis < velocity.length; axis++) {
        double mean =
            (state.velocity(faces.at(node, 2 * axis))
                    + state.velocity(faces.at(node, 2 * axis + 1)))
                / 2;
        if (wall.kind() == FlowCondition.Kind.VELOCITY) {
          // The faces' values stand deeper in the fluid than the centre; the shear is linear.
          double depth = 0;
          for (int side = 2 * axis; side < 2 * axis + 2; side++) {
            plane.moveTo(cell, side);
            depth += open[side] > 0 ? plane.openDepth() / 2 : 0;
          }
          double own = wall.value(axis).realAt(point[0], point[1], point[2], time);
          mean = own + (mean - own) * Math.min(1, problem.geometry().clearance(cell) / depth);
        }
        velocity[axis].set(cell, mean);
      }
    }
  }

  /** With the walls where they are at this time. */
  public FlowProblem problem() {
    return problem;
  }

  public double time() {
    return time;
  }

  public Field velocity(int axis) {
    return velocity[axis];
  }

  public Field pressure() {
    return pressure;
  }

  /** Makes a new field. */
  public Field speed(Job job) {
    Field speed = new Field(problem.grid());
    job.forRows(
        speed.grid(),
        (worker, from, to) -> {
          for (int row = from; row < to; row++) {
            double[] out = speed.row(row);
            for (Field component : velocity) {
              double[] values = component.row(row);
              for (int i = 0; i < out.length; i++) {
                out[i] += values[i] * values[i];
              }
            }
            for (int i = 0; i < out.length; i++) {
              out[i] = Math.sqrt(out[i]);
            }
          }
        });
    return speed;
  }

  /** Makes one component of ∇ × u. A 2D flow has only that along z. */
  public Field vorticity(int axis, Job job) {
    Geometry geometry = problem.wetted();
    Grid grid = problem.grid();
    int first = (axis + 1) % 3;
    int second = (axis + 2) % 3;
    Slopes ofFirst = new Slopes(geometry, velocity[first]);
    Slopes ofSecond = new Slopes(geometry, velocity[second]);
    Field curl = new Field(grid);
    job.forEach(
        grid.cellCount(),
        1 << 14,
        (worker, from, to) -> {
          for (int cell = from; cell < to; cell++) {
            curl.set(
                cell,
                problem.region().contains(geometry.label(cell))
                    ? ofSecond.roughlyAt(cell, first) - ofFirst.roughlyAt(cell, second)
                    : Double.NaN);
          }
        });
    return curl;
  }
}
