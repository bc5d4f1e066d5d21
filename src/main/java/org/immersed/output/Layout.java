package org.immersed.output;

import ij.measure.Calibration;
import org.immersed.grid.Grid;

/** The pixels, frames and units that all the stacks of a result share. */
public final class Layout {
  private final Grid grid;
  private final String lengthUnit;
  private final int frames;
  private final double frameInterval;
  private final String timeUnit;

  public Layout(Grid grid, String lengthUnit, int frames, double frameInterval, String timeUnit) {
    this.grid = grid;
    this.lengthUnit = lengthUnit;
    this.frames = frames;
    this.frameInterval = frameInterval;
    this.timeUnit = timeUnit;
  }

  /** The same pixels at one time. */
  Layout still() {
    return new Layout(grid, lengthUnit, 1, frameInterval, timeUnit);
  }

  public Grid grid() {
    return grid;
  }

  public String lengthUnit() {
    return lengthUnit;
  }

  public int frames() {
    return frames;
  }

  /** Frames count from 0, which is at time 0. */
  public double time(int frame) {
    return frame * frameInterval;
  }

  public String timeUnit() {
    return timeUnit;
  }

  Calibration calibration() {
    Calibration calibration = new Calibration();
    calibration.setUnit(lengthUnit);
    calibration.pixelWidth = grid.spacing(0);
    calibration.pixelHeight = grid.spacing(1);
    calibration.xOrigin = originInPixels(0);
    calibration.yOrigin = originInPixels(1);
    if (grid.dimensions() == 3) {
      calibration.pixelDepth = grid.spacing(2);
      calibration.zOrigin = originInPixels(2);
    }
    if (frames > 1) {
      calibration.frameInterval = frameInterval;
      calibration.setTimeUnit(timeUnit.equals("s") ? "sec" : timeUnit);
    }
    return calibration;
  }

  private double originInPixels(int axis) {
    return 0 - grid.origin(axis) / grid.spacing(axis);
  }
}
