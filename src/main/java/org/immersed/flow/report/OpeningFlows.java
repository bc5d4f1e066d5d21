package org.immersed.flow.report;

import org.immersed.flow.mesh.Faces;
import org.immersed.flow.mesh.FlowState;

/** What passes through each opening, by its number. Rates are per unit depth in 2D. */
public final class OpeningFlows {
  private final double[] inflows;
  private final double[] areas;
  private final double[] pressures;

  public OpeningFlows(FlowState state) {
    Faces faces = state.space().faces();
    inflows = new double[state.space().problem().openings().all().size() + 1];
    areas = new double[inflows.length];
    pressures = new double[inflows.length];
    for (int face = faces.first(3); face < faces.count(); face++) {
      int number = faces.opening(face);
      double flow = faces.area(face) * state.velocity(face);
      inflows[number] += faces.side(face).isHigh() ? -flow : flow;
      areas[number] += faces.area(face);
      pressures[number] += faces.area(face) * state.pressureOn(face);
    }
  }

  /** Negative where the fluid leaves. */
  public double inflow(int number) {
    return inflows[number];
  }

  /** Between the smooth walls. */
  public double area(int number) {
    return areas[number];
  }

  public double meanPressure(int number) {
    return pressures[number] / areas[number];
  }

  /** The sum over the openings through which more enters than leaves. */
  public double totalIn() {
    return total(1);
  }

  public double totalOut() {
    return total(-1);
  }

  private double total(int sign) {
    double sum = 0;
    for (double inflow : inflows) {
      sum += Math.max(0, sign * inflow);
    }
    return sum;
  }
}
