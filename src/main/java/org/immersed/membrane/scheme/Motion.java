package org.immersed.membrane.scheme;

import org.immersed.flow.FaceField;
import org.immersed.flow.FlowProblem;
import org.immersed.grid.Job;
import org.immersed.grid.Resumable;
import org.immersed.grid.SolverException;
import org.immersed.grid.State;
import org.immersed.membrane.MembraneProblem;
import org.immersed.membrane.structure.Layer;
import org.immersed.membrane.structure.Structure;

/** What all steppers work on: markers, fluid and clock, and the steps that the motion allows. */
public final class Motion implements Resumable {
  /** The share of the explicit limit that is used. */
  private static final double SAFETY = 0.75;

  /** The limits are found anew after so many steps, or cells of travel. */
  private static final int SURVEY_STEPS = 16;

  private static final double SURVEY_CELLS = 1;

  /** The bounds, in cells, on how far markers may swerve from a straight path within a step. */
  private static final double LEAST_SWERVE = 1e-3;

  private static final double MOST_SWERVE = 0.04;

  /** Between those, this share of the displacement, so that small oscillations are resolved. */
  private static final double SWERVE_SHARE = 0.002;

  public final Structure structure;
  public final Coupling coupling;
  public final StagedFluid fluid;
  public final FlowProblem flow;
  public final Settings settings;
  public final Job job;
  final Ripples ripples;

  private final ExplicitLimit limit;
  private final double cell;
  private final double[][] vectors = new double[8][0];
  private double[] peaks = new double[0];
  private double time;
  private double lastStep;
  private double speed;
  private double acceleration;
  private double displacement;
  private double critical = Double.POSITIVE_INFINITY;
  private double advective;
  private double sinceSurvey;
  private long iterations;

  Motion(MembraneProblem problem, Settings settings, Job job) {
    this.settings = settings;
    this.job = job;
    flow = problem.flow();
    cell = flow.grid().minSpacing();
    structure = problem.newStructure();
    coupling = new Coupling(structure, settings.kernel(), flow.grid());
    fluid = new StagedFluid(flow, job);
    ripples = new Ripples(settings.kernel(), cell, flow.viscosity());
    limit = new ExplicitLimit(structure, coupling, ripples, flow);
    critical = Math.min(settings.interval(), 1e30);
    for (int round = 0; round < (structure.isNetwork() ? 8 : 1); round++) {
      survey();
    }
  }

  /** Work space of three numbers for each marker. Slot 0 does not last through a step's end. */
  public double[] vector(int slot) {
    if (vectors[slot].length != structure.positions().length) {
      vectors[slot] = new double[structure.positions().length];
    }
    return vectors[slot];
  }

  /** The share of a ripple's mobility that the kernel leaves, roughly. */
  public double smoothing(double wave) {
    return Math.pow(ripples.power(wave), 2);
  }

  public double time() {
    return time;
  }

  /** 0 before the first. */
  double lastStep() {
    return lastStep;
  }

  public void countIterations(int more) {
    iterations += more;
  }

  long iterations() {
    return iterations;
  }

  /** Solves the stage of the fluid that the structure's forces at some positions drive. */
  FaceField push(double[] points, double span, double stageTime) {
    coupling.spread(points, structure.loads(points).forces(), 1, fluid.load());
    return fluid.solve(span, stageTime);
  }

  /** Ends a step: see {@link Structure#finishStep} and {@link StagedFluid#finish}. */
  public void finish(double[] loaded, double[] reached, boolean midpoint, double step) {
    double[] points = structure.positions();
    double[] reference = structure.layer(Layer.REFERENCE);
    double[] rate = structure.layer(Layer.RATE);
    double move = 0;
    double swerve = 0;
    for (int at = 0; at < points.length; at++) {
      move = Math.max(move, Math.abs(reached[at] - points[at]));
      swerve = Math.max(swerve, Math.abs(reached[at] - points[at] - step * rate[at]));
      displacement = Math.max(displacement, Math.abs(reached[at] - reference[at]));
    }
    if (!(move < Math.max(flow.grid().length(0), flow.grid().length(1)))) {
      throw new SolverException(
          "The membranes blew up. Lower dt or leave it out, or use method=auto.");
    }
    structure.finishStep(loaded, reached, midpoint ? 2 : 1, step);
    fluid.finish(midpoint);
    speed = move / step;
    acceleration = lastStep == 0 ? 0 : 2 * swerve / (step * (step + lastStep));
    time += step;
    lastStep = step;
    sinceSurvey += Math.max(1.0 / SURVEY_STEPS, move / (SURVEY_CELLS * cell));
    // A flow that starts from rest outgrows its limit quickly.
    sinceSurvey += step > time / 8 ? 1 : 0;
    if (settings.isAdaptive() && sinceSurvey >= 1) {
      survey();
    }
  }

  private void survey() {
    if (peaks.length != structure.markerCount()) {
      peaks = new double[structure.markerCount()];
    }
    critical = limit.at(critical, fluid.load(), peaks, vector(0));
    advective = fluid.advectionLimit();
    sinceSurvey = 0;
    if (Double.isNaN(critical + advective)) {
      throw new SolverException("The flow blew up. Lower dt, or leave it out.");
    }
  }

  /** The step above which the explicit scheme is unstable. */
  double criticalStep() {
    return critical;
  }

  double safeStep() {
    return SAFETY * critical / settings.fineness();
  }

  /** How far a marker may end up from where its last velocity would take it. */
  double allowedSwerve() {
    double swerve =
        Math.max(LEAST_SWERVE * cell, Math.min(MOST_SWERVE * cell, SWERVE_SHARE * displacement));
    return swerve / (settings.fineness() * settings.fineness());
  }

  /** The step that follows the markers' paths, if stability sets no limit. */
  double smoothStep() {
    return Math.sqrt(allowedSwerve() / acceleration);
  }

  /** The longest step in which markers travel so many cells, and the flow stays stable. */
  double travelStep(double cells) {
    double step = Math.min(Math.min(advective, cells * cell / speed), settings.interval() / 2);
    return step / settings.fineness();
  }

  /** The bound that lets steps start short, and grow by at most a factor of 2. */
  double grownStep() {
    return lastStep == 0 ? Math.min(safeStep(), settings.interval() / 64) : 2 * lastStep;
  }

  /** The step of a scheme that stiffness does not limit. Walls must not be jumped. */
  public double accurateStep() {
    return Math.min(grownStep(), freeStep());
  }

  double freeStep() {
    return Math.min(smoothStep(), travelStep(fluid.hasObstacles() ? 1 : 4));
  }

  @Override
  public void checkpoint(State state) {
    structure.checkpoint(state.part("structure"));
    fluid.checkpoint(state.part("fluid"));
    time = state.number("time", time);
    lastStep = state.number("last_step", lastStep);
    speed = state.number("speed", speed);
    acceleration = state.number("acceleration", acceleration);
    displacement = state.number("displacement", displacement);
    critical = state.number("critical", critical);
    advective = state.number("advective", advective);
    sinceSurvey = state.number("since_survey", sinceSurvey);
    iterations = state.count("iterations", iterations);
  }
}
