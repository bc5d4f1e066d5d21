package org.immersed.grid;

/** A state that moves on in time. The shared time loop picks the steps and asks for the frames. */
public interface Evolution extends Resumable {
  /** The step that {@code dt=auto} takes from the present state: stable, and accurate enough. */
  double nextStep();

  /**
   * Moves on by exactly {@code step}, which may differ from the last one.
   *
   * @throws SolverException if the state is lost
   */
  void advance(double step);

  /** An evolution that does not name its state cannot be resumed. */
  @Override
  default void checkpoint(State state) {
    if (state.isRestoring()) {
      throw new BadInputException(
          "This method cannot be resumed. Leave out resume, and set overwrite=true.");
    }
  }
}
