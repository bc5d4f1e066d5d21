package org.immersed.input;

import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/** What a value is read against: the input's pixel grid and its axes. */
public final class ValueContext {
  private final Grid grid;
  private final LengthUnit unit;
  private final String axes;
  private final double frameInterval;
  private final Job job;

  /** For values with no input image. {@code @NAME} images must have this grid's size. */
  public ValueContext(Grid grid, Job job) {
    this(grid, LengthUnit.PIXEL, "", 1, job);
  }

  ValueContext(Grid grid, LengthUnit unit, String axes, double frameInterval, Job job) {
    this.grid = grid;
    this.unit = unit;
    this.axes = axes;
    this.frameInterval = frameInterval;
    this.job = job;
  }

  Grid grid() {
    return grid;
  }

  LengthUnit unit() {
    return unit;
  }

  String axes() {
    return axes;
  }

  /** In seconds, for a stack in time that has no interval of its own. */
  double frameInterval() {
    return frameInterval;
  }

  Job job() {
    return job;
  }

  void warn(String message) {
    job.monitor().warn(message);
  }
}
