package org.immersed.wave.yee;

/** What an edge of the image does to light. */
public enum WaveEdge {
  OPEN,
  METAL,
  PERIODIC
}
