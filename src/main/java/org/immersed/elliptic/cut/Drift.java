package org.immersed.elliptic.cut;

/** The speed at which a flow leaves the solved region through its walls and edges. */
public interface Drift {
  Drift NONE = new Drift() {};

  default double atPatch(int patch) {
    return 0;
  }

  default double atBorder(int face) {
    return 0;
  }
}
