package org.immersed.membrane.angle;

import java.util.Arrays;
import org.immersed.flow.FaceField;
import org.immersed.linear.Gmres;
import org.immersed.linear.Norms;
import org.immersed.membrane.angle.SmallScales.Term;
import org.immersed.membrane.scheme.Method;
import org.immersed.membrane.scheme.Motion;

/**
 * A backward Euler stage on curves that are held still: first s and the fluid, then θ. Each change
 * Δ from the held curves solves (I − τ L) Δ = start − held + τ rate. The operator L is the small
 * scales alone (first kind), those and the terms in θ' (second kind), or the whole response of the
 * fluid (the unconditionally stable scheme).
 */
final class Stage {
  private static final double TOLERANCE = 1e-7;
  private static final double LEAST_FACTOR = 0.6;
  private static final int MOST_ITERATIONS = 1000;

  private final Motion motion;
  private final Frame frame;
  private final SmallScales scales;
  private final Method method;
  private final Gmres solver;
  private final double[] rate;
  private final double[] change;
  private final double[] work;
  private final double[] carrier;
  private final double[] factors;
  private Term term;
  private double span;
  private double[] divisors;

  /** The factors of the two leading terms are filled in by the first stage. */
  Stage(Motion motion, Frame frame, SmallScales scales, double[] factors) {
    this.factors = factors;
    this.motion = motion;
    this.frame = frame;
    this.scales = scales;
    method = motion.settings.method();
    int count = motion.structure.markerCount();
    rate = new double[count];
    change = new double[count];
    work = new double[count];
    carrier = new double[count];
    solver = new Gmres(count, this::apply, this::invertSmallScales, motion.job.quiet());
  }

  /** Leaves the fluid's velocity in its stage. {@code result} is neither of the other loops. */
  void take(Loops start, Loops held, double length, FaceField carrying, Loops result) {
    span = length;
    boolean once = motion.fluid.isSteady() && method != Method.STABLE;
    double time = motion.time() + span;
    frame.hold(held);
    frame.push(span, time, carrying);
    frame.stretchRate(rate);
    scales.aim(held.stretches, frame, motion.fluid.inertia(span));
    if (factors[0] == 0) {
      frame.derive(frame.tangential, change);
      factors[0] = factor(change, Term.STRETCH, held.stretches);
    }
    solve(Term.STRETCH, start.stretches, held.stretches, result.stretches);
    if (!once) {
      frame.pull(result.stretches);
      frame.push(span, time, carrying);
    }
    for (int body = 0; body < motion.structure.bodyCount(); body++) {
      result.mean(frame.velocities, body, result.centres);
    }
    Arrays.setAll(result.centres, at -> start.centres[at] + span * result.centres[at]);
    divisors = start == held ? result.stretches : held.stretches;
    frame.angleRate(divisors, rate);
    System.arraycopy(frame.tangential, 0, carrier, 0, carrier.length);
    if (factors[1] == 0) {
      factors[1] = factor(frame.normal, Term.SPEED, frame.turning);
    }
    solve(Term.ANGLE, start.angles, held.angles, result.angles);
  }

  /**
   * The paper's Remark 4: the leading terms damp too much, and are scaled to what the fluid really
   * does in the first step. A curve that starts evenly stretched says nothing, hence the bounds.
   * The midpoint rule has no damping to spare, and keeps the whole terms.
   */
  private double factor(double[] found, Term leading, double[] cause) {
    scales.filter(leading, symbol -> symbol, cause, work);
    double ratio = Norms.largest(found) / Norms.largest(work);
    boolean used =
        !motion.fluid.isSteady() && method != Method.STABLE && method != Method.SECOND_ORDER;
    return used && ratio < 1 ? Math.max(LEAST_FACTOR, ratio) : 1;
  }

  private double leading(double symbol) {
    return 1 + span * factors[term.ordinal()] * symbol;
  }

  private void solve(Term unknown, double[] start, double[] held, double[] result) {
    term = unknown;
    Arrays.setAll(rate, n -> start[n] - held[n] + span * rate[n]);
    if (method == Method.SECOND_KIND || method == Method.STABLE) {
      Arrays.fill(change, 0);
      motion.countIterations(solver.solve(rate, change, TOLERANCE, MOST_ITERATIONS));
    } else {
      invertSmallScales(rate, change);
    }
    Arrays.setAll(result, n -> held[n] + change[n]);
  }

  private void invertSmallScales(double[] values, double[] result) {
    scales.filter(term, symbol -> 1 / leading(symbol), values, result);
  }

  private void apply(double[] values, double[] result) {
    if (method == Method.STABLE) {
      respond(values, result);
      Arrays.setAll(result, n -> values[n] - span * result[n]);
      return;
    }
    scales.filter(term, this::leading, values, result);
    if (term == Term.STRETCH) {
      Arrays.setAll(work, n -> frame.slopes[n] * values[n] * frame.turning[n]);
      scales.filter(Term.MOBILITY, symbol -> symbol, work, work);
      Arrays.setAll(result, n -> result[n] + span * frame.turning[n] * work[n]);
    } else {
      frame.derive(values, work);
      Arrays.setAll(result, n -> result[n] - span * carrier[n] * work[n] / divisors[n]);
    }
  }

  /** The rate that a change of the unknown adds. */
  private void respond(double[] values, double[] result) {
    FaceField field = motion.fluid.load();
    field.clear();
    if (term == Term.STRETCH) {
      Arrays.setAll(work, n -> frame.slopes[n] * values[n]);
      frame.spread(work, frame.turning, true, field);
    } else {
      frame.derive(values, work);
      frame.spread(frame.tensions, work, false, field);
    }
    motion.fluid.operators().respond(motion.fluid.inertia(span), field, field);
    frame.read(field);
    if (term == Term.STRETCH) {
      frame.stretchRate(result);
    } else {
      frame.angleRate(divisors, result);
    }
  }
}
