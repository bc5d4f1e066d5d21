package org.immersed.geometry;

import java.io.Serializable;
import org.immersed.grid.Grid;

/** A segmented volume that any process can read, a slice at a time. */
public interface Slices extends Serializable {
  /** It may be {@link Grid#ofAnySize}. */
  Grid grid();

  boolean isPeriodic(int axis);

  /** Whether it holds levels, as {@link Geometries#fromLevel} takes them, rather than labels. */
  boolean hasLevels();

  /** Copies a slice's labels to {@code into[at]} onward. */
  void readLabels(int slice, int[] into, int at);

  /** Likewise its levels. */
  void readLevels(int slice, float[] into, int at);
}
