package org.immersed.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class JobTest {
  private static double basel(int threads) {
    return new Job(threads, Monitor.SILENT)
        .sum(
            1_000_000,
            999,
            (from, to) -> {
              double sum = 0;
              for (int n = from + 1; n <= to; n++) {
                sum += 1.0 / n / n;
              }
              return sum;
            });
  }

  @Test
  void sumsDoNotDependOnTheThreads() {
    assertThat(Math.abs(basel(1) + 1e-6 - Math.PI * Math.PI / 6)).isLessThan(1e-11);
    assertThat(basel(5)).isEqualTo(basel(1));
  }

  @Test
  void aChunksErrorReachesTheCaller() {
    Job.Chunk failing =
        (worker, from, to) -> {
          if (from == 57) {
            throw new SolverException("chunk 57");
          }
        };
    assertThatThrownBy(() -> new Job(3, Monitor.SILENT).forEach(100, 1, failing))
        .hasMessage("chunk 57");
  }

  @Test
  void cancellingStopsALoop() {
    AtomicInteger done = new AtomicInteger();
    Monitor impatient =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return done.get() >= 10;
          }
        };
    assertThatThrownBy(
            () -> new Job(2, impatient).forEach(1000, 1, (w, from, to) -> done.incrementAndGet()))
        .isInstanceOf(CancelledException.class);
    assertThat(done.get()).isBetween(10, 11);
  }
}
