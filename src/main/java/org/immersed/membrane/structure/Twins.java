package org.immersed.membrane.structure;

import org.immersed.membrane.force.Anchors;
import org.immersed.membrane.force.ForceLaw;

/**
 * Mass by the penalty method of Kim and Peskin: m Y'' = k (X − Y) + m g. A backward Euler stage of
 * the twin is solved in advance, which leaves a softer spring to where it would fly freely.
 */
final class Twins {
  private final double[] masses;
  private final double[] springs;
  private final double[] gravity;
  private final double[] constants;
  private final double[] free;
  private final double[] freeVelocity;
  private final double[] place;
  private final double[] velocity;
  private final double[] rate;
  private final double[] acceleration;
  private double span;

  Twins(double[] masses, double[] springs, double[] gravity, double[][] layers) {
    this.masses = masses;
    this.springs = springs;
    this.gravity = gravity;
    place = layers[Layer.TWIN.ordinal()];
    velocity = layers[Layer.TWIN_VELOCITY.ordinal()];
    rate = layers[Layer.TWIN_RATE.ordinal()];
    acceleration = layers[Layer.TWIN_ACCELERATION.ordinal()];
    constants = new double[masses.length];
    free = new double[place.length];
    freeVelocity = new double[place.length];
  }

  ForceLaw law() {
    return new Anchors(constants, free);
  }

  /** As {@link Structure#beginStage}. */
  void begin(double stageSpan, double memory) {
    span = stageSpan;
    for (int at = 0; at < place.length; at++) {
      double mass = masses[at / 3];
      double spring = springs[at / 3];
      constants[at / 3] = mass > 0 ? spring * mass / (mass + span * span * spring) : 0;
      freeVelocity[at] = velocity[at] + memory * acceleration[at] + span * gravity[at % 3];
      free[at] = place[at] + memory * rate[at] + span * freeVelocity[at];
    }
  }

  /** As {@link Structure#finishStep}. */
  void finish(double[] loaded, double factor, double step) {
    for (int at = 0; at < place.length; at++) {
      if (masses[at / 3] > 0) {
        double kick = span * constants[at / 3] * (loaded[at] - free[at]) / masses[at / 3];
        rate[at] = factor * (free[at] + span * kick - place[at]) / step;
        acceleration[at] = factor * (freeVelocity[at] + kick - velocity[at]) / step;
        place[at] += step * rate[at];
        velocity[at] += step * acceleration[at];
      }
    }
  }
}
