package org.immersed.command;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Evolution;
import org.immersed.grid.Job;
import org.immersed.grid.Resumable;
import org.immersed.grid.State;
import org.immersed.output.Decimals;
import org.immersed.output.Report;

/** Steps a state from one evenly spaced frame to the next. Steps end exactly on the frames. */
public final class TimeLoop {
  private static final double MOST_STEPS = 1e9;

  private final double duration;
  private final int frames;
  private final double givenStep;
  private final double fineness;
  private final Map<String, Resumable> parts = new LinkedHashMap<>();
  private Checkpoints checkpoints;
  private Supplier<Report> usualReport = () -> null;

  /** The intervals that are finished, and the time to the end of the next. */
  private int done;

  private double left;

  /** {@code step} is NaN to let the state choose. Steps are {@code fineness} times shorter. */
  TimeLoop(double duration, int frames, double step, double fineness) {
    this.duration = duration;
    this.frames = frames;
    this.fineness = fineness;
    givenStep = Math.min(step, interval()) / fineness;
    if (duration / step > MOST_STEPS) {
      throw new BadInputException(
          "That is more than a billion steps. Raise dt or leave it out, or shorten the duration.");
    }
  }

  /** With the one at time 0. */
  public int frameCount() {
    return frames + 1;
  }

  public double interval() {
    return duration / frames;
  }

  public boolean hasGivenStep() {
    return !Double.isNaN(givenStep);
  }

  /**
   * For an explicit scheme: the step that fills each interval evenly. Refuses a given step above
   * the stable {@code limit}, and a run that the limit makes endless.
   */
  public double evenStep(double limit) {
    if (givenStep > limit) {
      throw new BadInputException(
          "That dt is unstable. Leave it out, or give at most dt="
              + Decimals.format(0.994 * limit, 3)
              + ".");
    }
    if (duration / limit > MOST_STEPS) {
      throw new BadInputException(
          "That is more than a billion steps, for a stable one is "
              + Decimals.format(limit, 2)
              + " s long. Shorten the duration, or leave it out.");
    }
    return interval() / stepsIn(interval(), hasGivenStep() ? givenStep : limit);
  }

  private static double stepsIn(double span, double longest) {
    return Math.max(1, Math.ceil(span / longest * (1 - 1e-9)));
  }

  /** How many times shorter than usual a state's own steps should be. */
  public double fineness() {
    return fineness;
  }

  /** NaN if there is none. */
  public double givenStep() {
    return givenStep;
  }

  /** {@code saver} is null for a run without checkpoints. {@code report} may give null. */
  TimeLoop savedBy(Checkpoints saver, Supplier<Report> report) {
    checkpoints = saver;
    usualReport = report;
    return this;
  }

  /**
   * Adds to the checkpoints what the frames accumulate outside their report. The evolution is there
   * already, and so is the report of {@code frames(...)}; add any other as "report".
   */
  public TimeLoop saving(String name, Resumable part) {
    parts.put(name, part);
    return this;
  }

  /**
   * Calls {@code frame} at time 0, and after each interval. A resumed run calls it only for the
   * frames after its checkpoint, of which there is at least one.
   */
  public void run(Evolution state, Job job, Runnable frame) {
    Report report = usualReport.get();
    if (report != null) {
      parts.putIfAbsent("report", report);
    }
    parts.put("evolution", state);
    done = 0;
    left = interval();
    if (checkpoints != null && checkpoints.restore(this::checkpoint)) {
      double time = (done + 1) * interval() - left;
      job.monitor().note("Resuming at " + Decimals.format(time, 6) + " s.");
    } else {
      frame.run();
    }
    while (done < frames) {
      job.progress(
          "Frame " + (done + 1) + " of " + frames, (done + 1 - left / interval()) / frames);
      double steps = stepsIn(left, hasGivenStep() ? givenStep : state.nextStep());
      state.advance(left / steps);
      left -= left / steps;
      if (steps == 1) {
        frame.run();
        done++;
        left = interval();
      }
      if (done < frames && checkpoints != null && checkpoints.isDue()) {
        checkpoints.save(this::checkpoint);
      }
    }
  }

  private void checkpoint(State state) {
    if (state.number("duration", duration) != duration) {
      throw checkpoints.refusal("is from a run of another duration");
    }
    done = state.count("frames", done);
    left = state.number("left", left);
    parts.forEach((name, part) -> part.checkpoint(state.part(name)));
  }
}
