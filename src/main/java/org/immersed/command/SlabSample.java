package org.immersed.command;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.immersed.geometry.Geometries;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.output.Preview;

/** A slab's share of a coarse copy of a field and its labels, from which the preview is drawn. */
final class SlabSample implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_SIDE = 128;

  private final String title;
  private final float[] values;
  private final int[] labels;

  SlabSample(String title, Grid volume, int firstSlice, Field field, Geometry cells) {
    this.title = title;
    int[] columns = picked(volume, 0).toArray();
    int[] rows = picked(volume, 1).toArray();
    int[] slices =
        picked(volume, 2)
            .map(k -> k - firstSlice)
            .filter(k -> k >= 0 && k < cells.grid().size(2))
            .toArray();
    values = new float[columns.length * rows.length * slices.length];
    labels = new int[values.length];
    int at = 0;
    for (int k : slices) {
      for (int j : rows) {
        for (int i : columns) {
          values[at] = (float) field.get(i, j, k);
          labels[at++] = cells.label(cells.grid().cell(i, j, k));
        }
      }
    }
  }

  private static int count(Grid volume, int axis) {
    return Math.min(LONGEST_SIDE, volume.size(axis));
  }

  /** The cells nearest to the coarse centres. */
  private static IntStream picked(Grid volume, int axis) {
    int count = count(volume, axis);
    return IntStream.range(0, count).map(n -> (int) ((n + 0.5) * volume.size(axis) / count));
  }

  /** The samples are those of all slabs, in order. */
  static Preview preview(List<SlabSample> samples, Grid volume, String unit, Job job) {
    Grid coarse =
        new Grid(
            IntStream.range(0, 3).map(axis -> count(volume, axis)).toArray(),
            IntStream.range(0, 3)
                .mapToDouble(axis -> volume.length(axis) / count(volume, axis))
                .toArray(),
            IntStream.range(0, 3).mapToDouble(volume::origin).toArray());
    Field field = new Field(coarse);
    int[] labels = new int[coarse.cellCount()];
    int cell = 0;
    for (SlabSample sample : samples) {
      for (int n = 0; n < sample.values.length; n++, cell++) {
        field.set(cell, sample.values[n]);
        labels[cell] = sample.labels[n];
      }
    }
    Geometry geometry = Geometries.fromLabels(coarse, labels, new boolean[3], job);
    return new Preview(samples.get(0).title, field, geometry, unit);
  }
}
