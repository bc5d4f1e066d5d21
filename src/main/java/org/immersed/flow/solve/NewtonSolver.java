package org.immersed.flow.solve;

import java.util.Arrays;
import org.immersed.flow.mesh.Advection;
import org.immersed.flow.mesh.Discretisation;
import org.immersed.grid.Job;
import org.immersed.grid.SolverException;
import org.immersed.linear.Gmres;

/**
 * Steady Navier-Stokes flow from a first guess. Picard's iteration, which converges from far away,
 * hands over to Newton's once its steps are small. Each step is a loose solve by GMRES.
 */
final class NewtonSolver {
  private static final int MOST_STEPS = 60;
  private static final int MOST_PRODUCTS = 600;
  private static final double HANDOVER = 0.3;
  private static final double PICARD_TOLERANCE = 0.2;
  private static final double NEWTON_TOLERANCE = 0.03;

  private final Equations equations;
  private final Discretisation space;
  private final StokesSolver stokes;
  private final Advection advection;
  private final Oseen oseen;
  private final Job job;
  private final int free;
  private final double viscosity;
  private final double[] masses;

  /** The rows' factors, which make them of like size. */
  private final double[] scales;

  /** Vectors of the whole system hold u, then p / μ. */
  private final double[] state;

  private final double[] residual;
  private final double[] change;
  private final double[] unscaled;

  /** A velocity vector whose boundary values are zero. */
  private final double[] disturbance;

  private final double[] carried;
  private final Gmres gmres;
  private final double[] velocity;
  private boolean newton;
  private int iterations;

  /** Starts from the equations' present velocity and pressure, and improves those. */
  NewtonSolver(Equations equations, Job job) {
    this.equations = equations;
    space = equations.space;
    stokes = equations.stokes;
    velocity = equations.velocity;
    this.job = job;
    Job inner = job.quiet();
    advection = new Advection(space, inner);
    oseen = new Oseen(space, stokes, advection, inner);
    free = space.faces().freeCount();
    viscosity = space.problem().viscosity();
    masses = stokes.resistance.masses();
    int length = free + space.faces().nodeCount();
    scales = new double[length];
    Arrays.setAll(
        scales,
        row ->
            Math.sqrt(
                row < free
                    ? Math.min(
                        1 / stokes.resistance.network().diagonal(row),
                        stokes.projection().mobility[row])
                    : stokes.inverseVolumes[row - free]));
    state = new double[length];
    residual = new double[length];
    change = new double[length];
    unscaled = new double[length];
    disturbance = new double[space.length()];
    carried = new double[free];
    gmres = new Gmres(length, this::multiply, this::precondition, inner);
  }

  /**
   * Goes on until about {@code tolerance} of the velocity is left to change. Returns the products.
   */
  int solve(double tolerance) {
    double[] pressure = equations.pressure;
    stokes.projection().multigrid.removeFloatingMeans(equations.source);
    System.arraycopy(velocity, 0, state, 0, free);
    for (int node = 0; node < pressure.length; node++) {
      state[free + node] = pressure[node] / viscosity;
    }
    double handover = HANDOVER;
    double size = Double.POSITIVE_INFINITY;
    double norm = findResidual();
    for (int step = 0; step < MOST_STEPS && norm > 0; step++) {
      job.progress("Finding the steady flow", Math.log(Math.min(size, 1)) / Math.log(tolerance));
      newton = size < handover;
      findChange();
      double before = norm;
      double moved = move(1);
      norm = findResidual();
      if (newton && moved * Math.min(1, 3 * norm / before) <= tolerance
          || moved <= tolerance / 10) {
        break;
      }
      if (newton && !(norm < before)) {
        move(-1);
        norm = findResidual();
        handover = Math.min(handover, size) / 2;
      } else {
        size = moved;
      }
      if (step == MOST_STEPS - 1) {
        throw notSteady();
      }
    }
    for (int node = 0; node < pressure.length; node++) {
      pressure[node] = viscosity * state[free + node];
    }
    return iterations;
  }

  private void findChange() {
    oseen.setCarrier(velocity);
    Arrays.fill(change, 0);
    try {
      iterations +=
          gmres.solve(
              residual, change, newton ? NEWTON_TOLERANCE : PICARD_TOLERANCE, MOST_PRODUCTS);
    } catch (SolverException stalled) {
      throw notSteady();
    }
  }

  private static SolverException notSteady() {
    return new SolverException(
        "No steady flow was found. At this Reynolds number the flow may not settle, or the grid may"
            + " be too coarse. Follow it in time with steady=false, raise refine, or slow it down.");
  }

  /** Adds a multiple of the change, and returns its size relative to the new velocity. */
  private double move(double factor) {
    for (int row = 0; row < state.length; row++) {
      state[row] += factor * change[row];
    }
    System.arraycopy(state, 0, velocity, 0, free);
    double moved = 0;
    double whole = Double.MIN_NORMAL;
    for (int face = 0; face < free; face++) {
      moved += masses[face] * change[face] * change[face];
      whole += masses[face] * state[face] * state[face];
    }
    return Math.sqrt(moved / whole);
  }

  private double findResidual() {
    stokes.multiply(state, residual);
    addAdvection(velocity, velocity, residual);
    double sum = 0;
    for (int row = 0; row < residual.length; row++) {
      double given = row < free ? equations.load[row] / viscosity : -equations.source[row - free];
      residual[row] = scales[row] * (given - residual[row]);
      sum += residual[row] * residual[row];
    }
    return Math.sqrt(sum);
  }

  private void addAdvection(double[] carrier, double[] passenger, double[] sum) {
    advection.apply(carrier, passenger, velocity, carried);
    double factor = space.problem().density() / viscosity;
    for (int face = 0; face < free; face++) {
      sum[face] += factor * masses[face] * carried[face];
    }
  }

  private void multiply(double[] x, double[] y) {
    stokes.multiply(x, y);
    System.arraycopy(x, 0, disturbance, 0, free);
    addAdvection(velocity, disturbance, y);
    if (newton) {
      addAdvection(disturbance, velocity, y);
    }
    for (int row = 0; row < y.length; row++) {
      y[row] *= scales[row];
    }
  }

  private void precondition(double[] b, double[] x) {
    for (int row = 0; row < b.length; row++) {
      unscaled[row] = scales[row] == 0 ? 0 : b[row] / scales[row];
    }
    oseen.apply(unscaled, x);
  }
}
