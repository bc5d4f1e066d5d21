package org.immersed.grid;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;

/**
 * One parallel loop. The caller takes chunks too and waits only for chunks already begun, so a pool
 * thread that wakes late costs nothing.
 */
final class SharedLoop implements Runnable {
  private static final long SPIN_NANOS = 50_000;
  private static final Executor POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "Immersed worker");
            thread.setDaemon(true);
            return thread;
          });

  private final Job job;
  private final int count;
  private final int grain;
  private final int chunks;
  private final Job.Chunk body;
  private final Thread caller = Thread.currentThread();
  private final AtomicInteger workers = new AtomicInteger();
  private final AtomicInteger begun = new AtomicInteger();
  private final AtomicInteger ended = new AtomicInteger();
  private final AtomicReference<Throwable> failure = new AtomicReference<>();

  SharedLoop(Job job, int count, int grain, Job.Chunk body) {
    this.job = job;
    this.count = count;
    this.grain = grain;
    this.body = body;
    chunks = (count - 1) / grain + 1;
  }

  void runToEnd() {
    for (int helper = 1; helper < Math.min(job.threads(), chunks); helper++) {
      POOL.execute(this);
    }
    run();
    long start = System.nanoTime();
    while (ended.get() < chunks) {
      if (System.nanoTime() - start > SPIN_NANOS) {
        LockSupport.park(this);
      }
    }
    Throwable thrown = failure.get();
    if (thrown instanceof Error) {
      throw (Error) thrown;
    }
    if (thrown != null) {
      throw (RuntimeException) thrown;
    }
  }

  @Override
  public void run() {
    int worker = workers.getAndIncrement();
    for (int chunk = begun.getAndIncrement(); chunk < chunks; chunk = begun.getAndIncrement()) {
      try {
        if (failure.get() == null) {
          job.checkCancelled();
          int from = chunk * grain;
          body.run(worker, from, from + Math.min(grain, count - from));
        }
      } catch (RuntimeException | Error thrown) {
        failure.compareAndSet(null, thrown);
      }
      if (ended.incrementAndGet() == chunks && Thread.currentThread() != caller) {
        LockSupport.unpark(caller);
      }
    }
  }
}
