package org.immersed.flow.forcing;

import java.util.Arrays;
import org.immersed.flow.FaceField;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.marker.Kernel;
import org.immersed.grid.Job;
import org.immersed.grid.State;

/**
 * Lee's virtual boundary method. Each marker reads its velocity U by linear interpolation and has
 * the acceleration F = −α ∫U dt − β U. A face takes the mean of weight × F over the markers that
 * bear on it.
 */
public final class FeedbackFlow extends ForcedFlow {
  /** The share of the critical step that is taken with gains of the user's. */
  private static final double SAFETY = 0.9;

  private final FeedbackScheme scheme;
  private final double alpha;
  private final double beta;
  private final double forcingStep;

  /** By face, ρ h³ over the number of markers that bear on it. */
  private final FaceField shares;

  /** By marker and axis, the mass that its acceleration moves. */
  private final double[] masses;

  private final double[] integral;
  private final double[] acceleration;

  /** Explicit forces per volume, from the newest back. */
  private final FaceField[] rates;

  private final FaceField load;

  /** Heun's second stage spans no time, so it starts again from this velocity. Else null. */
  private final FaceField start;

  private final double[] weights = new double[3];
  private final double[] earlierSteps = new double[2];

  /** With α of NaN each step takes its optimal α, and likewise β. */
  public FeedbackFlow(
      FlowProblem problem,
      FeedbackScheme scheme,
      boolean interior,
      double alpha,
      double beta,
      Job job) {
    this(problem, markers(problem, interior), scheme, alpha, beta, job);
  }

  public FeedbackFlow(
      FlowProblem problem,
      Markers markers,
      FeedbackScheme scheme,
      double alpha,
      double beta,
      Job job) {
    super(problem, markers, Kernel.LINEAR, job);
    this.scheme = scheme;
    this.alpha = alpha;
    this.beta = beta;
    forcingStep = stepForGains();
    integral = new double[slip.length];
    acceleration = new double[slip.length];
    masses = new double[slip.length];
    rates = new FaceField[scheme.depth()];
    Arrays.setAll(rates, age -> new FaceField(problem.geometry()));
    load = new FaceField(problem.geometry());
    start = scheme == FeedbackScheme.HEUN ? new FaceField(problem.geometry()) : null;
    shares = new FaceField(problem.geometry());
    findShares();
  }

  private static Markers markers(FlowProblem problem, boolean interior) {
    Markers markers = Markers.onWalls(problem, problem.grid().dimensions() == 2 ? 4 : 2);
    return interior ? markers.fillSolids(problem) : markers;
  }

  /** One gain that is given alone may be no larger than the optimal one, which its twin suits. */
  private double stepForGains() {
    int dilution = FeedbackScheme.dilution(grid.dimensions());
    if (!Double.isNaN(alpha)) {
      return Double.isNaN(beta)
          ? Math.sqrt(dilution * scheme.gain() / alpha)
          : SAFETY * scheme.criticalStep(alpha, beta, grid.dimensions());
    }
    return Double.isNaN(beta) ? Double.POSITIVE_INFINITY : dilution * scheme.damping() / beta;
  }

  /**
   * Lee's limits assume that the mean weight on a face is at most 2^(1−D), as for dense points.
   * Where a corner or a small object breaks that, the mean is cut back to it.
   */
  private void findShares() {
    for (int marker = 0; marker < markers.count; marker++) {
      delta.place(markers.points, marker);
      for (int axis = 0; axis < grid.dimensions(); axis++) {
        delta.tally(shares, axis);
        delta.add(load, axis, grid.cellVolume() * FeedbackScheme.dilution(grid.dimensions()));
      }
    }
    double mass = problem.density() * grid.cellVolume();
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      for (int row = 0; row < shares.component(axis).grid().rowCount(); row++) {
        double[] share = shares.component(axis).row(row);
        double[] weight = load.component(axis).row(row);
        for (int i = 0; i < share.length; i++) {
          share[i] = share[i] == 0 ? 0 : mass / Math.max(share[i], weight[i]);
        }
      }
    }
    delta.interpolate(shares, markers.points, markers.count, masses);
  }

  @Override
  double carryingStep(double rate) {
    return scheme.courant(cellReynolds(rate)) / rate;
  }

  @Override
  double forcingStep() {
    return forcingStep;
  }

  @Override
  void step(double step) {
    int dilution = FeedbackScheme.dilution(grid.dimensions());
    double gain = Double.isNaN(alpha) ? dilution * scheme.gain() / (tunedStep * tunedStep) : alpha;
    double damping = Double.isNaN(beta) ? dilution * scheme.damping() / tunedStep : beta;
    double done = 0;
    if (start != null) {
      start.copyFrom(velocity);
    }
    for (double[] stage : scheme.stages) {
      findRate(time + done * step, gain * stage[0] * step, damping);
      double span = weigh(stage, step);
      if (span == 0) {
        velocity.copyFrom(start);
        weights[1] += 1;
        span = 1;
        done = 0;
      }
      load.combine(weights[0] / span, rates[0], 0, rates[0]);
      for (int age = 1; age < stage.length - 1; age++) {
        load.combine(1, load, weights[age] / span, rates[age]);
      }
      solveToMiddle(velocity, time + done * step, span * step, load);
      velocity.combine(2, load, -1, velocity);
      done += span;
    }
    earlierSteps[1] = earlierSteps[0];
    earlierSteps[0] = step;
  }

  /** Sets the weights of the rates, and returns their sum. Adams-Bashforth's follow the steps. */
  private double weigh(double[] stage, double step) {
    if (scheme.stages.length > 1) {
      weights[0] = stage[1];
      weights[1] = stage.length > 2 ? stage[2] : 0;
      return weights[0] + weights[1];
    }
    double near = stage.length > 2 ? earlierSteps[0] / step : 0;
    double far = stage.length > 3 && earlierSteps[1] > 0 ? near + earlierSteps[1] / step : 0;
    weights[2] = far > 0 ? (1.0 / 3 + near / 2) / (far * (far - near)) : 0;
    weights[1] = near > 0 ? (-0.5 - far * weights[2]) / near : 0;
    weights[0] = 1 - weights[1] - weights[2];
    return 1;
  }

  private void findRate(double when, double gainTimesSpan, double damping) {
    FaceField rate = rates[rates.length - 1];
    System.arraycopy(rates, 0, rates, 1, rates.length - 1);
    rates[0] = rate;
    readSlip(velocity, when);
    for (int at = 0; at < slip.length; at++) {
      integral[at] -= gainTimesSpan * slip[at];
      acceleration[at] = integral[at] - damping * slip[at];
    }
    rate.clear();
    delta.spread(markers.points, markers.count, acceleration, 1, rate);
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      for (int row = 0; row < rate.component(axis).grid().rowCount(); row++) {
        double[] out = rate.component(axis).row(row);
        double[] share = shares.component(axis).row(row);
        for (int i = 0; i < out.length; i++) {
          out[i] *= share[i];
        }
      }
    }
    if (problem.hasAdvection()) {
      box.addAdvection(velocity, -problem.density(), rate);
    }
  }

  @Override
  double push(int marker, int axis) {
    return masses[3 * marker + axis] * acceleration[3 * marker + axis];
  }

  @Override
  public void checkpoint(State state) {
    super.checkpoint(state);
    state.rows("markers", integral, acceleration, earlierSteps);
    for (int age = 0; age < rates.length; age++) {
      rates[age].checkpoint(state.part("rate " + age));
    }
  }
}
