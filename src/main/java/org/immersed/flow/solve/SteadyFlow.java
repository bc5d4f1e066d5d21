package org.immersed.flow.solve;

import org.immersed.flow.FlowProblem;
import org.immersed.flow.mesh.Discretisation;
import org.immersed.flow.mesh.FlowState;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/** The steady flow of a problem, solved for directly. */
public final class SteadyFlow {
  /** Stokes flow is only the first guess where inertia counts. */
  private static final double GUESS_TOLERANCE = 0.03;

  /** The share of the solver's error in the divergence that is left at the end. */
  private static final double LEAK = 1e-6;

  private final FlowState state;
  private final int iterations;

  /** With the walls, forces and boundary values of one time. */
  public SteadyFlow(FlowProblem problem, double time, double tolerance, Job job) {
    job.progress("Assembling", 0);
    Discretisation space = new Discretisation(problem.frozenAt(time), job);
    double[] velocity = new double[space.length()];
    double[] load = new double[space.faces().freeCount()];
    double[] pressure = new double[space.faces().nodeCount()];
    double[] source = new double[pressure.length];
    space.setGiven(time, velocity);
    space.load(time, velocity, load);
    space.source(velocity, source);
    Solvability solvability = new Solvability(space);
    solvability.requireOutlets(velocity);
    solvability.requireBrakes(load);
    StokesSolver stokes = new StokesSolver(space, job);
    stokes.setInertia(0);
    stokes.projection().multigrid.removeFloatingMeans(source);
    stokes.guess(load, source, velocity, pressure);
    boolean inert = problem.hasAdvection();
    stokes.solve(load, source, velocity, pressure, inert ? GUESS_TOLERANCE : tolerance);
    solvability.dropSliding(velocity);
    int products =
        inert
            ? new NewtonSolver(space, stokes, job).solve(load, source, velocity, pressure, tolerance)
            : 0;
    stokes.conserve(velocity, source, LEAK);
    solvability.level(pressure);
    iterations = (int) stokes.iterations() + products;
    state = new FlowState(space, time, velocity, pressure);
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
