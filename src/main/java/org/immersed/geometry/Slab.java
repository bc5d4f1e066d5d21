package org.immersed.geometry;

import java.util.Arrays;
import org.immersed.grid.Grid;
import org.immersed.grid.slab.Slabs;

/**
 * One slab of a volume, with a margin of planes on both sides. A margin ends at the volume's
 * border, or goes round if that is periodic. Positions are those in the volume.
 */
public final class Slab {
  /** The one that it is thin along. */
  final int axis;

  /** Its own planes. */
  final int from;

  final int to;

  /** With the margins. */
  final int first;

  final int end;

  private final Slices volume;

  Slab(Slices volume, int axis, int parts, int part, int margin) {
    this.volume = volume;
    this.axis = axis;
    int size = volume.grid().size(axis);
    Slabs slabs = new Slabs(0, size, parts);
    from = slabs.from(part);
    to = slabs.to(part);
    first = volume.isPeriodic(axis) ? from - margin : Math.max(0, from - margin);
    end = volume.isPeriodic(axis) ? to + margin : Math.min(size, to + margin);
  }

  public int from() {
    return from;
  }

  /** One past its last own plane. */
  public int to() {
    return to;
  }

  /** The first plane of its margin. */
  public int first() {
    return first;
  }

  /** With the margins. */
  Grid grid() {
    int[] corner = new int[3];
    int[] size = new int[3];
    Arrays.setAll(size, volume.grid()::size);
    corner[axis] = first;
    size[axis] = end - first;
    return volume.grid().window(corner, size);
  }

  /** Along its own axis it never is, since the margins stand for that. */
  boolean[] periodic() {
    boolean[] periodic = new boolean[3];
    for (int along = 0; along < 3; along++) {
      periodic[along] = along != axis && volume.isPeriodic(along);
    }
    return periodic;
  }

  /** The volume's plane that one of the slab's is. */
  int fold(int position) {
    return Math.floorMod(position, volume.grid().size(axis));
  }
}
