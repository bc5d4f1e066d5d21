package org.immersed.command.wave;

import java.util.Map;
import java.util.function.Function;
import org.immersed.command.Setting;
import org.immersed.command.TimeCommand;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.input.Segmentation;
import org.immersed.input.ValueContext;

/** A command that follows waves in one slice, or along an image of one row or column. */
public abstract class PlaneCommand extends TimeCommand {
  protected static final String OPEN = "open";

  protected PlaneCommand() {
    super(OPEN);
  }

  /** Refuses a volume. */
  protected final Segmentation plane(Job job) {
    Segmentation segmentation = segmentation(job);
    if (segmentation.grid().dimensions() == 3) {
      throw new BadInputException(
          name()
              + " works in 2D, and this is a volume. Duplicate one slice, or set axes=xyt if the slices are times.");
    }
    return segmentation;
  }

  /** As {@link #edges}. The long sides of one row or column are no edges, however it is refined. */
  protected final <T> Map<Side, T> planeEdges(
      Grid pixels, Function<Setting, T> reader, T periodic) {
    Map<Side, T> conditions = edges(pixels, reader);
    conditions.replaceAll((side, given) -> pixels.varies(side.axis()) ? given : periodic);
    return conditions;
  }

  /** A value that is real and does not change. */
  protected static Quantity fixedValue(Setting setting, ValueContext context) {
    Quantity value = setting.value(context);
    if (value.isComplex() || value.variesInTime()) {
      throw setting.refusal("a real value that does not depend on t");
    }
    return value;
  }
}
