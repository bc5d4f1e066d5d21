package org.immersed.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.immersed.grid.Job;

/** The constants on the components that have no ground, held as runs of consecutive nodes. */
final class NullSpace {
  private static final int LONGEST_RUN = 1 << 10;

  private final VectorLoop summing;
  private final VectorLoop subtracting;

  /** For each run: its first node, its end and its component. */
  private final int[] runs;

  private final double[] runSums;
  private final int[] sizes;
  private final double[] means;

  /** Takes each node's floating component, from 1, or 0 if it is grounded; and a last spare 0. */
  NullSpace(int[] component, Job job) {
    IntStream.Builder found = IntStream.builder();
    int count = 0;
    int from = 0;
    for (int node = 1; node < component.length; node++) {
      if (component[node] != component[from] || node - from == LONGEST_RUN) {
        if (component[from] > 0) {
          found.add(from).add(node).add(component[from] - 1);
          count = Math.max(count, component[from]);
        }
        from = node;
      }
    }
    runs = found.build().toArray();
    runSums = new double[runs.length / 3];
    sizes = new int[count];
    means = new double[count];
    for (int at = 0; at < runs.length; at += 3) {
      sizes[runs[at + 2]] += runs[at + 1] - runs[at];
    }
    int grain = 1 + runSums.length / (1 + Arrays.stream(sizes).sum() / Vectors.GRAIN);
    summing =
        new VectorLoop(
            job, runSums.length, grain, (x, y, worker, first, end) -> sum(x, first, end));
    subtracting =
        new VectorLoop(
            job, runSums.length, grain, (x, y, worker, first, end) -> subtract(x, first, end));
  }

  /** Subtracts from x its mean on each floating component. */
  void removeFrom(double[] x) {
    summing.apply(x, x);
    Arrays.fill(means, 0);
    for (int run = 0; run < runSums.length; run++) {
      int component = runs[3 * run + 2];
      means[component] += runSums[run] / sizes[component];
    }
    subtracting.apply(x, x);
  }

  private void sum(double[] x, int from, int to) {
    for (int run = from; run < to; run++) {
      double sum = 0;
      for (int node = runs[3 * run]; node < runs[3 * run + 1]; node++) {
        sum += x[node];
      }
      runSums[run] = sum;
    }
  }

  private void subtract(double[] x, int from, int to) {
    for (int run = from; run < to; run++) {
      double mean = means[runs[3 * run + 2]];
      for (int node = runs[3 * run]; node < runs[3 * run + 1]; node++) {
        x[node] -= mean;
      }
    }
  }
}
