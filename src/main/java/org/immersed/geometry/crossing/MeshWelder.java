package org.immersed.geometry.crossing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.immersed.geometry.Mesh;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;

/** Joins loose triangles into one closed mesh. Corners with equal coordinates become one vertex. */
public final class MeshWelder {
  private final int label;
  private final Map<Vector3D, Integer> vertices = new LinkedHashMap<>();
  private final IntStream.Builder corners = IntStream.builder();

  public MeshWelder(int label) {
    this.label = label;
  }

  /** Takes three coordinates for each corner. A triangle with two equal corners is dropped. */
  public MeshWelder add(double[] a, double[] b, double[] c) {
    int[] numbers = {vertex(a), vertex(b), vertex(c)};
    if (numbers[0] != numbers[1] && numbers[1] != numbers[2] && numbers[2] != numbers[0]) {
      Arrays.stream(numbers).forEach(corners::add);
    }
    return this;
  }

  private int vertex(double[] point) {
    // Adding 0 turns −0 into 0.
    Vector3D key = new Vector3D(point[0] + 0, point[1] + 0, point[2] + 0);
    if (key.isNaN() || key.isInfinite()) {
      throw new BadInputException("a vertex has no finite position. Export the mesh again.");
    }
    return vertices.computeIfAbsent(key, fresh -> vertices.size());
  }

  /**
   * The mesh, once all triangles are in.
   *
   * @throws BadInputException naming an edge at which the surface ends
   */
  public Mesh closed() {
    int[] triangles = corners.build().toArray();
    double[] coordinates =
        vertices.keySet().stream()
            .flatMapToDouble(point -> Arrays.stream(point.toArray()))
            .toArray();
    long[] edges = new long[triangles.length];
    for (int corner = 0; corner < edges.length; corner++) {
      int next = triangles[corner % 3 == 2 ? corner - 2 : corner + 1];
      edges[corner] =
          (long) Math.min(triangles[corner], next) << 32 | Math.max(triangles[corner], next);
    }
    Arrays.sort(edges);
    List<Long> open = new ArrayList<>();
    for (int at = 0; at < edges.length; at++) {
      if (at + 1 < edges.length && edges[at + 1] == edges[at]) {
        at++;
      } else {
        open.add(edges[at]);
      }
    }
    if (!open.isEmpty()) {
      long edge = open.get(0);
      throw new BadInputException(
          "the surface is not closed: it ends at "
              + open.size()
              + " edges, the first from "
              + place(coordinates, (int) (edge >> 32))
              + " to "
              + place(coordinates, (int) edge)
              + ". Fill its holes and merge close vertices in a mesh editor.");
    }
    return new Mesh(label, coordinates, triangles);
  }

  private static String place(double[] coordinates, int vertex) {
    return "("
        + Grid.ofPixels(1, 1, 1)
            .describe(Arrays.copyOfRange(coordinates, 3 * vertex, 3 * vertex + 3))
        + ")";
  }
}
