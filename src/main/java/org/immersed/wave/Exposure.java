package org.immersed.wave;

import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Resumable;
import org.immersed.grid.State;
import org.immersed.wave.yee.Readings;

/**
 * The means over time of |E|² and of the powers. Those of a steady wave are taken over the run's
 * last periods, under a raised cosine that leaves no ripple. Others are over the whole run.
 */
final class Exposure implements Resumable {
  /** The length of the window, in periods. */
  static final int PERIODS = 6;

  /** |E|² is sampled at least this often in a period. */
  private static final int SAMPLES = 6;

  private final Readings readings;
  private final Grid grid;
  private final Job job;
  private final Field sums;
  private final Powers powers = new Powers();

  /** Those of the window before the last, which show whether the wave has settled. */
  private final Powers earlier = new Powers();

  private final double duration;

  /** Zero if the whole run counts. */
  private final double window;

  private final long stride;
  private final Job.Chunk sample = this::sample;
  private double weight;
  private double reference;

  /** {@code light} may be null. */
  Exposure(Readings readings, Grid grid, Light light, double duration, double step, Job job) {
    this.readings = readings;
    this.grid = grid;
    this.duration = duration;
    this.job = job;
    sums = new Field(grid);
    window =
        light != null && light.isSteady() ? Math.min(duration, PERIODS * light.wavelength()) : 0;
    double spacing = light == null ? 3 * step : light.wavelength() / SAMPLES;
    stride = (long) Math.max(1, Math.min(spacing, duration / 100) / step);
  }

  /** After each step. {@code incident} is the E that the intensity is compared with. */
  void add(long steps, double time, double incident, Powers now) {
    weight = weight(time);
    powers.add(weight, now);
    earlier.add(window == 0 ? 0 : weight(time + window), now);
    if (weight > 0 && steps % stride == 0) {
      reference += weight * incident * incident;
      job.forRows(grid, sample);
    }
  }

  private double weight(double time) {
    if (window == 0) {
      return 1;
    }
    double left = (duration - time) / window;
    return left > 1 || left < -1e-9 ? 0 : 1 + 1e-9 - Math.cos(2 * Math.PI * left);
  }

  private void sample(int worker, int from, int to) {
    for (int row = from; row < to; row++) {
      readings.addIntensity(row, weight, sums.row(row));
    }
  }

  /** NaN in metal, and everywhere until the exposure has begun. */
  Field intensity() {
    Field field = readings.outOfPlane();
    for (int row = 0; row < grid.rowCount(); row++) {
      double[] values = field.row(row);
      for (int i = 0; i < values.length; i++) {
        values[i] = Double.isNaN(values[i]) ? Double.NaN : sums.row(row)[i] / reference;
      }
    }
    return field;
  }

  Powers powers() {
    return powers;
  }

  /** How much the shares of the incident power changed from one window to the next. */
  double drift() {
    double most = 0;
    for (int n = 0; n < powers.values.length; n++) {
      double now = powers.values[n] / powers.incident();
      most =
          Math.max(most, Math.abs(now - earlier.values[n] / earlier.incident()) / Math.max(1, now));
    }
    return Double.isNaN(most) ? 1 : most;
  }

  @Override
  public void checkpoint(State state) {
    state.field("sums", sums);
    state.rows("powers", powers.values, earlier.values);
    reference = state.number("reference", reference);
  }
}
