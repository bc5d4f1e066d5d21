package org.immersed.wave.yee;

/** The field that points out of the image. */
public enum Polarisation {
  EZ,
  HZ
}
