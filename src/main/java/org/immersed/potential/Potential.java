package org.immersed.potential;

import java.util.Map;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.immersed.elliptic.jump.open.OpenBox;
import org.immersed.geometry.crossing.Bodies;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Side;
import org.immersed.transform.BoxSolver;
import org.immersed.transform.Edge;

/**
 * The potential of some objects' densities at every cell, with a gradient that is sharp at walls.
 */
public final class Potential {
  /** Cells beyond an open edge, which the gradient's differences reach. */
  static final int MARGIN = 2;

  private static final int[] STEPS = {-2, -1, 1, 2};
  private static final double[] WEIGHTS = {1, -8, 8, -1};

  private final Grid image;
  private final Map<Side, Edge> closed;
  private final Sources sources;
  private final Job job;

  /** The solution on a box that reaches beyond the image's open edges. */
  @FunctionalInterface
  interface Rows {
    /** Positions are those in the image. */
    double[] at(int j, int k);
  }

  private final Rows solved;

  /** Where the image begins in a row. */
  private final int shift;

  /** Of the fields that are read from it. */
  private final int firstSlice;

  /**
   * With no open or fixed edge, a uniform density makes up for any net charge, and the mean is 0.
   *
   * @param closed the edges that are fixed at 0, sealed or periodic; free space lies beyond the
   *     rest
   */
  public Potential(
      Bodies bodies, IntFunction<Densities> densities, Map<Side, Edge> closed, Job job) {
    this.closed = closed;
    this.job = job;
    image = bodies.grid();
    firstSlice = 0;
    job.progress("Finding the jumps", 0);
    sources = new Sources(bodies, densities, side -> !closed.containsKey(side), job);
    job.progress("Solving", 0.2);
    if (closed.isEmpty()) {
      FreeSpace space = new FreeSpace(sources.bounds(), image);
      solved = rowsOf(space.solve(sources, job), space.first);
      shift = -space.first[0];
      return;
    }
    int[] first = new int[3];
    int[] size = {image.size(0), image.size(1), image.size(2)};
    Edge[] edges = new Edge[6];
    for (Side side : Side.of(image)) {
      edges[side.ordinal()] = closed.get(side);
      int margin = closed.containsKey(side) ? 0 : MARGIN;
      size[side.axis()] += margin;
      first[side.axis()] -= side.isHigh() ? 0 : margin;
    }
    Field box = sources.on(first, size);
    if (closed.size() == 2 * image.dimensions()) {
      new BoxSolver(box.grid(), edges, 0, job).solve(box);
    } else {
      new OpenBox(box.grid(), closed, Complex.ZERO, job).solve(new Field[] {box}, job);
    }
    solved = rowsOf(box, first);
    shift = -first[0];
  }

  /** One slab of a solution that was found elsewhere. It knows no charges. */
  Potential(
      Grid image,
      Map<Side, Edge> closed,
      Sources sources,
      Rows solved,
      int shift,
      int firstSlice,
      Job job) {
    this.image = image;
    this.closed = closed;
    this.sources = sources;
    this.solved = solved;
    this.shift = shift;
    this.firstSlice = firstSlice;
    this.job = job;
  }

  private static Rows rowsOf(Field box, int[] first) {
    return (j, k) -> box.row(j - first[1] + (k - first[2]) * box.grid().size(1));
  }

  /**
   * About the most memory that a solve takes beyond its geometry, with one field to read it into.
   */
  public static long bytesNeeded(Grid grid, int closedEdges) {
    boolean mixed = closedEdges > 0 && closedEdges < 2 * grid.dimensions();
    double box = 8;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      box *=
          grid.size(axis)
              + 2 * (6 * grid.maxSpacing() / grid.spacing(axis) + 0.07 * grid.size(axis));
    }
    return (long) box + (long) grid.cellCount() * (mixed ? 100 : 12);
  }

  /** An object's total of volume density and single layer. */
  public double charge(int label) {
    return sources.charges().getOrDefault(label, 0.0);
  }

  /** Writes the potential into a field on the image's grid, or on its slab's, and returns that. */
  public Field values(Field into) {
    job.forRows(
        into.grid(),
        (worker, from, to) -> {
          for (int row = from; row < to; row++) {
            System.arraycopy(
                solved.at(row % image.size(1), firstSlice + row / image.size(1)),
                shift,
                into.row(row),
                0,
                image.size(0));
          }
        });
    return into;
  }

  /** Likewise its derivative along an axis. Each cell gets that of its own side of a wall. */
  public Field slope(int axis, Field into) {
    Ends line = new Ends(image, axis, closed);
    job.forRows(
        into.grid(),
        (worker, from, to) -> {
          for (int row = from; row < to; row++) {
            difference(line, row % image.size(1), firstSlice + row / image.size(1), into.row(row));
          }
        });
    sources.addToSlope(into, line);
    return into;
  }

  /** (8 (u₁ − u₋₁) − (u₂ − u₋₂)) / 12 h along one row. */
  private void difference(Ends line, int j, int k, double[] slope) {
    double unit = 1 / (12 * image.spacing(line.axis));
    if (line.axis == 0) {
      double[] row = solved.at(j, k);
      for (int i = 2; i < slope.length - 2; i++) {
        slope[i] =
            unit
                * (8 * (row[shift + i + 1] - row[shift + i - 1])
                    - row[shift + i + 2]
                    + row[shift + i - 2]);
      }
      for (int i = 0; i < slope.length; i = i == 1 ? Math.max(2, slope.length - 2) : i + 1) {
        slope[i] = 0;
        for (int n = 0; n < STEPS.length; n++) {
          slope[i] +=
              unit
                  * WEIGHTS[n]
                  * line.valueSign(i + STEPS[n])
                  * row[shift + line.standIn(i + STEPS[n])];
        }
      }
      return;
    }
    double[][] rows = new double[STEPS.length][];
    double[] weights = new double[STEPS.length];
    for (int n = 0; n < STEPS.length; n++) {
      int at = (line.axis == 1 ? j : k) + STEPS[n];
      rows[n] = line.axis == 1 ? solved.at(line.standIn(at), k) : solved.at(j, line.standIn(at));
      weights[n] = unit * WEIGHTS[n] * line.valueSign(at);
    }
    combine(rows[0], rows[1], rows[2], rows[3], weights, shift, slope);
  }

  private static void combine(
      double[] a, double[] b, double[] c, double[] d, double[] weights, int shift, double[] sum) {
    double ofA = weights[0];
    double ofB = weights[1];
    double ofC = weights[2];
    double ofD = weights[3];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = ofA * a[shift + i] + ofB * b[shift + i] + ofC * c[shift + i] + ofD * d[shift + i];
    }
  }
}
