package org.immersed.command.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.immersed.grid.CancelledException;
import org.immersed.grid.Job;

/**
 * Lets as many runs go side by side as the heap holds. A run knows its need only when it has read
 * its input, so it enters on that of the run before it, and may have to wait again.
 */
final class MemoryGate {
  /** Of the heap: long-lived arrays must fit in the collector's old generation. */
  private static final double USABLE = 0.6;

  private static final int POLL_MILLISECONDS = 100;

  private final int most;
  private final double budget;
  private final List<Ticket> inside = new ArrayList<>();
  private double usualNeed = Double.POSITIVE_INFINITY;
  private int waitingToBeAlone;

  MemoryGate(int most) {
    this(most, USABLE * Runtime.getRuntime().maxMemory());
  }

  MemoryGate(int most, double budget) {
    this.most = most;
    this.budget = budget;
  }

  synchronized Ticket enter(boolean alone, Job job) {
    waitingToBeAlone += alone ? 1 : 0;
    try {
      await(
          () ->
              alone
                  ? inside.isEmpty()
                  : waitingToBeAlone == 0 && (inside.isEmpty() || held(true) + usualNeed <= budget),
          job);
    } finally {
      waitingToBeAlone -= alone ? 1 : 0;
    }
    Ticket ticket = new Ticket(alone);
    inside.add(ticket);
    inside.forEach(each -> each.company |= inside.size() > 1);
    return ticket;
  }

  private double held(boolean alsoByWaiting) {
    return inside.stream()
        .filter(ticket -> alsoByWaiting || !ticket.waiting)
        .mapToDouble(ticket -> ticket.alone ? Double.POSITIVE_INFINITY : ticket.bytes)
        .sum();
  }

  private void await(BooleanSupplier free, Job job) {
    while (!free.getAsBoolean()) {
      job.checkCancelled();
      try {
        wait(POLL_MILLISECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancelledException();
      }
    }
  }

  /** One run's place in the heap. */
  final class Ticket {
    private final boolean alone;
    private final int sharers;
    private double bytes = usualNeed;
    private boolean waiting;
    private boolean company;

    private Ticket(boolean alone) {
      this.alone = alone;
      sharers = alone ? 1 : (int) Math.max(1, Math.min(most, budget / usualNeed));
    }

    /** Its share, which is all of them where the memory takes only one run. */
    int threadsOf(int threads) {
      return (threads + sharers - 1) / sharers;
    }

    /** Returns once so much is free, or no other run is at work. */
    void take(double need, Job job) {
      synchronized (MemoryGate.this) {
        usualNeed = need;
        bytes = need;
        waiting = true;
        MemoryGate.this.notifyAll();
        await(() -> held(false) == 0 || held(false) + need <= budget, job);
        waiting = false;
      }
    }

    boolean hadCompany() {
      synchronized (MemoryGate.this) {
        return company;
      }
    }

    /** A command that succeeds without naming a need has none to speak of. */
    void leave(boolean succeeded) {
      synchronized (MemoryGate.this) {
        usualNeed = succeeded && Double.isInfinite(usualNeed) ? 0 : usualNeed;
        inside.remove(this);
        MemoryGate.this.notifyAll();
      }
    }
  }
}
