package org.immersed.api;

import ij.ImagePlus;
import org.immersed.command.FrapCommand;

/**
 * The command {@code frap}: the diffusivity and the mobile fraction of a photobleaching movie. Its
 * results are the stacks {@code fitted} and {@code residual}, and the curves in {@code series}.
 */
public final class FrapFit extends Task<FrapFit> {
  /** The movie is read when the task runs, and never changed. */
  public FrapFit(Shapes compartment, ImagePlus movie) {
    super(new FrapCommand(), compartment);
    configure(options -> options.setImage("movie", movie));
  }

  /** By default the movie's own. */
  public FrapFit frameInterval(double seconds) {
    return set("frame_interval", Double.toString(seconds));
  }

  /** The first frame after the bleach, counted from 1. By default it is found. */
  public FrapFit bleachFrame(int frame) {
    return set("bleach_frame", Integer.toString(frame));
  }

  @Override
  FrapFit self() {
    return this;
  }
}
