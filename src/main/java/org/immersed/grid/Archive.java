package org.immersed.grid;

/**
 * A checkpoint being written or read. One method serves both ways: it passes each part of its state
 * through, and keeps what comes back. Names are stored, and are unique within a checkpoint.
 */
public interface Archive {
  boolean isReading();

  /**
   * Returns the argument when writing. When reading it is filled too, if it has the right length.
   */
  double[] numbers(String name, double[] values);

  /** As {@link #numbers}. */
  int[] integers(String name, int[] values);

  /** Writes the field, or fills it. */
  void field(String name, Field field);

  default double number(String name, double value) {
    return numbers(name, new double[] {value})[0];
  }

  default int integer(String name, int value) {
    return integers(name, new int[] {value})[0];
  }
}
