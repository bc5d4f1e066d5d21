package org.immersed.geometry;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.SpatialFunction;

/**
 * Labelled objects with smooth walls. Each cell centre has a label, 0 for the background, and a
 * positive <em>clearance</em>: its distance from the nearest wall. A wall crosses the line between
 * two neighbours of different labels where their clearances balance, so touching labels share one
 * wall and no centre can change side. The image border is not a wall.
 *
 * <p>Within two cells of a wall the clearance is smooth, and it is that distance up to a smooth
 * factor near 1. Farther away it is only some positive, finite number.
 */
public final class Geometry {
  /** The least clearance, in units of the least spacing. */
  public static final double LEAST_CLEARANCE = 1e-6;

  private final Grid grid;
  private final int[] labels;
  private final float[] clearances;
  private final boolean[] periodic;
  private final int[] objects;

  /** Takes over the arrays, which go by cell number. {@code periodic} has an entry per axis. */
  public Geometry(Grid grid, int[] labels, float[] clearances, boolean[] periodic) {
    this(grid, labels, clearances, periodic, distinctObjects(labels));
  }

  private Geometry(Grid grid, int[] labels, float[] clearances, boolean[] periodic, int[] objects) {
    this.grid = grid;
    this.labels = labels;
    this.clearances = clearances;
    this.periodic = Arrays.copyOf(periodic, 3);
    this.objects = objects;
  }

  /** One object with label 1, where a signed distance is negative. */
  public static Geometry of(Grid grid, SpatialFunction signedDistance) {
    Field distance = Field.of(grid, signedDistance);
    int[] labels = new int[grid.cellCount()];
    float[] clearances = new float[labels.length];
    double least = LEAST_CLEARANCE * grid.minSpacing();
    for (int cell = 0; cell < labels.length; cell++) {
      double value = distance.get(cell);
      labels[cell] = value < 0 ? 1 : 0;
      clearances[cell] = (float) Math.max(Math.abs(value), least);
    }
    return new Geometry(grid, labels, clearances, new boolean[3]);
  }

  /** The same cells, wrapped round along the flagged axes. */
  public Geometry withPeriodic(boolean... axes) {
    return new Geometry(grid, labels, clearances, axes, objects);
  }

  /**
   * The same walls round other labels. A wall between two that become one disappears, though the
   * clearances beside it stay small: {@link Distances} gives true ones.
   */
  public Geometry relabelled(IntUnaryOperator newLabel) {
    int[] changed = new int[labels.length];
    for (int cell = 0; cell < labels.length; cell++) {
      boolean same = cell > 0 && labels[cell] == labels[cell - 1];
      changed[cell] = same ? changed[cell - 1] : newLabel.applyAsInt(labels[cell]);
    }
    return new Geometry(grid, changed, clearances, periodic);
  }

  public Grid grid() {
    return grid;
  }

  public boolean isPeriodic(int axis) {
    return periodic[axis];
  }

  /** The labels other than 0, ascending. */
  public int[] objects() {
    return objects.clone();
  }

  public int label(int cell) {
    return labels[cell];
  }

  /**
   * The least i from {@code from} on for which cell first + i and the one a stride on have
   * different labels; {@code to} if there is none below that.
   */
  public int nextChange(int first, int stride, int from, int to) {
    for (int cell = first + from; cell < first + to; cell++) {
      if (labels[cell] != labels[cell + stride]) {
        return cell - first;
      }
    }
    return to;
  }

  public double clearance(int cell) {
    return clearances[cell];
  }

  /** The clearance, negative in the cells of {@code label}. */
  public double level(int cell, int label) {
    return labels[cell] == label ? -clearances[cell] : clearances[cell];
  }

  /** How far from one centre to its neighbour of another label the wall lies, between 0 and 1. */
  public double crossing(int cell, int neighbour) {
    double near = clearances[cell];
    return near / (near + clearances[neighbour]);
  }

  /** The position that stands for one beyond the border: wrapped if periodic, else the nearest. */
  public int fold(int axis, int position) {
    int size = grid.size(axis);
    if (position >= 0 && position < size) {
      return position;
    }
    return periodic[axis] ? Math.floorMod(position, size) : position < 0 ? 0 : size - 1;
  }

  /** The cell one step up (1) or down (−1) an axis, or −1 beyond a border that is not periodic. */
  public int neighbour(int cell, int axis, int step) {
    int from = grid.position(cell, axis);
    int to = fold(axis, from + step);
    return to == from + step || periodic[axis] ? cell + (to - from) * grid.stride(axis) : -1;
  }

  private static int[] distinctObjects(int[] labels) {
    Set<Integer> seen = new HashSet<>();
    int last = 0;
    for (int label : labels) {
      if (label != last && label != 0) {
        seen.add(label);
        last = label;
      }
    }
    return seen.stream().mapToInt(Integer::intValue).sorted().toArray();
  }
}
