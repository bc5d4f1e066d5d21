package org.immersed.wave.gas;

import static org.immersed.wave.gas.Gas.HEAT;
import static org.immersed.wave.gas.Gas.PARTS;

import java.util.HashMap;
import java.util.Map;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;

/** What a flow holds at present. Fields are NaN outside the gas, and totals are for unit depth. */
public final class GasReadings {
  /** A value of a cell, from its primitive values. */
  private interface Reading {
    double of(double[] row, int at);
  }

  private final GasFlow flow;
  private final Grid grid;
  private final Gas gas;

  public GasReadings(GasFlow flow) {
    this.flow = flow;
    grid = flow.lines.grid;
    gas = flow.problem.gas;
  }

  /** Times a factor, for another unit. */
  public Field density(double factor) {
    return field((row, at) -> factor * row[at]);
  }

  public Field velocity(int axis) {
    return field((row, at) -> row[at + 1 + axis]);
  }

  public Field pressure() {
    return field((row, at) -> row[at] * row[at + HEAT]);
  }

  public Field mach() {
    return field(
        (row, at) ->
            Math.sqrt(row[at + 1] * row[at + 1] + row[at + 2] * row[at + 2])
                / gas.sound(row[at + HEAT]));
  }

  private Field field(Reading reading) {
    Field field = new Field(grid).fill(Double.NaN);
    for (int j = 0; j < grid.size(1); j++) {
      int[] runs = flow.lines.runs[j];
      for (int n = 0; n < runs.length; n += 2) {
        for (int at = runs[n]; at < runs[n + 1]; at += PARTS) {
          field.row(j)[(at - Lines.PAD) / PARTS] = reading.of(flow.primitive[j], at);
        }
      }
    }
    return field;
  }

  public double mass() {
    return total(0);
  }

  /** Internal and kinetic. */
  public double energy() {
    return total(HEAT);
  }

  /** The mean of the integrals along the axes' lines, each from wall to wall. */
  private double total(int part) {
    double sum = 0;
    for (double[] row : flow.conserved) {
      for (int i = 0; i < grid.size(0); i++) {
        sum += row[Lines.place(i) + part];
      }
    }
    double[] values = new double[PARTS];
    for (LineEnd end : flow.lines.ends) {
      end.probe.read(flow.conserved, values);
      sum += (end.gap - 0.5) * values[part] / (flow.lines.isPlane() ? 2 : 1);
    }
    return sum * grid.cellVolume();
  }

  /**
   * By object: the gas's force on its walls along x and y. Each line that ends on a wall carries
   * its own strip's share of the stress. An object that the border cuts is taken to have the gas's
   * mean initial pressure on its hidden side.
   */
  public Map<Integer, double[]> forces() {
    flow.fluxes.update(flow.time());
    double ambient =
        flow.lines.ends.stream()
            .mapToDouble(end -> EndConditions.pressure(end.ambient))
            .average()
            .orElse(0);
    Map<Integer, double[]> forces = new HashMap<>();
    for (LineEnd end : flow.lines.ends) {
      if (end.label != 0) {
        int axis = end.side.axis();
        double[] along = end.gradient[axis];
        double[] across = end.gradient[1 - axis];
        double area = (end.side.isHigh() ? 1 : -1) * grid.faceArea(axis);
        double push = flow.fluxes.conditions.wallPressure(end) - ambient;
        double[] force = forces.computeIfAbsent(end.label, label -> new double[2]);
        force[axis] += area * (push - gas.normalStress(along[1 + axis], across[2 - axis]));
        force[1 - axis] -= area * gas.viscosity * (along[2 - axis] + across[1 + axis]);
      }
    }
    return forces;
  }
}
