package org.immersed.membrane;

import java.util.Arrays;
import java.util.Optional;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Grid;

/** Two planes across an axis, between which objects are timed. */
public final class Gates {
  /** A constriction is at most this part of the widest cross-section. */
  private static final double NARROW = 0.7;

  /** It ends where the cross-section has opened by this part of the way to the widest. */
  private static final double OPENED = 0.25;

  private final int axis;
  private final double from;
  private final double to;

  public Gates(int axis, double one, double other) {
    this.axis = axis;
    from = Math.min(one, other);
    to = Math.max(one, other);
  }

  /** The ends of the tightest constriction between obstacles that opens out on both sides. */
  public static Optional<Gates> atConstriction(Geometry obstacles) {
    Grid grid = obstacles.grid();
    Gates best = null;
    double tightest = NARROW;
    for (int axis = 0; axis < grid.dimensions() && obstacles.objects().length > 0; axis++) {
      int[] open = new int[grid.size(axis)];
      for (int cell = 0; cell < grid.cellCount(); cell++) {
        open[grid.position(cell, axis)] += obstacles.label(cell) == 0 ? 1 : 0;
      }
      int least = Arrays.stream(open).min().orElse(0);
      int most = Arrays.stream(open).max().orElse(0);
      int low = 0;
      while (open[low] != least) {
        low++;
      }
      int high = low;
      double limit = least + OPENED * (most - least);
      while (low >= 0 && open[low] <= limit) {
        low--;
      }
      while (high < open.length && open[high] <= limit) {
        high++;
      }
      if (least > 0 && least < tightest * most && low >= 0 && high < open.length) {
        tightest = (double) least / most;
        double half = grid.spacing(axis) / 2;
        best = new Gates(axis, grid.centre(axis, low) + half, grid.centre(axis, high) - half);
      }
    }
    return Optional.ofNullable(best);
  }

  public int axis() {
    return axis;
  }

  /** The lower coordinate. */
  public double from() {
    return from;
  }

  public double to() {
    return to;
  }
}
