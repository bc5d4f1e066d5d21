package org.immersed.flow.box;

import org.immersed.flow.FaceField;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.transform.BoxSolver;
import org.immersed.transform.Edge;

/**
 * Stokes flow in a periodic plane through its stream function at the cells' corners, which takes
 * one pair of transforms in place of three: (σ − μΔ)(−Δ) ψ = ∇×f, and u = ∇×ψ + mean(f) / σ.
 */
final class PeriodicPlane {
  private static final Edge[] EDGES = {Edge.PERIODIC, Edge.PERIODIC, Edge.PERIODIC, Edge.PERIODIC};

  private final Grid grid;
  private final double viscosity;
  private final BoxSolver poisson;
  private final BoxSolver viscous;
  private final Field stream;

  /** For each component, the sums of its columns, and one row shifted by a cell. */
  private final double[][] sums;

  private final double[] shifted;

  PeriodicPlane(Grid grid, double viscosity, Job job) {
    this.grid = grid;
    this.viscosity = viscosity;
    poisson = new BoxSolver(grid, EDGES, 0, job);
    viscous = new BoxSolver(grid, EDGES, 0, job);
    stream = new Field(grid);
    sums = new double[2][grid.size(0)];
    shifted = new double[grid.size(0)];
  }

  /**
   * The two fields may be the same. Without inertia the mean of f is dropped.
   *
   * @param source set to −∇·f for {@link #toPressure}, unless it is null
   */
  void solve(double inertia, FaceField load, FaceField velocity, Field source) {
    Field u = load.component(0);
    Field v = load.component(1);
    int last = grid.size(0) - 1;
    int rows = grid.size(1);
    double perX = 1 / grid.spacing(0);
    double perY = 1 / grid.spacing(1);
    for (int j = 0; j < rows; j++) {
      // HotSpot vectorises only loops whose arrays all take the same index.
      System.arraycopy(v.row(j), 0, shifted, 1, last);
      shifted[0] = v.row(j)[last];
      gap(perX / viscosity, v.row(j), shifted, 0, stream.row(j));
      Faces.addGap(-perY / viscosity, u.row(j), u.row((j + rows - 1) % rows), stream.row(j));
      Faces.add(1, u.row(j), sums[0]);
      Faces.add(1, v.row(j), sums[1]);
      if (source != null) {
        gap(-perX, next(u.row(j)), u.row(j), 0, source.row(j));
        Faces.addGap(-perY, v.row((j + 1) % rows), v.row(j), source.row(j));
      }
    }
    double meanU = drain(sums[0], inertia);
    double meanV = drain(sums[1], inertia);
    viscous.setShift(inertia / viscosity);
    poisson.solveWith(viscous, stream);
    for (int j = 0; j < rows; j++) {
      double[] here = stream.row(j);
      gap(perY, stream.row((j + 1) % rows), here, meanU, velocity.component(0).row(j));
      gap(-perX, next(here), here, meanV, velocity.component(1).row(j));
    }
  }

  /** The flow does not need its pressure, which is therefore found only on demand. */
  void toPressure(Field source) {
    poisson.solve(source);
  }

  /** Each value's right-hand neighbour. */
  private double[] next(double[] row) {
    System.arraycopy(row, 1, shifted, 0, row.length - 1);
    shifted[row.length - 1] = row[0];
    return shifted;
  }

  /** The mean velocity that some sums of forces give. They are left as zeros. */
  private double drain(double[] columns, double inertia) {
    double sum = 0;
    for (int i = 0; i < columns.length; i++) {
      sum += columns[i];
      columns[i] = 0;
    }
    return inertia > 0 ? sum / (inertia * grid.cellCount()) : 0;
  }

  private static void gap(double factor, double[] high, double[] low, double offset, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = offset + factor * (high[i] - low[i]);
    }
  }
}
