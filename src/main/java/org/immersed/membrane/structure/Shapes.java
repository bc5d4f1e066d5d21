package org.immersed.membrane.structure;

import java.util.Arrays;
import org.immersed.membrane.force.Triples;

/**
 * Measures a structure's bodies at given positions. In 2D read area for volume, and length for
 * area. Arrays span all markers, and only the body's own entries are written.
 */
public final class Shapes {
  private final Structure structure;
  private final double[] a = new double[3];
  private final double[] b = new double[3];
  private final double[] normal = new double[3];

  public Shapes(Structure structure) {
    this.structure = structure;
  }

  /** Leaves a cell's outward normal times its area in {@link #normal}, and returns the area. */
  private double read(int body, int at, double[] points) {
    int[] cells = structure.cells(body);
    int first = structure.first(body);
    double length = structure.periods().link(points, first + cells[at], first + cells[at + 1], a);
    if (structure.form(body).corners() == 2) {
      normal[0] = a[1];
      normal[1] = -a[0];
      normal[2] = 0;
      return length;
    }
    structure.periods().link(points, first + cells[at], first + cells[at + 2], b);
    double twice = Triples.cross(a, b, normal);
    Triples.scale(normal, 0.5);
    return twice / 2;
  }

  /** Fills in each marker's share of the area, and returns the sum. */
  public double shares(int body, double[] points, double[] shares) {
    int[] cells = structure.cells(body);
    int corners = structure.form(body).corners();
    int first = structure.first(body);
    Arrays.fill(shares, first, structure.first(body + 1), 0);
    double total = 0;
    for (int at = 0; at < cells.length; at += corners) {
      double area = read(body, at, points);
      total += area;
      for (int corner = at; corner < at + corners; corner++) {
        shares[first + cells[corner]] += area / corners;
      }
    }
    return total;
  }

  /**
   * Returns the signed volume of a body that encloses one, and fills in its derivatives: the
   * outward normals times the markers' shares.
   */
  public double volume(int body, double[] points, double[] normals) {
    int[] cells = structure.cells(body);
    int corners = structure.form(body).corners();
    int first = structure.first(body);
    Arrays.fill(normals, 3 * first, 3 * structure.first(body + 1), 0);
    double volume = 0;
    for (int at = 0; at < cells.length; at += corners) {
      read(body, at, points);
      for (int axis = 0; axis < 3; axis++) {
        volume +=
            normal[axis] * (points[3 * (first + cells[at]) + axis] - points[3 * first + axis]);
      }
      for (int corner = at; corner < at + corners; corner++) {
        Triples.add(normals, first + cells[corner], 1.0 / corners, normal);
      }
    }
    return volume / corners;
  }

  /** Adds the integral of the position over the volume that a body encloses. */
  public void addMoment(int body, double[] points, double[] moment) {
    int[] cells = structure.cells(body);
    int corners = structure.form(body).corners();
    int first = structure.first(body);
    for (int at = 0; at < cells.length; at += corners) {
      read(body, at, points);
      double cone = 0;
      for (int axis = 0; axis < 3; axis++) {
        cone += normal[axis] * (points[3 * (first + cells[at]) + axis] - points[3 * first + axis]);
      }
      for (int axis = 0; axis < 3; axis++) {
        double sum = points[3 * first + axis];
        for (int corner = at; corner < at + corners; corner++) {
          sum += points[3 * (first + cells[corner]) + axis];
        }
        moment[axis] += cone / corners * sum / (corners + 1);
      }
    }
  }
}
