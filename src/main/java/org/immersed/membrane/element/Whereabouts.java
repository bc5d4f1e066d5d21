package org.immersed.membrane.element;

import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Resumable;
import org.immersed.grid.State;
import org.immersed.membrane.element.fluid.ElementFlow;
import org.immersed.membrane.element.mesh.Spot;
import org.immersed.membrane.structure.Structure;

/** Watches that markers stay in the fluid, or leave it only where the fluid does. */
final class Whereabouts implements Resumable {
  /** By body, whether it has crossed an open edge. It then only drifts, and pushes no more. */
  final boolean[] departed;

  private final Structure structure;
  private final ElementFlow flow;
  private final Grid grid;
  private final Job job;
  private final Spot spot = new Spot();

  Whereabouts(Structure structure, ElementFlow flow, Job job) {
    this.structure = structure;
    this.flow = flow;
    this.job = job;
    grid = flow.mesh().geometry().grid();
    departed = new boolean[structure.bodyCount()];
  }

  /** The farthest that a move takes any marker out of the fluid and into a wall. */
  double deepestPlunge(double[] reached) {
    double deepest = 0;
    for (int body = 0; body < departed.length; body++) {
      for (int n = structure.first(body); n < structure.first(body + 1) && !departed[body]; n++) {
        double gap = gap(reached, n);
        if (gap > 0 && !isOutflowing(reached, n) && gap(structure.positions(), n) == 0) {
          deepest = Math.max(deepest, gap);
        }
      }
    }
    return deepest;
  }

  void noteDepartures() {
    for (int body = 0; body < departed.length; body++) {
      for (int n = structure.first(body); n < structure.first(body + 1) && !departed[body]; n++) {
        if (gap(structure.positions(), n) > 0 && isOutflowing(structure.positions(), n)) {
          departed[body] = true;
          job.monitor()
              .warn(
                  "Label "
                      + structure.label(body)
                      + " has reached an outlet. From there on it only drifts, and its shape"
                      + " means nothing.");
        }
      }
    }
  }

  private double gap(double[] points, int marker) {
    flow.locator().find(points[3 * marker], points[3 * marker + 1], spot);
    return spot.gap();
  }

  /** For the marker whose gap was last taken: whether the flow has carried it over an edge. */
  private boolean isOutflowing(double[] points, int marker) {
    for (int axis = 0; axis < 2; axis++) {
      double offset = points[3 * marker + axis] - grid.origin(axis);
      double outwards = offset < 0 ? -1 : offset > grid.length(axis) ? 1 : 0;
      boolean out = outwards * flow.velocity().at(spot, axis) > 0 && !structure.isPinned(marker);
      if (out && structure.periods().length(axis) == 0) {
        return outwards * flow.velocity().at(spot, axis) > 1e-6 * flow.velocity().peak();
      }
    }
    return false;
  }

  @Override
  public void checkpoint(State state) {
    for (int body = 0; body < departed.length; body++) {
      departed[body] = state.flag("departed" + body, departed[body]);
    }
  }
}
