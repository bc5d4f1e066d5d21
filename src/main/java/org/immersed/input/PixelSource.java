package org.immersed.input;

import java.io.Serializable;

/** Objects that an image's pixels give one by one, so that a slice can be read alone. */
interface PixelSource extends ObjectSource, Serializable {
  /** Copies a slice's labels to {@code into[at]} onward. */
  void readLabels(int frame, int slice, int[] into, int at);
}
