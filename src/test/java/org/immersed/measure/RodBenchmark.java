package org.immersed.measure;

import static org.immersed.measure.MarkdownTable.head;
import static org.immersed.measure.MarkdownTable.paragraph;
import static org.immersed.measure.MarkdownTable.row;

import java.lang.management.ManagementFactory;
import org.immersed.flow.adaptive.AdaptiveGrid;
import org.immersed.rod.Rings;
import org.immersed.rod.RodFlow;

/** The cost of a step of a twisted ring, on adaptive and on uniform grids. */
public final class RodBenchmark {
  private RodBenchmark() {}

  public static void main(String[] arguments) {
    head("finest spacing", "`levels`", "cells", "CPU seconds a step", "heap, MB");
    double[] adaptive = {};
    double[] uniform = {};
    for (int levels = 2; levels <= 4; levels++) {
      adaptive = cost(16 << levels, levels, 16);
      uniform = cost(16 << levels, 1, levels == 4 ? 4 : 16);
    }
    paragraph(
        "At 256³ an adaptive step is %.1f times as fast, in %.0f %% of the memory.",
        uniform[0] / adaptive[0], 100 * adaptive[1] / uniform[1]);
  }

  /** Seconds a step after half as many to warm up, and megabytes that are live at the end. */
  private static double[] cost(int cells, int levels, int steps) {
    RodFlow flow =
        Rings.flow(Rings.ring(cells, 0.3, 0, 2, 0.5), cells, levels, RodValidation.WIDTH, 1);
    double step = 0.02 * 64 / cells;
    Rings.runTo(flow, step * steps / 2, step);
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    Rings.runTo(flow, step * steps * 3 / 2, step);
    double seconds =
        (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9 / steps;
    System.gc();
    double megabytes = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    long count =
        flow.space() instanceof AdaptiveGrid grid ? grid.cellCount() : (long) cells * cells * cells;
    row("%d³ | %d | %,d | %.3f | %.0f", cells, levels, count, seconds, megabytes);
    return new double[] {seconds, megabytes};
  }
}
