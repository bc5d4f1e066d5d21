package org.immersed.command;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.immersed.elliptic.report.Resampling;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Outlines;
import org.immersed.geometry.Region;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.output.Table;

/** The objects at one time of the input, on its pixels and on the grid that is computed on. */
public final class Frame {
  private final double time;
  private final Geometry pixels;
  private final Geometry geometry;
  private final Map<Integer, String> names;
  private final Set<Integer> onBorder = new HashSet<>();
  private final Job job;
  private Outlines outlines;

  public Frame(
      double time, Geometry pixels, Geometry geometry, Map<Integer, String> names, Job job) {
    this.job = job;
    this.time = time;
    this.pixels = pixels;
    this.geometry = geometry;
    this.names = names;
    findBorderLabels();
  }

  private void findBorderLabels() {
    Grid grid = pixels.grid();
    int width = grid.size(0);
    for (int row = 0; row < grid.rowCount(); row++) {
      boolean outer = false;
      for (int axis = 1; axis < grid.dimensions(); axis++) {
        int position = grid.position(row * width, axis);
        outer |= !pixels.isPeriodic(axis) && (position == 0 || position == grid.size(axis) - 1);
      }
      for (int i = 0;
          i < width && (outer || !pixels.isPeriodic(0));
          i += outer ? 1 : Math.max(1, width - 1)) {
        onBorder.add(pixels.label(row * width + i));
      }
    }
  }

  /** The run's job, with this frame's share of its progress. */
  public Job job() {
    return job;
  }

  /** In seconds. */
  public double time() {
    return time;
  }

  /** On the input's pixels, where stacks are returned. */
  public Geometry pixels() {
    return pixels;
  }

  /** On the grid that {@code refine} asks for. */
  public Geometry geometry() {
    return geometry;
  }

  /** Those of a 2D {@link #geometry}, traced once. */
  public Outlines outlines() {
    if (outlines == null) {
      outlines = Outlines.of(geometry, job);
    }
    return outlines;
  }

  /** Carries a field from the computing grid to the input's pixels. */
  public Field onPixels(Field field) {
    return Resampling.onto(pixels, field, geometry, job);
  }

  /** Whether any cell of the computing grid lies in a region. */
  public boolean has(Region region) {
    int cells = geometry.grid().cellCount();
    return IntStream.range(0, cells).anyMatch(cell -> region.contains(geometry.label(cell)));
  }

  /** Ends an object's row with what every command says of it. */
  public void describe(int label, Table row) {
    row.set("on_border", onBorder.contains(label) ? 1 : 0);
    if (names.containsKey(label)) {
      row.set("name", names.get(label));
    }
  }
}
