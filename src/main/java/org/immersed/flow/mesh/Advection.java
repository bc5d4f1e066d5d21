package org.immersed.flow.mesh;

import java.util.Arrays;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.linear.VectorLoop;

/**
 * c·∇u on the free faces, by central differences. Where the carrier c is free of divergence this is
 * Harlow and Welch's form, which conserves momentum and energy. It does not divide by open areas,
 * so cut cells do not shorten the step. On an open edge it looks upstream only.
 */
public final class Advection {
  private final Faces faces;
  private final int[] neighbour;
  private final VectorLoop[] inner;
  private final int sides;
  private final double[] quarter = new double[3];
  private double[] target;

  public Advection(Discretisation space, Job job) {
    faces = space.faces();
    neighbour = space.neighbour;
    sides = faces.sides;
    Grid grid = space.problem().grid();
    for (int axis = 0; axis < 3; axis++) {
      quarter[axis] = 0.25 / grid.spacing(axis);
    }
    inner = new VectorLoop[sides / 2];
    Arrays.setAll(
        inner,
        axis ->
            new VectorLoop(
                job,
                faces.first(axis + 1) - faces.first(axis),
                Discretisation.GRAIN,
                (c, u, worker, from, to) ->
                    inner(axis, faces.first(axis) + from, faces.first(axis) + to, c, u, target)));
  }

  /**
   * Overwrites a value per free face. The velocity vectors hold their boundary values. The wind
   * says which way is upstream, so that the result is linear in the carrier.
   */
  public void apply(double[] carrier, double[] velocity, double[] wind, double[] result) {
    target = result;
    for (VectorLoop loop : inner) {
      loop.apply(carrier, velocity);
    }
    for (int face = faces.first(3); face < faces.freeCount(); face++) {
      result[face] = border(face, carrier, velocity, wind);
    }
  }

  /** What the carrier brings a free face through one side of its cell, per volume and time. */
  public double inflow(double[] c, int face, int side) {
    int along = side >> 1;
    double speed;
    if (along == faces.axis(face)) {
      speed = c[face] + c[neighbour[face * sides + side]];
    } else {
      int low = face < faces.first(3) ? faces.low[face] : faces.node(face);
      int high = face < faces.first(3) ? faces.high[face] : low;
      speed = c[faces.at(low, side)] + c[faces.at(high, side)];
    }
    return 2 * quarter[along] * ((side & 1) == 0 ? speed : -speed);
  }

  /** The greatest Σ |u| / h over the cells: the Courant number of a unit step. */
  public double rate(double[] velocity) {
    int[] ofNode = faces.ofNode;
    double greatest = 0;
    for (int at = 0; at < ofNode.length; at += sides) {
      double sum =
          quarter[0] * (Math.abs(velocity[ofNode[at]]) + Math.abs(velocity[ofNode[at + 1]]))
              + quarter[1]
                  * (Math.abs(velocity[ofNode[at + 2]]) + Math.abs(velocity[ofNode[at + 3]]));
      if (sides == 6) {
        sum +=
            quarter[2] * (Math.abs(velocity[ofNode[at + 4]]) + Math.abs(velocity[ofNode[at + 5]]));
      }
      if (sum > greatest) {
        greatest = sum;
      }
    }
    return 2 * greatest;
  }

  private void inner(int axis, int from, int to, double[] c, double[] u, double[] result) {
    int[] low = faces.low;
    int[] high = faces.high;
    int second = (axis + 1) % (sides / 2);
    int third = (axis + 2) % 3;
    for (int face = from; face < to; face++) {
      int at = face * sides;
      int before = neighbour[at + 2 * axis];
      int after = neighbour[at + 2 * axis + 1];
      double own = u[face];
      double sum =
          quarter[axis]
              * ((c[after] + c[face]) * (u[after] - own)
                  + (c[before] + c[face]) * (own - u[before]));
      sum += cross(second, at, low[face] * sides, high[face] * sides, own, c, u);
      if (sides == 6) {
        sum += cross(third, at, low[face] * sides, high[face] * sides, own, c, u);
      }
      result[face] = sum;
    }
  }

  private double cross(int along, int at, int low, int high, double own, double[] c, double[] u) {
    int[] ofNode = faces.ofNode;
    int side = 2 * along;
    double entering = c[ofNode[low + side]] + c[ofNode[high + side]];
    double leaving = c[ofNode[low + side + 1]] + c[ofNode[high + side + 1]];
    return quarter[along]
        * (leaving * (u[neighbour[at + side + 1]] - own)
            + entering * (own - u[neighbour[at + side]]));
  }

  private double border(int face, double[] c, double[] u, double[] wind) {
    double sum = 0;
    for (int side = 0; side < sides; side++) {
      if (inflow(wind, face, side) > 0) {
        sum += inflow(c, face, side) * (u[face] - u[neighbour[face * sides + side]]);
      }
    }
    return sum;
  }
}
