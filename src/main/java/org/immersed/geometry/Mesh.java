package org.immersed.geometry;

/** An object's surface as triangles that share their vertices, in calibrated coordinates. */
public final class Mesh {
  private final int label;
  private final double[] coordinates;
  private final int[] corners;

  /**
   * Takes over the arrays: three coordinates for each vertex, and three vertices for each triangle.
   */
  public Mesh(int label, double[] coordinates, int[] corners) {
    this.label = label;
    this.coordinates = coordinates;
    this.corners = corners;
  }

  public int label() {
    return label;
  }

  public int vertexCount() {
    return coordinates.length / 3;
  }

  public double coordinate(int vertex, int axis) {
    return coordinates[3 * vertex + axis];
  }

  public int triangleCount() {
    return corners.length / 3;
  }

  /** Corner 0, 1 or 2 of a triangle. They run anticlockwise seen from outside the object. */
  public int vertex(int triangle, int corner) {
    return corners[3 * triangle + corner];
  }
}
