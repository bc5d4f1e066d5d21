package org.immersed.input;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.immersed.grid.BadInputException;

/** The form of a refusal: bad input, in one line. */
final class Refusals {
  private Refusals() {}

  static void assertRefused(ThrowingCallable action, String... words) {
    assertThatThrownBy(action)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words)
        .hasMessageNotContaining("\n");
  }
}
