package org.immersed.membrane.element;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.mult.MatrixVectorMult_DSCC;
import org.immersed.grid.Job;
import org.immersed.linear.SparseEntries;
import org.immersed.linear.SparseFactors;
import org.immersed.membrane.structure.Form;
import org.immersed.membrane.structure.Structure;

/**
 * The cubic splines through the markers of a structure's curves, seen at Gauss points. They are
 * periodic on closed curves and natural on open ones. A marker that is on no spline is a point of
 * its own. Markers have three entries in an array, and points an array for each axis.
 *
 * <p>With N the B-splines at the markers, B those at the points, W the Gauss weights and M = BᵀWB,
 * the curve is B N⁻¹, the L² projection onto the splines is N M⁻¹ BᵀW, and forces go to the points
 * by the projection's transpose.
 */
final class Splines {
  private static final int LEAST_MARKERS = 4;
  private static final double[] GAUSS_PLACES = {
    0.069431844202973712, 0.33000947820757187, 0.66999052179242813, 0.93056815579702629
  };
  private static final double[] GAUSS_WEIGHTS = {
    0.17392742256872693, 0.32607257743127307, 0.32607257743127307, 0.17392742256872693
  };

  private final Structure structure;
  private final int markers;
  private final int[] firstPoints;
  private final double[] weights;

  /** Four for each point: the B-splines that reach it, and their values there. */
  private final int[] columns;

  private final double[] values;
  private final DMatrixSparseCSC atMarkers;
  private final SparseFactors interpolation;
  private final SparseFactors mass;
  private final double[] given;
  private final double[] coefficients;

  /** Unless {@code smooth}, every marker is a point. */
  Splines(Structure structure, boolean smooth, Job job) {
    this.structure = structure;
    markers = structure.markerCount();
    firstPoints = new int[structure.bodyCount() + 1];
    for (int body = 0; body < structure.bodyCount(); body++) {
      int count = count(body);
      int links = structure.form(body) == Form.FIBRE ? count - 1 : count;
      boolean spline = smooth && structure.form(body).isCurve() && count >= LEAST_MARKERS;
      firstPoints[body + 1] = firstPoints[body] + (spline ? GAUSS_PLACES.length * links : count);
    }
    weights = new double[pointCount()];
    columns = new int[4 * weights.length];
    values = new double[columns.length];
    SparseEntries knots = new SparseEntries(markers);
    for (int body = 0; body < structure.bodyCount(); body++) {
      tabulate(body, knots);
    }
    SparseEntries overlaps = new SparseEntries(markers);
    for (int n = 0; n < columns.length; n++) {
      for (int other = n & ~3; other <= (n | 3); other++) {
        overlaps.add(columns[n], columns[other], weights[n / 4] * values[n] * values[other]);
      }
    }
    given = new double[markers];
    coefficients = new double[markers];
    double[][] places = new double[1][markers];
    Arrays.setAll(places[0], marker -> marker);
    atMarkers = knots.toMatrix();
    interpolation = new SparseFactors(atMarkers, places, job);
    mass = new SparseFactors(overlaps.toMatrix(), places, job);
  }

  int pointCount() {
    return firstPoints[firstPoints.length - 1];
  }

  /** A body's first point; after the last body, the number of points. */
  int firstPoint(int body) {
    return firstPoints[body];
  }

  /** The points of the splines through the markers. A ring gains one period on its way round. */
  void place(double[] positions, double[][] points) {
    for (int axis = 0; axis < 2; axis++) {
      for (int body = 0; body < structure.bodyCount(); body++) {
        double pitch = pitch(body, positions, axis);
        for (int n = 0; n < count(body); n++) {
          int marker = structure.first(body) + n;
          given[marker] = positions[3 * marker + axis] - n * pitch;
        }
      }
      interpolation.apply(given, coefficients);
      evaluate(points[axis]);
      for (int body = 0; body < structure.bodyCount(); body++) {
        double pitch = pitch(body, positions, axis);
        for (int n = 0; pitch != 0 && n < firstPoints[body + 1] - firstPoints[body]; n++) {
          points[axis][firstPoints[body] + n] += pitch * (n / 4 + GAUSS_PLACES[n % 4]);
        }
      }
    }
  }

  /** How the points move when the markers do. */
  void shift(double[] moves, double[][] points) {
    for (int axis = 0; axis < 2; axis++) {
      read(moves, axis);
      interpolation.apply(given, coefficients);
      evaluate(points[axis]);
    }
  }

  /** The forces at the points that do the same work as those at the markers. */
  void distribute(double[] forces, double[][] points) {
    for (int axis = 0; axis < 2; axis++) {
      read(forces, axis);
      MatrixVectorMult_DSCC.mult(given, 0, atMarkers, coefficients, 0);
      mass.apply(coefficients, coefficients);
      evaluate(points[axis]);
      for (int point = 0; point < weights.length; point++) {
        points[axis][point] *= weights[point];
      }
    }
  }

  /** The values at the markers of the spline that best fits those at the points. */
  void project(double[][] points, double[] result) {
    for (int axis = 0; axis < 2; axis++) {
      Arrays.fill(coefficients, 0);
      for (int n = 0; n < columns.length; n++) {
        coefficients[columns[n]] += values[n] * weights[n / 4] * points[axis][n / 4];
      }
      mass.apply(coefficients, coefficients);
      MatrixVectorMult_DSCC.mult(atMarkers, coefficients, 0, given, 0);
      for (int marker = 0; marker < markers; marker++) {
        result[3 * marker + axis] = given[marker];
      }
    }
  }

  private void read(double[] triples, int axis) {
    for (int marker = 0; marker < markers; marker++) {
      given[marker] = triples[3 * marker + axis];
    }
  }

  private void evaluate(double[] points) {
    Arrays.fill(points, 0);
    for (int n = 0; n < columns.length; n++) {
      points[n / 4] += values[n] * coefficients[columns[n]];
    }
  }

  private int count(int body) {
    return structure.first(body + 1) - structure.first(body);
  }

  private boolean isSpline(int body) {
    return firstPoints[body + 1] - firstPoints[body] > count(body);
  }

  /** What a ring's spline gains from one marker to the next. */
  private double pitch(int body, double[] positions, int axis) {
    if (structure.form(body) != Form.RING || !isSpline(body)) {
      return 0;
    }
    int last = structure.first(body + 1) - 1;
    double reach = positions[3 * last + axis] - positions[3 * structure.first(body) + axis];
    return (reach - structure.periods().shortest(axis, reach)) / count(body);
  }

  private void tabulate(int body, SparseEntries knots) {
    int first = structure.first(body);
    int count = count(body);
    boolean open = structure.form(body) == Form.FIBRE;
    for (int n = 0; n < count; n++) {
      double beside = !isSpline(body) || open && (n == 0 || n == count - 1) ? 0 : 1.0 / 6;
      knots.add(first + n, first + n, 1 - 2 * beside);
      knots.add(first + n, first + (n + 1) % count, beside);
      knots.add(first + n, first + (n + count - 1) % count, beside);
    }
    for (int n = 0; n < firstPoints[body + 1] - firstPoints[body]; n++) {
      int point = firstPoints[body] + n;
      if (isSpline(body)) {
        weights[point] = GAUSS_WEIGHTS[n % 4];
        tabulate(4 * point, GAUSS_PLACES[n % 4], open && n < 4, open && n / 4 == count - 2);
        for (int k = 0; k < 4; k++) {
          columns[4 * point + k] = first + (n / 4 + k - 1 + count) % count;
        }
      } else {
        weights[point] = 1;
        values[4 * point] = 1;
        Arrays.fill(columns, 4 * point, 4 * point + 4, first + n);
      }
    }
  }

  /** Beyond a free end the coefficients go on in a straight line. */
  private void tabulate(int at, double t, boolean start, boolean end) {
    for (int k = 0; k < 2; k++) {
      double s = k == 0 ? t : 1 - t;
      double outer = (1 - s) * (1 - s) * (1 - s) / 6;
      double folded = (k == 0 ? start : end) ? outer : 0;
      values[at + 3 * k] = outer - folded;
      values[at + 1 + k] += 2.0 / 3 - s * s + s * s * s / 2 + 2 * folded;
      values[at + 2 - k] -= folded;
    }
  }
}
