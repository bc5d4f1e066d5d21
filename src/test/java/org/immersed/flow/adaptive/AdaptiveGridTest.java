package org.immersed.flow.adaptive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.step.BackwardFluid;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.SpatialFunction;
import org.junit.jupiter.api.Test;

class AdaptiveGridTest {
  /** Arnold, Beltrami and Childress' flow, which keeps its shape and decays as exp(−νt). */
  private static final SpatialFunction U = (x, y, z) -> Math.sin(z) + Math.cos(y);

  private static FlowProblem beltrami(int cells) {
    return FlowProblem.in(Grid.cube(3, cells, 0, 2 * Math.PI))
        .edges(FlowCondition.PERIODIC)
        .viscosity(0.5)
        .initialVelocity(
            Quantity.of(U),
            Quantity.of((x, y, z) -> U.at(y, z, x)),
            Quantity.of((x, y, z) -> U.at(z, x, y)))
        .build();
  }

  /** The largest error in a patch that wraps round the box' corner. */
  private static double error(int cells) {
    AdaptiveGrid grid = new AdaptiveGrid(beltrami(cells), 2, new double[3], 0.9, Job.SERIAL);
    BackwardFluid<CompositeField> fluid = new BackwardFluid<>(grid);
    for (int step = 0; step < cells / 4; step++) {
      fluid.advance(0.8 / cells);
    }
    Grid fine = fluid.velocity().grid();
    double largest = 0;
    for (int j = -cells / 4; j < cells / 4; j++) {
      for (int k = -cells / 4; k < cells / 4; k++) {
        double exact = Math.exp(-0.1) * U.at(0, fine.centre(1, j), fine.centre(2, k));
        largest = Math.max(largest, Math.abs(fluid.velocity().get(0, 0, j, k) - exact));
      }
    }
    return largest;
  }

  @Test
  void aFlowThroughTheInterfacesConvergesAtSecondOrder() {
    assertThat(error(12) / error(24)).isGreaterThan(3.3);
  }

  @Test
  void regriddingAddsNoDivergence() {
    AdaptiveGrid grid = new AdaptiveGrid(beltrami(16), 3, new double[3], 0.2, Job.SERIAL);
    CompositeField velocity = grid.initialVelocity();
    for (int move = 1; move <= 3; move++) {
      grid.cover(new double[] {0.9 * move, 0.7 * move, -0.4 * move, 1, 0, 0}, 2, 0.2);
      assertThat(grid.regriddings()).isEqualTo(move);
      assertThat(grid.relativeDivergence(velocity)).isLessThan(AdaptiveGrid.TOLERANCE);
    }
  }

  @Test
  void boxesCoverARingOnceAndTightly() {
    Grid lattice = Grid.ofPixels(40, 40, 8);
    BitSet tagged = new BitSet();
    for (int cell = 0; cell < lattice.cellCount(); cell++) {
      double radius = Math.hypot(lattice.position(cell, 0) - 20, lattice.position(cell, 1) - 20);
      tagged.set(cell, Math.hypot(radius - 15, lattice.position(cell, 2) - 4) < 3.5);
    }
    List<int[]> boxes = Clustering.boxes(lattice, tagged);
    int covered = 0;
    for (int cell = 0; cell < lattice.cellCount(); cell++) {
      int count = 0;
      for (int[] box : boxes) {
        boolean inside = true;
        for (int axis = 0; axis < 3; axis++) {
          int position = lattice.position(cell, axis);
          inside &= position >= box[axis] && position < box[3 + axis];
        }
        count += inside ? 1 : 0;
      }
      assertThat(count).isBetween(tagged.get(cell) ? 1 : 0, 1);
      covered += count;
    }
    assertThat(Clustering.EFFICIENCY * covered).isLessThanOrEqualTo(tagged.cardinality());
    assertThat(boxes.size()).isLessThan(tagged.cardinality() / 10);
  }
}
