package org.immersed.grid;

/** A solver stalled or lost its numbers on valid input. The message says what to try. */
public final class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public SolverException(String message) {
    super(message);
  }
}
