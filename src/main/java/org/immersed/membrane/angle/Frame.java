package org.immersed.membrane.angle;

import org.immersed.flow.FaceField;
import org.immersed.membrane.force.Elasticity;
import org.immersed.membrane.scheme.Motion;
import org.immersed.membrane.scheme.Spectra;
import org.immersed.membrane.structure.Layer;
import org.immersed.membrane.structure.Structure;

/**
 * The curves held still for one stage: the force T' τ + T θ' n that they spread, and the rates
 * ∂s/∂t = V' − θ' U and s ∂θ/∂t = U' + θ' V that a velocity U n + V τ gives them.
 */
final class Frame {
  /** θ'. */
  final double[] turning;

  /** dT/ds. */
  final double[] slopes;

  final double[] tensions;

  /** U and V. */
  final double[] normal;

  final double[] tangential;
  final double[] velocities;
  private final Motion motion;
  private final Structure structure;
  private final Spectra spectra;
  private final Loops reference;
  private final double[] cosines;
  private final double[] sines;
  private final double[] work;
  private final double[] points;
  private final double[] forces;

  Frame(Motion motion, Spectra spectra) {
    this.motion = motion;
    this.spectra = spectra;
    structure = motion.structure;
    reference = new Loops(structure, spectra);
    int count = structure.markerCount();
    turning = new double[count];
    slopes = new double[count];
    tensions = new double[count];
    normal = new double[count];
    tangential = new double[count];
    cosines = new double[count];
    sines = new double[count];
    work = new double[count];
    points = new double[3 * count];
    forces = new double[3 * count];
    velocities = new double[3 * count];
    reference.read(structure.layer(Layer.REFERENCE));
  }

  void hold(Loops loops) {
    loops.write(points);
    loops.turning(turning);
    for (int n = 0; n < turning.length; n++) {
      cosines[n] = Math.cos(loops.angles[n]);
      sines[n] = Math.sin(loops.angles[n]);
    }
    pull(loops.stretches);
  }

  /** Sets the tensions from s. */
  void pull(double[] stretches) {
    for (int body = 0; body < structure.bodyCount(); body++) {
      Elasticity material = structure.elasticity(body);
      for (int n = structure.first(body); n < structure.first(body + 1); n++) {
        double rest = material.stretch() > 0 ? reference.stretches[n] : 1;
        tensions[n] = material.tensionAt(stretches[n] / rest);
        slopes[n] = material.slope() / rest;
      }
    }
  }

  void derive(double[] values, double[] result) {
    for (int body = 0; body < structure.bodyCount(); body++) {
      int first = structure.first(body);
      spectra.derive(values, first, structure.first(body + 1) - first, result);
    }
  }

  /** Spreads the force of tensions T and a θ'; only its normal part unless {@code whole}. */
  void spread(double[] pulls, double[] bends, boolean whole, FaceField load) {
    derive(pulls, work);
    for (int n = 0; n < work.length; n++) {
      double along = whole ? work[n] : 0;
      forces[3 * n] = along * cosines[n] - pulls[n] * bends[n] * sines[n];
      forces[3 * n + 1] = along * sines[n] + pulls[n] * bends[n] * cosines[n];
    }
    motion.coupling.spread(points, forces, 1, load);
  }

  /** Sets U and V. */
  void read(FaceField velocity) {
    motion.coupling.interpolate(velocity, points, velocities);
    for (int n = 0; n < work.length; n++) {
      tangential[n] = velocities[3 * n] * cosines[n] + velocities[3 * n + 1] * sines[n];
      normal[n] = velocities[3 * n + 1] * cosines[n] - velocities[3 * n] * sines[n];
    }
  }

  /** Solves a stage of the fluid under the present tensions, and reads it. */
  void push(double span, double time, FaceField carrying) {
    spread(tensions, turning, true, motion.fluid.begin(span, carrying));
    read(motion.fluid.solve(span, time));
  }

  void stretchRate(double[] rate) {
    derive(tangential, rate);
    for (int n = 0; n < rate.length; n++) {
      rate[n] -= turning[n] * normal[n];
    }
  }

  void angleRate(double[] stretches, double[] rate) {
    derive(normal, rate);
    for (int n = 0; n < rate.length; n++) {
      rate[n] = (rate[n] + turning[n] * tangential[n]) / stretches[n];
    }
  }
}
