package org.immersed.membrane.element;

import org.immersed.grid.Field;
import org.immersed.grid.Job;
import org.immersed.grid.State;
import org.immersed.membrane.MembraneProblem;
import org.immersed.membrane.MembraneScheme;
import org.immersed.membrane.element.fluid.ElementFlow;
import org.immersed.membrane.structure.Structure;
import org.immersed.membrane.structure.Upkeep;

/** What the schemes on triangles share: the fluid, the markers, and the checks between steps. */
public abstract class ElementScheme implements MembraneScheme {
  final MembraneProblem problem;
  final Job job;
  final Whereabouts whereabouts;
  final StepAdvice advice;

  private final ElementFlow flow;
  private final Structure structure;
  private final boolean smooth;
  private Splines splines;

  /** Null for the bare scheme of a paper. */
  private Upkeep upkeep;

  private long steps;
  private long iterations;

  ElementScheme(MembraneProblem problem, ElementFlow flow, boolean smooth, Job job) {
    this.problem = problem;
    this.flow = flow;
    this.smooth = smooth;
    this.job = job;
    structure = problem.newStructure();
    whereabouts = new Whereabouts(structure, flow, job);
    advice = new StepAdvice(problem.flow(), flow, structure);
  }

  /**
   * Finds the flow at time 0. Call this once, before anything else.
   *
   * @param tidy whether markers are kept evenly spaced and off the walls, and areas are restored
   * @param step the step to come, or NaN if the scheme will choose
   */
  public final ElementScheme start(boolean tidy, double step) {
    if (tidy) {
      upkeep = new Upkeep(structure, problem.flow(), true, flow.mesh().size() / 2);
      upkeep.apply();
    }
    remake();
    Coupling coupling = newCoupling();
    double[] load = new double[flow.equations().size()];
    coupling.place(structure.positions());
    coupling.spread(structure.presentLoads().forces(), load);
    flow.start(load);
    advice.start();
    if (problem.flow().density() > 0) {
      flow.feel(Double.isNaN(step) ? advice.step() : step, load);
    }
    return this;
  }

  private void remake() {
    splines = new Splines(structure, smooth, job);
    markersChanged();
  }

  /** Remakes what depends on the number of markers. */
  abstract void markersChanged();

  final Coupling newCoupling() {
    return new Coupling(structure, flow, splines, whereabouts.departed);
  }

  /** Moves the markers, once the fluid has made its step. */
  final void finishStep(double[] loaded, double[] reached, double step) {
    advice.observe(reached, step);
    structure.finishStep(loaded, reached, 1, step);
    whereabouts.noteDepartures();
    steps++;
    if (upkeep != null) {
      double[] before = structure.positions();
      upkeep.apply();
      if (structure.positions() != before) {
        remake();
      }
    }
  }

  final void count(int moreIterations) {
    iterations += moreIterations;
  }

  public final ElementFlow flow() {
    return flow;
  }

  @Override
  public final Structure structure() {
    return structure;
  }

  @Override
  public final Field velocity(int axis) {
    return flow.velocityField(axis);
  }

  @Override
  public final Field pressure() {
    return flow.pressureField();
  }

  @Override
  public final long steps() {
    return steps;
  }

  @Override
  public final long iterations() {
    return iterations;
  }

  @Override
  public final double restoredVolume() {
    return upkeep == null ? 0 : upkeep.restoredVolume();
  }

  @Override
  public void checkpoint(State state) {
    steps = state.count("steps", steps);
    iterations = state.count("iterations", iterations);
    structure.checkpoint(state.part("structure"));
    flow.checkpoint(state.part("flow"));
    advice.checkpoint(state.part("advice"));
    whereabouts.checkpoint(state.part("whereabouts"));
    if (upkeep != null) {
      upkeep.checkpoint(state.part("upkeep"));
    }
    if (state.isRestoring()) {
      remake();
    }
  }
}
