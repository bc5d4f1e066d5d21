package org.immersed.wave;

import java.util.Arrays;
import org.immersed.grid.Evolution;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.SolverException;
import org.immersed.grid.State;
import org.immersed.wave.yee.Medium;
import org.immersed.wave.yee.Readings;
import org.immersed.wave.yee.WallMethod;
import org.immersed.wave.yee.Yee;

/** A run of Maxwell's equations with one fixed step. Its clock is in the caller's unit of time. */
public final class Waves implements Evolution {
  /** Of the stability limit. At the limit itself the shortest wave would grow linearly. */
  public static final double SAFETY = 0.99;

  private static final int STEPS_UNWATCHED = 64;
  private static final Powers DARK = new Powers();

  private final Yee yee;
  private final Readings readings;
  private final Beam beam;
  private final PowerMeter meter;
  private final Exposure exposure;
  private final Powers recent = new Powers();
  private final double step;
  private final double speed;

  /** Whether the stencils lack a proof of stability. */
  private final boolean watched;

  /**
   * Upper bounds on the energy at time 0, and on what the source adds as light goes a unit of
   * length.
   */
  private double given;

  private final double supply;
  private long steps;
  private long recentSteps;

  /** {@code speed} is that of light in vacuum, and {@code duration} that of the whole run. */
  public Waves(Optics optics, double speed, double step, double duration, Job job) {
    this.step = step;
    this.speed = speed;
    WaveProblem problem = optics.problem;
    Light light = problem.light;
    double matched = optics.matchedStep(speed * step);
    yee = new Yee(optics.stencils, matched, job);
    readings = new Readings(yee, problem.polarisation, job);
    beam =
        light == null
            ? null
            : new Beam(light, yee, optics.entryPermittivity, problem.polarisation, matched);
    meter = light == null ? null : new PowerMeter(yee, beam, light.side());
    exposure =
        new Exposure(readings, problem.geometry.grid(), light, speed * duration, speed * step, job);
    watched = problem.method == WallMethod.STABLE2;
    supply =
        light == null
            ? 0
            : Math.sqrt(optics.entryPermittivity)
                * problem.geometry.grid().length(1 - light.side().axis());
    start(problem, optics.medium);
  }

  /** The field runs straight on beyond open edges, so that a plane pulse stays plane. */
  private void start(WaveProblem problem, Medium medium) {
    Grid grid = medium.grid();
    for (int j = 0; j < medium.size(1); j++) {
      int y = Math.max(0, Math.min(grid.size(1) - 1, j - medium.first(1)));
      for (int i = 0; i < medium.size(0); i++) {
        int cell = grid.cell(Math.max(0, Math.min(grid.size(0) - 1, i - medium.first(0))), y, 0);
        Quantity initial = problem.initial.apply(problem.geometry.label(cell));
        if (!medium.isMetal(i, j)) {
          double value = WaveProblem.valueAt(initial, grid, cell);
          yee.nodes(j)[i] = value;
          given += yee.mass(i, j) * value * value * grid.cellVolume() / 2;
        }
      }
    }
    yee.startAtRest();
    if (meter != null) {
      meter.read();
    }
  }

  @Override
  public double nextStep() {
    return step;
  }

  /** Takes a whole number of steps. */
  @Override
  public void advance(double span) {
    for (long left = Math.round(span / step); left > 0; left--) {
      double time = ++steps * step * speed;
      if (beam == null) {
        yee.advance();
        exposure.add(steps, time, 1, DARK);
      } else {
        beam.advance(time);
        Powers now = meter.read();
        recent.add(1, now);
        recentSteps++;
        exposure.add(steps, time, beam.field(), now);
      }
      if (watched
          && steps % STEPS_UNWATCHED == 0
          && readings.energy() > 4 * (given + supply * time)) {
        throw new SolverException(
            "The energy grows, because method=stable2 is unstable among these layers. Leave method out.");
      }
    }
  }

  public long steps() {
    return steps;
  }

  /** The present fields. */
  public Readings readings() {
    return readings;
  }

  /** The mean of |E|², over that of the incident wave if there is one. */
  public Field intensity() {
    return exposure.intensity();
  }

  /** Sums over the same time as {@link #intensity}, so only their ratios have a meaning. */
  public Powers exposure() {
    return exposure.powers();
  }

  /** For a steady wave: how much those ratios were still changing. */
  public double drift() {
    return exposure.drift();
  }

  /** The mean powers since the last call, as energy for each unit of time. */
  public Powers takeRecentPowers() {
    Powers mean = new Powers();
    mean.add(speed / Math.max(1, recentSteps), recent);
    Arrays.fill(recent.values, 0);
    recentSteps = 0;
    return mean;
  }

  @Override
  public void checkpoint(State state) {
    steps = state.count("steps", steps);
    recentSteps = state.count("recent_steps", recentSteps);
    state.array("recent", recent.values);
    yee.checkpoint(state.part("grid"));
    exposure.checkpoint(state.part("exposure"));
    if (beam != null) {
      beam.checkpoint(state.part("beam"));
      if (state.isRestoring()) {
        meter.read();
      }
    }
  }
}
