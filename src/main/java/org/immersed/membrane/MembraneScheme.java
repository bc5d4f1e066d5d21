package org.immersed.membrane;

import org.immersed.grid.Evolution;
import org.immersed.grid.Field;
import org.immersed.membrane.structure.Structure;

/** A way to follow a {@link MembraneProblem} through time. All results are read from here. */
public interface MembraneScheme extends Evolution {
  /** The markers as they are now. */
  Structure structure();

  /** A new field of one component at the cell centres of the problem's grid; NaN in obstacles. */
  Field velocity(int axis);

  /** As {@link #velocity}. */
  Field pressure();

  /** The value of {@code method} that asks for this scheme. */
  String method();

  /** The steps so far, with those that the scheme split off itself. */
  long steps();

  /** The iterations of all steps so far. */
  long iterations();

  /** The largest share of any body's volume that was put back to keep it. */
  default double restoredVolume() {
    return 0;
  }
}
