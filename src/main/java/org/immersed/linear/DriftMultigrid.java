package org.immersed.linear;

import java.util.Arrays;
import org.immersed.grid.Job;

/**
 * The cycle of a {@link Multigrid}, on its aggregates, for a network that also has a drift:
 *
 * <pre>(A u)ᵢ = (groundᵢ + holdᵢ) uᵢ + Σⱼ max(cᵢⱼ + Fᵢⱼ / 2, Fᵢⱼ, 0) (uᵢ − uⱼ),</pre>
 *
 * <p>where Fᵢⱼ flows from j to i. That is Spalding's hybrid of central and upwind differences. A
 * coarse level sums the flows and holds, and scales the summed conductances to its longer links.
 */
public final class DriftMultigrid implements LinearOperator {
  private static final int GRAIN = 1 << 16;
  private static final int INSIDE = -1;
  private static final int LOST = -2;

  /** A step between aggregates has more than the energy of the slope that it stands for. */
  private static final double SOFTENING = 0.65;

  private final Job job;
  private final Network network;
  private final double[] inflow;
  private final double[] hold;
  private final float[] coefficient;
  private final double[] inverseDiagonal;
  private final int[] parent;

  /** For each link: the coarse link, INSIDE an aggregate, or LOST to a node of none. */
  private final int[] coarseLink;

  private final DriftMultigrid next;
  private final boolean visitsTwice;
  private final double[] work;
  private final double[] rightSide;
  private final double[] correction;
  private final double[] secondCorrection;

  /** The multigrid is that of a network with the same links. */
  public DriftMultigrid(Network network, Multigrid aggregates, Job job) {
    this(network, aggregates.finest(), job);
  }

  private DriftMultigrid(Network network, Level level, Job job) {
    this.job = job;
    this.network = network;
    int size = network.size();
    inflow = new double[network.neighbour.length];
    coefficient = new float[inflow.length];
    coarseLink = new int[inflow.length];
    hold = new double[size];
    inverseDiagonal = new double[size];
    work = new double[size];
    parent = level.parent();
    int coarse = level.coarseSize();
    rightSide = new double[coarse + 1];
    correction = new double[coarse + 1];
    secondCorrection = new double[coarse + 1];
    next = coarse == 0 ? null : new DriftMultigrid(coarsen(coarse), level.next(), job);
    visitsTwice = next != null && next.next != null && coarse < 0.4 * size;
  }

  /** F by link, to be filled before {@link #update}. */
  public double[] inflows() {
    return inflow;
  }

  /** By node, to be filled before {@link #update}. */
  public double[] holds() {
    return hold;
  }

  /** Takes in the present flows and holds. */
  public void update() {
    for (int node = 0; node < hold.length; node++) {
      double diagonal = network.ground[node] + hold[node];
      for (int link = network.start[node]; link < network.start[node + 1]; link++) {
        double central = network.conductance[link] + inflow[link] / 2;
        coefficient[link] = (float) Math.max(central, Math.max(inflow[link], 0));
        diagonal += coefficient[link];
      }
      inverseDiagonal[node] = diagonal > 0 ? 1 / diagonal : 0;
    }
    if (next != null) {
      passDown();
      next.update();
    }
  }

  private void passDown() {
    Arrays.fill(next.inflow, 0);
    Arrays.fill(next.hold, 0);
    for (int node = 0; node < hold.length; node++) {
      if (parent[node] < next.hold.length) {
        next.hold[parent[node]] += hold[node];
        for (int link = network.start[node]; link < network.start[node + 1]; link++) {
          if (coarseLink[link] >= 0) {
            next.inflow[coarseLink[link]] += inflow[link];
          } else if (coarseLink[link] == LOST) {
            next.hold[parent[node]] += Math.max(inflow[link], 0);
          }
        }
      }
    }
  }

  private Network coarsen(int count) {
    int[] firstMember = new int[count + 2];
    for (int node = 0; node < hold.length; node++) {
      firstMember[parent[node] + 1]++;
    }
    Links.accumulate(firstMember, count + 1);
    int[] members = new int[hold.length];
    int[] filled = firstMember.clone();
    for (int node = 0; node < hold.length; node++) {
      members[filled[parent[node]]++] = node;
    }
    int[] start = new int[count + 1];
    int[] neighbour = new int[inflow.length];
    float[] conductance = new float[inflow.length];
    double[] ground = new double[count];
    int[] place = new int[count];
    Arrays.fill(place, -1);
    int links = 0;
    for (int own = 0; own < count; own++) {
      for (int member = firstMember[own]; member < firstMember[own + 1]; member++) {
        int node = members[member];
        ground[own] += SOFTENING * network.ground[node];
        for (int link = network.start[node]; link < network.start[node + 1]; link++) {
          int other = parent[network.neighbour[link]];
          if (other == own || other == count) {
            coarseLink[link] = other == own ? INSIDE : LOST;
            ground[own] += other == own ? 0 : SOFTENING * network.conductance[link];
            continue;
          }
          if (place[other] < start[own]) {
            place[other] = links;
            neighbour[links++] = other;
          }
          coarseLink[link] = place[other];
          conductance[place[other]] += (float) (SOFTENING * network.conductance[link]);
        }
      }
      start[own + 1] = links;
    }
    return new Network(
        start, Arrays.copyOf(neighbour, links), Arrays.copyOf(conductance, links), ground);
  }

  @Override
  public void apply(double[] b, double[] x) {
    int size = hold.length;
    job.forEach(size, GRAIN, (worker, from, to) -> sweepUp(b, x, from, to));
    if (next != null) {
      job.forEach(size, GRAIN, (worker, from, to) -> residual(b, x, work, from, to));
      Arrays.fill(rightSide, 0);
      for (int node = 0; node < size; node++) {
        rightSide[parent[node]] += work[node];
      }
      next.apply(rightSide, correction);
    }
    if (visitsTwice) {
      job.forEach(
          next.hold.length,
          GRAIN,
          (worker, from, to) -> next.residual(rightSide, correction, rightSide, from, to));
      next.apply(rightSide, secondCorrection);
      Vectors.combine(1, secondCorrection, 1, correction, 0, correction.length);
    }
    for (int node = 0; node < size; node++) {
      work[node] = x[node] + correction[parent[node]];
    }
    job.forEach(size, GRAIN, (worker, from, to) -> sweepDown(b, x, from, to));
  }

  /** Gauss-Seidel from zero, blind to the other chunks. */
  private void sweepUp(double[] b, double[] x, int from, int to) {
    int[] start = network.start;
    int[] neighbour = network.neighbour;
    for (int node = from; node < to; node++) {
      double sum = b[node];
      for (int link = start[node]; link < start[node + 1]; link++) {
        int other = neighbour[link];
        if (other < node && other >= from) {
          sum += coefficient[link] * x[other];
        }
      }
      x[node] = sum * inverseDiagonal[node];
    }
  }

  /** Gauss-Seidel from the values in {@link #work}, which stand for the other chunks too. */
  private void sweepDown(double[] b, double[] x, int from, int to) {
    int[] start = network.start;
    int[] neighbour = network.neighbour;
    for (int node = to - 1; node >= from; node--) {
      double sum = b[node];
      for (int link = start[node]; link < start[node + 1]; link++) {
        int other = neighbour[link];
        sum += coefficient[link] * (other > node && other < to ? x[other] : work[other]);
      }
      x[node] = sum * inverseDiagonal[node];
    }
  }

  private void residual(double[] b, double[] x, double[] result, int from, int to) {
    int[] start = network.start;
    int[] neighbour = network.neighbour;
    for (int node = from; node < to; node++) {
      double own = x[node];
      double sum = b[node] - (network.ground[node] + hold[node]) * own;
      for (int link = start[node]; link < start[node + 1]; link++) {
        sum += coefficient[link] * (x[neighbour[link]] - own);
      }
      result[node] = sum;
    }
  }
}
