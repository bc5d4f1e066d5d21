package org.immersed.wave.gas;

import static org.immersed.wave.gas.Gas.PARTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The differences at those cells of a row that are near the ends of their lines. Each is a list of
 * terms, and all of a row's lie together in memory, for scattered ones cost most of a step.
 */
final class EndRow {
  /** For each cell: its place in the result, and where its terms end. */
  private final int[] cells;

  /** For each term. */
  private final double[][] sources;

  private final int[] places;
  private final double[] weights;

  /**
   * {@code stencils} gives null where the interior's serves. The arrays are read anew each time.
   */
  EndRow(
      Lines lines,
      int axis,
      int j,
      double[][] field,
      Function<Lines.Near, Stencil> stencils,
      Function<LineEnd, double[]> atEnd) {
    IntStream.Builder heads = IntStream.builder();
    List<double[]> arrays = new ArrayList<>();
    IntStream.Builder offsets = IntStream.builder();
    DoubleStream.Builder factors = DoubleStream.builder();
    for (Lines.Near cell : lines.near[axis][j]) {
      Stencil stencil = stencils.apply(cell);
      if (stencil == null) {
        continue;
      }
      for (int n = 0; n < stencil.weights.length; n++) {
        int offset = stencil.first + n;
        arrays.add(field[lines.wrapRow(j + axis * offset)]);
        offsets.add(Lines.place(cell.column + (1 - axis) * offset));
        factors.add(stencil.weights[n]);
      }
      for (int side = 0; side < 2; side++) {
        double weight = side == 0 ? stencil.low : stencil.high;
        if (weight != 0) {
          arrays.add(atEnd.apply(cell.ends[side]));
          offsets.add(0);
          factors.add(weight);
        }
      }
      heads.add(PARTS * cell.column).add(arrays.size());
    }
    cells = heads.build().toArray();
    sources = arrays.toArray(new double[0][]);
    places = offsets.build().toArray();
    weights = factors.build().toArray();
    Arrays.setAll(weights, n -> weights[n] / lines.grid.spacing(axis));
  }

  /** Overwrites those cells of a row with no padding. */
  void take(double[] result) {
    int term = 0;
    for (int n = 0; n < cells.length; n += 2) {
      double mass = 0;
      double x = 0;
      double y = 0;
      double heat = 0;
      for (int end = cells[n + 1]; term < end; term++) {
        double[] values = sources[term];
        int at = places[term];
        double weight = weights[term];
        heat += weight * values[at + 3];
        y += weight * values[at + 2];
        x += weight * values[at + 1];
        mass += weight * values[at];
      }
      int at = cells[n];
      result[at] = mass;
      result[at + 1] = x;
      result[at + 2] = y;
      result[at + 3] = heat;
    }
  }
}
