package org.immersed.flow.step;

import org.immersed.flow.FlowProblem;
import org.immersed.flow.Fluid;
import org.immersed.flow.Staggered;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.SolverException;
import org.immersed.grid.State;

/**
 * The state of a fluid on a grid, and the step that its advection allows.
 *
 * @param <V> the grid's vector fields
 */
public abstract class GridFluid<V extends Staggered<V>> implements Fluid {
  final FluidGrid<V> space;
  final FlowProblem problem;
  final V force;
  V velocity;
  V spare;
  double time;

  GridFluid(FluidGrid<V> space) {
    this.space = space;
    problem = space.problem();
    velocity = space.initialVelocity();
    spare = space.newField();
    force = space.newField();
  }

  /**
   * The Courant number c for a cell's Reynolds number. Extrapolated advection grows by ¾ c⁴ in a
   * step, which viscosity has to outweigh.
   */
  public static double courant(double cellReynolds) {
    return Math.max(0.2, Math.min(0.5, Math.cbrt(2.6 / cellReynolds)));
  }

  @Override
  public final V velocity() {
    return velocity;
  }

  @Override
  public final V force() {
    return force;
  }

  @Override
  public final Field pressure() {
    return space.pressure();
  }

  /** Infinite for a fluid at rest that nothing of its own drives. */
  @Override
  public final double nextStep() {
    Grid grid = velocity.grid();
    double h = grid.minSpacing();
    double rate = space.crossingRate(velocity);
    if (!Double.isFinite(rate)) {
      throw new SolverException("The flow blew up. Lower dt, or leave it at auto.");
    }
    double density = problem.density();
    double viscosity = problem.viscosity();
    double step = courantAt(problem.hasAdvection() ? density * rate * h * h / viscosity : 0) / rate;
    double drive = space.drive();
    if (density > 0 && drive > 0) {
      // From rest a cell is crossed no sooner than by free fall, nor than at the terminal speed.
      double size = Math.max(grid.length(0), Math.max(grid.length(1), grid.size(2) * h));
      double creep = 4 * viscosity * h / (drive * size * size);
      step = Math.min(step, Math.max(Math.sqrt(density * h / drive), creep));
    }
    return step;
  }

  abstract double courantAt(double cellReynolds);

  /** Whoever made the grid names it first, since it gives the fields their shape. */
  @Override
  public void checkpoint(State state) {
    time = state.number("time", time);
    velocity.checkpoint(state.part("velocity"));
  }
}
