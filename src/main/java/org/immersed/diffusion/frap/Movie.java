package org.immersed.diffusion.frap;

import org.immersed.grid.Field;

/** A recorded time-lapse, read a frame at a time. */
public interface Movie {
  int frameCount();

  /** In seconds. */
  double interval();

  /** A frame, counted from 0, on the grid that is computed on. NaN marks a missing value. */
  Field frame(int index);
}
