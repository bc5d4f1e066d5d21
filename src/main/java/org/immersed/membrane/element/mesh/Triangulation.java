package org.immersed.membrane.element.mesh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Side;

/**
 * Triangles whose corners turn from x towards y. Corner 3t + k is the k-th of triangle t, and the
 * <em>side</em> of that number runs from it to the next corner. Corners share vertices and sides
 * share edges, also across a periodic border.
 */
public final class Triangulation {
  private final Geometry geometry;
  private final double size;
  private final double[][] places;
  private final int[] vertices;
  private final int[] borders;
  private final int[] edges;
  private final int[] across;
  private final double[][] slopes;
  private final int vertexCount;
  private final int edgeCount;

  Triangulation(Geometry geometry, double size, double[][] places, int[] vertices, int[] borders) {
    this.geometry = geometry;
    this.size = size;
    this.places = places;
    this.vertices = vertices;
    this.borders = borders;
    vertexCount = Arrays.stream(vertices).max().orElse(-1) + 1;
    edges = new int[vertices.length];
    across = new int[vertices.length];
    slopes = new double[2][vertices.length];
    Map<Long, Integer> waiting = new HashMap<>();
    int count = 0;
    for (int side = 0; side < vertices.length; side++) {
      Integer other = waiting.remove((long) vertices[next(side)] * vertexCount + vertices[side]);
      if (other == null) {
        waiting.put((long) vertices[side] * vertexCount + vertices[next(side)], side);
        across[side] = -1;
        edges[side] = count++;
      } else {
        across[side] = other;
        across[other] = side;
        edges[side] = edges[other];
      }
      for (int axis = 0; axis < 2; axis++) {
        slopes[axis][side] = -normal(next(side), axis) / (2 * area(side / 3));
      }
    }
    edgeCount = count;
  }

  /** The next corner or side of the same triangle. */
  public static int next(int corner) {
    return corner % 3 == 2 ? corner - 2 : corner + 1;
  }

  public Geometry geometry() {
    return geometry;
  }

  /** The short side of the largest triangles. */
  public double size() {
    return size;
  }

  public int triangleCount() {
    return vertices.length / 3;
  }

  public int vertexCount() {
    return vertexCount;
  }

  public int edgeCount() {
    return edgeCount;
  }

  public double place(int corner, int axis) {
    return places[axis][corner];
  }

  /** The place with the barycentric coordinates 1 − b − c, b and c. */
  public double place(int triangle, double b, double c, int axis) {
    double[] at = places[axis];
    return (1 - b - c) * at[3 * triangle] + b * at[3 * triangle + 1] + c * at[3 * triangle + 2];
  }

  public int vertex(int corner) {
    return vertices[corner];
  }

  public int edge(int side) {
    return edges[side];
  }

  /** The neighbour's side along the same edge, which runs the other way; −1 on the boundary. */
  public int across(int side) {
    return across[side];
  }

  /** The edge of the image that a boundary side lies on, or null for a wall. */
  public Side border(int side) {
    int shared = borders[side] & borders[next(side)];
    int bit = Integer.numberOfTrailingZeros(shared);
    return shared == 0 || geometry.isPeriodic(bit / 2) ? null : Side.of(bit / 2, bit % 2 == 1);
  }

  /** A component of the way along a side. */
  public double span(int side, int axis) {
    return places[axis][next(side)] - places[axis][side];
  }

  /** A component of the outward normal, which is as long as the side. */
  public double normal(int side, int axis) {
    return axis == 0 ? span(side, 1) : -span(side, 0);
  }

  public double area(int triangle) {
    int side = 3 * triangle;
    return (span(side, 0) * span(side + 1, 1) - span(side, 1) * span(side + 1, 0)) / 2;
  }

  /** A component of the gradient of a corner's barycentric coordinate. */
  public double slope(int corner, int axis) {
    return slopes[axis][corner];
  }
}
