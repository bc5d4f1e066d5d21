package org.immersed.membrane.scheme;

import org.immersed.grid.Resumable;
import org.immersed.grid.State;

/** One way to move the markers and the fluid of a {@link Motion} by a step. */
public interface Stepper extends Resumable {
  /** The step that it would choose now. */
  double proposal();

  /** False means that the step was too long and nothing has changed; only if adaptive. */
  boolean step(double step);

  Method method();

  @Override
  default void checkpoint(State state) {}
}
