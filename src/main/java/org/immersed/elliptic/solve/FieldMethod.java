package org.immersed.elliptic.solve;

/** The engines for a steady field. */
public enum FieldMethod {
  AUTO,
  JUMP,
  CUT
}
