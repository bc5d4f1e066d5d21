package org.immersed.wave.gas;

import static org.immersed.wave.gas.Gas.HEAT;
import static org.immersed.wave.gas.Gas.PARTS;

import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/**
 * Looks over a state for the step that it allows, and for shocks. Their mark is Jameson's: the
 * second difference of the pressure along a grid line, over four times its mean.
 */
final class Watch {
  /** The stable step times Σ (|u| + c) / h over the axes. Beside walls the limit is 0.93. */
  private static final double COURANT = 0.85;

  /** What diffusion adds to that sum, for each diffusivity / h². */
  private static final double DIFFUSION = 1.5;

  private final Lines lines;
  private final Gas gas;
  private final double[][] primitive;
  private final double[] inverse = new double[2];
  private final double[] rates;
  private final double[] marks;
  private final int[] places;
  private final Job.Chunk rows = this::rows;
  private double limit;
  private int worst;

  /** ρ and θ are zero outside the gas. */
  Watch(Lines lines, Gas gas, double[][] primitive) {
    this.lines = lines;
    this.gas = gas;
    this.primitive = primitive;
    for (int axis = 0; axis < 2; axis++) {
      inverse[axis] = lines.grid.varies(axis) ? 1 / lines.grid.spacing(axis) : 0;
    }
    rates = new double[primitive.length];
    marks = new double[primitive.length];
    places = new int[primitive.length];
  }

  void look(int band, Job job) {
    job.forEach(primitive.length, band, rows);
    double fastest = 0;
    worst = 0;
    for (int j = 0; j < rates.length; j++) {
      fastest = Math.max(fastest, rates[j]);
      worst = marks[j] > marks[worst] ? j : worst;
    }
    limit = COURANT / fastest;
  }

  /** The longest stable step. */
  double limit() {
    return limit;
  }

  /** The largest mark, which is below 1. It is infinite if a density or a pressure is lost. */
  double shock() {
    return marks[worst];
  }

  /** The place of that. */
  String where() {
    Grid grid = lines.grid;
    int column = (places[worst] - Lines.PAD) / PARTS;
    return grid.describe(new double[] {grid.centre(0, column), grid.centre(1, worst)});
  }

  private void rows(int worker, int from, int to) {
    double diffusion =
        DIFFUSION * gas.diffusion() * (inverse[0] * inverse[0] + inverse[1] * inverse[1]);
    for (int j = from; j < to; j++) {
      double[] row = primitive[j];
      boolean inner = j > 0 && j + 1 < primitive.length;
      double[] above = inner ? primitive[j - 1] : row;
      double[] below = inner ? primitive[j + 1] : row;
      int[] runs = lines.runs[j];
      double fastest = 0;
      marks[j] = 0;
      for (int n = 0; n < runs.length; n += 2) {
        for (int at = runs[n]; at < runs[n + 1]; at += PARTS) {
          double c = gas.sound(row[at + HEAT]);
          double rate =
              (Math.abs(row[at + 1]) + c) * inverse[0]
                  + (Math.abs(row[at + 2]) + c) * inverse[1]
                  + diffusion / row[at];
          fastest = rate > fastest ? rate : fastest;
          double own = row[at] * row[at + HEAT];
          if (!(row[at] > 0 && own > 0 && rate < Double.POSITIVE_INFINITY)) {
            note(j, at, Double.POSITIVE_INFINITY);
          }
          if (at > runs[n] && at + PARTS < runs[n + 1]) {
            mark(j, at, pressure(row, at - PARTS), own, pressure(row, at + PARTS));
          }
          if (above[at] > 0 && below[at] > 0) {
            mark(j, at, pressure(above, at), own, pressure(below, at));
          }
        }
      }
      rates[j] = fastest;
    }
  }

  private static double pressure(double[] row, int at) {
    return row[at] * row[at + HEAT];
  }

  private void mark(int j, int at, double before, double own, double after) {
    double bend = Math.abs(before + after - 2 * own);
    if (bend > marks[j] * (before + after + 2 * own)) {
      note(j, at, bend / (before + after + 2 * own));
    }
  }

  private void note(int j, int at, double mark) {
    if (mark > marks[j]) {
      marks[j] = mark;
      places[j] = at;
    }
  }
}
