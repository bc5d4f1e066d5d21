package org.immersed.geometry;

import java.io.Serializable;
import java.util.Arrays;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/**
 * Turns a level into clearances by dividing by its steepness at the walls nearby. The steepness is
 * averaged so widely that the walls stay where the level puts them.
 */
final class LevelScaling implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The cells between the nodes that hold the steepness. */
  private static final int BLOCK = 16;

  private final Grid grid;
  private final boolean[] periodic;
  private final Grid nodes;
  private final double[] steepness;
  private final double[] weight;
  private double total = Double.MIN_NORMAL;
  private double totalWeight = Double.MIN_NORMAL;

  /** What the walls of one slab add to the sums, from a first node on. */
  static final class Share implements Serializable {
    private static final long serialVersionUID = 1L;

    private int first;
    private double[] steepness;
    private double[] weight;
    private double total;
    private double totalWeight;
  }

  /** Add the walls, take the {@link #average}, and then {@link #divide}. */
  LevelScaling(Grid grid, boolean[] periodic) {
    this.grid = grid;
    this.periodic = new Lattice(grid, periodic).periodic;
    nodes = Grid.ofPixels(spans(0) + 1, spans(1) + 1, spans(2) + 1);
    steepness = new double[nodes.cellCount()];
    weight = new double[steepness.length];
  }

  /** Takes over {@code levels}. */
  static Geometry scale(Grid grid, float[] levels, boolean[] periodic, Job job) {
    Geometry geometry = raw(grid, levels, periodic);
    LevelScaling scaling = new LevelScaling(grid, periodic);
    scaling.add(geometry, 0, 0, grid.size(2), job);
    scaling.average();
    scaling.divide(grid, 0, levels, job);
    return geometry;
  }

  /** Takes over the levels, whose sizes serve as its clearances. */
  static Geometry raw(Grid grid, float[] levels, boolean[] periodic) {
    int[] labels = new int[levels.length];
    for (int cell = 0; cell < levels.length; cell++) {
      labels[cell] = levels[cell] < 0 ? 1 : 0;
      levels[cell] = Math.max(Math.abs(levels[cell]), Float.MIN_NORMAL);
    }
    return new Geometry(grid, labels, levels, periodic);
  }

  private int spans(int axis) {
    return (grid.size(axis) - 1) / BLOCK + 1;
  }

  /** A cell's position among the nodes, which span the box. */
  private double place(int axis, int position) {
    return (position + 0.5) * spans(axis) / grid.size(axis);
  }

  private int node(int i, int j, int k) {
    return nodes.cell(wrap(0, i), wrap(1, j), wrap(2, k));
  }

  private int wrap(int axis, int position) {
    boolean joined = periodic[axis] || grid.size(axis) == 1;
    return joined && position == spans(axis) ? 0 : position;
  }

  /** The walls of slices {@code from} up to {@code to}, in a slab that begins at {@code first}. */
  void add(Geometry raw, int first, int from, int to, Job job) {
    Lattice lattice = new Lattice(raw);
    WallProbe probe = new WallProbe(raw, lattice);
    int[] position = new int[3];
    for (int row = (from - first) * grid.size(1); row < (to - first) * grid.size(1); row++) {
      job.checkCancelled();
      int cell = row * lattice.size[0];
      lattice.locate(cell, position);
      for (position[0] = 0; position[0] < lattice.size[0]; position[0]++, cell++) {
        for (int axis = 0; axis < lattice.dimensions; axis++) {
          if (probe.probe(cell, position, axis)) {
            // The rise along the axis is the steepness times the normal's component.
            double share = probe.normal[axis];
            int next = lattice.next(cell, axis, position[axis]);
            double rise = (raw.clearance(cell) + raw.clearance(next)) / lattice.spacing[axis];
            deposit(position, first, rise * share, share * share);
            total += rise * share;
            totalWeight += share * share;
          }
        }
      }
    }
  }

  /** The sums so far, without the empty nodes at both ends. */
  Share share() {
    Share share = new Share();
    int end = weight.length;
    while (end > 0 && weight[end - 1] == 0) {
      end--;
    }
    while (share.first < end && weight[share.first] == 0) {
      share.first++;
    }
    share.steepness = Arrays.copyOfRange(steepness, share.first, end);
    share.weight = Arrays.copyOfRange(weight, share.first, end);
    share.total = total;
    share.totalWeight = totalWeight;
    return share;
  }

  void add(Share share) {
    for (int n = 0; n < share.weight.length; n++) {
      steepness[share.first + n] += share.steepness[n];
      weight[share.first + n] += share.weight[n];
    }
    total += share.total;
    totalWeight += share.totalWeight;
  }

  void average() {
    for (int node = 0; node < weight.length; node++) {
      steepness[node] = (steepness[node] + 1e-3 * total / totalWeight) / (weight[node] + 1e-3);
    }
  }

  private void deposit(int[] position, int first, double value, double share) {
    int i = (int) place(0, position[0]);
    int j = (int) place(1, position[1]);
    int k = (int) place(2, first + position[2]);
    for (int bits = 0; bits < 8; bits++) {
      int node = node(i + (bits & 1), j + (bits >> 1 & 1), k + (bits >> 2));
      steepness[node] += value;
      weight[node] += share;
    }
  }

  /** The sizes of the levels in a slab that begins at slice {@code first}. */
  void divide(Grid slab, int first, float[] levels, Job job) {
    job.forRows(slab, (worker, from, to) -> divide(levels, first, from, to));
  }

  private void divide(float[] levels, int first, int fromRow, int toRow) {
    double least = Geometry.LEAST_CLEARANCE * grid.minSpacing();
    double most = 1e6 * grid.maxSpacing();
    double[] line = new double[nodes.size(0)];
    for (int row = fromRow; row < toRow; row++) {
      double y = place(1, row % grid.size(1));
      double z = place(2, Math.floorMod(first + row / grid.size(1), grid.size(2)));
      int j = (int) y;
      int k = (int) z;
      for (int i = 0; i < line.length; i++) {
        double near = blend(steepness[node(i, j, k)], steepness[node(i, j + 1, k)], y - j);
        double far = blend(steepness[node(i, j, k + 1)], steepness[node(i, j + 1, k + 1)], y - j);
        line[i] = blend(near, far, z - k);
      }
      for (int i = 0, cell = row * grid.size(0); i < grid.size(0); i++, cell++) {
        double x = place(0, i);
        double clearance = levels[cell] / blend(line[(int) x], line[(int) x + 1], x - (int) x);
        levels[cell] = (float) Math.max(least, Math.min(most, clearance));
      }
    }
  }

  /** Its slope is continuous from one span to the next. */
  private static double blend(double a, double b, double t) {
    return a + (b - a) * t * t * (3 - 2 * t);
  }
}
