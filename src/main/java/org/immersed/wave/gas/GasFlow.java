package org.immersed.wave.gas;

import static org.immersed.wave.gas.Gas.PARTS;
import static org.immersed.wave.gas.Lines.PAD;

import java.math.BigDecimal;
import java.math.MathContext;
import org.immersed.flow.FlowCondition;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Evolution;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.SolverException;
import org.immersed.grid.State;

/** A run of a {@link GasProblem}, by the classical Runge-Kutta scheme of fourth order. */
public final class GasFlow implements Evolution {
  /** The mark of a shock, as in {@link Watch}, that stops a run. */
  private static final double STRONG_SHOCK = 0.15;

  /** That of one which is carried, but with visible ripples. */
  private static final double WEAK_SHOCK = 0.02;

  /** For each stage: where in the step it is, and its share of the step. */
  private static final double[] TIMES = {0, 0.5, 0.5, 1, 1};

  private static final double[] SHARES = {1 / 6.0, 1 / 3.0, 1 / 3.0, 1 / 6.0};

  final GasProblem problem;
  final Lines lines;
  final Fluxes fluxes;
  final double[][] primitive;
  final double[][] conserved;

  /** The stages' weighted divergences so far, with no padding. */
  private final double[][] sums;

  private final double[][] scratch;
  private final Watch watch;
  private final Job job;
  private final Job.Chunk stageRows = this::stageRows;
  private int stage;
  private double step;
  private double time;
  private long steps;
  private double steepest;

  public GasFlow(GasProblem problem, Job job) {
    this.problem = problem;
    this.job = job;
    Grid grid = problem.grid();
    lines = new Lines(problem, job);
    primitive = lines.newRows();
    conserved = lines.newRows();
    sums = new double[grid.size(1)][PARTS * grid.size(0)];
    scratch = new double[job.threads()][PARTS * grid.size(0)];
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      if (problem.isGas(cell)) {
        int j = grid.position(cell, 1);
        int at = Lines.place(grid.position(cell, 0));
        problem.initial(cell, primitive[j], at);
        problem.gas.conserve(primitive[j], conserved[j], at);
      }
    }
    derive();
    for (LineEnd end : lines.ends) {
      end.readGas(primitive);
      System.arraycopy(end.inner, 0, end.ambient, 0, PARTS);
      end.drift = end.outward(end.ambient);
    }
    fluxes = new Fluxes(problem, lines, primitive, job);
    watch = new Watch(lines, problem.gas, primitive);
    watch.look(fluxes.band(), job);
    if (watch.shock() > STRONG_SHOCK) {
      throw new BadInputException(
          "The initial pressure jumps at "
              + watch.where()
              + ", which is a shock that this scheme cannot carry. Make the jump smaller, or spread it over several cells.");
    }
  }

  /** About the memory that a run on a grid takes, with one cell in twenty at a wall. */
  public static double bytesNeeded(Grid grid) {
    return 640.0 * (grid.size(0) + 2 * Upwind.REACH) * grid.size(1);
  }

  /** The primitive values, from the conserved ones. */
  void derive() {
    for (int j = 0; j < primitive.length; j++) {
      System.arraycopy(conserved[j], 0, primitive[j], 0, conserved[j].length);
      finishRow(j);
    }
  }

  private void finishRow(int j) {
    int[] runs = lines.runs[j];
    for (int n = 0; n < runs.length; n += 2) {
      problem.gas.toPrimitive(primitive[j], runs[n], runs[n + 1]);
    }
    Lines.wrap(primitive[j]);
  }

  @Override
  public double nextStep() {
    return watch.limit();
  }

  /** A span above the present limit is cut into stable steps. */
  @Override
  public void advance(double span) {
    double left = span;
    while (left > 0) {
      double count = Math.max(1, Math.ceil(left / watch.limit() * (1 - 1e-6)));
      takeStep(left / count);
      left = count == 1 ? 0 : left - left / count;
    }
  }

  private void takeStep(double length) {
    step = length;
    for (stage = 0; stage < SHARES.length; stage++) {
      fluxes.update(time + TIMES[stage] * step);
      job.forEach(primitive.length, fluxes.band(), stageRows);
    }
    time += step;
    steps++;
    easeOutflows();
    watch.look(fluxes.band(), job);
    steepest = Math.max(steepest, watch.shock());
    if (watch.shock() > STRONG_SHOCK) {
      throw new SolverException(
          "A shock that this scheme cannot carry formed at "
              + watch.where()
              + ", after "
              + new BigDecimal(time, new MathContext(3)).stripTrailingZeros()
              + " s. Lower the speeds or the differences of pressure, start more gently, or raise viscosity or refine until the shock is several cells thick.");
    }
  }

  private void stageRows(int worker, int from, int to) {
    double[] divergence = scratch[worker];
    for (int j = from; j < to; j++) {
      int[] runs = lines.runs[j];
      if (runs.length == 0) {
        continue;
      }
      fluxes.divergence(worker, j, divergence);
      gather(sums[j], stage == 0 ? 0 : 1, SHARES[stage], divergence);
      boolean last = stage + 1 == SHARES.length;
      for (int n = 0; n < runs.length; n += 2) {
        double span = TIMES[stage + 1] * step;
        move(
            conserved[j],
            span,
            last ? sums[j] : divergence,
            primitive[j],
            runs[n] - PAD,
            runs[n + 1] - PAD);
      }
      if (last) {
        System.arraycopy(primitive[j], PAD, conserved[j], PAD, divergence.length);
      }
      finishRow(j);
    }
  }

  private static void gather(double[] sum, double kept, double share, double[] term) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] = kept * sum[i] + share * term[i];
    }
  }

  private static void move(
      double[] start, double span, double[] loss, double[] end, int from, int to) {
    for (int i = from; i < to; i++) {
      end[i + PAD] = start[i + PAD] - span * loss[i];
    }
  }

  /** An outflow lets sound out, yet comes to the ambient pressure in a few of its crossings. */
  private void easeOutflows() {
    for (int n = 0; n < lines.ends.size(); n++) {
      LineEnd end = lines.ends.get(n);
      if (end.condition == FlowCondition.OUTFLOW) {
        double rate =
            problem.gas.sound(end.ambient[Gas.HEAT]) / lines.grid.length(end.side.axis()) / 2;
        end.drift += Math.min(1, step * rate) * (end.outward(end.outer) - end.drift);
      }
    }
  }

  public boolean isViscous() {
    return problem.gas.isViscous();
  }

  public double time() {
    return time;
  }

  public long steps() {
    return steps;
  }

  /** Whether the pressure has at any time been so steep that the fields show ripples. */
  public boolean hasRippled() {
    return steepest > WEAK_SHOCK;
  }

  @Override
  public void checkpoint(State state) {
    time = state.number("time", time);
    steps = state.count("steps", steps);
    steepest = state.number("steepest", steepest);
    state.rows("conserved", conserved);
    double[] drifts = lines.ends.stream().mapToDouble(end -> end.drift).toArray();
    state.array("drifts", drifts);
    if (state.isRestoring()) {
      for (int n = 0; n < drifts.length; n++) {
        lines.ends.get(n).drift = drifts[n];
      }
      derive();
      watch.look(fluxes.band(), job);
    }
  }
}
