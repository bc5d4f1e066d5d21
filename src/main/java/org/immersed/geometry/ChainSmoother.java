package org.immersed.geometry;

import org.immersed.geometry.ChainTracer.Chain;

/**
 * Moves the crossings of a chain onto a smooth curve. The chain is first cut at square corners, and
 * its flat walls are pinned. Both show in its <em>runs</em>, the straight stretches of the pixel
 * staircase, as patterns that no disc of more than a few pixels can make. For one thread.
 */
final class ChainSmoother {
  /** Pixels more unequal than this are smoothed as if they were not. */
  private static final double MOST_ASPECT = 4;

  private static final double PINNED = 1e6;

  /** The weight of a crossing that an earlier section has placed. */
  private static final double PLACED = 4;

  /** The least component of a normal along its crossing. */
  private static final double LEAST_SLANT = 0.01;

  private final Crossings crossings;
  private final boolean solid;

  /** For the section's two axes. */
  private final int[] axes;

  private final double[] sides = new double[2];
  private final double[] stretch = new double[2];
  private final double[] trusts = new double[2];
  private final double unit;

  /** Where each run begins in the chain, counted from {@code offset}, and where the last ends. */
  private final IntList runs = new IntList();

  private FairCurve curve = new FairCurve(256);
  private int[] links;
  private boolean closed;
  private int offset;
  private int runCount;

  /** {@code placed} tells for each axis whether an earlier section has moved its crossings. */
  ChainSmoother(Lattice lattice, Crossings crossings, int axisU, int axisV, boolean[] placed) {
    this.crossings = crossings;
    solid = lattice.dimensions == 3;
    axes = new int[] {axisU, axisV};
    unit = Math.min(lattice.spacing[axisU], lattice.spacing[axisV]);
    for (int n = 0; n < 2; n++) {
      sides[n] = Math.min(lattice.spacing[axes[n]] / unit, MOST_ASPECT);
      stretch[n] = lattice.spacing[axes[n]] / unit / sides[n];
      trusts[n] = placed[axes[n]] ? PLACED : 1;
    }
  }

  void smooth(Chain chain) {
    links = chain.links;
    closed = chain.closed;
    findRuns();
    if (runCount < 2) {
      return;
    }
    if (curve.guess.length < links.length) {
      curve = new FairCurve(links.length + links.length / 4);
    }
    int first = 0;
    while (closed && first < runCount && !isCorner(first)) {
      first++;
    }
    if (first == runCount) {
      fit(0, runCount, true);
      return;
    }
    for (int from = first, run = first + 1; run <= first + runCount; run++) {
      if (run == first + runCount || isCorner(run)) {
        if (run - from > 1) {
          fit(from, run, false);
        }
        from = run;
      }
    }
  }

  private void findRuns() {
    offset = 0;
    while (closed
        && offset < links.length
        && (links[offset] & 3) == (links[links.length - 1] & 3)) {
      offset++;
    }
    runs.clear();
    for (int n = 0; n < links.length; n++) {
      if (n == 0 || (link(n) & 3) != (link(n - 1) & 3)) {
        runs.add(n);
      }
    }
    runCount = runs.size();
    runs.add(links.length);
  }

  private int link(int position) {
    int at = position + offset;
    while (at >= links.length) {
      at -= links.length;
    }
    return links[at];
  }

  /** Runs are numbered on round a loop, from −2 to twice their count. */
  private int wrap(int run) {
    return run < 0 ? run + runCount : run < runCount ? run : run % runCount;
  }

  /** Zero beyond the ends of an open chain. */
  private int length(int run) {
    if (!closed && (run < 0 || run >= runCount)) {
      return 0;
    }
    return runs.get(wrap(run) + 1) - runs.get(wrap(run));
  }

  private int heading(int run) {
    return link(runs.get(wrap(run))) & 3;
  }

  /** Whether a run begins at a square corner. */
  private boolean isCorner(int run) {
    int before = length(run - 1);
    int after = length(run);
    if (before < 3 && after < 3) {
      return false;
    }
    if (before > 1 && after > 1) {
      // Steps along the finer axis of unequal pixels count for less.
      double a = before / Math.sqrt(sides[~heading(run - 1) & 1]);
      double b = after / Math.sqrt(sides[~heading(run) & 1]);
      if (a >= 3 && b >= 3 || Math.min(a, b) >= 2 && Math.max(a, b) >= 6) {
        return true;
      }
    }
    return isTip(run - 1) || isTip(run);
  }

  /** Whether a run is the end of a straight bar one or two pixels wide. */
  private boolean isTip(int run) {
    double least = length(run) + 2;
    return length(run) < 3
        && length(run - 1) >= least
        && length(run + 1) >= least * sides[heading(run) & 1]
        && length(run - 1) >= least * sides[heading(run) & 1]
        && heading(run - 1) != heading(run + 1);
  }

  /**
   * How many crossings at one end of a long run belong to the bend beyond it, or −1 if the run may
   * be part of that bend. On a disc the next parallel run is at least a fifth as long.
   */
  private int shoulder(int run, int side, int from, int to, boolean loop) {
    if (!loop && (run + side < from || run + side >= to) || length(run + side) > 1) {
      return 0;
    }
    int next = length(run + 2 * side);
    return next > 0 && length(run) >= 7 * next + 5 ? next : -1;
  }

  private void fit(int from, int to, boolean loop) {
    int first = runs.get(wrap(from));
    int count = 0;
    for (int run = from; run < to; run++) {
      count += length(run);
    }
    if (count < 3) {
      return;
    }
    load(first, count, loop);
    boolean fitted = count >= (loop ? 8 : 5);
    for (int run = from, at = 0; fitted && run < to; at += length(run++)) {
      int head = length(run) < 12 ? -1 : shoulder(run, -1, from, to, loop);
      int tail = head < 0 ? -1 : shoulder(run, 1, from, to, loop);
      for (int n = head; tail >= 0 && n < length(run) - tail; n++) {
        curve.trust[at + n] = PINNED;
      }
    }
    if (fitted) {
      // In 3D the second section averages what a longer fit would have.
      curve.fit(Math.sqrt(sides[0] * sides[1]), solid ? 6 : 18, solid ? 0 : 2);
    }
    for (int n = 0; n < count; n++) {
      if (curve.trust[n] != PINNED) {
        store(n, link(first + n), fitted);
      }
    }
  }

  private void load(int first, int count, boolean loop) {
    int u = 0;
    int v = 0;
    int link = link(first);
    for (int n = 0; n < count; n++) {
      int heading = link & 3;
      int outU = ChainTracer.STEP_U[heading + 3 & 3];
      int outV = ChainTracer.STEP_V[heading + 3 & 3];
      double fraction = crossings.records[Crossings.RECORD * (link >>> 2) + Crossings.FRACTION];
      curve.innerX[n] = u * sides[0];
      curve.innerY[n] = v * sides[1];
      curve.stepX[n] = outU * sides[0];
      curve.stepY[n] = outV * sides[1];
      curve.guess[n] = 0.5 + (outU + outV) * (fraction - 0.5);
      curve.trust[n] = trusts[~heading & 1];
      link = link(first + n + 1);
      // The inner cell moves ahead on a straight, stays on a turn inwards, and else goes round.
      int turn = link - heading & 3;
      int moves = turn >> 1 | ~turn & 1;
      u += moves * ChainTracer.STEP_U[heading] + (turn >> 1) * outU;
      v += moves * ChainTracer.STEP_V[heading] + (turn >> 1) * outV;
    }
    curve.start(count, loop, u * sides[0], v * sides[1]);
  }

  private void store(int n, int link, boolean fitted) {
    int crossing = link >>> 2;
    int own = ~link & 1;
    double sign = curve.stepX[n] + curve.stepY[n] > 0 ? 1 : -1;
    double along = sign * (own == 0 ? curve.normalX[n] : curve.normalY[n]) / stretch[own];
    double across = sign * (own == 0 ? curve.normalY[n] : curve.normalX[n]) / stretch[1 - own];
    double least = LEAST_SLANT / stretch[own];
    double slope = across / (along > least ? along : least);
    double curvature = fitted && stretch[0] == stretch[1] ? sign * curve.curvature[n] / unit : 0;
    if (Double.isNaN(slope + curvature)) {
      return;
    }
    crossings.setSection(crossing, axes[1 - own], slope, curvature);
    if (fitted) {
      crossings.records[Crossings.RECORD * crossing + Crossings.FRACTION] =
          (float) (0.5 + sign * (curve.passage(n, !solid) - 0.5));
    }
  }
}
