package org.immersed.flow.report;

import java.util.Arrays;
import java.util.Locale;
import org.immersed.flow.mesh.Discretisation;
import org.immersed.flow.mesh.Faces;
import org.immersed.flow.mesh.FlowState;
import org.immersed.flow.mesh.Terms;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;

/** How well the grid resolves the gaps that hold a flow back. */
public final class Narrowness {
  /** In cells. A slit of this width carries 5 % too much. */
  private static final double NARROW = 6.5;

  private Narrowness() {}

  /**
   * In cells: the width of the slit whose flow bends as much for its dissipation, √(12 ∫|∇u|² /
   * ∫|Δu|²). Infinite for a fluid at rest, and where inertia or a lid rules instead.
   */
  public static double width(FlowState state, Job job) {
    Discretisation space = state.space();
    if (space.problem().density() > 0 || space.problem().drag() > 0) {
      return Double.POSITIVE_INFINITY;
    }
    Faces faces = space.faces();
    double[] velocity = new double[faces.freeCount()];
    Arrays.setAll(velocity, state::velocity);
    double[] friction = new double[velocity.length];
    space.viscous().operator(job).apply(velocity, friction);
    double energy = 0;
    for (int face = 0; face < velocity.length; face++) {
      energy += velocity[face] * friction[face];
    }
    Terms ties = space.ties();
    for (int tie = 0; tie < ties.count(); tie++) {
      double given = state.velocity(ties.slot(tie));
      friction[ties.row(tie)] -= ties.weight(tie) * given;
      energy += ties.weight(tie) * given * (given - 2 * velocity[ties.row(tie)]);
    }
    Grid grid = space.problem().grid();
    double bending = 0;
    for (int face = 0; face < velocity.length; face++) {
      bending += friction[face] * friction[face] / grid.cellVolume();
    }
    double cell = Math.pow(grid.cellVolume(), 1.0 / grid.dimensions());
    return bending > 0 && energy > 0
        ? Math.sqrt(12 * energy / bending) / cell
        : Double.POSITIVE_INFINITY;
  }

  /** Warns if gaps of a {@link #width} matter. The rate of a slit is too high by 2 / width². */
  public static void warn(double width, Monitor monitor) {
    if (width < NARROW) {
      monitor.warn(
          String.format(
              Locale.ROOT,
              "The gaps that hold the flow back are about %.0f cells wide, so it passes roughly %.0f %% too"
                  + " easily. Doubling refine quarters that, and check estimates it.",
              width,
              5 * Math.rint(40 / (width * width))));
    }
  }
}
