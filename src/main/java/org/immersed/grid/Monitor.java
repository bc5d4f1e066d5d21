package org.immersed.grid;

/** Hears how a job is going, and may stop it. Any thread may call it, and often. */
public interface Monitor {
  Monitor SILENT = new Monitor() {};

  /** Reports the present stage, such as "Solving", and how much of it is done, from 0 to 1. */
  default void progress(String stage, double fraction) {}

  /** A fact for the log, such as which pixel value was taken as the object. */
  default void note(String message) {}

  /** A reason to doubt the result. Warnings are kept with the run's record. */
  default void warn(String message) {}

  default boolean isCancelled() {
    return false;
  }
}
