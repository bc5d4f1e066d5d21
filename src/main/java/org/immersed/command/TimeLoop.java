package org.immersed.command;

import org.immersed.grid.BadInputException;
import org.immersed.grid.Evolution;
import org.immersed.grid.Job;

/** Steps a state from one evenly spaced frame to the next. Steps end exactly on the frames. */
public final class TimeLoop {
  private static final double MOST_STEPS = 1e9;

  private final double duration;
  private final int frames;
  private final double givenStep;
  private final double fineness;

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

  /** How many times shorter than usual a state's own steps should be. */
  public double fineness() {
    return fineness;
  }

  /** Calls {@code frame} at time 0, and after each interval. */
  public void run(Evolution state, Job job, Runnable frame) {
    frame.run();
    for (int done = 0; done < frames; done++) {
      double left = interval();
      while (left > 0) {
        job.progress(
            "Frame " + (done + 1) + " of " + frames, (done + 1 - left / interval()) / frames);
        double steps =
            Math.max(
                1, Math.ceil(left / (hasGivenStep() ? givenStep : state.nextStep()) * (1 - 1e-9)));
        state.advance(left / steps);
        left = steps == 1 ? 0 : left - left / steps;
      }
      frame.run();
    }
  }
}
