package org.immersed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.immersed.grid.BadInputException;
import org.junit.jupiter.api.function.ThrowingConsumer;

/**
 * Properties that hold for random cases. {@code -Dimmersed.cases=50} tries fifty times as many, and
 * {@code -Dimmersed.seed=N} repeats the one that a failure names.
 */
public final class Seeded {
  /** Far above what any case takes, so that only a hang meets it. */
  private static final Duration HANG = Duration.ofMinutes(2);

  private Seeded() {}

  /** Tries all cases, and reports every one that fails. */
  public static void check(int cases, ThrowingConsumer<Random> property) {
    Integer only = Integer.getInteger("immersed.seed");
    int end = only != null ? only + 1 : cases * Integer.getInteger("immersed.cases", 1);
    StringBuilder failures = new StringBuilder();
    for (int seed = only != null ? only : 0; seed < end; seed++) {
      // Random's first numbers are alike for neighbouring seeds.
      Random random = new Random(new SplittableRandom(seed).nextLong());
      try {
        assertTimeoutPreemptively(HANG, () -> property.accept(random));
      } catch (RuntimeException | Error failure) {
        failures.append("\nseed ").append(seed).append(": ").append(describe(failure));
      }
    }
    assertThat(failures.isEmpty()).withFailMessage("%s", failures).isTrue();
  }

  private static String describe(Throwable failure) {
    String text = failure.toString().replaceAll("\\s+", " ");
    StringBuilder line = new StringBuilder(text.substring(0, Math.min(400, text.length())));
    Arrays.stream(failure.getStackTrace())
        .filter(frame -> frame.getClassName().matches("(org.immersed|ij)\\..*"))
        .limit(3)
        .forEach(frame -> line.append(" < " + frame.getFileName() + ":" + frame.getLineNumber()));
    return failure.getCause() == null ? line.toString() : line + " " + describe(failure.getCause());
  }

  /** Whether the action ends in a result. The only other end allowed is a clear refusal. */
  public static boolean accepts(Runnable action) {
    try {
      action.run();
      return true;
    } catch (BadInputException refusal) {
      assertClear(refusal);
      return false;
    }
  }

  /** One short line in words, with nothing of Java's in it. */
  public static void assertClear(RuntimeException error) {
    assertThat(error.getMessage())
        .doesNotContain("\n", "\r", "Exception", "java.")
        .hasSizeBetween(15, 800);
  }

  @SafeVarargs
  public static <T> T oneOf(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  public static <T> T oneOf(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
