package org.immersed.flow.solve;

import org.immersed.flow.FlowProblem;
import org.immersed.flow.mesh.FlowState;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/** The steady flow of a problem, solved for directly. */
public final class SteadyFlow {
  /** Stokes flow is only the first guess where inertia counts. */
  private static final double GUESS_TOLERANCE = 0.03;

  /** The share of the solver's error in the divergence that is left at the end. */
  private static final double LEAK = 1e-5;

  private final FlowState state;
  private final int iterations;

  /** With the walls, forces and boundary values of one time. */
  public SteadyFlow(FlowProblem problem, double time, double tolerance, Job job) {
    job.progress("Assembling", 0);
    Equations equations = new Equations(problem.frozenAt(time), job);
    equations.pose(time);
    equations.solvability.requireOutlets(equations.velocity);
    equations.solvability.requireBrakes(equations.load);
    boolean inert = problem.hasAdvection();
    equations.solve(0, true, inert ? GUESS_TOLERANCE : tolerance);
    int products = inert ? new NewtonSolver(equations, job).solve(tolerance) : 0;
    equations.stokes.conserve(equations.velocity, equations.source, LEAK);
    iterations = (int) equations.stokes.iterations() + products;
    state = equations.state(time);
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
