package org.immersed.cli;

import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import org.immersed.grid.Monitor;

/** Messages and progress on standard error: one changing line in a terminal, few lines in a log. */
final class ConsoleMonitor implements Monitor {
  private static final String ERASE_LINE = "\r\033[K";

  private final PrintStream err;
  private final boolean terminal;
  private volatile long nextReport = System.nanoTime() + TimeUnit.SECONDS.toNanos(1);
  private volatile boolean cancelled;
  private boolean lineIsOpen;

  ConsoleMonitor(PrintStream err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  @Override
  public void progress(String stage, double fraction) {
    if (System.nanoTime() - nextReport >= 0) {
      nextReport = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(terminal ? 200 : 5000);
      report(stage + " " + Math.round(100 * fraction) + " %");
    }
  }

  private synchronized void report(String line) {
    err.print(terminal ? ERASE_LINE + line : line + System.lineSeparator());
    err.flush();
    lineIsOpen = terminal;
  }

  @Override
  public synchronized void note(String message) {
    err.println(lineIsOpen ? ERASE_LINE + message : message);
    lineIsOpen = false;
  }

  @Override
  public void warn(String message) {
    note("Warning: " + message);
  }

  void defect(Throwable failure) {
    note("Error: Immersed met a defect of its own. Please report it with these lines.");
    failure.printStackTrace(err);
  }

  void cancel() {
    cancelled = true;
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }
}
