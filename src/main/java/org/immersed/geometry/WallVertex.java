package org.immersed.geometry;

import java.util.Arrays;

/**
 * The point of the walls that stands for a pixel corner: where the tangent planes of the crossings
 * round that corner meet best. It finds sharp edges and junctions, and carries walls straight out
 * to the image border. For one thread.
 */
final class WallVertex {
  /** The cosine of the angle between normals beyond which a wall has an edge. */
  private static final double SHARP = 0.5;

  /** The pull of each step towards the last, against a plane's 1. */
  private static final double DAMPING = 0.01;

  /** The calibrated coordinates. */
  final double[] point = new double[3];

  /** Whether the walls here differ much in direction. */
  boolean sharp;

  private final Lattice lattice;
  private final WallProbe probe;
  private final int[] corner = new int[3];
  private final int[] position = new int[3];
  private final boolean[] free = new boolean[3];
  private final double[][] normals = new double[12][3];
  private final double[] offsets = new double[12];
  private final double[] shift = new double[3];
  private final double[] force = new double[3];
  private final double[][] matrix = new double[3][3];
  private int count;

  WallVertex(Geometry geometry) {
    lattice = new Lattice(geometry);
    probe = new WallProbe(geometry, lattice);
  }

  /** Places the low corner of cell (i, j, k); positions run up to the sizes. */
  void place(int i, int j, int k) {
    corner[0] = i;
    corner[1] = j;
    corner[2] = k;
    for (int axis = 0; axis < 3; axis++) {
      free[axis] = corner[axis] > 0 && corner[axis] < lattice.size[axis];
      shift[axis] = 0;
    }
    gather();
    sharp = false;
    for (int a = 1; a < count; a++) {
      for (int b = 0; b < a; b++) {
        sharp |= dot(normals[a], normals[b]) < SHARP;
      }
    }
    if (sharp) {
      meetPlanes();
    } else if (count > 0) {
      followNormal();
    }
    for (int axis = 0; axis < lattice.dimensions; axis++) {
      double h = lattice.spacing[axis];
      double reach = h / 2;
      point[axis] =
          lattice.grid.origin(axis)
              + corner[axis] * h
              + Math.max(-reach, Math.min(reach, shift[axis]));
    }
  }

  /** Collects the planes n·x = offset about the corner, and starts at the crossings' mean. */
  private void gather() {
    count = 0;
    int dimensions = lattice.dimensions;
    for (int bits = 0; bits < (1 << dimensions) - 1; bits++) {
      boolean inside = true;
      for (int axis = 0; axis < dimensions; axis++) {
        position[axis] = corner[axis] - 1 + (bits >> axis & 1);
        inside &= position[axis] >= 0 && position[axis] < lattice.size[axis];
      }
      int cell = lattice.grid.cell(position[0], position[1], position[2]);
      for (int axis = 0; inside && axis < dimensions; axis++) {
        if ((bits >> axis & 1) == 0 && free[axis] && probe.probe(cell, position, axis)) {
          addPlane(bits, axis);
        }
      }
    }
    for (int axis = 0; axis < 3; axis++) {
      shift[axis] = free[axis] && count > 0 ? shift[axis] / count : 0;
    }
  }

  private void addPlane(int bits, int along) {
    double sign = probe.rises() ? 1 : -1;
    offsets[count] = 0;
    for (int axis = 0; axis < lattice.dimensions; axis++) {
      double x =
          ((axis == along ? probe.fraction : bits >> axis & 1) - 0.5) * lattice.spacing[axis];
      normals[count][axis] = sign * probe.normal[axis];
      offsets[count] += normals[count][axis] * x;
      shift[axis] += x;
    }
    count++;
  }

  private void followNormal() {
    Arrays.fill(force, 0);
    for (int n = 0; n < count; n++) {
      for (int axis = 0; axis < 3; axis++) {
        force[axis] += free[axis] ? normals[n][axis] : 0;
      }
    }
    double pull = 0;
    double stiffness = Double.MIN_NORMAL;
    for (int n = 0; n < count; n++) {
      double rate = dot(normals[n], force);
      pull += rate * (offsets[n] - dot(normals[n], shift));
      stiffness += rate * rate;
    }
    for (int axis = 0; axis < 3; axis++) {
      shift[axis] += force[axis] * pull / stiffness;
    }
  }

  /** Damped least squares, repeated: directions that the planes do not fix stay as they are. */
  private void meetPlanes() {
    for (int a = 0; a < 3; a++) {
      for (int b = 0; b < 3; b++) {
        matrix[a][b] = a == b ? DAMPING * count : 0;
        for (int n = 0; free[a] && free[b] && n < count; n++) {
          matrix[a][b] += normals[n][a] * normals[n][b];
        }
      }
    }
    double determinant = triple(matrix[0], matrix[1], matrix[2]);
    for (int step = 0; step < 4; step++) {
      Arrays.fill(force, 0);
      for (int n = 0; n < count; n++) {
        double miss = offsets[n] - dot(normals[n], shift);
        for (int axis = 0; axis < 3; axis++) {
          force[axis] += free[axis] ? miss * normals[n][axis] : 0;
        }
      }
      shift[0] += triple(force, matrix[1], matrix[2]) / determinant;
      shift[1] += triple(matrix[0], force, matrix[2]) / determinant;
      shift[2] += triple(matrix[0], matrix[1], force) / determinant;
    }
  }

  static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  /** a · (b × c). */
  static double triple(double[] a, double[] b, double[] c) {
    return a[0] * (b[1] * c[2] - b[2] * c[1])
        + a[1] * (b[2] * c[0] - b[0] * c[2])
        + a[2] * (b[0] * c[1] - b[1] * c[0]);
  }
}
