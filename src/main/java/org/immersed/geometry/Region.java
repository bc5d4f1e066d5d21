package org.immersed.geometry;

/** Which side of the objects' walls is solved. */
public enum Region {
  INSIDE,
  OUTSIDE,
  BOTH;

  /** Whether cells with this label are solved; 0 is the background. */
  public boolean contains(int label) {
    return this == BOTH || (label != 0) == (this == INSIDE);
  }
}
