package org.immersed.linear;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The constants on the components that have no ground, held as runs of consecutive nodes. */
final class NullSpace {
  /** For each run: its first node, its end and its component. */
  private final int[] runs;

  private final int[] sizes;
  private final double[] sums;

  /** Takes each node's floating component, from 1, or 0 if it is grounded; and a last spare 0. */
  NullSpace(int[] component) {
    IntStream.Builder found = IntStream.builder();
    int count = 0;
    int from = 0;
    for (int node = 1; node < component.length; node++) {
      if (component[node] != component[from]) {
        if (component[from] > 0) {
          found.add(from).add(node).add(component[from] - 1);
          count = Math.max(count, component[from]);
        }
        from = node;
      }
    }
    runs = found.build().toArray();
    sizes = new int[count];
    sums = new double[count];
    for (int run = 0; run < runs.length; run += 3) {
      sizes[runs[run + 2]] += runs[run + 1] - runs[run];
    }
  }

  /** Subtracts from x its mean on each floating component. */
  void removeFrom(double[] x) {
    Arrays.fill(sums, 0);
    for (int run = 0; run < runs.length; run += 3) {
      double sum = 0;
      for (int node = runs[run]; node < runs[run + 1]; node++) {
        sum += x[node];
      }
      sums[runs[run + 2]] += sum;
    }
    for (int run = 0; run < runs.length; run += 3) {
      double mean = sums[runs[run + 2]] / sizes[runs[run + 2]];
      for (int node = runs[run]; node < runs[run + 1]; node++) {
        x[node] -= mean;
      }
    }
  }
}
