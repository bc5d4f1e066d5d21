package org.immersed.geometry.crossing;

import java.util.Arrays;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.immersed.geometry.Mesh;

/**
 * A mesh as the smooth surface that its vertices lie on. Edges sharper than a crease stay sharp,
 * and a triangle so large that the grid would show its bulge stays flat.
 */
final class SmoothMesh {
  private static final double CREASE = Math.cos(Math.toRadians(25));

  /** In cells. */
  private static final double MOST_BULGE = 0.25;

  private final Mesh mesh;
  private final double cell;
  private final Vector3D[] faceNormals;

  /** The corners at each vertex, as 3 · triangle + corner, from {@code firstAtVertex} on. */
  private final int[] atVertex;

  private final int[] firstAtVertex;

  SmoothMesh(Mesh mesh, double cell) {
    this.mesh = mesh;
    this.cell = cell;
    faceNormals = new Vector3D[mesh.triangleCount()];
    firstAtVertex = new int[mesh.vertexCount() + 1];
    atVertex = new int[3 * faceNormals.length];
    for (int triangle = 0; triangle < faceNormals.length; triangle++) {
      Vector3D product = edge(triangle, 0, 1).crossProduct(edge(triangle, 0, 2));
      faceNormals[triangle] = product.getNorm() == 0 ? product : product.normalize();
    }
    for (int corner = 0; corner < atVertex.length; corner++) {
      firstAtVertex[mesh.vertex(corner / 3, corner % 3)]++;
    }
    Arrays.parallelPrefix(firstAtVertex, Integer::sum);
    for (int corner = 0; corner < atVertex.length; corner++) {
      atVertex[--firstAtVertex[mesh.vertex(corner / 3, corner % 3)]] = corner;
    }
  }

  static Vector3D corner(Mesh mesh, int triangle, int corner) {
    int vertex = mesh.vertex(triangle, corner % 3);
    return new Vector3D(
        mesh.coordinate(vertex, 0), mesh.coordinate(vertex, 1), mesh.coordinate(vertex, 2));
  }

  private Vector3D edge(int triangle, int from, int to) {
    return corner(mesh, triangle, to).subtract(corner(mesh, triangle, from));
  }

  /** Sets the point, normal and turning at a hit. Which side is out comes from {@code at}. */
  void describe(MeshLines.Hit hit, SurfacePoint at) {
    int triangle = hit.triangle;
    Vector3D face = faceNormals[triangle];
    face = face.toArray()[at.axis] > 0 == at.leaving ? face : face.negate();
    Vector3D[] normals = new Vector3D[3];
    for (int corner = 0; corner < 3; corner++) {
      normals[corner] = normalAt(mesh.vertex(triangle, corner), face);
    }
    double[] bulges = new double[3];
    Arrays.setAll(
        bulges,
        n -> normals[(n + 1) % 3].subtract(normals[n]).dotProduct(edge(triangle, n, n + 1)) / 2);
    if (Arrays.stream(bulges).anyMatch(bulge -> Math.abs(bulge) / 4 > MOST_BULGE * cell)) {
      Arrays.fill(normals, face);
      Arrays.fill(bulges, 0);
    }
    double[] w = hit.weights;
    Vector3D normal =
        new Vector3D(w[0], normals[0], w[1], normals[1], w[2], normals[2]).normalize();
    double height = w[0] * w[1] * bulges[0] + w[1] * w[2] * bulges[1] + w[2] * w[0] * bulges[2];
    Vector3D point =
        new Vector3D(
            w[0],
            corner(mesh, triangle, 0),
            w[1],
            corner(mesh, triangle, 1),
            w[2],
            corner(mesh, triangle, 2),
            height,
            normal);
    System.arraycopy(point.toArray(), 0, at.point, 0, 3);
    System.arraycopy(normal.toArray(), 0, at.normal, 0, 3);
    Arrays.fill(at.turning, 0);
    Vector3D twiceArea = edge(triangle, 0, 1).crossProduct(edge(triangle, 0, 2));
    for (int corner = 1; corner < 3; corner++) {
      double[] slope =
          twiceArea
              .crossProduct(edge(triangle, corner + 1, corner + 2))
              .scalarMultiply(1 / twiceArea.getNormSq())
              .toArray();
      double[] change = normals[corner].subtract(normals[0]).toArray();
      for (int entry = 0; entry < 9; entry++) {
        at.turning[entry] += change[entry / 3] * slope[entry % 3];
      }
    }
    at.project(1 / cell);
  }

  /**
   * Over the triangles on this side of any crease, with the weights of Max, "Weights for computing
   * vertex normals from facet normals", which are exact on a sphere.
   */
  private Vector3D normalAt(int vertex, Vector3D face) {
    Vector3D sum = Vector3D.ZERO;
    for (int at = firstAtVertex[vertex]; at < firstAtVertex[vertex + 1]; at++) {
      int triangle = atVertex[at] / 3;
      double agreement = faceNormals[triangle].dotProduct(face);
      if (Math.abs(agreement) > CREASE) {
        Vector3D one = edge(triangle, atVertex[at], atVertex[at] + 1);
        Vector3D other = edge(triangle, atVertex[at], atVertex[at] + 2);
        sum =
            sum.add(
                Math.signum(agreement) / (one.getNormSq() * other.getNormSq()),
                one.crossProduct(other));
      }
    }
    return sum.normalize();
  }
}
