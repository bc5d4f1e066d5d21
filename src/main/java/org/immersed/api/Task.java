package org.immersed.api;

import ij.Prefs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.immersed.command.ImmersedCommand;
import org.immersed.command.option.Options;
import org.immersed.grid.BadInputException;
import org.immersed.grid.CancelledException;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.grid.SolverException;

/**
 * A command to set up and run. Setters change this task and return it; it may be changed and run
 * again, by one thread at a time. A task opens no window and prints nothing.
 *
 * @param <T> the task's own class
 */
public abstract class Task<T extends Task<T>> {
  private final ImmersedCommand command;
  private int threads = Prefs.getThreads();
  private Consumer<String> log = message -> {};

  Task(ImmersedCommand command, Shapes shapes) {
    this(command);
    configure(shapes::applyTo);
  }

  Task(ImmersedCommand command) {
    this.command = command;
  }

  abstract T self();

  /**
   * Sets any of the command's keys as a macro would.
   *
   * @throws IllegalArgumentException if there is no such key, or it cannot take this value
   */
  public final T set(String key, String value) {
    configure(options -> options.set(key, value));
    return self();
  }

  final void configure(Consumer<Options> change) {
    try {
      change.accept(command.options());
    } catch (BadInputException refusal) {
      throw new IllegalArgumentException(refusal.getMessage(), refusal);
    }
  }

  /** Grid cells per pixel along each axis, which may be below 1. */
  public final T refine(double cellsPerPixel) {
    return set("refine", Double.toString(cellsPerPixel));
  }

  /** Also estimates the errors of the headline numbers. {@link Interfaces} has no such estimate. */
  public final T check() {
    return set("check", "true");
  }

  /** Also writes the results to a folder, as the command line does. */
  public final T output(Path folder) {
    return set("output", folder.toString());
  }

  /** ImageJ's thread count by default. Results do not depend on it. */
  public final T threads(int count) {
    threads = count;
    return self();
  }

  /** Hears how the input was understood. Any of the run's threads may call it. */
  public final T log(Consumer<String> listener) {
    log = listener;
    return self();
  }

  /**
   * Does the work.
   *
   * @throws IllegalArgumentException if the input cannot be used; the message names the cure
   * @throws ArithmeticException if the solver did not converge
   * @throws CancellationException if the calling thread is interrupted
   * @throws java.io.UncheckedIOException if the results could not be written
   */
  public final Results run() {
    Thread caller = Thread.currentThread();
    List<String> warnings = Collections.synchronizedList(new ArrayList<>());
    Monitor monitor =
        new Monitor() {
          @Override
          public void note(String message) {
            log.accept(message);
          }

          @Override
          public void warn(String message) {
            warnings.add(message);
          }

          @Override
          public boolean isCancelled() {
            return caller.isInterrupted();
          }
        };
    try {
      return new Results(command.execute(new Job(threads, monitor)), warnings);
    } catch (BadInputException refusal) {
      throw new IllegalArgumentException(refusal.getMessage(), refusal);
    } catch (SolverException stall) {
      throw (ArithmeticException) new ArithmeticException(stall.getMessage()).initCause(stall);
    } catch (CancelledException stop) {
      throw new CancellationException("The thread was interrupted.");
    }
  }
}
