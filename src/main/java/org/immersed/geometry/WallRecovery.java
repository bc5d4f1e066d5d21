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

  final int[] labels;
  final Crossings crossings;

  private final Lattice lattice;
  private final Job job;
  private final boolean[] placed;

  /** {@code placed} tells for each axis whether a section has moved its crossings already. */
  WallRecovery(Lattice lattice, int[] labels, boolean[] placed, Job job) {
    this.lattice = lattice;
    this.labels = labels;
    this.placed = placed.clone();
    this.job = job;
    crossings = new Crossings(lattice, labels, job);
  }

  static float[] clearances(Grid grid, int[] labels, boolean[] periodic, Job job) {
    WallRecovery recovery =
        new WallRecovery(new Lattice(grid, periodic), labels, new boolean[3], job);
    for (int axis : sections(grid)) {
      recovery.smoothSections(axis, 0, grid.size(axis));
    }
    return recovery.clearances();
  }

  /** The axes that sections are across. Those across the coarsest show the most, and come first. */
  static Integer[] sections(Grid grid) {
    Integer[] across = grid.dimensions() == 2 ? new Integer[] {2} : new Integer[] {2, 1, 0};
    Arrays.sort(across, Comparator.comparingDouble(axis -> -grid.spacing(axis)));
    return across;
  }

  /** Once all sections are smoothed. */
  Geometry toGeometry() {
    return new Geometry(lattice.grid, labels, clearances(), lattice.periodic);
  }

  private float[] clearances() {
    job.forEach(crossings.count, 8 * BATCH, (worker, from, to) -> crossings.finish(from, to));
    return ClearanceBand.of(lattice, crossings, job);
  }

  /** Those from {@code first} up to {@code end}. */
  void smoothSections(int across, int first, int end) {
    int axisU = across == 0 ? 1 : 0;
    int axisV = across == 2 ? 1 : 2;
    List<Chain> chains = trace(axisU, axisV, first, end);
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

  private List<Chain> trace(int axisU, int axisV, int first, int end) {
    int across = 3 - axisU - axisV;
    int sections = end - first;
    IntList[] members = new IntList[sections];
    Arrays.setAll(members, n -> new IntList());
    for (int n = 0; n < crossings.count; n++) {
      int section = crossings.position(n, across) - first;
      if (crossings.axes[n] != across && section >= 0 && section < sections) {
        members[section].add(n);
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
