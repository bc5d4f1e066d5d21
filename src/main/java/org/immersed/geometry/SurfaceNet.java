package org.immersed.geometry;

import java.util.Arrays;

/**
 * The walls of a 3D geometry as triangles: two for each voxel face between different labels, with
 * the face's corners moved onto the wall. Faces on the image border can close the objects. For one
 * thread.
 */
final class SurfaceNet {
  /** Receives triangles by the numbers of their vertices. */
  @FunctionalInterface
  interface Sink {
    /** The vertices run anticlockwise seen from outside the object. */
    void triangle(int label, int a, int b, int c, boolean onBorder);
  }

  private final Geometry geometry;
  private final Lattice lattice;
  private final WallVertex vertex;
  private final Sink sink;

  /** The vertex numbers at the corners below and above a slice, or −1 before they are placed. */
  private final int[][] numbers;

  private final int[] position = new int[3];
  private final int[] corner = new int[3];
  private double[] coordinates = new double[3 * 1024];
  private int count;

  SurfaceNet(Geometry geometry, Sink sink) {
    this.geometry = geometry;
    this.sink = sink;
    lattice = new Lattice(geometry);
    vertex = new WallVertex(geometry);
    numbers = new int[2][(lattice.size[0] + 1) * (lattice.size[1] + 1)];
    Arrays.fill(numbers[0], -1);
    Arrays.fill(numbers[1], -1);
  }

  int vertexCount() {
    return count;
  }

  double coordinate(int number, int axis) {
    return coordinates[3 * number + axis];
  }

  /** Sends the faces of a slice. Slices come in ascending order without gaps. */
  void sweep(int k) {
    Arrays.fill(numbers[k + 1 & 1], -1);
    position[2] = k;
    int cell = k * lattice.stride[2];
    for (int j = 0; j < lattice.size[1]; j++) {
      position[1] = j;
      for (int i = 0; i < lattice.size[0]; i++, cell++) {
        position[0] = i;
        int label = geometry.label(cell);
        for (int axis = 0; axis < 3; axis++) {
          boolean last = position[axis] + 1 == lattice.size[axis];
          int next = last ? 0 : geometry.label(cell + lattice.stride[axis]);
          if (next != label) {
            face(axis, 1, label, next, last);
          }
          if (position[axis] == 0 && label != 0) {
            face(axis, 0, 0, label, true);
          }
        }
      }
    }
  }

  private void face(int axis, int side, int low, int high, boolean onBorder) {
    int a = number(axis, side, 0, 0);
    int b = number(axis, side, 1, 0);
    int c = number(axis, side, 1, 1);
    int d = number(axis, side, 0, 1);
    if (squareDistance(a, c) <= squareDistance(b, d)) {
      send(low, high, a, b, c, onBorder);
      send(low, high, a, c, d, onBorder);
    } else {
      send(low, high, a, b, d, onBorder);
      send(low, high, b, c, d, onBorder);
    }
  }

  private void send(int low, int high, int a, int b, int c, boolean onBorder) {
    if (low != 0) {
      sink.triangle(low, a, b, c, onBorder);
    }
    if (high != 0) {
      sink.triangle(high, a, c, b, onBorder);
    }
  }

  private int number(int axis, int side, int u, int v) {
    System.arraycopy(position, 0, corner, 0, 3);
    corner[axis] += side;
    corner[(axis + 1) % 3] += u;
    corner[(axis + 2) % 3] += v;
    int[] plane = numbers[corner[2] & 1];
    int slot = corner[0] + corner[1] * (lattice.size[0] + 1);
    if (plane[slot] < 0) {
      if (3 * count == coordinates.length) {
        coordinates = Arrays.copyOf(coordinates, 3 * (count + count / 2));
      }
      vertex.place(corner[0], corner[1], corner[2]);
      System.arraycopy(vertex.point, 0, coordinates, 3 * count, 3);
      plane[slot] = count++;
    }
    return plane[slot];
  }

  private double squareDistance(int a, int b) {
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
      double step = coordinate(a, axis) - coordinate(b, axis);
      sum += step * step;
    }
    return sum;
  }
}
