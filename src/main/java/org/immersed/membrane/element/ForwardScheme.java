package org.immersed.membrane.element;

import java.util.Arrays;
import org.immersed.grid.Job;
import org.immersed.grid.SolverException;
import org.immersed.grid.State;
import org.immersed.membrane.MembraneProblem;
import org.immersed.membrane.element.fluid.ElementFlow;
import org.immersed.membrane.element.mesh.Triangulation;
import org.immersed.membrane.structure.Structure;

/**
 * Backward Euler for the fluid under the last forces, then forward Euler for the markers in the new
 * flow. The membrane's stiffness limits the step.
 */
public final class ForwardScheme extends ElementScheme {
  /** The λ dt that is aimed at; 2 is the limit. */
  private static final double AIM = 1.2;

  private static final int STEPS_PER_LOOK = 10;

  private final String method;
  private final double[] load;
  private Coupling coupling;
  private StiffestMode mode;
  private double[] reached;
  private double stable;
  private double lastStep;
  private long nextLook;

  private ForwardScheme(
      String method, MembraneProblem problem, ElementFlow flow, boolean smooth, Job job) {
    super(problem, flow, smooth, job);
    this.method = method;
    load = new double[flow.equations().size()];
  }

  /**
   * Cheung, Chung and Kim, "A mass conservative scheme for fluid-structure interaction problems by
   * the staggered discontinuous Galerkin method". The markers are the corners of a polygon, and
   * move with the post-processed velocity.
   */
  public static ForwardScheme staggered(MembraneProblem problem, Triangulation mesh, Job job) {
    return new ForwardScheme(
        "sdg", problem, ElementFlow.staggered(problem.flow(), mesh, job), false, job);
  }

  /** The semi-implicit variant of {@link ContinuationScheme}, on the same elements and splines. */
  public static ForwardScheme semiImplicit(MembraneProblem problem, Triangulation mesh, Job job) {
    return new ForwardScheme(
        "newton_semi", problem, ElementFlow.taylorHood(problem.flow(), mesh, job), true, job);
  }

  @Override
  void markersChanged() {
    coupling = newCoupling();
    mode = new StiffestMode(this);
    reached = new double[3 * structure().markerCount()];
  }

  @Override
  public String method() {
    return method;
  }

  /** For the present state: λ dt / 2, which is above 1 if a step is unstable. */
  public double overstep(double step) {
    flow().equations().factoriseFor(step / 2);
    return mode.rate(step) * step / 2;
  }

  /** A safe step if the given one is unstable in the present state, and otherwise that one. */
  public double safeStep(double step) {
    double bound = mode.rate(step) * flow().equations().softening(step / 2) * step / 2;
    double over = bound > 1 ? overstep(step) : bound;
    return over > 1 ? AIM / 2 * step / over : step;
  }

  @Override
  public double nextStep() {
    if (steps() >= nextLook) {
      double step = steps() > 0 ? lastStep : advice.step();
      double limit = AIM / mode.rate(step) / flow().equations().softening(step / 2);
      // With inertia λ grows with the step, at most in proportion.
      boolean inertia = problem.flow().density() > 0;
      stable = inertia && limit > step ? Math.sqrt(limit * step) : limit;
      nextLook = steps() + (limit > 4 * step && stable < advice.step() ? 1 : STEPS_PER_LOOK);
    }
    return Math.min(stable, advice.step());
  }

  @Override
  public void advance(double step) {
    Structure structure = structure();
    double[] positions = structure.beginStage(step, 0);
    coupling.place(positions);
    Arrays.fill(load, 0);
    coupling.spread(structure.loads(positions).forces(), load);
    count(flow().advance(step, load));
    coupling.interpolate(flow().velocity(), reached);
    for (int n = 0; n < reached.length; n++) {
      reached[n] = positions[n] + step * reached[n];
    }
    if (isTorn(positions) || whereabouts.deepestPlunge(reached) > flow().mesh().size() / 4) {
      throw new SolverException(
          "The membrane has torn apart or left the fluid: the step is too long for it."
              + " Lower dt or leave it out, or use method=newton.");
    }
    lastStep = step;
    finishStep(positions, reached, step);
  }

  /** Whether one step parts two neighbours by more than their distance and a triangle's size. */
  private boolean isTorn(double[] positions) {
    Structure structure = structure();
    for (int body = 0; body < structure.bodyCount(); body++) {
      for (int n = structure.first(body) + 1; n < structure.first(body + 1); n++) {
        for (int at = 3 * n; at < 3 * n + 2; at++) {
          double link = positions[at] - positions[at - 3];
          double change = reached[at] - reached[at - 3] - link;
          if (!(Math.abs(change) <= Math.abs(link) + flow().mesh().size())) {
            return true;
          }
        }
      }
    }
    return false;
  }

  @Override
  public void checkpoint(State state) {
    super.checkpoint(state);
    mode.checkpoint(state.part("mode"));
    stable = state.number("stable", stable);
    lastStep = state.number("step", lastStep);
    nextLook = state.count("look", nextLook);
  }
}
