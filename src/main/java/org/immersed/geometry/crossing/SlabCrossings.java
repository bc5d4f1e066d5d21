package org.immersed.geometry.crossing;

import java.util.function.Consumer;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Slab;

/**
 * The crossings that belong to one z-slab of a volume: those whose lower cell is its own, and in
 * the first slab those of the low border. Their cells are positions in the volume.
 */
public final class SlabCrossings {
  private final Slab slab;
  private final Bodies bodies;

  /** The geometry spans the slab's margins. */
  public SlabCrossings(Slab slab, Geometry geometry) {
    this.slab = slab;
    int last = geometry.grid().size(2) - 1;
    bodies = new LevelBodies(geometry, k -> owns(slab.first() + k) || k == last && owns(-1));
  }

  /** As {@link Bodies#parts}. */
  public int parts() {
    return bodies.parts();
  }

  public void visit(int part, Consumer<SurfacePoint> visitor) {
    bodies.visit(
        part,
        at -> {
          at.cell[2] += slab.first();
          if (owns(at.cell[2])) {
            visitor.accept(at);
          }
          at.cell[2] -= slab.first();
        });
  }

  private boolean owns(int slice) {
    return slice < 0
        ? slab.first() == 0 && slab.from() == 0
        : slice >= slab.from() && slice < slab.to();
  }
}
