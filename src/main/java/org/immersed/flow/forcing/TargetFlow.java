package org.immersed.flow.forcing;

import org.immersed.flow.FaceField;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.marker.Kernel;
import org.immersed.flow.step.GridFluid;
import org.immersed.grid.Job;
import org.immersed.grid.State;

/**
 * Walls of target points, by equations 20 to 24 of Hua and Peskin, "An analysis of the numerical
 * stability of the immersed boundary method". A spring pulls each marker back with the force per
 * area F = −K (X − X⁰), so dF/dt = −K U, and the kernel stays at X⁰.
 */
public final class TargetFlow extends ForcedFlow {
  /** K Δt² / (ρ h) at the limit of stability, for a flat wall. */
  public static final double LIMIT = 32.0 / 3;

  /** The share of the limit that is used. */
  public static final double SAFETY = 0.5;

  private static final int SETTLING_SWEEPS = 100;

  private final double stiffness;

  /** The bound on the largest eigenvalue of spreading and reading back: 3 / (8 h) if flat. */
  private final double crowding;

  /** By marker and axis, whole forces. */
  private final double[] forces;

  private final double[] midway;
  private final FaceField load;
  private final FaceField middle;

  /** With a stiffness of NaN, each step takes the one that its length allows. */
  public TargetFlow(FlowProblem problem, double stiffness, Job job) {
    this(problem, Markers.onWalls(problem, 2), stiffness, job);
    settle();
  }

  public TargetFlow(FlowProblem problem, Markers markers, double stiffness, Job job) {
    super(problem, markers, Kernel.FOUR_POINT, job);
    this.stiffness = stiffness;
    forces = new double[slip.length];
    midway = new double[slip.length];
    load = new FaceField(problem.geometry());
    middle = problem.hasAdvection() ? new FaceField(problem.geometry()) : null;
    for (int at = 0; at < midway.length; at++) {
      midway[at] = markers.areas[at / 3];
    }
    delta.spread(markers.points, markers.count, midway, 1, load);
    delta.interpolate(load, markers.points, markers.count, slip);
    double largest = 0;
    for (double sum : slip) {
      largest = Math.max(largest, sum);
    }
    crowding = largest;
  }

  /** Stops the initial velocity at the walls by impulses. Undamped springs would ring for long. */
  private void settle() {
    for (int sweep = 0; sweep < SETTLING_SWEEPS && slip() > 0; sweep++) {
      for (int at = 0; at < midway.length; at++) {
        midway[at] = markers.areas[at / 3] * slip[at];
      }
      delta.spread(markers.points, markers.count, midway, -1.6 / crowding, velocity);
      box.fit(velocity);
    }
  }

  /** The step at which springs of stiffness K on a flat wall turn unstable. */
  public static double criticalStep(double stiffness, double density, double spacing) {
    return Math.sqrt(LIMIT * density * spacing / stiffness);
  }

  @Override
  double carryingStep(double rate) {
    return GridFluid.courant(cellReynolds(rate)) / rate;
  }

  @Override
  double forcingStep() {
    return Double.isNaN(stiffness) ? Double.POSITIVE_INFINITY : Math.sqrt(allowed() / stiffness);
  }

  /** K Δt². Walls that lie close together allow less than a flat one. */
  private double allowed() {
    return SAFETY * 4 * problem.density() / crowding;
  }

  @Override
  void step(double step) {
    double rate =
        step * (Double.isNaN(stiffness) ? allowed() / (tunedStep * tunedStep) : stiffness);
    pull(velocity, time, rate / 2, midway);
    solve(step, velocity, load);
    if (middle != null) {
      middle.copyFrom(load);
      solve(step, middle, load);
    }
    // The mean of the two velocities keeps the leapfrog form, and its limit, under advection.
    pull(load, time + step / 2, rate, forces);
    velocity.combine(2, load, -1, velocity);
  }

  private void pull(FaceField field, double when, double rate, double[] result) {
    readSlip(field, when);
    for (int at = 0; at < forces.length; at++) {
      result[at] = forces[at] - rate * markers.areas[at / 3] * slip[at];
    }
  }

  private void solve(double step, FaceField carried, FaceField result) {
    result.clear();
    delta.spread(markers.points, markers.count, midway, 1, result);
    if (middle != null) {
      box.addAdvection(carried, -problem.density(), result);
    }
    solveToMiddle(velocity, time, step, result);
  }

  @Override
  double push(int marker, int axis) {
    return forces[3 * marker + axis];
  }

  @Override
  public void checkpoint(State state) {
    super.checkpoint(state);
    state.array("forces", forces);
  }
}
