package org.immersed.geometry;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.immersed.grid.Grid;
import org.immersed.grid.slab.Cluster;
import org.immersed.grid.slab.Mail;
import org.immersed.grid.slab.Post;

/**
 * Finds the walls of a volume in z-slabs, just as {@link Geometries} would on the whole.
 *
 * <p>Walls between labels are smoothed in whole plane sections across each axis in turn, and a
 * curve in a section may feel its far end. So the volume is cut into slabs across each axis in
 * turn, and the crossings move on with their labels. Levels need only the sums of their steepness.
 */
public final class SlabWalls implements Serializable {
  /** The planes beyond a slab whose clearances the shapes at its crossings depend on. */
  private static final int FELT = 3;

  /** The planes that a slab holds on each side while its clearances are found. */
  public static final int MARGIN = FELT + ClearanceBand.LAYERS;

  private static final long serialVersionUID = 1L;
  private static final String STAGE = "Finding the walls";

  private final Slices volume;
  private final int parts;

  /** The work on a slab. Its geometry spans the margins, but is right only near its own planes. */
  @FunctionalInterface
  public interface Work extends Serializable {
    void on(Slab slab, Geometry geometry, Post post);
  }

  /** No more parts than slices. */
  public SlabWalls(Slices volume, int parts) {
    this.volume = volume;
    this.parts = parts;
  }

  /** Returns what the work has sent. */
  public Mail forEach(Cluster cluster, String stage, Work work) {
    return volume.hasLevels() ? ofLevels(cluster, stage, work) : ofLabels(cluster, stage, work);
  }

  private Mail ofLabels(Cluster cluster, String stage, Work work) {
    List<Integer> axes = new ArrayList<>(Arrays.asList(WallRecovery.sections(volume.grid())));
    if (axes.get(0) != 2) {
      axes.add(0, 2);
    }
    boolean[] placed = new boolean[3];
    Mail[] inboxes = {};
    for (int n = 0; n < axes.size(); n++) {
      int axis = axes.get(n);
      boolean reads = n == 0;
      boolean smooths = axes.size() - n <= 3;
      boolean last = n == axes.size() - 1;
      int next = last ? 2 : axes.get(n + 1);
      boolean[] before = placed.clone();
      Cluster.Step step =
          post -> {
            Slab slab = new Slab(volume, axis, parts, post.part(), 1);
            if (slab.from < slab.to) {
              WallRecovery recovery = reads ? read(slab, post) : assemble(slab, before, post);
              if (smooths) {
                recovery.smoothSections(axis, slab.from - slab.first, slab.to - slab.first);
              }
              for (int part = 0; part < parts; part++) {
                send(
                    slab,
                    recovery,
                    new Slab(volume, next, parts, part, last ? MARGIN : 1),
                    part,
                    post);
              }
            }
          };
      Mail sent = cluster.run(STAGE, parts, step, inboxes);
      Arrays.stream(inboxes).forEach(Mail::discard);
      inboxes = new Mail[] {sent};
      for (int along = 0; along < 3; along++) {
        placed[along] |= smooths && along != axis;
      }
    }
    Cluster.Step finish =
        post -> {
          Slab slab = new Slab(volume, 2, parts, post.part(), MARGIN);
          work.on(slab, assemble(slab, placed, post).toGeometry(), post);
        };
    Mail done = cluster.run(stage, parts, finish, inboxes);
    inboxes[0].discard();
    return done;
  }

  private WallRecovery read(Slab slab, Post post) {
    Grid grid = slab.grid();
    int[] labels = new int[grid.cellCount()];
    for (int k = 0; k < grid.size(2); k++) {
      volume.readLabels(slab.fold(slab.first + k), labels, grid.cell(0, 0, k));
    }
    return new WallRecovery(new Lattice(grid, slab.periodic()), labels, new boolean[3], post.job());
  }

  private static WallRecovery assemble(Slab slab, boolean[] placed, Post post) {
    Grid grid = slab.grid();
    int[] labels = new int[grid.cellCount()];
    List<WallPiece> pieces = post.take(WallPiece.class, piece -> true);
    pieces.forEach(piece -> piece.paint(grid, labels));
    WallRecovery recovery =
        new WallRecovery(new Lattice(grid, slab.periodic()), labels, placed, post.job());
    pieces.forEach(piece -> piece.restore(grid, recovery.crossings));
    return recovery;
  }

  /** Sends a slab's own cells that lie in another, once for each turn of that one's margins. */
  private void send(Slab slab, WallRecovery recovery, Slab other, int address, Post post) {
    Grid whole = volume.grid();
    int period = whole.size(other.axis);
    for (int turn = Math.floorDiv(other.first, period) * period;
        turn < other.end && other.from < other.to;
        turn += period) {
      int[] low = new int[3];
      int[] size = {whole.size(0), whole.size(1), whole.size(2)};
      low[slab.axis] = slab.from;
      size[slab.axis] = slab.to - slab.from;
      int end = Math.min(low[other.axis] + size[other.axis], other.end - turn);
      low[other.axis] = Math.max(low[other.axis], other.first - turn);
      size[other.axis] = end - low[other.axis];
      if (size[other.axis] > 0) {
        int[] corner = low.clone();
        corner[other.axis] += turn - other.first;
        low[slab.axis] -= slab.first;
        post.send(
            address,
            new WallPiece(slab.grid(), recovery.labels, recovery.crossings, low, size, corner));
      }
    }
  }

  private Mail ofLevels(Cluster cluster, String stage, Work work) {
    Cluster.Step measure =
        post -> {
          Slab slab = new Slab(volume, 2, parts, post.part(), FELT);
          LevelScaling sums = scaling();
          Geometry raw = LevelScaling.raw(slab.grid(), levels(slab), slab.periodic());
          sums.add(raw, slab.first, slab.from, slab.to, post.job());
          post.send(Post.CALLER, sums.share());
        };
    LevelScaling scaling = scaling();
    Mail measured = cluster.run(STAGE, parts, measure);
    measured.reports(LevelScaling.Share.class).forEach(scaling::add);
    measured.discard();
    scaling.average();
    return cluster.run(
        stage,
        parts,
        post -> {
          Slab slab = new Slab(volume, 2, parts, post.part(), FELT);
          float[] levels = levels(slab);
          Geometry geometry = LevelScaling.raw(slab.grid(), levels, slab.periodic());
          scaling.divide(slab.grid(), slab.first, levels, post.job());
          work.on(slab, geometry, post);
        });
  }

  private LevelScaling scaling() {
    return new LevelScaling(
        volume.grid(),
        new boolean[] {volume.isPeriodic(0), volume.isPeriodic(1), volume.isPeriodic(2)});
  }

  private float[] levels(Slab slab) {
    Grid grid = slab.grid();
    float[] levels = new float[grid.cellCount()];
    for (int k = 0; k < grid.size(2); k++) {
      volume.readLevels(slab.fold(slab.first + k), levels, grid.cell(0, 0, k));
    }
    return levels;
  }
}
