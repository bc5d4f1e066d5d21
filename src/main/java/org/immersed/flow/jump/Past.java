package org.immersed.flow.jump;

import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Resumable;
import org.immersed.grid.State;

/** The two time levels of second-order backward differences. */
final class Past implements Resumable {
  Field[] now;
  Field[] before;

  /** The outward speed of the yielding sides. */
  double retreat;

  double retreatBefore;
  double time;

  /** Zero before the first step. */
  double lastStep;

  /** Whether the present velocity meets the edges' conditions, as the initial one may not. */
  boolean isSmooth;

  Past(Grid grid) {
    now = Forcing.vector(grid);
    before = Forcing.vector(grid);
  }

  /** A step over the last one; 0 makes it backward Euler's, as after a far shorter one. */
  double ratio(double step) {
    return step > 4 * lastStep ? 0 : step / lastStep;
  }

  /** Takes over a new velocity, and returns fields that are free. */
  Field[] push(Field[] velocity, double newRetreat, double step) {
    Field[] free = before;
    before = now;
    now = velocity;
    retreatBefore = retreat;
    retreat = newRetreat;
    time += step;
    lastStep = step;
    isSmooth = true;
    return free;
  }

  @Override
  public void checkpoint(State state) {
    state.fields("now", now);
    state.fields("before", before);
    retreat = state.number("retreat", retreat);
    retreatBefore = state.number("retreat before", retreatBefore);
    time = state.number("time", time);
    lastStep = state.number("last step", lastStep);
    isSmooth = state.count("smooth", isSmooth ? 1 : 0) > 0;
  }
}
