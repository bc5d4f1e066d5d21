package org.immersed.elliptic.jump.wall;

import org.immersed.grid.Field;
import org.immersed.grid.Grid;

/**
 * The interpolation (21) to the wall, from the patch's side. The jump is added to those of the 3 ×
 * 3 (× 3) cells round a crossing that lie behind the wall. The fit through them is quadratic along
 * each axis, so it leaves no misfit; the paper's six terms are up to ten times less accurate where
 * the field behind the wall is steep.
 */
final class Traces {
  private final Wall wall;
  private final Grid box;
  private final int depth;

  /** Per crossing: the middle cell's position, then a bit for each cell behind the wall. */
  private final int[] blocks;

  Traces(Wall wall) {
    this.wall = wall;
    box = wall.patch().box();
    depth = box.dimensions() - 2;
    blocks = new int[4 * wall.size()];
    for (int node = 0; node < wall.size(); node++) {
      int at = 4 * node;
      for (int axis = 0; axis < box.dimensions(); axis++) {
        int middle = (int) Math.round(wall.crossing(node).position(axis));
        int inward = wall.fold(axis, middle - 1) < 0 ? 1 : wall.fold(axis, middle + 1) < 0 ? -1 : 0;
        blocks[at + axis] = middle + inward;
      }
      for (int bit = 0; bit < (depth == 0 ? 9 : 27); bit++) {
        int i = wall.fold(0, blocks[at] + bit % 3 - 1);
        int j = wall.fold(1, blocks[at + 1] + bit / 3 % 3 - 1);
        int k = wall.fold(2, blocks[at + 2] + bit / 9 - depth);
        blocks[at + 3] |= wall.patch().holds(i, j, k) ? 0 : 1 << bit;
      }
    }
  }

  /** Sets one crossing's entry of {@code values}, and its three of {@code gradients}. */
  void take(int node, Field field, LocalJump jump, double[] values, double[] gradients) {
    Crossing crossing = wall.crossing(node);
    int at = 4 * node;
    double x = crossing.position(0) - blocks[at];
    double y = crossing.position(1) - blocks[at + 1];
    double z = crossing.position(2) - blocks[at + 2];
    int behind = blocks[at + 3];
    double value = 0;
    double alongX = 0;
    double alongY = 0;
    double alongZ = 0;
    for (int k = -depth; k <= depth; k++) {
      int layer = box.size(1) * wall.fold(2, blocks[at + 2] + k);
      for (int j = -1; j <= 1; j++) {
        double[] row = field.row(layer + wall.fold(1, blocks[at + 1] + j));
        double rowValue = 0;
        double rowSlope = 0;
        for (int i = -1; i <= 1; i++, behind >>= 1) {
          double u = row[wall.fold(0, blocks[at] + i)];
          if ((behind & 1) != 0) {
            u +=
                jump.at(
                    (i - x) * box.spacing(0), (j - y) * box.spacing(1), (k - z) * box.spacing(2));
          }
          rowValue += u * weight(i, x);
          rowSlope += u * slopeWeight(i, x);
        }
        value += rowValue * weight(j, y) * weight(k, z);
        alongX += rowSlope * weight(j, y) * weight(k, z);
        alongY += rowValue * slopeWeight(j, y) * weight(k, z);
        alongZ += rowValue * weight(j, y) * slopeWeight(k, z);
      }
    }
    values[node] = value;
    gradients[3 * node] = alongX / box.spacing(0);
    gradients[3 * node + 1] = alongY / box.spacing(1);
    gradients[3 * node + 2] = alongZ / box.spacing(2);
  }

  /** The parabola that is 1 at one of the cells −1, 0 and 1, and 0 at the others. */
  private static double weight(int cell, double x) {
    return cell == 0 ? 1 - x * x : x * (x + cell) / 2;
  }

  private static double slopeWeight(int cell, double x) {
    return cell == 0 ? -2 * x : x + 0.5 * cell;
  }
}
