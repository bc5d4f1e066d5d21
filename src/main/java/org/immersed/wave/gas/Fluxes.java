package org.immersed.wave.gas;

import static org.immersed.wave.gas.Gas.PARTS;
import static org.immersed.wave.gas.Lines.PAD;

import java.util.Arrays;
import org.immersed.grid.Job;

/**
 * The split fluxes of a state, and their divergence. Half of the flux of friction and heat rides on
 * each split flux, and comes from central differences of fourth order. Beside an end those are the
 * mean of the two upwind ones.
 */
final class Fluxes {
  private static final int CHUNK_ENDS = 512;
  private static final double DAMPING = 0.12;

  final EndConditions conditions;
  private final Lines lines;
  private final Gas gas;
  private final double[][] primitive;
  private final Job job;

  /** The axes that the grid varies along. */
  private final int[] axes;

  /** By axis, then forward or backward. */
  private final double[][][][] split = new double[2][2][][];

  private final Derivative[][] upwind = new Derivative[2][2];
  private final Derivative[] central = new Derivative[2];

  /** By axis. */
  private final double[][][] gradient = new double[2][][];

  /** By worker. */
  private final double[][] rowScratch;

  private final double[][][] endScratch;
  private final Job.Chunk imposeEnds = this::imposeEnds;
  private final Job.Chunk splitRows = this::splitRows;
  private final Job.Chunk finishEnds = this::finishEnds;
  private double time;

  /** {@code primitive} is read anew at each {@link #update}. */
  Fluxes(GasProblem problem, Lines lines, double[][] primitive, Job job) {
    this.lines = lines;
    this.primitive = primitive;
    this.job = job;
    gas = problem.gas;
    conditions = new EndConditions(problem);
    axes = Arrays.stream(new int[] {0, 1}).filter(lines.grid::varies).toArray();
    Upwind stencils = new Upwind();
    for (int axis : axes) {
      for (int way = 0; way < 2; way++) {
        int behind = way;
        split[axis][way] = lines.newRows();
        upwind[axis][way] =
            new Derivative(
                lines,
                axis,
                split[axis][way],
                way == 0 ? Upwind.INTERIOR : Upwind.INTERIOR.mirrored(),
                cell -> damped(from(stencils, cell, behind), cell, behind),
                end -> end.flux);
      }
      if (gas.isViscous()) {
        central[axis] =
            new Derivative(
                lines,
                axis,
                primitive,
                Upwind.central(2),
                cell ->
                    Math.min(cell.cells[0], cell.cells[1]) >= 2
                        ? null
                        : from(stencils, cell, 0).meanWith(from(stencils, cell, 1)),
                end -> end.outer);
      }
    }
    if (gas.isViscous()) {
      Arrays.setAll(gradient, axis -> lines.newRows());
    }
    rowScratch = new double[job.threads()][PARTS * lines.grid.size(0)];
    endScratch = new double[job.threads()][3][PARTS];
  }

  /** For the flux that comes from one side. */
  private static Stencil from(Upwind stencils, Lines.Near cell, int side) {
    Stencil stencil = stencils.at(cell.cells[side], cell.cells[1 - side], cell.gap(side));
    return side == 0 ? stencil : stencil.mirrored();
  }

  /**
   * In a plane, the lines' ends on a slip wall conserve no energy, so short waves could grow there.
   * The square of the second difference of each line's last three cells takes away more than that.
   */
  private Stencil damped(Stencil stencil, Lines.Near cell, int from) {
    Stencil result = stencil;
    for (int side = 0; side < 2 && lines.isPlane(); side++) {
      LineEnd end = cell.ends[side];
      int depth = cell.cells[side];
      if (depth < 3 && end.label != 0 && !end.sticks && depth + cell.cells[1 - side] >= 2 + side) {
        Stencil bend = new Stencil(side == 0 ? -depth : depth - 2, new double[] {1, -2, 1}, 0, 0);
        result = result.mixed(1, bend, (from == 0 ? DAMPING : -DAMPING) * bend.weight(0));
      }
    }
    return result;
  }

  /** The rows in a chunk of work. */
  int band() {
    return Math.max(1, 4096 / lines.grid.size(0));
  }

  /** Finds the fluxes of the present primitive values, and all that the lines' ends hold. */
  void update(double now) {
    time = now;
    job.forEach(lines.ends.size(), CHUNK_ENDS, imposeEnds);
    job.forEach(primitive.length, band(), splitRows);
    if (gas.isViscous()) {
      job.forEach(lines.ends.size(), CHUNK_ENDS, finishEnds);
    }
  }

  private void imposeEnds(int worker, int from, int to) {
    for (int n = from; n < to; n++) {
      LineEnd end = lines.ends.get(n);
      end.readGas(primitive);
      conditions.impose(end, time);
      conditions.splitFlux(end, endScratch[worker][2]);
    }
  }

  private void splitRows(int worker, int from, int to) {
    for (int j = from; j < to; j++) {
      int[] runs = lines.runs[j];
      for (int n = 0; n < axes.length && gas.isViscous() && runs.length > 0; n++) {
        central[axes[n]].take(j, rowScratch[worker]);
        System.arraycopy(
            rowScratch[worker], 0, gradient[axes[n]][j], PAD, rowScratch[worker].length);
      }
      for (int axis : axes) {
        double[] forward = split[axis][0][j];
        double[] backward = split[axis][1][j];
        for (int n = 0; n < runs.length; n += 2) {
          gas.split(primitive[j], runs[n], runs[n + 1], axis, forward, backward);
          if (gas.isViscous()) {
            double[] along = gradient[axis][j];
            double[] across = gradient[1 - axis][j];
            gas.addViscous(
                primitive[j], along, across, runs[n], runs[n + 1], axis, forward, backward);
          }
        }
        if (axis == 0) {
          Lines.wrap(forward);
          Lines.wrap(backward);
        }
      }
    }
  }

  private void finishEnds(int worker, int from, int to) {
    for (int n = from; n < to; n++) {
      LineEnd end = lines.ends.get(n);
      end.probe.read(gradient[0], end.gradient[0]);
      end.probe.read(gradient[1], end.gradient[1]);
      conditions.addViscousFlux(end, endScratch[worker], endScratch[worker][2]);
    }
  }

  /** Writes ∇·F on a row, with no padding. It means nothing outside the gas. */
  void divergence(int worker, int j, double[] sum) {
    double[] term = rowScratch[worker];
    for (int n = 0; n < 2 * axes.length; n++) {
      int axis = axes[n / 2];
      upwind[axis][n % 2].take(j, n == 0 ? sum : term);
      if (n > 0) {
        add(sum, term);
      }
    }
  }

  private static void add(double[] sum, double[] term) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += term[i];
    }
  }
}
