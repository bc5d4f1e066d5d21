package org.immersed.geometry.crossing;

import java.util.Arrays;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Mesh;
import org.immersed.grid.Grid;

/** The distance from points to one flat triangle. */
final class TriangleDistance {
  private final Vector3D[] corners = new Vector3D[3];
  private final Vector3D[] edges = new Vector3D[3];

  /** In the triangle's plane, pointing in from each edge. */
  private final Vector3D[] inwards = new Vector3D[3];

  private final Vector3D normal;

  TriangleDistance(Mesh mesh, int triangle) {
    Arrays.setAll(corners, corner -> SmoothMesh.corner(mesh, triangle, corner));
    Arrays.setAll(edges, corner -> corners[(corner + 1) % 3].subtract(corners[corner]));
    Vector3D product = edges[0].crossProduct(edges[1]);
    normal = product.getNorm() == 0 ? product : product.normalize();
    Arrays.setAll(inwards, corner -> normal.crossProduct(edges[corner]));
  }

  /** Lowers the clearances of the cells within a band round the triangle to their distances. */
  void lower(float[] clearances, Grid grid, int band) {
    int[] low = new int[3];
    int[] high = new int[3];
    for (int axis = 0; axis < 3; axis++) {
      low[axis] = grid.size(axis);
      high[axis] = -1;
      for (Vector3D corner : corners) {
        double position = grid.positionOf(axis, corner.toArray()[axis]);
        low[axis] = (int) Math.max(0, Math.min(low[axis], Math.ceil(position) - band));
        high[axis] =
            (int) Math.min(grid.size(axis) - 1, Math.max(high[axis], Math.floor(position) + band));
      }
    }
    double least = Geometry.LEAST_CLEARANCE * grid.minSpacing();
    for (int k = low[2]; k <= high[2]; k++) {
      for (int j = low[1]; j <= high[1]; j++) {
        for (int i = low[0]; i <= high[0]; i++) {
          int cell = grid.cell(i, j, k);
          double distance =
              from(grid.centre(0, i), grid.centre(1, j), grid.centre(2, k), clearances[cell]);
          clearances[cell] = (float) Math.max(least, Math.min(clearances[cell], distance));
        }
      }
    }
  }

  /** Beyond {@code enough} the result is only a lower bound that is beyond it too. */
  private double from(double x, double y, double z, double enough) {
    double height = Math.abs(along(normal, 0, x, y, z));
    if (height >= enough
        || along(inwards[0], 0, x, y, z) > 0
            && along(inwards[1], 1, x, y, z) > 0
            && along(inwards[2], 2, x, y, z) > 0) {
      return height;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int corner = 0; corner < 3; corner++) {
      Vector3D edge = edges[corner];
      double share = Math.max(0, Math.min(1, along(edge, corner, x, y, z) / edge.getNormSq()));
      double dx = x - corners[corner].getX() - share * edge.getX();
      double dy = y - corners[corner].getY() - share * edge.getY();
      double dz = z - corners[corner].getZ() - share * edge.getZ();
      least = Math.min(least, dx * dx + dy * dy + dz * dz);
    }
    return Math.sqrt(least);
  }

  private double along(Vector3D direction, int corner, double x, double y, double z) {
    Vector3D from = corners[corner];
    return direction.getX() * (x - from.getX())
        + direction.getY() * (y - from.getY())
        + direction.getZ() * (z - from.getZ());
  }
}
