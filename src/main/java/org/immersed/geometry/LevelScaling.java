package org.immersed.geometry;

import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/**
 * Turns a level into clearances by dividing by its steepness at the walls nearby. The steepness is
 * averaged so widely that the walls stay where the level puts them.
 */
final class LevelScaling {
  /** The cells between the nodes that hold the steepness. */
  private static final int BLOCK = 16;

  private final Geometry raw;
  private final Lattice lattice;
  private final Grid nodes;
  private final double[] steepness;
  private final double[] weight;

  private LevelScaling(Geometry raw) {
    this.raw = raw;
    lattice = new Lattice(raw);
    nodes = Grid.ofPixels(spans(0) + 1, spans(1) + 1, spans(2) + 1);
    steepness = new double[nodes.cellCount()];
    weight = new double[steepness.length];
  }

  /** Takes over {@code levels}. */
  static Geometry scale(Grid grid, float[] levels, boolean[] periodic, Job job) {
    int[] labels = new int[levels.length];
    for (int cell = 0; cell < levels.length; cell++) {
      labels[cell] = levels[cell] < 0 ? 1 : 0;
      levels[cell] = Math.max(Math.abs(levels[cell]), Float.MIN_NORMAL);
    }
    Geometry geometry = new Geometry(grid, labels, levels, periodic);
    LevelScaling scaling = new LevelScaling(geometry);
    scaling.average(job);
    job.forRows(grid, (worker, from, to) -> scaling.divide(levels, from, to));
    return geometry;
  }

  private int spans(int axis) {
    return (lattice.size[axis] - 1) / BLOCK + 1;
  }

  /** A cell's position among the nodes, which span the box. */
  private double place(int axis, int position) {
    return (position + 0.5) * spans(axis) / lattice.size[axis];
  }

  private int node(int i, int j, int k) {
    return nodes.cell(wrap(0, i), wrap(1, j), wrap(2, k));
  }

  private int wrap(int axis, int position) {
    boolean joined = lattice.periodic[axis] || lattice.size[axis] == 1;
    return joined && position == spans(axis) ? 0 : position;
  }

  private void average(Job job) {
    WallProbe probe = new WallProbe(raw, lattice);
    int[] position = new int[3];
    double total = Double.MIN_NORMAL;
    double totalWeight = Double.MIN_NORMAL;
    for (int row = 0; row < lattice.grid.rowCount(); row++) {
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
            deposit(position, rise * share, share * share);
            total += rise * share;
            totalWeight += share * share;
          }
        }
      }
    }
    for (int node = 0; node < weight.length; node++) {
      steepness[node] = (steepness[node] + 1e-3 * total / totalWeight) / (weight[node] + 1e-3);
    }
  }

  private void deposit(int[] position, double value, double share) {
    int i = (int) place(0, position[0]);
    int j = (int) place(1, position[1]);
    int k = (int) place(2, position[2]);
    for (int bits = 0; bits < 8; bits++) {
      int node = node(i + (bits & 1), j + (bits >> 1 & 1), k + (bits >> 2));
      steepness[node] += value;
      weight[node] += share;
    }
  }

  private void divide(float[] levels, int fromRow, int toRow) {
    double least = Geometry.LEAST_CLEARANCE * lattice.grid.minSpacing();
    double most = 1e6 * lattice.grid.maxSpacing();
    double[] line = new double[nodes.size(0)];
    for (int row = fromRow; row < toRow; row++) {
      double y = place(1, row % lattice.size[1]);
      double z = place(2, row / lattice.size[1]);
      int j = (int) y;
      int k = (int) z;
      for (int i = 0; i < line.length; i++) {
        double near = blend(steepness[node(i, j, k)], steepness[node(i, j + 1, k)], y - j);
        double far = blend(steepness[node(i, j, k + 1)], steepness[node(i, j + 1, k + 1)], y - j);
        line[i] = blend(near, far, z - k);
      }
      for (int i = 0, cell = row * lattice.size[0]; i < lattice.size[0]; i++, cell++) {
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
