package org.immersed.grid;

/** A state that moves on in time. The shared time loop picks the steps and asks for the frames. */
public interface Evolution {
  double time();

  /** The step that {@code dt=auto} takes from the present state: stable, and accurate enough. */
  double nextStep();

  /**
   * The longest step that is stable from the present state. A given {@code dt} above it is refused.
   */
  default double stepLimit() {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Moves on by exactly {@code step}, which may differ from the last one.
   *
   * @throws SolverException if the state is lost
   */
  void advance(double step);

  /**
   * Passes all that later steps depend on through an archive, warm starts included. A new instance
   * of the same problem that reads it back continues with the very same numbers.
   */
  void exchange(Archive archive);
}
