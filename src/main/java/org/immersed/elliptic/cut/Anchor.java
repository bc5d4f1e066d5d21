package org.immersed.elliptic.cut;

import java.util.Arrays;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.grid.Grid;
import org.immersed.grid.Side;

/**
 * The point on a wall's normal from which the slope at the wall is taken, as a weighted mean of
 * nodes. It is the cut cell's centre, unless that lies too far behind the wall.
 */
final class Anchor {
  private static final int MOST_STEPS = 3;
  private static final int MOST_NODES = 64;

  /** How far before the wall an anchor stops, in steps. The error grows with its square. */
  private static final double DEPTH = 0.15;

  /** Smaller parts of a step are left out: they would only widen the stencil. */
  private static final double LEAST_SHARE = 1e-4;

  int count;
  final int[] node = new int[MOST_NODES];
  final double[] weight = new double[MOST_NODES];

  /** The point, from the centre of the first node's cell. */
  final double[] offset = new double[3];

  /** From the point to the wall. */
  double distance;

  private final CutMesh mesh;
  private final Grid grid;
  private final double[] inwards = new double[3];
  private final double[] kept = new double[MOST_NODES];

  Anchor(CutMesh mesh) {
    this.mesh = mesh;
    grid = mesh.geometry().grid();
  }

  void place(int at, double toWall) {
    count = 1;
    node[0] = at;
    weight[0] = 1;
    distance = toWall;
    Arrays.fill(offset, 0);
  }

  /** Moves into the node's own side, along {@code sign} times the normal. */
  void retreat(double[] normal, int sign) {
    double rate = 0;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      inwards[axis] = sign * normal[axis];
      rate += Math.abs(normal[axis]) / grid.spacing(axis);
    }
    double wanted = DEPTH / rate;
    for (int steps = 0; steps < MOST_STEPS && distance < 0.9 * wanted; steps++) {
      step(rate, Math.min(1, (wanted - distance) * rate));
    }
    // Where the region is too thin to retreat into, its pixel's clearance is the best guess.
    if (distance < 0.5 * wanted) {
      distance = Math.max(wanted, mesh.geometry().clearance(mesh.host(node[0])));
    }
  }

  double value(double[] u, int first) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += weight[k] * u[first + node[k]];
    }
    return sum;
  }

  /** Each node hands some weight to its neighbours in shares whose mean lies on the normal. */
  private void step(double rate, double fraction) {
    int before = count;
    System.arraycopy(weight, 0, kept, 0, before);
    for (int k = 0; k < before; k++) {
      for (int axis = 0; axis < grid.dimensions(); axis++) {
        double share = Math.abs(inwards[axis]) / (grid.spacing(axis) * rate);
        int next = share < LEAST_SHARE ? -1 : mesh.next(node[k], Side.of(axis, inwards[axis] > 0));
        if (next >= 0 && kept[k] > LEAST_SHARE) {
          double moved = fraction * share * kept[k];
          weight[k] -= moved;
          weight[slotOf(next)] += moved;
          offset[axis] += moved * Math.copySign(grid.spacing(axis), inwards[axis]);
          distance += moved * grid.spacing(axis) * Math.abs(inwards[axis]);
        }
      }
    }
  }

  private int slotOf(int wanted) {
    for (int k = 0; k < count; k++) {
      if (node[k] == wanted) {
        return k;
      }
    }
    node[count] = wanted;
    weight[count] = 0;
    return count++;
  }
}
