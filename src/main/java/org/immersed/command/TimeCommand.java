package org.immersed.command;

import java.nio.file.Path;
import java.util.function.DoubleSupplier;
import org.immersed.command.option.Key;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Job;
import org.immersed.output.Decimals;
import org.scijava.plugin.Parameter;

/** A command that follows a state through time, and the keys that say for how long. */
public abstract class TimeCommand extends RegionCommand {
  private static final int MOST_OWN_FRAMES = 1000;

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

  @Parameter(
      persist = false,
      required = false,
      label = "Seconds between checkpoints",
      min = "0",
      description =
          "How long to compute before the state is saved again in the output folder; 0 for never. By default 60, or longer if saving is slow.")
  private Double checkpoint;

  @Parameter(
      persist = false,
      required = false,
      label = "Resume",
      description =
          "Continue a stopped or killed run from the checkpoint in the output folder. The other keys and the input must be the same.")
  private boolean resume;

  /** Null without an output folder. */
  private Checkpoints checkpoints;

  /** That of the unvaried run, with which the runs of {@code check} must end. */
  private double usualDuration;

  protected TimeCommand(String defaultEdges) {
    super(defaultEdges);
  }

  /** {@code natural} gives the duration if the user has not. */
  protected final TimeLoop timeLoop(DoubleSupplier natural, Job job) {
    if (duration == null && variation().isNone()) {
      usualDuration = Double.parseDouble(Decimals.format(natural.getAsDouble(), 1));
      job.monitor()
          .note("No duration is given, so it is " + Decimals.format(usualDuration, 6) + " s.");
    }
    return loopOver(duration == null ? usualDuration : duration, frames);
  }

  /** As above, but by default over the frames of a movie. */
  protected final TimeLoop timeLoop(int movieFrames, double interval) {
    double span = duration == null ? (movieFrames - 1) * interval : duration;
    if (!options().get("frames").wasSet() && duration == null) {
      frames = movieFrames - 1;
    }
    return loopOver(span, frames);
  }

  /** For a model that has a duration and, unless that is NaN, a frame interval of its own. */
  protected final TimeLoop modelLoop(double ownDuration, double ownInterval) {
    double span = duration == null ? ownDuration : duration;
    if (!options().get("frames").wasSet() && ownInterval > 0) {
      frames = (int) Math.max(1, Math.min(MOST_OWN_FRAMES, Math.rint(span / ownInterval)));
    }
    return loopOver(span, frames);
  }

  /** Warns of those keys that are given, although they do nothing in some {@code situation}. */
  protected final void warnOfIdle(String situation, Job job, String... keys) {
    for (String key : keys) {
      if (!options().get(key).isDefault()) {
        job.monitor().warn(key + " does nothing " + situation + ".");
      }
    }
  }

  private TimeLoop loopOver(double span, int intervals) {
    return new TimeLoop(span, intervals, dt == null ? Double.NaN : dt, variation().factor())
        .savedBy(variation().isNone() ? checkpoints : null, this::takeReport);
  }

  @Override
  final boolean begin(Path folder, boolean replace, WarningKeeper monitor) {
    if (folder == null && resume) {
      throw new BadInputException("resume needs output: the folder of the run to continue.");
    }
    checkpoints = folder == null ? null : new Checkpoints(this, folder, checkpoint, monitor);
    // A run that was stopped has left its finished frames beside the checkpoint.
    return checkpoints != null && checkpoints.begin(resume, replace) || replace;
  }

  @Override
  final void end() {
    if (checkpoints != null) {
      checkpoints.end();
    }
  }
}
