package org.immersed.potential;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.immersed.geometry.crossing.SurfacePoint;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Side;

/**
 * For some crossings, the jump at two cells on each side: what turns a neighbour's value into the
 * smooth continuation of a cell's own side. These are the extra terms of the paper's (2.7).
 */
final class Corrections implements Serializable {
  private static final long serialVersionUID = 1L;

  /** By object: the charge that the corrections add to that of its whole cells. */
  final HashMap<Integer, Double> charges = new HashMap<>();

  /** Of the cells that are touched. */
  final Bounds bounds = new Bounds();

  private final Grid grid;
  private int count;

  /**
   * Per crossing: the lower cell's position and the axis; and the four jumps, lower side less
   * upper.
   */
  private int[] places = new int[0];

  private double[] jumps = new double[0];

  /** By axis: whether the first cell follows the last. */
  private final boolean[] wraps = new boolean[3];

  /** For each part of some crossings, which are visited as those of {@code Bodies} are. */
  static Corrections[] of(
      Grid grid,
      int parts,
      BiConsumer<Integer, Consumer<SurfacePoint>> crossings,
      IntFunction<Densities> densities,
      Predicate<Side> open,
      Job job) {
    Corrections[] all = new Corrections[parts];
    job.forEach(
        parts,
        1,
        (worker, part, end) ->
            all[part] =
                new Corrections(grid, visitor -> crossings.accept(part, visitor), densities, open));
    return all;
  }

  private Corrections(
      Grid grid,
      Consumer<Consumer<SurfacePoint>> crossings,
      IntFunction<Densities> densities,
      Predicate<Side> open) {
    this.grid = grid;
    for (int axis = 0; axis < 3; axis++) {
      wraps[axis] = !open.test(Side.of(axis, true));
    }
    Jump jump = new Jump(grid);
    crossings.accept(
        at -> {
          if (!at.border || open.test(Side.of(at.axis, at.leaving))) {
            jump.moveTo(at, densities.apply(at.label));
            add(at, jump);
          }
        });
    places = Arrays.copyOf(places, 4 * count);
    jumps = Arrays.copyOf(jumps, 4 * count);
  }

  private void add(SurfacePoint at, Jump jump) {
    if (4 * count == places.length) {
      places = Arrays.copyOf(places, 8 * count + 64);
      jumps = Arrays.copyOf(jumps, 8 * count + 64);
    }
    for (int axis = 0; axis < 3; axis++) {
      places[4 * count + axis] = at.cell[axis];
      bounds.include(axis, at.cell[axis], at.cell[axis] + (axis == at.axis ? 1 : 0));
    }
    places[4 * count + 3] = at.axis;
    for (int steps = -1; steps <= 2; steps++) {
      jumps[4 * count + 1 + steps] = (at.leaving ? 1 : -1) * jump.atCell(steps);
    }
    charges.merge(
        at.label,
        (jump(count, 1) - jump(count, 0)) * grid.faceArea(at.axis) / grid.spacing(at.axis),
        Double::sum);
    count++;
  }

  private double jump(int n, int steps) {
    return jumps[4 * n + 1 + steps];
  }

  /** To the right side of −Δu = f in a box, or a slab of one, that begins at {@code first}. */
  void addTo(Field rightSide, int[] first) {
    for (int n = 0; n < count; n++) {
      int axis = places[4 * n + 3];
      double h = grid.spacing(axis);
      int lower = places[4 * n + axis];
      int upper = wraps[axis] && lower + 1 == grid.size(axis) ? 0 : lower + 1;
      add(rightSide, first, n, lower, jump(n, 1) / (h * h));
      add(rightSide, first, n, upper, -jump(n, 0) / (h * h));
    }
  }

  /** To the fourth-order differences along a line's axis, in the image's slices from a first on. */
  void addToSlope(Field slope, int firstSlice, Ends line) {
    int[] first = {0, 0, firstSlice};
    for (int n = 0; n < count; n++) {
      for (int steps = -1; steps <= 2 && places[4 * n + 3] == line.axis; steps++) {
        int position = places[4 * n + line.axis] + steps;
        int cell = line.standIn(position);
        int across = steps <= 0 ? 1 : 0;
        double amount =
            steps < 0 || steps > 1
                ? -jump(n, across)
                : 8 * jump(n, across) - jump(n, 2 - 3 * steps);
        if (cell >= 0 && cell < grid.size(line.axis)) {
          add(
              slope,
              first,
              n,
              cell,
              line.slopeSign(position) * amount / (12 * grid.spacing(line.axis)));
        }
      }
    }
  }

  private void add(Field field, int[] first, int n, int along, double amount) {
    int axis = places[4 * n + 3];
    int i = (axis == 0 ? along : places[4 * n]) - first[0];
    int j = (axis == 1 ? along : places[4 * n + 1]) - first[1];
    int k = (axis == 2 ? along : places[4 * n + 2]) - first[2];
    if (k >= 0 && k < field.grid().size(2)) {
      field.row(j + k * field.grid().size(1))[i] += amount;
    }
  }
}
