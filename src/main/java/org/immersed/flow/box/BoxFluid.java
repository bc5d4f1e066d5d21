package org.immersed.flow.box;

import org.immersed.flow.FaceField;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.Fluid;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.SolverException;
import org.immersed.grid.State;

/**
 * A fluid in a box, stepped by second-order backward differences with the advection extrapolated.
 * Without density each step is a steady Stokes solve.
 */
public final class BoxFluid extends BoxOperators implements Fluid {
  /** After a much shorter step, the older velocity says little about the trend. */
  private static final double LARGEST_RATIO = 4;

  private FaceField velocity;
  private FaceField older;
  private final FaceField force;
  private double time;
  private double lastStep;

  public BoxFluid(FlowProblem problem, Job job) {
    super(problem, job);
    velocity = initialVelocity();
    older = new FaceField(problem.geometry());
    force = new FaceField(problem.geometry());
    if (problem.density() == 0) {
      solve(0, 0, force, velocity);
    }
  }

  @Override
  public FaceField velocity() {
    return velocity;
  }

  @Override
  public FaceField force() {
    return force;
  }

  /** Infinite for a fluid at rest that nothing of its own drives. */
  @Override
  public double nextStep() {
    Grid grid = problem().grid();
    double h = grid.minSpacing();
    double rate = crossingRate(velocity);
    if (!Double.isFinite(rate)) {
      throw new SolverException("The flow blew up. Lower dt, or leave it at auto.");
    }
    double density = problem().density();
    double viscosity = problem().viscosity();
    double step = courant(problem().hasAdvection() ? density * rate * h * h / viscosity : 0) / rate;
    double drive = drive();
    if (density > 0 && drive > 0) {
      // From rest a cell is crossed no sooner than by free fall, nor than at the terminal speed.
      double size = Math.max(grid.length(0), Math.max(grid.length(1), grid.size(2) * h));
      double creep = 4 * viscosity * h / (drive * size * size);
      step = Math.min(step, Math.max(Math.sqrt(density * h / drive), creep));
    }
    return step;
  }

  /**
   * The Courant number c for a cell's Reynolds number. Extrapolated advection grows by ¾ c⁴ in a
   * step, which viscosity has to outweigh.
   */
  public static double courant(double cellReynolds) {
    return Math.max(0.2, Math.min(0.5, Math.cbrt(2.6 / cellReynolds)));
  }

  @Override
  public void advance(double step) {
    double density = problem().density();
    double ratio = step > LARGEST_RATIO * lastStep ? 0 : step / lastStep;
    double rate = density / step;
    time += step;
    setTime(time);
    if (density > 0) {
      force.combine(1, force, rate * (1 + ratio), velocity);
      force.combine(1, force, -rate * ratio * ratio / (1 + ratio), older);
    }
    if (problem().hasAdvection()) {
      older.combine(1 + ratio, velocity, -ratio, older);
      addAdvection(older, -density, force);
    }
    solve(rate * (1 + 2 * ratio) / (1 + ratio), time, STEP_TOLERANCE, force, older);
    FaceField newest = older;
    older = velocity;
    velocity = newest;
    force.clear();
    lastStep = step;
  }

  @Override
  public void checkpoint(State state) {
    super.checkpoint(state);
    time = state.number("time", time);
    lastStep = state.number("last_step", lastStep);
    velocity.checkpoint(state.part("velocity"));
    older.checkpoint(state.part("older"));
  }
}
