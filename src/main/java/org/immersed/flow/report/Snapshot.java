package org.immersed.flow.report;

import org.immersed.flow.mesh.FlowState;
import org.immersed.grid.Job;

/** A flow at one time, as any method hands it to the reports. */
public final class Snapshot {
  /** A component of the force of the fluid on an object; per unit depth in 2D. */
  @FunctionalInterface
  public interface Forces {
    double on(int label, int axis);
  }

  private final CellFields fields;
  private final Forces forces;
  private final OpeningFlows openings;

  public Snapshot(CellFields fields, Forces forces, OpeningFlows openings) {
    this.fields = fields;
    this.forces = forces;
    this.openings = openings;
  }

  public static Snapshot of(FlowState state, Job job) {
    return new Snapshot(
        CellFields.of(state, job), new Loads(state)::force, new OpeningFlows(state));
  }

  public CellFields fields() {
    return fields;
  }

  public double force(int label, int axis) {
    return forces.on(label, axis);
  }

  public OpeningFlows openings() {
    return openings;
  }
}
