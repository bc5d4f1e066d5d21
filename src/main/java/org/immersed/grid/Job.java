package org.immersed.grid;

/**
 * The threads and the monitor of one run. Loops are cut into chunks whose bounds do not depend on
 * the number of threads, so neither do results. Every chunk first checks for cancellation.
 */
public final class Job {
  /** One thread, no reports. */
  public static final Job SERIAL = new Job(1, Monitor.SILENT);

  /** A chunk of a loop. No two chunks run at once with the same {@code worker}. */
  @FunctionalInterface
  public interface Chunk {
    /** Does items {@code from} up to {@code to}; {@code worker} is below the thread count. */
    void run(int worker, int from, int to);
  }

  /** A chunk of a sum. */
  @FunctionalInterface
  public interface PartialSum {
    double over(int from, int to);
  }

  private final int threads;
  private final Monitor monitor;

  public Job(int threads, Monitor monitor) {
    this.threads = Math.max(1, threads);
    this.monitor = monitor;
  }

  public int threads() {
    return threads;
  }

  public Monitor monitor() {
    return monitor;
  }

  /**
   * For one of many tasks that already run side by side: one thread, and no progress of its own.
   */
  public Job subtask() {
    return new Job(
        1,
        new Monitor() {
          @Override
          public void note(String message) {
            monitor.note(message);
          }

          @Override
          public void warn(String message) {
            monitor.warn(message);
          }

          @Override
          public boolean isCancelled() {
            return monitor.isCancelled();
          }
        });
  }

  /** For an inner solver whose progress is not that of the run: all threads, and no progress. */
  public Job quiet() {
    return new Job(threads, subtask().monitor);
  }

  /** Throws {@link CancelledException} once the user has asked to stop. */
  public void checkCancelled() {
    if (monitor.isCancelled()) {
      throw new CancelledException();
    }
  }

  /** Reports progress and checks for cancellation. */
  public void progress(String stage, double fraction) {
    monitor.progress(stage, fraction);
    checkCancelled();
  }

  /** Runs {@code count} items in chunks of {@code grain}, and rethrows what a chunk throws. */
  public void forEach(int count, int grain, Chunk body) {
    if (threads > 1 && count > grain) {
      new SharedLoop(this, count, grain, body).runToEnd();
      return;
    }
    for (long from = 0; from < count; from += grain) {
      checkCancelled();
      body.run(0, (int) from, (int) Math.min(count, from + grain));
    }
  }

  /** Runs over a grid's rows, in chunks of about 32,000 cells. */
  public void forRows(Grid grid, Chunk body) {
    forEach(grid.rowCount(), Math.max(1, 32768 / grid.size(0)), body);
  }

  /** Adds up the chunks' sums in the order of the chunks. */
  public double sum(int count, int grain, PartialSum term) {
    double[] parts = new double[(count - 1) / grain + 1];
    forEach(count, grain, (worker, from, to) -> parts[from / grain] = term.over(from, to));
    double total = 0;
    for (double part : parts) {
      total += part;
    }
    return total;
  }
}
