package org.immersed.membrane.element;

import java.util.Arrays;
import org.immersed.membrane.element.fluid.ElementFlow;
import org.immersed.membrane.element.fluid.QuadraticField;
import org.immersed.membrane.element.mesh.Spot;
import org.immersed.membrane.structure.Structure;

/**
 * Passes forces and velocities between markers at given positions and the elements, by evaluating
 * the shape functions on the membrane. Pinned markers take no part.
 */
final class Coupling {
  private final Structure structure;
  private final ElementFlow flow;
  private final Splines splines;
  private final Spot[] spots;
  private final double[][] work;
  private final double[][] shifts;

  /** The forces at the points, as last spread. */
  private final double[][] pushes;

  private final double[] free;
  private final boolean[] departed;

  /** {@code departed} flags the bodies that have left the image, and no longer push. */
  Coupling(Structure structure, ElementFlow flow, Splines splines, boolean[] departed) {
    this.structure = structure;
    this.flow = flow;
    this.splines = splines;
    this.departed = departed;
    spots = new Spot[splines.pointCount()];
    Arrays.setAll(spots, point -> new Spot());
    work = new double[2][spots.length];
    shifts = new double[2][spots.length];
    pushes = new double[2][spots.length];
    free = new double[3 * structure.markerCount()];
  }

  void place(double[] positions) {
    splines.place(positions, work);
    for (int point = 0; point < spots.length; point++) {
      flow.locator().find(work[0][point], work[1][point], spots[point]);
    }
  }

  /** Adds the markers' forces to the fluid's rows. */
  void spread(double[] forces, double[] rows) {
    spread(forces, pushes, rows);
  }

  void interpolate(QuadraticField velocity, double[] result) {
    sample(velocity);
    project(result);
  }

  /** Adds the change of the last {@link #spread} when the markers move and their forces change. */
  void spreadChange(double[] moves, double[] forceChanges, double[] rows) {
    spread(forceChanges, work, rows);
    splines.shift(moves, shifts);
    for (int n = 0; n < spots.length; n++) {
      flow.equations()
          .addMovedLoad(spots[n], pushes[0][n], pushes[1][n], shifts[0][n], shifts[1][n], rows);
    }
  }

  /** The change of {@link #interpolate} under the moves of the last {@link #spreadChange}. */
  void interpolateChange(QuadraticField velocity, QuadraticField change, double[] result) {
    sample(change);
    for (int n = 0; n < spots.length; n++) {
      for (int axis = 0; axis < 2 && spots[n].gap() == 0; axis++) {
        work[axis][n] +=
            velocity.slope(spots[n], axis, 0) * shifts[0][n]
                + velocity.slope(spots[n], axis, 1) * shifts[1][n];
      }
    }
    project(result);
  }

  private void spread(double[] forces, double[][] points, double[] rows) {
    for (int body = 0; body < departed.length; body++) {
      for (int at = 3 * structure.first(body); at < 3 * structure.first(body + 1); at++) {
        free[at] = departed[body] || structure.isPinned(at / 3) ? 0 : forces[at];
      }
    }
    splines.distribute(free, points);
    for (int n = 0; n < spots.length; n++) {
      flow.equations().addPointLoad(spots[n], points[0][n], points[1][n], rows);
    }
  }

  private void sample(QuadraticField field) {
    for (int n = 0; n < spots.length; n++) {
      work[0][n] = field.at(spots[n], 0);
      work[1][n] = field.at(spots[n], 1);
    }
  }

  private void project(double[] result) {
    splines.project(work, result);
    for (int at = 0; at < free.length; at++) {
      result[at] = at % 3 == 2 || structure.isPinned(at / 3) ? 0 : result[at];
    }
  }
}
