package org.immersed.rod;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.immersed.flow.FaceValues;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.Fluid;
import org.immersed.flow.Staggered;
import org.immersed.flow.adaptive.AdaptiveGrid;
import org.immersed.flow.box.BoxOperators;
import org.immersed.flow.marker.Kernel;
import org.immersed.flow.marker.SpinDelta;
import org.immersed.flow.step.BackwardFluid;
import org.immersed.flow.step.FluidGrid;
import org.immersed.flow.step.TrapezoidFluid;
import org.immersed.grid.Evolution;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.SolverException;
import org.immersed.grid.State;

/**
 * Rods and their fluid, stepped by the paper's equations 4.1 to 4.8: guess the poses by Euler's
 * rule, move the fluid under the mean of the two loads, and move the rods by the mean velocity.
 *
 * <p>That scheme's step is bound by the inertia however viscous the fluid is. Where viscosity
 * allows a longer one, as it does for microscopic rods, the fluid takes backward differences under
 * the guess' load. Both are of second order.
 */
public final class RodFlow implements Evolution {
  /** In radians. */
  private static final double LARGEST_TURN = 0.25;

  private static final int STEPS_PER_CROWDING = 8;

  private final List<Filament> filaments = new ArrayList<>();
  private final SpinDelta delta;
  private final FluidGrid<?> space;
  private final Fluid fluid;
  private final StepLimit limit;
  private final double reach;
  private final double spacing;

  /** The nodes of all rods. */
  private final double[] points;

  private double crowding;
  private double time;
  private long steps;

  /**
   * The problem is posed on the coarsest of the levels. The kernel's width is a whole number of the
   * finest cells, and all rods have about the same spacing.
   */
  public RodFlow(FlowProblem problem, int levels, List<Rod> rods, double width, Job job) {
    rods.forEach(rod -> filaments.add(new Filament(rod, width)));
    points = new double[filaments.stream().mapToInt(each -> each.pose.points.length).sum()];
    spacing = rods.get(0).line.length(0);
    Grid finest = problem.grid().refined(1 << levels - 1);
    delta = new SpinDelta(Kernel.FOUR_POINT, finest, width);
    reach = delta.reach() + 0.75 * finest.maxSpacing();
    limit = new StepLimit(filaments, problem, width);
    gather();
    space =
        levels == 1
            ? new BoxOperators(problem, job)
            : new AdaptiveGrid(problem, levels, points, reach, job);
    fluid = start(space);
  }

  private <V extends Staggered<V>> Fluid start(FluidGrid<V> grid) {
    if (!limit.isOverdamped()) {
      return new TrapezoidFluid<>(grid);
    }
    // Such a fluid takes up its speed in less than a step.
    BackwardFluid<V> viscous = new BackwardFluid<>(grid);
    filaments.forEach(each -> each.push(false, 0, 1, delta, viscous.force()));
    viscous.settle(limit.step(crowding));
    filaments.forEach(each -> each.read(delta, viscous.velocity()));
    return viscous;
  }

  private void gather() {
    int end = 0;
    for (Filament filament : filaments) {
      double[] own = filament.pose.points;
      System.arraycopy(own, 0, points, end, own.length);
      end += own.length;
    }
    if (steps % STEPS_PER_CROWDING == 0) {
      crowding = limit.crowding(points, spacing);
    }
  }

  /** The rods as they are now, in the order given. */
  public List<Filament> filaments() {
    filaments.forEach(each -> each.measure(time));
    return Collections.unmodifiableList(filaments);
  }

  public FaceValues velocity() {
    return fluid.velocity();
  }

  public FluidGrid<?> space() {
    return space;
  }

  /** Whether the fluid takes backward differences in place of the paper's scheme. */
  public boolean isOverdamped() {
    return limit.isOverdamped();
  }

  public double time() {
    return time;
  }

  public long steps() {
    return steps;
  }

  /** The most rod that one kernel overlaps, in strands: near 2 at a contact. */
  public double crowding() {
    return crowding;
  }

  @Override
  public double nextStep() {
    double step = Math.min(fluid.nextStep(), limit.step(crowding));
    for (Filament filament : filaments) {
      step = Math.min(step, LARGEST_TURN / filament.fastestSpin());
    }
    return step;
  }

  /** Moves an adaptive grid after the rods if they have neared its rim. Each step does so. */
  public void regrid() {
    space.cover(points, points.length / 3, reach);
  }

  @Override
  public void advance(double step) {
    regrid();
    boolean overdamped = limit.isOverdamped();
    for (Filament filament : filaments) {
      filament.read(delta, fluid.velocity());
      filament.predict(step);
      if (!overdamped) {
        filament.push(false, time, 0.5, delta, fluid.force());
      }
      filament.push(true, time + step, overdamped ? 1 : 0.5, delta, fluid.force());
    }
    fluid.advance(step);
    for (Filament filament : filaments) {
      filament.correct(step, delta, fluid.velocity());
      if (!(step * filament.fastestSpin() < Math.PI)) {
        throw new SolverException("The rod blew up. Lower dt, or leave it at auto.");
      }
    }
    time += step;
    steps++;
    gather();
  }

  @Override
  public void checkpoint(State state) {
    time = state.number("time", time);
    steps = state.count("steps", steps);
    IntStream.range(0, filaments.size())
        .forEach(index -> filaments.get(index).checkpoint(state.part("rod " + index)));
    gather();
    crowding = state.number("crowding", crowding);
    space.checkpoint(state.part("grid"));
    fluid.checkpoint(state.part("fluid"));
  }
}
