package org.immersed.elliptic.jump.wall;

import java.util.ArrayList;
import java.util.List;
import org.immersed.grid.Grid;

/** A patch's wall, as its crossings with the grid lines in the order of the patch's cells. */
public final class Wall {
  private final Patch patch;
  private final Crossing[] crossings;

  private final Grid box;

  public Wall(Patch patch) {
    this.patch = patch;
    box = patch.box();
    List<Crossing> found = new ArrayList<>();
    patch.forRuns((row, from, to) -> scan(row % box.size(1), row / box.size(1), from, to, found));
    crossings = found.toArray(new Crossing[0]);
  }

  private void scan(int j, int k, int from, int to, List<Crossing> found) {
    int directions = 2 * box.dimensions();
    int[] beside = new int[directions];
    for (int direction = 2; direction < directions; direction++) {
      int step = 2 * (direction % 2) - 1;
      int y = direction < 4 ? fold(1, j + step) : j;
      int z = direction < 4 ? k : fold(2, k + step);
      beside[direction] = y < 0 || z < 0 ? -1 : patch.imageCell(from, y, z);
    }
    for (int i = from; i < to; i++) {
      for (int direction = i == from || i == to - 1 ? 0 : 2; direction < directions; direction++) {
        int step = 2 * (direction % 2) - 1;
        boolean cut =
            direction < 2
                ? fold(0, i + step) >= 0 && !patch.holds(fold(0, i + step), j, k)
                : beside[direction] >= 0 && !patch.holds(beside[direction] + i - from);
        if (cut) {
          found.add(new Crossing(patch, new int[] {i, j, k}, direction / 2, step));
        }
      }
    }
  }

  public Patch patch() {
    return patch;
  }

  public Crossing crossing(int node) {
    return crossings[node];
  }

  public int size() {
    return crossings.length;
  }

  /** A position of the box, wrapped round a periodic axis; −1 beyond any other edge. */
  int fold(int axis, int position) {
    if (position >= 0 && position < box.size(axis)) {
      return position;
    }
    return axis < box.dimensions() && patch.wraps(axis)
        ? Math.floorMod(position, box.size(axis))
        : -1;
  }

  /** The number of the crossing that is another patch's {@code twin} seen from this side. */
  public int opposite(Crossing twin) {
    int low = 0;
    int high = crossings.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (crossings[middle].ownImageCell < twin.otherImageCell) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    while (crossings[low].axis != twin.axis || crossings[low].step == twin.step) {
      low++;
    }
    return low;
  }

  /**
   * Whether there is another wall one cell before or behind a crossing. A line that grazes a smooth
   * wall may meet it again at once, so only the steepest line counts.
   */
  public boolean isThin(Crossing crossing) {
    int axis = crossing.axis;
    for (int other = 0; other < box.dimensions(); other++) {
      if (Math.abs(crossing.normal[other]) * box.spacing(other)
          > Math.abs(crossing.normal[axis]) * box.spacing(axis)) {
        return false;
      }
    }
    int[] before = crossing.cell.clone();
    int[] behind = crossing.cell.clone();
    before[axis] = fold(axis, before[axis] - crossing.step);
    behind[axis] = fold(axis, behind[axis] + 2 * crossing.step);
    return before[axis] >= 0 && !patch.holds(before[0], before[1], before[2])
        || behind[axis] >= 0 && patch.holds(behind[0], behind[1], behind[2]);
  }

  public int labelBehind(Crossing crossing) {
    return patch.geometry().label(crossing.otherImageCell);
  }
}
