package org.immersed.flow;

import org.immersed.grid.Evolution;
import org.immersed.grid.Field;

/**
 * A fluid that immersed structures push on and move with: add to {@link #force}, {@link #advance},
 * then read {@link #velocity}. Steps are second-order backward differences, so for second order the
 * force is the one at the <em>end</em> of the step, from positions extrapolated to that time.
 */
public interface Fluid extends Evolution {
  /** The present velocity, to be read only. Ask again after each step. */
  FaceValues velocity();

  /** A force per volume for the next step, on top of the problem's own. A step clears it. */
  FaceValues force();

  /** A new field of the present pressure at the cell centres. */
  Field pressure();
}
