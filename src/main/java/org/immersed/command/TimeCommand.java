package org.immersed.command;

import java.util.function.DoubleSupplier;
import org.immersed.command.option.Key;
import org.immersed.grid.Job;
import org.immersed.output.Decimals;
import org.scijava.plugin.Parameter;

/** A command that follows a state through time, and the keys that say for how long. */
public abstract class TimeCommand extends RegionCommand {
  @Parameter(
      persist = false,
      required = false,
      label = "Duration",
      min = "1e-300",
      description = "The simulated time. By default, one in which much happens.")
  @Key(main = true, unit = "s")
  private Double duration;

  @Parameter(
      persist = false,
      required = false,
      label = "Frames",
      min = "1",
      max = "100000",
      description = "How many frames follow the one at time 0, evenly spaced.")
  @Key(main = true)
  private int frames = 20;

  @Parameter(
      persist = false,
      required = false,
      label = "Time step",
      min = "1e-300",
      description =
          "The longest step. By default, and with auto, each step is chosen to be accurate.")
  @Key(unit = "s")
  private Double dt;

  protected TimeCommand(String defaultEdges) {
    super(defaultEdges);
  }

  /** {@code natural} gives the duration if the user has not. */
  protected final TimeLoop timeLoop(DoubleSupplier natural, Job job) {
    double span =
        duration == null ? Double.parseDouble(Decimals.format(natural.getAsDouble(), 1)) : duration;
    if (duration == null) {
      job.monitor().note("No duration is given, so it is " + Decimals.format(span, 6) + " s.");
    }
    return new TimeLoop(span, frames, dt == null ? Double.NaN : dt, variation().factor());
  }
}
