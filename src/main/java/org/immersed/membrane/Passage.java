package org.immersed.membrane;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.immersed.grid.Evolution;
import org.immersed.grid.Grid;
import org.immersed.grid.State;
import org.immersed.membrane.structure.Structure;
import org.immersed.membrane.structure.Survey;

/**
 * Runs a scheme, and times each label's first way through a pair of gates: from when its front
 * reaches one until its rear has passed the other. Times are interpolated within the step.
 */
public final class Passage implements Evolution {
  /** What is known of a label. It is NaN until it has happened. */
  public enum Figure {
    ENTRY_TIME,
    EXIT_TIME,
    /** The greatest deformation between those times. */
    PEAK_DEFORMATION
  }

  private static final int LOW = Figure.values().length;
  private static final int HIGH = LOW + 1;
  private static final int SIDE = LOW + 2;
  private static final int LAST_LOOK = LOW + 3;

  private final MembraneScheme scheme;
  private final Gates gates;
  private final Grid grid;

  /** By label: the figures, its extent, the side it came from, and its place when last surveyed. */
  private final Map<Integer, double[]> records = new TreeMap<>();

  private double time;

  public Passage(MembraneScheme scheme, Gates gates, Grid grid) {
    this.scheme = scheme;
    this.gates = gates;
    this.grid = grid;
    for (int body = 0; body < scheme.structure().bodyCount(); body++) {
      double[] record = new double[LAST_LOOK + 1];
      Arrays.fill(record, Double.NaN);
      records.put(scheme.structure().label(body), record);
    }
    records.forEach(this::measure);
  }

  public double figure(int label, Figure figure) {
    return records.get(label)[figure.ordinal()];
  }

  @Override
  public double nextStep() {
    return scheme.nextStep();
  }

  @Override
  public void advance(double step) {
    scheme.advance(step);
    Survey survey = null;
    for (Map.Entry<Integer, double[]> entry : records.entrySet()) {
      double[] record = entry.getValue();
      // A survey costs more than a step's forces, so it waits for half a cell's travel.
      if (follow(entry.getKey(), record, step)
          && !(Math.abs(record[LOW] + record[HIGH] - record[LAST_LOOK]) < grid.minSpacing())) {
        survey = survey == null ? new Survey(scheme.structure(), grid.dimensions()) : survey;
        double deformation = survey.deformation(entry.getKey());
        int peak = Figure.PEAK_DEFORMATION.ordinal();
        record[peak] = record[peak] > deformation ? record[peak] : deformation;
        record[LAST_LOOK] = record[LOW] + record[HIGH];
      }
    }
    time += step;
  }

  /** Notes what a label has passed in a step, and returns whether it was on its way through. */
  private boolean follow(int label, double[] record, double step) {
    int entry = Figure.ENTRY_TIME.ordinal();
    int exit = Figure.EXIT_TIME.ordinal();
    if (!Double.isNaN(record[exit])) {
      return false;
    }
    double below = gates.from() - record[HIGH];
    double above = record[LOW] - gates.to();
    measure(label, record);
    double nowBelow = gates.from() - record[HIGH];
    double nowAbove = record[LOW] - gates.to();
    if (below > 0 && nowBelow <= 0) {
      record[entry] = time + step * below / (below - nowBelow);
      record[SIDE] = -1;
    } else if (above > 0 && nowAbove <= 0) {
      record[entry] = time + step * above / (above - nowAbove);
      record[SIDE] = 1;
    }
    if (record[SIDE] < 0 && nowAbove > 0) {
      record[exit] = time + step * above / (above - nowAbove);
    } else if (record[SIDE] > 0 && nowBelow > 0) {
      record[exit] = time + step * below / (below - nowBelow);
    }
    return !Double.isNaN(record[entry]);
  }

  private void measure(int label, double[] record) {
    Structure structure = scheme.structure();
    record[LOW] = Double.POSITIVE_INFINITY;
    record[HIGH] = Double.NEGATIVE_INFINITY;
    for (int body = 0; body < structure.bodyCount(); body++) {
      int end = structure.label(body) == label ? structure.first(body + 1) : 0;
      for (int marker = structure.first(body); marker < end; marker++) {
        double place = structure.positions()[3 * marker + gates.axis()];
        record[LOW] = Math.min(record[LOW], place);
        record[HIGH] = Math.max(record[HIGH], place);
      }
    }
  }

  @Override
  public void checkpoint(State state) {
    scheme.checkpoint(state);
    State own = state.part("passage");
    time = own.number("time", time);
    own.rows("records", records.values().toArray(new double[0][]));
  }
}
