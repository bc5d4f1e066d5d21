package org.immersed.command;

import java.io.UncheckedIOException;
import java.util.Optional;
import org.immersed.grid.BadInputException;
import org.immersed.grid.CancelledException;
import org.immersed.grid.SolverException;

/** What every door tells the user about a run that did not reach its end. */
public final class Failure {
  private Failure() {}

  /** The cause and the cure in one line; empty for a defect, which deserves its stack trace. */
  public static Optional<String> explanation(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return Optional.of(
          "Java's "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB of memory ran out. Crop the image, lower refine, or give it more: in ImageJ"
              + " under Edit > Options > Memory & Threads, on the command line with"
              + " JAVA_OPTS=-Xmx16g.");
    }
    boolean foreseen =
        failure instanceof BadInputException
            || failure instanceof SolverException
            || failure instanceof CancelledException
            || failure instanceof UncheckedIOException;
    return foreseen ? Optional.ofNullable(failure.getMessage()) : Optional.empty();
  }

  /** The command line's exit status. */
  public static int status(Throwable failure) {
    return failure instanceof BadInputException ? 2 : 1;
  }
}
