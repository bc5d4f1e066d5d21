package org.immersed.potential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.immersed.geometry.crossing.Bodies;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Side;

/** An integral's discrete Laplacian: the density in the objects' cells, and the corrections. */
final class Sources {
  private final Grid grid;
  private final int firstSlice;
  private final int endSlice;
  private final IntUnaryOperator labels;
  private final IntFunction<Densities> densities;
  private final Corrections[] corrections;
  private final Job job;
  private Map<Integer, Double> charges = Collections.emptyMap();

  Sources(Bodies bodies, IntFunction<Densities> densities, Predicate<Side> open, Job job) {
    this(
        bodies.grid(),
        0,
        bodies.grid().size(2),
        bodies::label,
        densities,
        Corrections.of(bodies.grid(), bodies.parts(), bodies::visit, densities, open, job),
        job);
  }

  /** In some slices of the image. The labels go by cell number, from the first of these on. */
  Sources(
      Grid image,
      int firstSlice,
      int endSlice,
      IntUnaryOperator labels,
      IntFunction<Densities> densities,
      Corrections[] corrections,
      Job job) {
    grid = image;
    this.firstSlice = firstSlice;
    this.endSlice = endSlice;
    this.labels = labels;
    this.densities = densities;
    this.corrections = corrections;
    this.job = job;
  }

  /** Where it may differ from 0. */
  Bounds bounds() {
    Bounds bounds = new Bounds();
    Arrays.stream(corrections).forEach(part -> bounds.include(part.bounds));
    return bounds;
  }

  /** Each object's total, once {@link #on} has been called. */
  Map<Integer, Double> charges() {
    return charges;
  }

  /**
   * The right side of −Δu = f on a box of the image's lattice that holds all the sources, or on a
   * slab of that.
   */
  Field on(int[] first, int[] size) {
    Field rightSide = Field.filled(grid.window(first, size), 0, job);
    int[] from = new int[3];
    int[] count = new int[3];
    for (int axis = 0; axis < 3; axis++) {
      from[axis] = Math.max(axis == 2 ? firstSlice : 0, first[axis]);
      int end = Math.min(axis == 2 ? endSlice : grid.size(axis), first[axis] + size[axis]);
      count[axis] = Math.max(0, end - from[axis]);
    }
    int grain = Math.max(1, 32768 / count[0]);
    List<Map<Integer, Double>> parts =
        new ArrayList<>(Collections.nCopies((count[1] * count[2] + grain - 1) / grain, null));
    job.forEach(
        count[1] * count[2],
        grain,
        (worker, start, end) -> {
          Map<Integer, Double> sums = new HashMap<>();
          for (int row = start; row < end; row++) {
            int j = from[1] + row % count[1];
            int k = from[2] + row / count[1];
            fillRow(
                rightSide.row(j - first[1] + (k - first[2]) * size[1]),
                first[0],
                from[0],
                from[0] + count[0],
                j,
                k,
                sums);
          }
          parts.set(start / grain, sums);
        });
    charges = new HashMap<>();
    for (Corrections part : corrections) {
      part.addTo(rightSide, first);
      parts.add(part.charges);
    }
    parts.forEach(
        part -> part.forEach((label, charge) -> charges.merge(label, charge, Double::sum)));
    return rightSide;
  }

  void addToSlope(Field slope, Ends line) {
    for (Corrections part : corrections) {
      part.addToSlope(slope, firstSlice, line);
    }
  }

  private void fillRow(
      double[] values, int shift, int from, int to, int j, int k, Map<Integer, Double> sums) {
    int row = grid.size(0) * (j + grid.size(1) * (k - firstSlice));
    double y = grid.centre(1, j);
    double z = grid.centre(2, k);
    double step = grid.minSpacing() / 2;
    for (int start = from; start < to; ) {
      int label = labels.applyAsInt(row + start);
      int end = endOfRun(row, start, to, label);
      if (label != 0) {
        Densities held = densities.apply(label);
        double sum = 0;
        if (held.isUniformInVolume()) {
          Arrays.fill(values, start - shift, end - shift, held.volume.real(0, 0, 0));
          sum = (end - start) * values[start - shift];
        } else {
          for (int i = start; i < end; i++) {
            values[i - shift] = held.inVolume(grid.centre(0, i), y, z, step);
            sum += values[i - shift];
          }
        }
        sums.merge(label, sum * grid.cellVolume(), Double::sum);
      }
      start = end;
    }
  }

  private int endOfRun(int row, int start, int to, int label) {
    for (int i = start; i < to; i++) {
      if (labels.applyAsInt(row + i) != label) {
        return i;
      }
    }
    return to;
  }
}
