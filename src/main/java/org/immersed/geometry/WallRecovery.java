package org.immersed.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.immersed.geometry.ChainTracer.Chain;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/**
 * Recovers smooth walls from labels. Each crossing slides between its two cell centres until it
 * lies on a smooth curve. In 3D it belongs to two plane sections, which are smoothed in turn. The
 * work goes by the walls' size, whatever the number of labels, and no wall feels another.
 */
final class WallRecovery {
  /** About how many crossings a thread takes at a time. */
  private static final int BATCH = 8192;

  private final Lattice lattice;
  private final int[] labels;
  private final Crossings crossings;
  private final Job job;
  private final boolean[] placed = new boolean[3];

  private WallRecovery(Lattice lattice, int[] labels, Job job) {
    this.lattice = lattice;
    this.labels = labels;
    this.job = job;
    crossings = new Crossings(lattice, labels, job);
  }

  static float[] clearances(Grid grid, int[] labels, boolean[] periodic, Job job) {
    Lattice lattice = new Lattice(grid, periodic);
    WallRecovery recovery = new WallRecovery(lattice, labels, job);
    // Sections across the coarsest axis show the most, so they come first.
    Integer[] across = grid.dimensions() == 2 ? new Integer[] {2} : new Integer[] {2, 1, 0};
    Arrays.sort(across, Comparator.comparingDouble(axis -> -grid.spacing(axis)));
    for (int axis : across) {
      recovery.smoothSections(axis);
    }
    Crossings crossings = recovery.crossings;
    job.forEach(crossings.count, 8 * BATCH, (worker, from, to) -> crossings.finish(from, to));
    return ClearanceBand.of(lattice, crossings, job);
  }

  private void smoothSections(int across) {
    int axisU = across == 0 ? 1 : 0;
    int axisV = across == 2 ? 1 : 2;
    List<Chain> chains = trace(across, axisU, axisV);
    IntList batches = new IntList();
    int load = BATCH;
    for (int n = 0; n < chains.size(); n++) {
      if (load >= BATCH) {
        batches.add(n);
        load = 0;
      }
      load += chains.get(n).links.length;
    }
    batches.add(chains.size());
    ChainSmoother[] smoothers = new ChainSmoother[job.threads()];
    Arrays.setAll(smoothers, n -> new ChainSmoother(lattice, crossings, axisU, axisV, placed));
    job.forEach(
        batches.size() - 1,
        1,
        (worker, batch, next) -> {
          for (int n = batches.get(batch); n < batches.get(next); n++) {
            smoothers[worker].smooth(chains.get(n));
          }
        });
    placed[axisU] = true;
    placed[axisV] = true;
  }

  private List<Chain> trace(int across, int axisU, int axisV) {
    int sections = lattice.size[across];
    IntList[] members = new IntList[sections];
    Arrays.setAll(members, n -> new IntList());
    for (int n = 0; n < crossings.count; n++) {
      if (crossings.axes[n] != across) {
        members[crossings.position(n, across)].add(n);
      }
    }
    boolean[] visited = new boolean[crossings.count];
    List<List<Chain>> found = new ArrayList<>(Collections.nCopies(sections, null));
    job.forEach(
        sections,
        8,
        (worker, from, to) -> {
          ChainTracer tracer = new ChainTracer(lattice, labels, crossings, visited, axisU, axisV);
          for (int section = from; section < to; section++) {
            List<Chain> chains = new ArrayList<>();
            for (int n = 0; n < members[section].size(); n++) {
              if (n % BATCH == 0) {
                job.checkCancelled();
              }
              tracer.trace(members[section].get(n), chains);
            }
            members[section] = null;
            found.set(section, chains);
          }
        });
    List<Chain> all = new ArrayList<>();
    found.forEach(all::addAll);
    return all;
  }
}
