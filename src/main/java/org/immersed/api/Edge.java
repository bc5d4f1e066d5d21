package org.immersed.api;

/** An edge of the image: low and high x, then y, then z. */
public enum Edge {
  LEFT,
  RIGHT,
  TOP,
  BOTTOM,
  FRONT,
  BACK
}
