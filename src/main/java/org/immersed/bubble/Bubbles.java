package org.immersed.bubble;

import java.util.HashMap;
import java.util.Map;
import org.immersed.flow.jump.JumpFlow;
import org.immersed.flow.report.CellFields;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Measures;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Evolution;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.SolverException;
import org.immersed.grid.State;

/**
 * Bubbles on their way through time. A step moves the surfaces with the speeds known so far, gives
 * each bubble its volume back, and solves for the liquid with the tension of the new shapes.
 */
public final class Bubbles implements Evolution {
  /**
   * The stable step's factors of √(ρ h³ / σ) and of μ h / σ. The shortest ripple fades at the rate
   * π σ / (2 μ h), and Adams-Bashforth flips it in steps longer than the inverse of that.
   */
  private static final double INERTIAL = 0.35;

  private static final double VISCOUS = 0.55;

  /** A step's error in a volume, relative to that. */
  private static final double VOLUME_ERROR = 1e-5;

  /** No step needs to be shorter than this share of the time in which a volume answers. */
  private static final double FINEST = 0.1;

  private static final double GROWTH = 1.5;

  /**
   * Ripples of a few cells are damped, the more the less viscosity does so. Else they would grow.
   */
  private static final double LEAST_SMOOTHING = 0.05;

  private static final double MOST_SMOOTHING = 0.4;

  private final BubbleProblem problem;
  private final Grid grid;
  private final Job job;
  private final Surface surface;
  private final Gas gas;
  private final JumpFlow flow;
  private double accurateStep;
  private double crossingRate;
  private long steps;

  public Bubbles(BubbleProblem problem, Job job) {
    this.problem = problem;
    this.job = job;
    grid = problem.liquid.grid();
    Geometry objects = problem.liquid.geometry();
    flow = new JumpFlow(problem.liquid, problem.yielding, problem.tolerance, job);
    surface = new Surface(objects, job);
    gas = new Gas(problem, surface.curvature);
    surface.reinitialise(gas.regroup(surface.gas(), objects), 1);
    if (gas.all().isEmpty()) {
      throw new BadInputException(
          "There is no bubble of "
              + (1 << grid.dimensions())
              + " cells or more. Check objects, or raise refine.");
    }
    gas.fill(Measures.of(surface.geometry(), job), surface.geometry(), objects);
    surface.inflate(label -> 0);
    flow.moveTo(surface.geometry());
    accurateStep = FINEST * Math.min(stableStep(), riseStep());
    for (Bubble bubble : gas.all()) {
      accurateStep = Math.min(accurateStep, FINEST * gas.answerTime(bubble));
    }
    accurateStep = Double.isFinite(accurateStep) ? accurateStep : FINEST;
    gas.prepare(flow.wall(), accurateStep / 100, 0, 0);
    flow.begin(accurateStep / 100, gas);
    follow(false);
  }

  /** About the memory that a run takes. */
  public static double bytesNeeded(Grid grid) {
    return JumpFlow.bytesNeeded(grid) + 110.0 * grid.cellCount();
  }

  /** The longest step that the shortest capillary wave allows; infinite without tension. */
  public double stableStep() {
    double h = finest();
    double viscous = viscousStep();
    double inertial = INERTIAL * INERTIAL * problem.liquid.density() * h * h * h / problem.tension;
    return problem.tension == 0
        ? Double.POSITIVE_INFINITY
        : (viscous + Math.sqrt(viscous * viscous + 4 * inertial)) / 2;
  }

  private double viscousStep() {
    return VISCOUS * problem.liquid.viscosity() * finest() / problem.tension;
  }

  /** The h of the shortest wave, which in 3D runs along a diagonal of the surface. */
  private double finest() {
    return grid.minSpacing() / Math.sqrt(grid.dimensions() - 1);
  }

  /** About the time in which the largest bubble rises a cell from rest. */
  private double riseStep() {
    double largest = gas.all().stream().mapToDouble(bubble -> bubble.volume).max().orElse(0);
    return problem.riseTime(grid.minSpacing(), problem.radius(largest));
  }

  private double courantStep() {
    return JumpFlow.COURANT / crossingRate;
  }

  @Override
  public double nextStep() {
    return Math.min(Math.min(stableStep(), courantStep()), accurateStep);
  }

  /** A step that would not be stable is taken in parts. */
  @Override
  public void advance(double step) {
    for (double left = step; left > 0; ) {
      double parts =
          Math.max(1, Math.ceil(left / Math.min(stableStep(), courantStep()) * (1 - 1e-6)));
      if (!(parts < 1e7)) {
        throw new SolverException(
            "The liquid has become too fast to follow. Lower the difference between gas_pressure and ambient_pressure, or raise viscosity.");
      }
      take(left / parts);
      left = parts == 1 ? 0 : left - left / parts;
    }
  }

  private void take(double step) {
    double ratio = flow.ratio(step);
    double fullness = Math.min(1, 2 * step / Math.min(stableStep(), courantStep()));
    double viscousShare = problem.tension == 0 ? 1 : viscousStep() / stableStep();
    surface.move(
        step,
        ratio,
        fullness * (MOST_SMOOTHING * (1 - viscousShare) + LEAST_SMOOTHING * viscousShare));
    gas.foresee(step, ratio);
    surface.reinitialise(gas.regroup(surface.gas(), surface.geometry()), fullness);
    Map<Integer, Double> shifts = new HashMap<>();
    double most = grid.minSpacing() / 4;
    for (Measures size : Measures.of(surface.geometry(), job)) {
      if (size.wallArea() == 0 && flow.wall().size() > 0) {
        throw new SolverException(
            "The gas has filled the image. Lower gas_pressure, raise ambient_pressure, or enlarge the canvas.");
      }
      double shift = (gas.get(size.label()).foreseen - size.volume()) / size.wallArea();
      shifts.put(size.label(), Math.max(-most, Math.min(most, shift)));
    }
    surface.inflate(shifts::get);
    flow.moveTo(surface.geometry());
    gas.prepare(flow.wall(), step, ratio, flow.time() + step);
    flow.advance(step, gas);
    follow(true);
    steps++;
    accurateStep = Math.min(GROWTH * Math.max(step, accurateStep / GROWTH), riseStep() / 2);
    for (Bubble bubble : gas.all()) {
      double error = Math.abs(bubble.volume - bubble.foreseen) / (VOLUME_ERROR * bubble.volume);
      double wanted = step * Math.max(0.5, 0.9 / Math.cbrt(error));
      accurateStep = Math.min(accurateStep, Math.max(wanted, FINEST * gas.answerTime(bubble)));
    }
  }

  private void follow(boolean stepped) {
    gas.follow(flow, stepped);
    surface.follow(flow);
    crossingRate = flow.crossingRate();
  }

  /** The bubbles as they are now, each with its label. */
  public Geometry geometry() {
    return surface.geometry();
  }

  /** The bubble that now holds most of the gas of an object of time 0; 0 if that has vanished. */
  public int heir(int label) {
    return gas.heir(label);
  }

  /** A bubble's absolute pressure. */
  public double gasPressure(int label) {
    return gas.pressure(gas.get(label), gas.get(label).volume);
  }

  /** The liquid's flow. Its pressure is that above the ambient one, its own weight included. */
  public CellFields fields() {
    Field pressure = flow.pressure();
    double[] at = new double[3];
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      for (int axis = 0; axis < 3; axis++) {
        at[axis] = grid.centre(axis, grid.position(cell, axis));
      }
      pressure.add(cell, problem.hydrostatic(at));
    }
    return flow.fields(problem.liquid.toBuilder().geometry(geometry()).build(), time(), pressure);
  }

  public double time() {
    return flow.time();
  }

  public long steps() {
    return steps;
  }

  public long iterations() {
    return flow.iterations();
  }

  public long boxSolves() {
    return flow.boxSolves();
  }

  @Override
  public void checkpoint(State state) {
    surface.checkpoint(state.part("surface"));
    gas.checkpoint(state.part("gas"));
    flow.checkpoint(state.part("flow"));
    accurateStep = state.number("accurate step", accurateStep);
    crossingRate = state.number("crossing rate", crossingRate);
    steps = state.count("steps", steps);
  }
}
