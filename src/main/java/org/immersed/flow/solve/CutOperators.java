package org.immersed.flow.solve;

import java.util.Arrays;
import org.immersed.flow.FaceField;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.FluidOperators;
import org.immersed.flow.mesh.Advection;
import org.immersed.flow.mesh.FacePlaces;
import org.immersed.grid.Field;
import org.immersed.grid.Job;

/**
 * The parts of a step among rigid obstacles. A velocity is the flow through a face over its whole
 * area, and zero in the solid. Each solve starts afresh, so it depends on its arguments alone.
 */
public final class CutOperators implements FluidOperators {
  private final FlowProblem problem;
  private final Equations equations;
  private final FacePlaces places;
  private final Advection advection;
  private final double tolerance;
  private final double[] solvedPressure;
  private final double[] carrier;
  private final double[] carried;
  private double time;

  /** The tolerance is relative to the flow, in its energy norm. */
  public CutOperators(FlowProblem problem, double tolerance, Job job) {
    this.problem = problem;
    this.tolerance = tolerance;
    equations = new Equations(problem.frozenAt(0), job.quiet());
    places = new FacePlaces(equations.faces, new FaceField(problem.geometry()));
    advection = new Advection(equations.space, job);
    solvedPressure = new double[equations.pressure.length];
    carrier = new double[equations.velocity.length];
    carried = new double[equations.load.length];
  }

  @Override
  public FlowProblem problem() {
    return problem;
  }

  @Override
  public void solve(double inertia, double when, FaceField load, FaceField velocity) {
    time = when;
    equations.pose(time);
    equations.solvability.requireOutlets(equations.velocity);
    finish(inertia, load, velocity);
    System.arraycopy(equations.pressure, 0, solvedPressure, 0, solvedPressure.length);
  }

  @Override
  public void respond(double inertia, FaceField load, FaceField velocity) {
    Arrays.fill(equations.load, 0);
    Arrays.fill(equations.source, 0);
    Arrays.fill(equations.velocity, 0);
    finish(inertia, load, velocity);
  }

  private void finish(double inertia, FaceField load, FaceField velocity) {
    places.addLoad(load, equations.load);
    equations.solve(inertia, true, tolerance);
    velocity.clear();
    places.addFlows(equations.velocity, equations.faces.count(), 1, velocity);
  }

  @Override
  public void addAdvection(FaceField velocity, double factor, FaceField sum) {
    equations.space.setGiven(time, carrier);
    places.readFlows(velocity, carrier);
    advection.apply(carrier, carrier, carrier, carried);
    places.addFlows(carried, carried.length, factor, sum);
  }

  @Override
  public Field pressure() {
    System.arraycopy(solvedPressure, 0, equations.pressure, 0, solvedPressure.length);
    return equations.state(time).cellPressure(Double.NaN);
  }
}
