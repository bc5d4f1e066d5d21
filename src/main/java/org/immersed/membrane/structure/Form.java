package org.immersed.membrane.structure;

/** How a body's markers hang together. */
public enum Form {
  /** A closed curve. Its signed area is positive round an object, and negative round a hole. */
  LOOP,
  /** A curve that joins itself across a periodic box. */
  RING,
  /** A curve with two ends. */
  FIBRE,
  /** Any links between points in the plane. */
  NETWORK,
  /** A closed surface, whose triangles run anticlockwise seen from outside. */
  SHELL,
  /** A surface that has a rim, or joins itself across a periodic box. */
  SHEET;

  /** Whether each marker is linked to the next. */
  public boolean isCurve() {
    return this == LOOP || this == RING || this == FIBRE;
  }

  public boolean encloses() {
    return this == LOOP || this == SHELL;
  }

  /** The markers of one cell: a link or a triangle. */
  public int corners() {
    return this == SHELL || this == SHEET ? 3 : 2;
  }
}
