package org.immersed.grid;

/** The user stopped the run. */
public final class CancelledException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CancelledException() {
    super("Stopped before the end.");
  }
}
