package org.immersed.diffusion;

import org.immersed.grid.State;

/** The last three states, whose parabola foresees the next one and so tells a step's error. */
final class History {
  private final double[][] states = new double[3][];

  /** The steps that led to the newest state, and to the one before. */
  private double last;

  private double earlier;

  History(double[] initial) {
    states[0] = initial;
  }

  double[] newest() {
    return states[0];
  }

  /** Takes over a state, and returns an array that is free. */
  double[] push(double[] state, double step) {
    double[] free = states[2] == null ? new double[state.length] : states[2];
    System.arraycopy(states, 0, states, 1, 2);
    states[0] = state;
    earlier = last;
    last = step;
    return free;
  }

  void checkpoint(State state) {
    state.array("newest", states[0]);
    states[1] = state.numbers("before", states[1]);
    states[2] = state.numbers("oldest", states[2]);
    last = state.number("last", last);
    earlier = state.number("earlier", earlier);
  }

  /** The state so far ahead; of lower order in the first two steps. */
  void foresee(double ahead, double[] into) {
    double oldest = earlier == 0 ? 0 : ahead * (ahead + last) / (earlier * (earlier + last));
    double middle = last == 0 ? 0 : -(ahead + oldest * (last + earlier)) / last;
    double[] now = states[0];
    double[] before = last == 0 ? now : states[1];
    double[] first = earlier == 0 ? now : states[2];
    for (int node = 0; node < now.length; node++) {
      into[node] =
          now[node] + middle * (before[node] - now[node]) + oldest * (first[node] - now[node]);
    }
  }

  /** Δt³ ∂³u/∂t³ for each unit by which a step's result misses the parabola; 0 while unknown. */
  double thirdDerivativePerMiss(double step) {
    return earlier == 0 ? 0 : 6 * step * step / ((step + last) * (step + last + earlier));
  }
}
