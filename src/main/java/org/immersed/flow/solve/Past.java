package org.immersed.flow.solve;

import org.immersed.grid.Resumable;
import org.immersed.grid.State;

/** The last three velocities of the free faces, latest first, and the steps between them. */
final class Past implements Resumable {
  static final int LEVELS = 3;

  final double[][] levels;

  private int known;
  private double lastStep;
  private double stepBefore;

  Past(int faces) {
    levels = new double[LEVELS][faces];
  }

  /** The same times on other faces, whose values are yet to be filled in. */
  Past on(int faces) {
    Past other = new Past(faces);
    other.known = known;
    other.lastStep = lastStep;
    other.stepBefore = stepBefore;
    return other;
  }

  int known() {
    return known;
  }

  double lastStep() {
    return lastStep;
  }

  /** Takes in the velocity that a step has reached. */
  void push(double[] velocity, double step) {
    double[] oldest = levels[LEVELS - 1];
    System.arraycopy(levels, 0, levels, 1, LEVELS - 1);
    levels[0] = oldest;
    System.arraycopy(velocity, 0, oldest, 0, oldest.length);
    known = Math.min(known + 1, LEVELS);
    stepBefore = lastStep;
    lastStep = step;
  }

  /** a in du/dt = a uⁿ⁺¹ − memory, by second-order backward differences after the first step. */
  double leading(double step) {
    double ratio = ratio(step);
    return (1 + 2 * ratio) / (1 + ratio) / step;
  }

  /** Adds factor × masses × memory to a load. */
  void addMemory(double step, double factor, double[] masses, double[] load) {
    double ratio = ratio(step);
    double first = factor * (1 + ratio) / step;
    double second = -factor * ratio * ratio / (1 + ratio) / step;
    double[] last = levels[0];
    double[] before = levels[1];
    for (int face = 0; face < last.length; face++) {
      load[face] += masses[face] * (first * last[face] + second * before[face]);
    }
  }

  /** The polynomial through the known levels, one step on. */
  void extrapolate(double step, double[] result) {
    double third =
        known < LEVELS ? 0 : step * (step + lastStep) / (stepBefore * (lastStep + stepBefore));
    double second = -ratio(step) - (known < LEVELS ? 0 : third * (1 + stepBefore / lastStep));
    double first = 1 - second - third;
    double[] last = levels[0];
    double[] before = levels[1];
    double[] oldest = levels[2];
    for (int face = 0; face < last.length; face++) {
      result[face] = first * last[face] + second * before[face] + third * oldest[face];
    }
  }

  private double ratio(double step) {
    return known < 2 ? 0 : step / lastStep;
  }

  @Override
  public void checkpoint(State state) {
    known = state.count("known", known);
    lastStep = state.number("step", lastStep);
    stepBefore = state.number("step_before", stepBefore);
    state.rows("levels", levels);
  }
}
