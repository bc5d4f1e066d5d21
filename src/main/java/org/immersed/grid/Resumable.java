package org.immersed.grid;

/** What a checkpoint saves, and a resumed run gets back. */
@FunctionalInterface
public interface Resumable {
  /**
   * Names all that has changed since construction and bears on what follows, warm starts included.
   * The one method both saves and restores, between two steps:
   *
   * <pre>
   * time = state.number("time", time);
   * state.field("pressure", pressure);
   * history.checkpoint(state.part("history"));
   * </pre>
   *
   * Restoring is done on an object that was just built from the same settings and input.
   */
  void checkpoint(State state);
}
