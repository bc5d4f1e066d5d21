package org.immersed.flow.solve;

import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.mesh.Faces;
import org.immersed.flow.mesh.FlowState;
import org.immersed.flow.report.CellFields;
import org.immersed.flow.report.Narrowness;
import org.immersed.flow.report.OpeningFlows;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.geometry.cut.Paths;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;

/**
 * Stokes flow under a pressure that falls by 1 across the sample: from end face to end face, or as
 * a uniform force along a periodic axis. The permeability is μ L times the mean velocity.
 */
public final class Permeability {
  private final FlowState state;
  private final Paths paths;
  private final int axis;
  private final double[] tensorRow = new double[3];
  private final int iterations;

  /** The sample has its walls and its other edges, and nothing that drives it. */
  public Permeability(FlowProblem sample, int axis, double tolerance, Job job) {
    this.axis = axis;
    Equations equations = SteadyFlow.posed(driven(sample, axis).density(0).build(), 0, job);
    paths = new Paths(equations.faces.mesh(), axis);
    if (paths.connectedShare() == 0 || !equations.solvability.brakes(equations.load)) {
      tensorRow[axis] = paths.connectedShare() == 0 ? 0 : Double.POSITIVE_INFINITY;
      state = equations.state(0);
      iterations = 0;
      return;
    }
    SteadyFlow flow = new SteadyFlow(equations, 0, tolerance, job);
    state = flow.state();
    iterations = flow.iterations();
    Grid grid = sample.grid();
    double factor = sample.viscosity() * grid.length(axis) / (grid.cellCount() * grid.cellVolume());
    Faces faces = equations.faces;
    for (int face = 0; face < faces.freeCount(); face++) {
      tensorRow[faces.axis(face)] += factor * faces.volume(face) * state.velocity(face);
    }
  }

  /** The sample with a pressure that falls by 1 along an axis. */
  public static FlowProblem.Builder driven(FlowProblem sample, int axis) {
    FlowProblem.Builder problem = sample.toBuilder();
    if (sample.geometry().isPeriodic(axis)) {
      Quantity[] force = {Quantity.ZERO, Quantity.ZERO, Quantity.ZERO};
      force[axis] = Quantity.of(1 / sample.grid().length(axis));
      return problem.force(force);
    }
    return problem
        .edge(Side.of(axis, false), FlowCondition.pressure(Quantity.ONE))
        .edge(Side.of(axis, true), FlowCondition.OUTFLOW);
  }

  /** An entry of the tensor. It is infinite if nothing holds the fluid back. */
  public double along(int component) {
    return tensorRow[component];
  }

  /** The share of the fluid's pixels that belong to a path across the sample. */
  public double connectedShare() {
    return paths.connectedShare();
  }

  /** Inflow less outflow, over the inflow. */
  public double mismatch() {
    OpeningFlows flows = new OpeningFlows(state);
    return flows.totalIn() > 0 ? Math.abs(flows.totalOut() / flows.totalIn() - 1) : 0;
  }

  /** See {@link Narrowness#width}. */
  public double width(Job job) {
    return Narrowness.width(state, job);
  }

  public int iterations() {
    return iterations;
  }

  /** Makes the fields. The pressure includes its mean fall, and is NaN in closed cavities. */
  public CellFields fields(Job job) {
    CellFields fields = CellFields.of(state, job);
    CutMesh mesh = state.space().faces().mesh();
    Grid grid = mesh.geometry().grid();
    for (int node = 0; node < mesh.size(); node++) {
      if (!mesh.holdsCentre(node)) {
        continue;
      }
      int cell = mesh.cell(node);
      if (!paths.conducts(node)) {
        fields.pressure().set(cell, paths.stillValue(node));
        for (int each = 0; each < grid.dimensions(); each++) {
          fields.velocity(each).set(cell, 0);
        }
      } else if (mesh.geometry().isPeriodic(axis)) {
        fields.pressure().add(cell, 1 - (grid.position(cell, axis) + 0.5) / grid.size(axis));
      }
    }
    return fields;
  }
}
