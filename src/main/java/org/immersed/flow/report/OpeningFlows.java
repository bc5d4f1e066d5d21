package org.immersed.flow.report;

import org.immersed.flow.FlowProblem;
import org.immersed.flow.mesh.Faces;
import org.immersed.flow.mesh.FlowState;

/** What passes through each opening, by its number. Rates are per unit depth in 2D. */
public final class OpeningFlows {
  private final double[] inflows;
  private final double[] areas;
  private final double[] pressures;

  /** With no flow yet. */
  public OpeningFlows(FlowProblem problem) {
    inflows = new double[problem.openings().all().size() + 1];
    areas = new double[inflows.length];
    pressures = new double[inflows.length];
  }

  public OpeningFlows(FlowState state) {
    this(state.space().problem());
    Faces faces = state.space().faces();
    for (int face = faces.first(3); face < faces.count(); face++) {
      double inward = faces.side(face).isHigh() ? -state.velocity(face) : state.velocity(face);
      add(faces.opening(face), faces.area(face), inward, state.pressureOn(face));
    }
  }

  /** Counts one face of the border. */
  public void add(int number, double area, double inward, double pressure) {
    inflows[number] += area * inward;
    areas[number] += area;
    pressures[number] += area * pressure;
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

  /** The mean pressure at which fluid enters, less that at which it leaves; 0 if none passes. */
  public double pressureDrop() {
    double in = totalIn();
    double out = totalOut();
    double drop = 0;
    for (int number = 0; number < inflows.length; number++) {
      if (inflows[number] != 0 && in > 0 && out > 0) {
        drop += inflows[number] / (inflows[number] > 0 ? in : out) * meanPressure(number);
      }
    }
    return drop;
  }

  private double total(int sign) {
    double sum = 0;
    for (double inflow : inflows) {
      sum += Math.max(0, sign * inflow);
    }
    return sum;
  }
}
