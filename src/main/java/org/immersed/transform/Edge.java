package org.immersed.transform;

/** What holds on one outer face of a box. */
public enum Edge {
  /** The value on the face is zero. */
  FIXED,
  /** No flux crosses the face. */
  SEALED,
  /** The face joins the opposite one, which must be periodic too. */
  PERIODIC
}
