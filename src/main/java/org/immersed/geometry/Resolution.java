package org.immersed.geometry;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.immersed.grid.Job;

/** Whether the pixels are fine enough for the objects. */
public final class Resolution {
  /** The least radius of curvature of a smooth wall, in cells. */
  private static final double LEAST_RADIUS = 3;

  /** The cells that must be clear of other walls on each side of a smooth wall. */
  private static final int CLEAR_CELLS = 3;

  private final Geometry geometry;
  private final Lattice lattice;
  private final int[] position = new int[3];
  private final int[] beside = new int[3];

  private Resolution(Geometry geometry) {
    this.geometry = geometry;
    lattice = new Lattice(geometry);
  }

  /**
   * The labels, ascending, that have single pixels, branches or sheets one pixel thick, or parts
   * that touch only diagonally. A bump of one pixel on a thick body does not count.
   */
  public static int[] underResolved(Geometry geometry, Job job) {
    int[] objects = geometry.objects();
    boolean[] found = new boolean[objects.length];
    int width = geometry.grid().size(0);
    job.forRows(
        geometry.grid(),
        (worker, from, to) -> {
          Resolution test = new Resolution(geometry);
          int known = 0;
          for (int cell = from * width; cell < to * width; cell++) {
            int label = geometry.label(cell);
            if (label != 0 && label != known && test.isUnderResolved(cell)) {
              found[Arrays.binarySearch(objects, label)] = true;
              known = label;
            }
          }
        });
    return IntStream.range(0, objects.length).filter(n -> found[n]).map(n -> objects[n]).toArray();
  }

  /**
   * Whether the walls suit the immersed interface method: none bends with a radius under three
   * cells, and each has three cells clear of other walls on both sides. It stops at the first that
   * does not.
   */
  public static boolean isSmooth(Geometry geometry, Job job) {
    AtomicBoolean rough = new AtomicBoolean();
    job.forRows(
        geometry.grid(),
        (worker, from, to) -> {
          if (!rough.get() && !new Resolution(geometry).areSmooth(from, to)) {
            rough.set(true);
          }
        });
    return !rough.get();
  }

  private boolean isUnderResolved(int cell) {
    lattice.locate(cell, position);
    if (touchesDiagonally(cell)) {
      return true;
    }
    if (!isThin(cell, position)) {
      return false;
    }
    for (int side = 0; side < 2 * lattice.dimensions; side++) {
      int other = step(cell, side >> 1, 2 * (side & 1) - 1);
      lattice.locate(other, beside);
      if (geometry.label(other) == geometry.label(cell) && !isThin(other, beside)) {
        return false;
      }
    }
    return true;
  }

  private boolean isThin(int cell, int[] at) {
    for (int axis = 0; axis < lattice.dimensions; axis++) {
      if (isThinAcross(cell, at, axis)) {
        return true;
      }
    }
    return false;
  }

  private boolean isThinAcross(int cell, int[] at, int axis) {
    int next = lattice.next(cell, axis, at[axis]);
    int previous = lattice.previous(cell, axis, at[axis]);
    return next != Lattice.NONE
        && previous != Lattice.NONE
        && geometry.label(next) != geometry.label(cell)
        && geometry.label(previous) != geometry.label(cell);
  }

  private boolean touchesDiagonally(int cell) {
    int label = geometry.label(cell);
    for (int axis = 1; axis < lattice.dimensions; axis++) {
      int next = step(cell, axis, 1);
      for (int side = 0; side < 2 * axis && geometry.label(next) != label; side++) {
        int other = step(cell, side >> 1, 2 * (side & 1) - 1);
        if (geometry.label(other) != label && geometry.label(other + next - cell) == label) {
          return true;
        }
      }
    }
    return false;
  }

  /** The cell some steps along an axis from the one at {@code position}, folded at the border. */
  private int step(int cell, int axis, int steps) {
    return cell
        + (lattice.fold(axis, position[axis] + steps) - position[axis]) * lattice.stride[axis];
  }

  private boolean areSmooth(int fromRow, int toRow) {
    WallProbe probe = new WallProbe(geometry, lattice);
    LevelSet levels = new LevelSet(geometry);
    for (int row = fromRow; row < toRow; row++) {
      int cell = row * lattice.size[0];
      lattice.locate(cell, position);
      for (position[0] = 0; position[0] < lattice.size[0]; position[0]++, cell++) {
        for (int axis = 0; axis < lattice.dimensions; axis++) {
          if (probe.probe(cell, position, axis)
              && !(isClear(cell, axis, probe) && isGentle(cell, axis, probe, levels))) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Lines that graze the wall may meet it again soon, so only steep ones are followed. */
  private boolean isClear(int cell, int axis, WallProbe probe) {
    double steepness = Math.abs(probe.normal[axis]) * lattice.spacing[axis];
    for (int other = 0; other < lattice.dimensions; other++) {
      if (Math.abs(probe.normal[other]) * lattice.spacing[other] > steepness) {
        return true;
      }
    }
    int low = geometry.label(cell);
    int high = geometry.label(step(cell, axis, 1));
    for (int n = 1; n < CLEAR_CELLS; n++) {
      if (geometry.label(step(cell, axis, -n)) != low
          || geometry.label(step(cell, axis, n + 1)) != high) {
        return false;
      }
    }
    return true;
  }

  private boolean isGentle(int cell, int axis, WallProbe probe, LevelSet levels) {
    int low = geometry.label(cell);
    int next = step(cell, axis, 1);
    for (int side = 0; side < 2 * lattice.dimensions; side++) {
      int label = geometry.label(step(cell, side >> 1, 2 * (side & 1) - 1));
      if (label != low && label != geometry.label(next)) {
        return false;
      }
    }
    double along = probe.fraction * lattice.spacing[axis];
    double curvature =
        levels.curvature(
            low,
            lattice.grid.centre(0, position[0]) + (axis == 0 ? along : 0),
            lattice.grid.centre(1, position[1]) + (axis == 1 ? along : 0),
            lattice.grid.centre(2, position[2]) + (axis == 2 ? along : 0));
    // The root of the summed squares of the principal curvatures is at least this.
    double sharpest = Math.abs(curvature) * Math.sqrt(lattice.dimensions - 1);
    return sharpest * lattice.grid.maxSpacing() * LEAST_RADIUS <= 1;
  }
}
