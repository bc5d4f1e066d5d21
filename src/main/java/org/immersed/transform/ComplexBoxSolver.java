package org.immersed.transform;

import org.apache.commons.math3.complex.Complex;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/** A {@link BoxSolver} for a complex shift and complex data. */
public final class ComplexBoxSolver {
  private final SeparatedBox box;

  /** The edges are in the order of {@link org.immersed.grid.Side}; a 2D box reads four. */
  public ComplexBoxSolver(Grid grid, Edge[] edges, Complex shift, Job job) {
    box = new SeparatedBox(grid, edges, shift, job);
  }

  /** Changes the shift of later solves and keeps the work space. */
  public void setShift(Complex shift) {
    box.setShift(shift);
  }

  /** Replaces the two parts of f by those of u. */
  public void solve(Field real, Field imaginary) {
    box.solve(real, imaginary);
  }

  /** The distance from −shift to the nearest eigenvalue of −Δ: zero if the box is singular. */
  public double resonanceGap() {
    return box.resonanceGap();
  }
}
