package org.immersed.input;

import ij.ImagePlus;
import java.util.Arrays;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/**
 * One channel of a recorded movie on the input's pixels. Frames are read when they are asked for.
 */
public final class TimeLapse {
  private final Grid grid;
  private final Planes planes;
  private final double interval;

  /**
   * {@code channel} counts from 1, and is null if the user has not chosen. Refusals name the key.
   */
  public TimeLapse(
      String key, ImagePlus image, Integer channel, String channelKey, ValueContext context) {
    grid = context.grid();
    try {
      // Beside a flat outline, the slices of a plain stack can only be frames.
      boolean plain = grid.size(2) == 1 && image.getNFrames() == 1 && image.getNSlices() > 1;
      StackAxes axes =
          plain
              ? StackAxes.of(image, image.getNChannels() > 1 ? "xyct" : "xyt")
              : StackAxes.ofCompanion(image, context.axes(), grid);
      ImageQuantity.check(key, image, axes, context);
      planes = new Planes(image, axes, channel == null ? 1 : channel, channel != null);
      if (channel == null && (axes.channels() > 1 || planes.isColour())) {
        throw new BadInputException(
            Words.quoted(image.getTitle())
                + " has several channels. Pick one, as in "
                + channelKey
                + "=1.");
      }
    } catch (BadInputException e) {
      throw new BadInputException(key + ": " + e.getMessage(), e);
    }
    interval = Scale.seconds(image.getCalibration(), Double.NaN);
  }

  public int frameCount() {
    return planes.frames();
  }

  /** In seconds; NaN if the image does not say. */
  public double interval() {
    return interval;
  }

  /** Counted from 0. */
  public Field frame(int index, Job job) {
    float[] values = planes.volume(index, 0, planes.slices(), job);
    Field field = new Field(grid);
    for (int row = 0; row < grid.rowCount(); row++) {
      int first = row * grid.size(0);
      Arrays.setAll(field.row(row), i -> values[first + i]);
    }
    return field;
  }
}
