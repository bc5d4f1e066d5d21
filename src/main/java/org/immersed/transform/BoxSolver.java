package org.immersed.transform;

import org.apache.commons.math3.complex.Complex;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/**
 * Solves (−Δ + shift) u = f directly, where Δ is the cell-centred five- or seven-point Laplacian.
 * The box may have any size and the shift either sign. With only sealed or periodic edges and no
 * shift, the mean of f is dropped and u has zero mean. A solver keeps work space, so it takes one
 * solve at a time.
 */
public final class BoxSolver {
  private final SeparatedBox box;

  /** The edges are in the order of {@link org.immersed.grid.Side}; a 2D box reads four. */
  public BoxSolver(Grid grid, Edge[] edges, double shift, Job job) {
    box = new SeparatedBox(grid, edges, new Complex(shift), job);
  }

  /** Changes the shift of later solves, for a small part of the cost of one. */
  public void setShift(double shift) {
    box.setShift(new Complex(shift));
  }

  /** Replaces f by u. */
  public void solve(Field field) {
    box.solve(field);
  }

  /** As this solve and then another's, which has the same grid and edges, but cheaper. */
  public void solveWith(BoxSolver next, Field field) {
    box.solveWith(next.box, field);
  }

  /** The distance from −shift to the nearest eigenvalue of −Δ: zero if the box is singular. */
  public double resonanceGap() {
    return box.resonanceGap();
  }
}
