package org.immersed.api;

/** Which side of the objects' walls is solved. */
public enum Region {
  INSIDE,
  OUTSIDE,
  BOTH
}
