package org.immersed.flow.adaptive;

import java.util.Arrays;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.linear.Gmres;

/**
 * Solves σ u − μ Δu + ∇p = f with ∇·u = 0 on one hierarchy, by flexible GMRES. The preconditioner
 * is a projection, with a multigrid cycle for each of its solves. All rows are scaled to speeds.
 *
 * <p>Interfaces do not conserve momentum exactly, and with little inertia the mean flow would drift
 * on that error. So the system holds the mean by a drag, and the mean is then set from the load's.
 */
final class CompositeStokes {
  private static final int MOST_ITERATIONS = 200;

  final Differences differences;

  private final Hierarchy hierarchy;
  private final LevelCycle cycle;
  private final double viscosity;
  private final double meanDrag;
  private final Gmres gmres;

  /** By kind and level, where the valid values start in a vector. */
  private final int[][] starts;

  private final double[] rightSide;
  private final double[] solution;
  private final double[][][] velocity = new double[3][][];
  private final double[][] pressure;
  private final double[][] work;
  private final double[] means = new double[3];
  private double inertia;

  CompositeStokes(Hierarchy hierarchy, LevelCycle cycle, double viscosity, Job job) {
    this.hierarchy = hierarchy;
    this.cycle = cycle;
    this.viscosity = viscosity;
    Grid base = hierarchy.levels[0].grid;
    meanDrag = viscosity * Math.pow(2 * Math.PI / base.length(0), 2);
    differences = new Differences(hierarchy, job);
    starts = new int[Level.KINDS][hierarchy.levels.length];
    int length = 0;
    for (int kind = 0; kind < Level.KINDS; kind++) {
      for (int level = 0; level < hierarchy.levels.length; level++) {
        starts[kind][level] = length;
        length += hierarchy.levels[level].valid[kind].length;
      }
    }
    rightSide = new double[length];
    solution = new double[length];
    Arrays.setAll(velocity, axis -> hierarchy.newValues());
    pressure = hierarchy.newValues();
    work = hierarchy.newValues();
    gmres = new Gmres(length, this::apply, this::precondition, job.quiet());
  }

  /**
   * Improves a guess of the velocity and the pressure, and returns the number of iterations. The
   * divergence is to be half that of {@code first}, or zero if that is null.
   */
  int solve(
      double sigma, CompositeField first, CompositeField load, CompositeField u, double[][] p) {
    inertia = sigma;
    Arrays.fill(rightSide, starts[Level.CENTRE][0], rightSide.length, 0);
    if (first != null) {
      packDivergence(first, rightSide);
      for (int at = starts[Level.CENTRE][0]; at < rightSide.length; at++) {
        rightSide[at] /= 2;
      }
    }
    for (int axis = 0; axis < 3; axis++) {
      double mean = hierarchy.mean(axis, load.values[axis]);
      addTo(load.values[axis], -mean);
      pack(axis, load.values[axis], true, rightSide);
      addTo(u.values[axis], -hierarchy.mean(axis, u.values[axis]));
      pack(axis, u.values[axis], false, solution);
      means[axis] = sigma > 0 ? mean / sigma : 0;
    }
    pack(Level.CENTRE, p, false, solution);
    int iterations = gmres.solve(rightSide, solution, AdaptiveGrid.TOLERANCE, MOST_ITERATIONS);
    for (int axis = 0; axis < 3; axis++) {
      unpack(axis, solution, false, u.values[axis]);
      addTo(u.values[axis], means[axis] - hierarchy.mean(axis, u.values[axis]));
    }
    u.average();
    unpack(Level.CENTRE, solution, false, p);
    hierarchy.average(Level.CENTRE, p);
    addTo(p, -Arrays.stream(p[0]).sum() / p[0].length);
    return iterations;
  }

  double relativeDivergence(CompositeField u) {
    double[] vector = new double[solution.length];
    packDivergence(u, vector);
    double divergence = Arrays.stream(vector).map(value -> value * value).sum();
    for (int axis = 0; axis < 3; axis++) {
      pack(axis, u.values[axis], false, vector);
    }
    int faces = starts[Level.CENTRE][0];
    return Math.sqrt(divergence / Arrays.stream(vector, 0, faces).map(each -> each * each).sum());
  }

  private void packDivergence(CompositeField u, double[] vector) {
    u.average();
    differences.divergence(u.values, work);
    pack(Level.CENTRE, work, true, vector);
  }

  private static void addTo(double[][] values, double amount) {
    for (double[] level : values) {
      for (int cell = 0; cell < level.length; cell++) {
        level[cell] += amount;
      }
    }
  }

  private void apply(double[] x, double[] y) {
    for (int axis = 0; axis < 3; axis++) {
      unpack(axis, x, false, velocity[axis]);
      hierarchy.average(axis, velocity[axis]);
    }
    differences.divergence(velocity, work);
    pack(Level.CENTRE, work, true, y);
    unpack(Level.CENTRE, x, false, pressure);
    hierarchy.complete(Level.CENTRE, pressure);
    for (int axis = 0; axis < 3; axis++) {
      double drag = meanDrag * hierarchy.mean(axis, velocity[axis]);
      hierarchy.complete(axis, velocity[axis]);
      differences.helmholtz(axis, drag, inertia, viscosity, velocity[axis], work);
      differences.addGradient(axis, pressure, work);
      pack(axis, work, true, y);
    }
  }

  private void precondition(double[] r, double[] z) {
    for (int axis = 0; axis < 3; axis++) {
      clear(work);
      unpack(axis, r, true, work);
      double shift = inertia / viscosity;
      cycle.solve(hierarchy, axis, shift, shift + meanDrag / viscosity, work, velocity[axis]);
      hierarchy.average(axis, velocity[axis]);
    }
    // The velocity is μ times too large so far, and so will the potential be.
    clear(work);
    differences.divergence(velocity, work);
    for (int level = 0; level < work.length; level++) {
      int[] cells = hierarchy.levels[level].valid[Level.CENTRE];
      int start = starts[Level.CENTRE][level];
      double scale = viscosity / rowScale(Level.CENTRE, level);
      for (int at = 0; at < cells.length; at++) {
        work[level][cells[at]] -= scale * r[start + at];
        z[start + at] = -work[level][cells[at]];
      }
    }
    cycle.solve(hierarchy, Level.CENTRE, 0, Double.POSITIVE_INFINITY, work, pressure);
    hierarchy.complete(Level.CENTRE, pressure);
    for (int level = 0; level < work.length; level++) {
      int[] cells = hierarchy.levels[level].valid[Level.CENTRE];
      int start = starts[Level.CENTRE][level];
      for (int at = 0; at < cells.length; at++) {
        z[start + at] -= inertia / viscosity * pressure[level][cells[at]];
      }
    }
    for (int axis = 0; axis < 3; axis++) {
      differences.addGradient(axis, pressure, velocity[axis]);
      pack(axis, velocity[axis], false, z);
    }
    double fluidity = 1 / viscosity;
    for (int at = 0; at < starts[Level.CENTRE][0]; at++) {
      z[at] *= fluidity;
    }
  }

  private static void clear(double[][] values) {
    for (double[] level : values) {
      Arrays.fill(level, 0);
    }
  }

  private double rowScale(int kind, int level) {
    double h = hierarchy.levels[level].grid.minSpacing();
    return kind == Level.CENTRE ? h : 1 / (inertia + viscosity / (h * h));
  }

  private void pack(int kind, double[][] values, boolean asRows, double[] vector) {
    for (int level = 0; level < values.length; level++) {
      int[] cells = hierarchy.levels[level].valid[kind];
      int start = starts[kind][level];
      double scale = asRows ? rowScale(kind, level) : 1;
      double[] from = values[level];
      for (int at = 0; at < cells.length; at++) {
        vector[start + at] = scale * from[cells[at]];
      }
    }
  }

  private void unpack(int kind, double[] vector, boolean asRows, double[][] values) {
    for (int level = 0; level < values.length; level++) {
      int[] cells = hierarchy.levels[level].valid[kind];
      int start = starts[kind][level];
      double scale = asRows ? 1 / rowScale(kind, level) : 1;
      double[] to = values[level];
      for (int at = 0; at < cells.length; at++) {
        to[cells[at]] = scale * vector[start + at];
      }
    }
  }
}
