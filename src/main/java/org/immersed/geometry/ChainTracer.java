package org.immersed.geometry;

import java.util.List;
import java.util.function.IntBinaryOperator;

/**
 * Strings the crossings of one plane section into chains, each between one pair of labels. A chain
 * is a loop, or it ends at the border or at a third label. For one thread.
 */
final class ChainTracer implements IntBinaryOperator {
  /** Steps in the four headings. With heading d the outer label lies in direction d + 3. */
  static final int[] STEP_U = {1, 0, -1, 0};

  static final int[] STEP_V = {0, 1, 0, -1};

  /** Crossings in order, each as four times its number plus the heading there. */
  static final class Chain {
    final int[] links;
    final boolean closed;

    Chain(int[] links, boolean closed) {
      this.links = links;
      this.closed = closed;
    }
  }

  private final Lattice lattice;
  private final int[] labels;
  private final Crossings crossings;
  private final boolean[] visited;
  private final int axisU;
  private final int axisV;
  private final IntList forward = new IntList();
  private final IntList backward = new IntList();
  private int origin;

  ChainTracer(
      Lattice lattice, int[] labels, Crossings crossings, boolean[] visited, int axisU, int axisV) {
    this.lattice = lattice;
    this.labels = labels;
    this.crossings = crossings;
    this.visited = visited;
    this.axisU = axisU;
    this.axisV = axisV;
  }

  /** Adds the chain through a crossing, unless it has been traced. */
  void trace(int crossing, List<Chain> chains) {
    if (visited[crossing]) {
      return;
    }
    int third = 3 - axisU - axisV;
    origin = crossings.position(crossing, third) * lattice.stride[third];
    int u = crossings.position(crossing, axisU);
    int v = crossings.position(crossing, axisV);
    boolean alongU = crossings.axes[crossing] == axisU;
    if (walk(u, v, alongU ? 1 : 2, forward)) {
      chains.add(new Chain(forward.toArray(), true));
      return;
    }
    // The same wall, followed from its other side, leads the other way.
    walk(alongU ? move(axisU, u, 1) : u, alongU ? v : move(axisV, v, 1), alongU ? 3 : 0, backward);
    int before = backward.size() - 1;
    int[] links = new int[before + forward.size()];
    for (int n = 0; n < links.length; n++) {
      links[n] = n < before ? backward.get(before - n) ^ 2 : forward.get(n - before);
    }
    chains.add(new Chain(links, false));
  }

  /** The label at a position in the section, folded at the border. */
  @Override
  public int applyAsInt(int u, int v) {
    return labels[cell(lattice.fold(axisU, u), lattice.fold(axisV, v))];
  }

  /** Follows the wall from an inner cell, and tells whether it came back there. */
  private boolean walk(int firstU, int firstV, int firstHeading, IntList links) {
    links.clear();
    int u = firstU;
    int v = firstV;
    int heading = firstHeading;
    int outerU = move(axisU, u, STEP_U[heading + 3 & 3]);
    int outerV = move(axisV, v, STEP_V[heading + 3 & 3]);
    int inner = labels[cell(u, v)];
    int outer = labels[cell(outerU, outerV)];
    do {
      int lower = heading == 1 || heading == 2 ? cell(u, v) : cell(outerU, outerV);
      int crossing = crossings.number(lower, (heading & 1) == 1 ? axisU : axisV);
      visited[crossing] = true;
      links.add(crossing << 2 | heading);
      boolean alongU = (heading & 1) == 0;
      int next = alongU ? move(axisU, u, 1 - heading) : move(axisV, v, 2 - heading);
      if (next < 0) {
        return false;
      }
      int aheadU = alongU ? next : u;
      int aheadV = alongU ? v : next;
      int diagonalU = alongU ? next : outerU;
      int diagonalV = alongU ? outerV : next;
      int ahead = labels[cell(aheadU, aheadV)];
      int diagonal = labels[cell(diagonalU, diagonalV)];
      if (ahead != inner && ahead != outer || diagonal != inner && diagonal != outer) {
        return false;
      }
      if (diagonal == inner && (ahead == inner || joins(u, v, heading, inner, outer))) {
        u = diagonalU;
        v = diagonalV;
        heading = heading + 3 & 3;
      } else if (ahead == inner) {
        u = aheadU;
        v = aheadV;
        outerU = diagonalU;
        outerV = diagonalV;
      } else {
        outerU = aheadU;
        outerV = aheadV;
        heading = heading + 1 & 3;
      }
    } while (u != firstU || v != firstV || heading != firstHeading);
    return true;
  }

  private boolean joins(int u, int v, int heading, int inner, int outer) {
    return Saddles.joins(this, u + (heading < 2 ? 1 : 0), v + (heading + 1 >> 1 & 1), inner, outer);
  }

  private int cell(int u, int v) {
    return origin + u * lattice.stride[axisU] + v * lattice.stride[axisV];
  }

  /** The position a step on, or −1 beyond a border that is not periodic. */
  private int move(int axis, int position, int step) {
    int next = position + step;
    if (next >= 0 && next < lattice.size[axis]) {
      return next;
    }
    return lattice.periodic[axis] ? lattice.fold(axis, next) : -1;
  }
}
