package org.immersed.elliptic.jump;

import java.util.function.IntToLongFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.immersed.grid.Job;

/** Runs independent tasks: large ones in turn on all threads, small ones side by side. */
final class Tasks {
  private Tasks() {}

  static void run(int count, IntToLongFunction cells, Job job, ObjIntConsumer<Job> task) {
    long large = IntStream.range(0, count).mapToLong(cells).sum() / (2L * job.threads());
    int[] small = IntStream.range(0, count).filter(i -> cells.applyAsLong(i) <= large).toArray();
    IntStream.range(0, count)
        .filter(i -> cells.applyAsLong(i) > large)
        .forEach(i -> task.accept(job, i));
    job.forEach(small.length, 1, (worker, from, to) -> task.accept(job.subtask(), small[from]));
  }
}
