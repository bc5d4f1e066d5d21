package org.immersed.flow.solve;

import org.immersed.flow.FlowProblem;
import org.immersed.flow.mesh.FlowState;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/** The steady flow of a problem, solved for directly. */
public final class SteadyFlow {
  /** Stokes flow is only the first guess where inertia counts. */
  private static final double GUESS_TOLERANCE = 0.3;

  private final FlowState state;
  private final int iterations;

  /** With the walls, forces and boundary values of one time. */
  public SteadyFlow(FlowProblem problem, double time, double tolerance, Job job) {
    this(posed(problem, time, job), time, tolerance, job);
  }

  SteadyFlow(Equations equations, double time, double tolerance, Job job) {
    equations.solvability.requireOutlets(equations.velocity);
    equations.solvability.requireBrakes(equations.load);
    boolean inert = equations.space.problem().hasAdvection();
    equations.solve(0, true, inert ? GUESS_TOLERANCE : tolerance);
    int products = inert ? new NewtonSolver(equations, job).solve(tolerance) : 0;
    iterations = (int) equations.stokes.iterations() + products;
    state = equations.conservedState(time);
  }

  static Equations posed(FlowProblem problem, double time, Job job) {
    job.progress("Assembling", 0);
    Equations equations = new Equations(problem.frozenAt(time), job);
    equations.pose(time);
    return equations;
  }

  /** About the most memory that a solve takes beyond its geometry, if the fluid fills the grid. */
  public static long bytesNeeded(Grid grid, boolean inert) {
    int flat = inert ? 2600 : 750;
    return (long) grid.cellCount() * (grid.dimensions() == 2 ? flat : flat * 3 / 2);
  }

  public FlowState state() {
    return state;
  }

  public int iterations() {
    return iterations;
  }
}
