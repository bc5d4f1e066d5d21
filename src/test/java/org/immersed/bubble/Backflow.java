package org.immersed.bubble;

import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealVector;

/**
 * The speed that the walls of a vessel take from a unit point force at its centre, in creeping flow
 * of unit viscosity. Point forces outside the vessel are fitted to cancel the flow on the walls.
 */
final class Backflow {
  private static final int SOURCES = 80;
  private static final int POINTS = 300;

  private Backflow() {}

  /** Of unit radius. */
  static double inBall() {
    return in(direction -> 1);
  }

  /** Of unit side. */
  static double inCube() {
    return in(direction -> 0.5 / direction.getNormInf());
  }

  private static double in(ToDoubleFunction<Vector3D> reach) {
    double[][] matrix = new double[3 * POINTS][];
    double[] flow = new double[3 * POINTS];
    for (int row = 0; row < flow.length; row++) {
      Vector3D direction = direction(row / 3, POINTS);
      Vector3D wall = direction.scalarMultiply(reach.applyAsDouble(direction));
      matrix[row] = fromSources(wall, row % 3);
      flow[row] = stokeslet(wall, row % 3, 0);
    }
    RealVector forces =
        new QRDecomposition(new Array2DRowRealMatrix(matrix))
            .getSolver()
            .solve(new ArrayRealVector(flow));
    return forces.dotProduct(new ArrayRealVector(fromSources(Vector3D.ZERO, 0)));
  }

  private static double[] fromSources(Vector3D point, int component) {
    double[] row = new double[3 * SOURCES];
    for (int at = 0; at < row.length; at++) {
      row[at] = stokeslet(point.subtract(2, direction(at / 3, SOURCES)), component, at % 3);
    }
    return row;
  }

  /** Evenly spread, along a spiral. */
  private static Vector3D direction(int n, int count) {
    return new Vector3D(n * Math.PI * (3 - Math.sqrt(5)), Math.asin((2 * n + 1.0) / count - 1));
  }

  private static double stokeslet(Vector3D offset, int component, int force) {
    double[] x = offset.toArray();
    return ((component == force ? 1 : 0) + x[component] * x[force] / offset.getNormSq())
        / (8 * Math.PI * offset.getNorm());
  }
}
