package org.immersed.membrane.angle;

import org.immersed.membrane.angle.SmallScales.Term;
import org.immersed.membrane.scheme.Motion;
import org.immersed.membrane.scheme.Spectra;

/** The classical Runge-Kutta step of the paper's (75) and (76), for steady Stokes flow. */
final class IntegratingFactor {
  private final Motion motion;
  private final Frame frame;
  private final SmallScales scales;
  private final Loops trial;
  private final Loops rate;
  private final Loops carried;
  private final double[] work;

  IntegratingFactor(Motion motion, Frame frame, SmallScales scales, Spectra spectra) {
    this.motion = motion;
    this.frame = frame;
    this.scales = scales;
    trial = new Loops(motion.structure, spectra);
    rate = new Loops(motion.structure, spectra);
    carried = new Loops(motion.structure, spectra);
    work = new double[motion.structure.markerCount()];
  }

  /**
   * The factor acts on the departure from the start. The small scales at the start are then part of
   * the remainder, which vanishes at rest, so that long steps keep an equilibrium.
   */
  void take(Loops start, double step, Loops result) {
    frame.hold(start);
    scales.aim(start.stretches, frame, 0);
    carried.combine(0, start, 0, start);
    remainder(start, 0);
    result.combine(step / 6, rate, 0, rate);
    decay(result, step / 2);
    carried.combine(step / 2, rate, 0, rate);
    decay(carried, step / 2);
    remainder(start, step / 2);
    result.combine(1, result, step / 3, rate);
    carried.combine(step / 2, rate, 0, rate);
    remainder(start, step / 2);
    result.combine(1, result, step / 3, rate);
    decay(result, step / 2);
    carried.combine(step, rate, 0, rate);
    decay(carried, step / 2);
    remainder(start, step);
    result.combine(1, result, step / 6, rate);
    result.combine(1, result, 1, start);
  }

  private void decay(Loops loops, double time) {
    scales.filter(
        Term.STRETCH, symbol -> Math.exp(-symbol * time), loops.stretches, loops.stretches);
    scales.filter(Term.ANGLE, symbol -> Math.exp(-symbol * time), loops.angles, loops.angles);
  }

  /** The rates at start + carried, less the small scales of what is carried. */
  private void remainder(Loops start, double elapsed) {
    trial.combine(1, start, 1, carried);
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
