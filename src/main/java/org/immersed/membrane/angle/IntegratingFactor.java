package org.immersed.membrane.angle;

import org.immersed.membrane.angle.SmallScales.Term;
import org.immersed.membrane.scheme.Motion;
import org.immersed.membrane.scheme.Spectra;

/** The classical Runge-Kutta step of the paper's (75) and (76), for steady Stokes flow. */
final class IntegratingFactor {
  private final Motion motion;
  private final Frame frame;
  private final SmallScales scales;
  private final Loops ramp;
  private final Loops plain;
  private final Loops trial;
  private final Loops rate;
  private final Loops carried;
  private final double[] work;

  IntegratingFactor(Motion motion, Frame frame, SmallScales scales, Spectra spectra) {
    this.motion = motion;
    this.frame = frame;
    this.scales = scales;
    ramp = new Loops(motion.structure, spectra);
    plain = new Loops(motion.structure, spectra);
    trial = new Loops(motion.structure, spectra);
    rate = new Loops(motion.structure, spectra);
    carried = new Loops(motion.structure, spectra);
    work = new double[motion.structure.markerCount()];
  }

  /** The factor acts on s, and on the periodic part φ of the angle. */
  void take(Loops start, double step, Loops result) {
    frame.hold(start);
    scales.aim(start.stretches, frame, 0);
    start.ramp(ramp.angles);
    plain.combine(1, start, -1, ramp);
    carried.combine(1, plain, 0, plain);
    remainder(0);
    result.combine(1, plain, step / 6, rate);
    carried.combine(1, plain, step / 2, rate);
    decay(result, step / 2);
    decay(carried, step / 2);
    decay(plain, step / 2);
    for (int stage = 1; stage <= 2; stage++) {
      remainder(step / 2);
      result.combine(1, result, step / 3, rate);
      carried.combine(1, plain, stage * step / 2, rate);
    }
    decay(result, step / 2);
    decay(carried, step / 2);
    remainder(step);
    result.combine(1, result, step / 6, rate);
    result.combine(1, result, 1, ramp);
  }

  private void decay(Loops loops, double time) {
    scales.filter(
        Term.STRETCH, symbol -> Math.exp(-symbol * time), loops.stretches, loops.stretches);
    scales.filter(Term.ANGLE, symbol -> Math.exp(-symbol * time), loops.angles, loops.angles);
  }

  /** The rates at what is carried, less its small scales. */
  private void remainder(double elapsed) {
    trial.combine(1, ramp, 1, carried);
    frame.hold(trial);
    frame.push(1, motion.time() + elapsed, motion.fluid.velocity());
    frame.stretchRate(rate.stretches);
    frame.angleRate(trial.stretches, rate.angles);
    for (int body = 0; body < motion.structure.bodyCount(); body++) {
      rate.mean(frame.velocities, body, rate.centres);
    }
    addSmallScales(Term.STRETCH, carried.stretches, rate.stretches);
    addSmallScales(Term.ANGLE, carried.angles, rate.angles);
  }

  private void addSmallScales(Term term, double[] values, double[] sum) {
    scales.filter(term, symbol -> symbol, values, work);
    for (int n = 0; n < sum.length; n++) {
      sum[n] += work[n];
    }
  }
}
