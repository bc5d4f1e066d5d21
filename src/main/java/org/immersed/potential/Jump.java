package org.immersed.potential;

import org.immersed.geometry.crossing.SurfacePoint;
import org.immersed.grid.Grid;

/**
 * The potential inside less that outside, continued off the surface:
 *
 * <pre>J = μ + σ d + c d² / 2 + e d³ / 6,
 * c = −f − κ σ − Δₛ μ,
 * e = −∂(f + Δₛ μ)/∂n − κ c + |∇n|² σ − Δₛ σ</pre>
 *
 * <p>Here d is the distance out of the object, the layers μ and σ are taken at its foot, and κ is
 * the sum of the principal curvatures. Then ΔJ = −f. This holds the paper's jumps in all first and
 * second derivatives; without the third, the total charge would be short by about (h / r)² / 2. For
 * one thread.
 */
final class Jump {
  /** Of the differences along the surface, in cells. */
  private static final double STEP = 0.5;

  private final Grid grid;
  private final double[] offset = new double[3];
  private final double[] foot = new double[3];
  private final double[] normal = new double[3];
  private final double[] turn = new double[3];
  private SurfacePoint at;
  private Densities densities;
  private double bend;
  private double third;

  Jump(Grid grid) {
    this.grid = grid;
  }

  void moveTo(SurfacePoint crossing, Densities held) {
    at = crossing;
    densities = held;
    double curvature = at.turning[0] + at.turning[4] + at.turning[8];
    double squares = 0;
    for (double entry : at.turning) {
      squares += entry * entry;
    }
    double single = singleLayer(at.point, at.normal);
    double step = STEP * grid.minSpacing();
    double spread = held.doubleLayer.isUniform() ? 0 : surfaceLaplacian(false, 0);
    bend = -densityAt(0) - curvature * single - spread;
    third = squares * single - curvature * bend;
    if (!held.doubleLayer.isUniform()) {
      third -= (surfaceLaplacian(false, step / 4) - spread) / (step / 4);
    }
    if (!held.isUniformInVolume()) {
      third -= (densityAt(0) - densityAt(-step)) / step;
    }
    if (!held.singleLayer.isUniform() || !held.magnetisation.isEmpty()) {
      third -= surfaceLaplacian(true, 0);
    }
  }

  private double densityAt(double distance) {
    double[] p = at.point;
    double[] n = at.normal;
    return densities.inVolume(
        p[0] + distance * n[0],
        p[1] + distance * n[1],
        p[2] + distance * n[2],
        STEP * grid.minSpacing());
  }

  /** At the cell so many steps up the line from the crossing's lower one. */
  double atCell(int steps) {
    for (int axis = 0; axis < 3; axis++) {
      offset[axis] =
          grid.centre(axis, at.cell[axis] + (axis == at.axis ? steps : 0)) - at.point[axis];
    }
    double distance = findFoot();
    return doubleLayer(foot)
        + distance * (singleLayer(foot, normal) + distance / 2 * (bend + third * distance / 3));
  }

  /** The layers lie on true walls only; a magnet has poles also where the image cuts it. */
  private double singleLayer(double[] point, double[] direction) {
    return (at.border ? 0 : densities.singleLayer.real(point[0], point[1], point[2]))
        + densities.poles(point, direction);
  }

  private double doubleLayer(double[] point) {
    return at.border ? 0 : densities.doubleLayer.real(point[0], point[1], point[2]);
  }

  /** For the point at {@link #offset}: sets the foot and the normal there, and returns d. */
  private double findFoot() {
    double height = dot(at.normal, 0, offset);
    for (int axis = 0; axis < 3; axis++) {
      turn[axis] = dot(at.turning, 3 * axis, offset);
    }
    double distance = height + (dot(turn, 0, offset) - height * dot(turn, 0, turn)) / 2;
    for (int axis = 0; axis < 3; axis++) {
      normal[axis] = at.normal[axis] + turn[axis] - height * dot(at.turning, 3 * axis, turn);
    }
    double scale = 1 / Math.sqrt(dot(normal, 0, normal));
    for (int axis = 0; axis < 3; axis++) {
      normal[axis] *= scale;
      foot[axis] = at.point[axis] + offset[axis] - distance * normal[axis];
    }
    return distance;
  }

  private static double dot(double[] rows, int first, double[] vector) {
    return rows[first] * vector[0] + rows[first + 1] * vector[1] + rows[first + 2] * vector[2];
  }

  /**
   * Of a layer, on the parallel surface so far out. The axes' projections on the surface are a
   * tight frame, so their second differences add up to it.
   */
  private double surfaceLaplacian(boolean single, double out) {
    double step = STEP * grid.minSpacing();
    double middle = single ? singleLayer(at.point, at.normal) : doubleLayer(at.point);
    double sum = 0;
    for (int direction = 0; direction < grid.dimensions(); direction++) {
      for (int way = -1; way <= 1; way += 2) {
        for (int axis = 0; axis < 3; axis++) {
          double projected = (axis == direction ? 1 : 0) - at.normal[direction] * at.normal[axis];
          offset[axis] = way * step * (projected - out * at.turning[3 * direction + axis]);
        }
        findFoot();
        sum += (single ? singleLayer(foot, normal) : doubleLayer(foot)) - middle;
      }
    }
    return sum / (step * step);
  }
}
