package org.immersed.membrane.element;

import org.immersed.grid.Job;
import org.immersed.grid.SolverException;
import org.immersed.grid.State;
import org.immersed.membrane.MembraneProblem;
import org.immersed.membrane.element.fluid.ElementFlow;
import org.immersed.membrane.element.mesh.Triangulation;

/**
 * Hoppe and Linsenmann, "An adaptive Newton continuation strategy for the fully implicit finite
 * element immersed boundary method": Taylor-Hood elements, a cubic spline membrane, and backward
 * Euler for both. The predictor is the last state, and the corrector's contraction sets the step.
 * So a step that is asked for is an upper bound, and is split where the corrector needs that.
 */
public final class ContinuationScheme extends ElementScheme {
  private static final double REACH = Math.sqrt(2) - 1;
  private static final double LEAST_CONTRACTION = 0.07;
  private static final int MOST_RETRIES = 12;

  /** The step fails for good at this part of the longest so far. */
  private static final double LEAST_STEP = 1e-7;

  private CoupledStep equations;
  private Corrector corrector;
  private double[] state;
  private double[] guess;
  private double predicted = Double.POSITIVE_INFINITY;
  private double longest;

  public ContinuationScheme(MembraneProblem problem, Triangulation mesh, Job job) {
    super(problem, ElementFlow.taylorHood(problem.flow(), mesh, job), true, job);
  }

  @Override
  void markersChanged() {
    equations = new CoupledStep(this, problem.flow().viscosity(), job);
    corrector = new Corrector(equations, equations.size());
    state = new double[equations.size()];
    guess = new double[state.length];
  }

  @Override
  public String method() {
    return "newton";
  }

  @Override
  public double nextStep() {
    return Math.min(predicted, advice.step());
  }

  @Override
  public void advance(double span) {
    double left = span;
    for (int failures = 0; left > 0; ) {
      double parts = Math.max(1, Math.ceil(left / predicted * (1 - 1e-9)));
      double step = left / parts;
      if (failures > MOST_RETRIES || predicted < LEAST_STEP * longest) {
        throw new SolverException(
            "Newton's method fails even with a very short step. The membrane may be crumpled or"
                + " pressed against a wall: add bending, or make the triangles smaller.");
      }
      if (attempt(step)) {
        left = parts == 1 ? 0 : left - step;
        failures = 0;
      } else {
        failures++;
      }
    }
  }

  /** Makes a step if the corrector converges, and either way sets the next one's length. */
  private boolean attempt(double step) {
    equations.pose(step, state, guess);
    boolean converged = corrector.solve(state, guess);
    count(corrector.iterations());
    double[] reached = equations.positions(state);
    if (!converged || whereabouts.deepestPlunge(reached) > flow().mesh().size() / 20) {
      double contraction = corrector.lastContraction();
      double bounded = contraction > 1 ? Math.min(contraction, 100) : 1;
      predicted = step * REACH / (Math.sqrt(4 * bounded + 1) - 1);
      return false;
    }
    double contraction = Math.max(corrector.firstContraction(), LEAST_CONTRACTION);
    predicted = step * REACH * corrector.firstShare() / (2 * contraction);
    longest = Math.max(longest, step);
    flow().accept(step, state);
    finishStep(reached, reached, step);
    return true;
  }

  @Override
  public void checkpoint(State saved) {
    super.checkpoint(saved);
    predicted = saved.number("predicted", predicted);
    longest = saved.number("longest", longest);
  }
}
