package org.immersed.diffusion;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.immersed.elliptic.FieldSolution;
import org.immersed.elliptic.cut.CutModel;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.grid.Evolution;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.SolverException;
import org.immersed.grid.State;

/** A concentration on its way through time. */
public final class Diffusion implements Evolution {
  /** A share of the largest value below zero that would show, and is worth a shorter step. */
  private static final double VISIBLE = 1e-5;

  /** Errors count against the largest value, but at least against this share of its peak so far. */
  private static final double FADED = 1e-3;

  private static final double LEAST_VOLUME = 1e-12;

  private final DiffusionProblem problem;
  private final DiffusionMethod method;
  private final Stepping stepping;
  private final StepControl control;
  private final Job job;
  private final CutModel model;
  private final CutMesh mesh;
  private final double[] volumes;
  private final Scheme scheme;
  private final ImplicitSolver solver;
  private final History history;
  private final boolean varies;
  private final boolean coefficientsVary;

  /** In this time diffusion crosses a cell; and growth multiplies the field by e. */
  private double cellTime = Double.POSITIVE_INFINITY;

  private double growthTime = Double.POSITIVE_INFINITY;

  private final Balance atStart;
  private final double[] stage;
  private final double[] foreseen;
  private double[] trial;
  private double[] supplyBefore;
  private double[] supplyAfter;
  private boolean keepsSign;
  private double time;
  private double suggested;
  private double peak;
  private int steps;

  public Diffusion(
      DiffusionProblem problem,
      DiffusionMethod asked,
      Stepping stepping,
      StepControl control,
      Job job) {
    problem.validate();
    this.problem = problem;
    this.stepping = stepping;
    this.control = control;
    this.job = job;
    method = problem.resolve(asked);
    varies = problem.variesInTime();
    coefficientsVary = problem.coefficientsVary();
    boolean cut = method == DiffusionMethod.CUT;
    model = CutModel.of(problem.field, cut ? CutMesh.Style.VOLUMES : CutMesh.Style.POINTS, job);
    mesh = model.mesh();
    volumes = new double[mesh.size()];
    history = new History(sampleNodes());
    scheme =
        cut
            ? new CutScheme(problem, model, volumes, job)
            : new LineScheme(problem, mesh, method, job);
    solver = new ImplicitSolver(volumes, scheme.conserves(), problem.field.tolerance(), job);
    stage = new double[volumes.length];
    foreseen = new double[volumes.length];
    trial = new double[volumes.length];
    atStart = scheme.at(0);
    supplyBefore = atStart.supply;
    suggested = control.first();
    keepsSign = stepping == Stepping.TGA && (cut || method == DiffusionMethod.EJA);
  }

  /** About the most memory that a run takes beyond its geometry, if every cell is solved. */
  public static long bytesNeeded(Grid grid) {
    return (long) grid.cellCount() * (grid.dimensions() == 2 ? 330 : 400);
  }

  /** Each node starts with the value at its own pixel, so nothing starts behind a wall. */
  private double[] sampleNodes() {
    Grid grid = mesh.geometry().grid();
    double[] initial = new double[volumes.length];
    double[] at = new double[3];
    for (int node = 0; node < initial.length; node++) {
      boolean cut = method == DiffusionMethod.CUT;
      volumes[node] =
          cut ? Math.max(model.volume(node), LEAST_VOLUME * grid.cellVolume()) : grid.cellVolume();
      mesh.centre(mesh.host(node), at);
      initial[node] = problem.initial.apply(mesh.label(node)).real(at[0], at[1], at[2]);
      double absorption =
          model.problem().material(mesh.label(node)).absorption().real(at[0], at[1], at[2]);
      growthTime = absorption < 0 ? Math.min(growthTime, -1 / absorption) : growthTime;
      cellTime =
          Math.min(cellTime, grid.minSpacing() * grid.minSpacing() / model.conductivity(node));
      peak = Math.max(peak, Math.abs(initial[node]));
    }
    return initial;
  }

  public DiffusionMethod method() {
    return method;
  }

  /** Those taken so far, which may be more than were asked for. */
  public int steps() {
    return steps;
  }

  /** Of the linear solver, in all steps together. */
  public long iterations() {
    return solver.iterations();
  }

  /** The present concentration, with its values and fluxes at the walls. */
  public FieldSolution solution() {
    return model.atTime(time, job).solution(method.key(), 0, history.newest(), job);
  }

  /** Whether {@link #solution}'s fluxes hold. They need a cell's value to near its wall's. */
  public boolean hasWallFlux() {
    return method == DiffusionMethod.CUT || method == DiffusionMethod.EJA;
  }

  /** By label, within the image: the amount, and the volume that holds it. */
  public Map<Integer, double[]> amounts() {
    Map<Integer, double[]> amounts = new TreeMap<>();
    double[] sums = null;
    for (int node = 0; node < volumes.length; node++) {
      if (sums == null || mesh.label(node) != mesh.label(node - 1)) {
        sums = amounts.computeIfAbsent(mesh.label(node), label -> new double[2]);
      }
      if (model.isInImage(node)) {
        sums[0] += volumes[node] * history.newest()[node];
        sums[1] += volumes[node];
      }
    }
    return amounts;
  }

  @Override
  public double nextStep() {
    return Math.min(
        suggested, varies ? Math.min(longestStep(), control.longestIfDriven()) : longestStep());
  }

  private double longestStep() {
    return Math.min(scheme.longestStep(), growthTime / 2);
  }

  /** Takes shorter steps where one would be too rough, or would make the concentration negative. */
  @Override
  public void advance(double step) {
    double left = step;
    double allowed = step;
    while (left > 0) {
      double parts = Math.max(1, Math.ceil(left / Math.min(allowed, longestStep()) - 1e-9));
      double length = left / parts;
      double error = attempt(length);
      double next = control.after(length, error, time + length);
      if (next < length / 2) {
        allowed = next;
      } else if (goesNegative(length)) {
        allowed = length / 2;
      } else {
        trial = history.push(trial, length);
        supplyBefore = supplyAfter;
        time += length;
        steps++;
        left = parts == 1 ? 0 : left - length;
        suggested = next;
        allowed = Math.min(next, 2 * length);
      }
    }
  }

  @Override
  public void checkpoint(State state) {
    time = state.number("time", time);
    suggested = state.number("suggested", suggested);
    peak = state.number("peak", peak);
    steps = state.count("steps", steps);
    keepsSign = state.flag("keeps sign", keepsSign);
    history.checkpoint(state.part("history"));
    if (state.isRestoring() && varies) {
      // The limit on the step is that of the present time. Finding it moves the scheme's state.
      scheme.checkpoint(state.part("scheme"));
      supplyBefore = scheme.at(time).supply;
    }
    if (varies) {
      state.array("supply", supplyBefore);
    }
    scheme.checkpoint(state.part("scheme"));
    solver.checkpoint(state.part("solver"), coefficientsVary ? null : atStart);
  }

  /** Fills {@link #trial}, and returns its local error relative to the largest value. */
  private double attempt(double step) {
    double[] now = history.newest();
    double typical =
        step
            * (stepping.second == 0 ? stepping.first : Math.sqrt(stepping.first * stepping.second));
    Balance midway = coefficientsVary ? scheme.at(time + stepping.first * step) : atStart;
    Balance end = varies ? scheme.at(time + step) : atStart;
    double[] before = coefficientsVary ? midway.supply : supplyBefore;
    double[] after = coefficientsVary ? midway.supply : end.supply;
    supplyAfter = end.supply;
    solver.prepare(midway, typical);
    history.foresee(stepping.first * step, trial);
    solver.solve(
        stepping.first * step,
        now,
        node -> before[node] + stepping.first * (after[node] - before[node]),
        trial);
    for (int node = 0; node < now.length; node++) {
      stage[node] = now[node] + stepping.reach * (trial[node] - now[node]);
    }
    history.foresee(step, foreseen);
    System.arraycopy(stepping.second == 0 ? stage : foreseen, 0, trial, 0, now.length);
    if (stepping.second > 0) {
      solver.prepare(coefficientsVary ? end : atStart, typical);
      solver.solve(stepping.second * step, stage, node -> end.supply[node], trial);
    }
    scheme.finishStep(trial, step);
    return error(step);
  }

  private double error(double step) {
    double miss = 0;
    double largest = 0;
    for (int node = 0; node < trial.length; node++) {
      if (mesh.holdsCentre(node)) {
        miss = Math.max(miss, Math.abs(trial[node] - foreseen[node]));
        largest = Math.max(largest, Math.abs(trial[node]));
      }
    }
    if (!(largest < Float.MAX_VALUE)) {
      throw new SolverException(
          "The concentration has grown past all bounds. Check for a negative absorption, or shorten the duration.");
    }
    peak = Math.max(peak, largest);
    // The flux correction leaves kinks in time, and its own limit on the step sees to accuracy.
    if (miss == 0
        || scheme.conserves()
            && step > scheme.longestStep() / 1e3
            && time > 20 * scheme.longestStep()) {
      return 0;
    }
    return stepping.errorConstant
        * history.thirdDerivativePerMiss(step)
        * miss
        / Math.max(largest, FADED * peak);
  }

  /** Whether the trial is negative though nothing drives it so, and a shorter step may help. */
  private boolean goesNegative(double step) {
    if (!keepsSign
        || !isNegative(trial)
        || isNegative(history.newest())
        || Arrays.stream(supplyAfter).anyMatch(supply -> supply < 0)) {
      return false;
    }
    keepsSign = step > Math.min(cellTime, scheme.longestStep()) / 16;
    return keepsSign;
  }

  private boolean isNegative(double[] u) {
    double least = 0;
    double most = 0;
    for (int node = 0; node < u.length; node++) {
      if (mesh.holdsCentre(node)) {
        least = Math.min(least, u[node]);
        most = Math.max(most, u[node]);
      }
    }
    return least < -VISIBLE * Math.max(most, FADED * peak);
  }
}
