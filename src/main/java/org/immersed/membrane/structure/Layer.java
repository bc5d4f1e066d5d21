package org.immersed.membrane.structure;

/** The vectors that each marker carries. New markers get all of them by interpolation. */
public enum Layer {
  POSITION,
  /** The shape that strain is measured from, and that tethers pull to. */
  REFERENCE,
  /** The position of the twin that has the marker's mass. */
  TWIN,
  TWIN_VELOCITY,
  /** The change of the position in the last step, per time. */
  RATE,
  TWIN_RATE,
  TWIN_ACCELERATION;

  static final Layer[] ALL = values();

  /** Whether it is a place, which jumps by a period where a body joins itself round the box. */
  boolean isPlace() {
    return ordinal() <= TWIN.ordinal();
  }
}
