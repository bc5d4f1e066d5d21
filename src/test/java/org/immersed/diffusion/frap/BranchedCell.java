package org.immersed.diffusion.frap;

import ij.ImagePlus;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.immersed.command.Pictures;
import org.immersed.command.Trial;
import org.immersed.output.Table;

/**
 * A photobleaching movie of a cell body with five branches, made with none of the product's code:
 * explicit steps on a staircase four times finer than the pixels.
 */
public final class BranchedCell {
  public static final double DIFFUSIVITY = 2;
  public static final double MOBILE = 0.75;
  public static final int BEFORE = 5;

  private static final int SIZE = 72;
  private static final int FINE = 4;
  private static final int AFTER = 40;
  private static final double PIXEL = 0.4;
  private static final double INTERVAL = 0.25;
  private static final double OFFSET = 100;

  /** Each frame's share of unbleached molecules, per pixel. */
  private final double[][] clean = new double[BEFORE + AFTER][];

  public BranchedCell() {
    int width = SIZE * FINE;
    boolean[] inside = new boolean[width * width];
    double[] start = new double[inside.length];
    for (int at = 0; at < inside.length; at++) {
      double x = (at % width + 0.5) / FINE;
      double y = (at / width + 0.5) / FINE;
      inside[at] = holds(x, y);
      start[at] = 1 - 0.8 * Math.exp(-Math.pow(Math.hypot(x - 43, y - 37) / 7, 4));
    }
    double[] mobile = start.clone();
    double share = DIFFUSIVITY * INTERVAL * Math.pow(FINE / PIXEL, 2);
    int steps = (int) Math.ceil(6 * share);
    for (int frame = 0; frame < clean.length; frame++) {
      double[] now = mobile;
      clean[frame] =
          binned(
              inside, frame < BEFORE ? at -> 1 : at -> MOBILE * now[at] + (1 - MOBILE) * start[at]);
      for (int step = 0; frame >= BEFORE && step < steps; step++) {
        mobile = step(mobile, inside, share / steps);
      }
    }
  }

  private static boolean holds(double x, double y) {
    double dx = x - 35.7;
    double dy = y - 36.2;
    boolean held = Math.hypot(dx, dy) < 14;
    for (double angle : new double[] {0.15, 1.3, 2.6, 3.7, 5.1}) {
      double along = Math.max(0, Math.min(29, dx * Math.cos(angle) + dy * Math.sin(angle)));
      held |=
          Math.hypot(dx - along * Math.cos(angle), dy - along * Math.sin(angle))
              < 5.5 - 0.1 * along;
    }
    return held;
  }

  private static double[] step(double[] u, boolean[] inside, double share) {
    double[] next = u.clone();
    for (int stride : new int[] {1, SIZE * FINE}) {
      for (int at = stride; at < u.length; at++) {
        if (inside[at] && inside[at - stride]) {
          next[at] += share * (u[at - stride] - u[at]);
          next[at - stride] -= share * (u[at - stride] - u[at]);
        }
      }
    }
    return next;
  }

  /**
   * The mean over each pixel, dark outside: pixels on the outline are dimmer, as a camera's are.
   */
  private static double[] binned(boolean[] inside, IntToDoubleFunction value) {
    double[] pixels = new double[SIZE * SIZE];
    for (int at = 0; at < inside.length; at++) {
      pixels[at / (SIZE * FINE) / FINE * SIZE + at % (SIZE * FINE) / FINE] +=
          inside[at] ? value.applyAsDouble(at) / (FINE * FINE) : 0;
    }
    return pixels;
  }

  /** Uncalibrated, as a fresh threshold would be. */
  public ImagePlus mask() {
    return Pictures.of(SIZE, SIZE, 1, (x, y, z) -> holds(x, y) ? 1 : 0);
  }

  /** With shot noise, read noise, a camera offset, and fading by 1 % a frame. */
  public ImagePlus movie(double photons, Random random) {
    ImagePlus movie =
        Pictures.of(
            SIZE,
            SIZE,
            clean.length,
            (x, y, z) -> {
              double mean =
                  photons * Math.pow(0.99, (int) z) * clean[(int) z][(int) y * SIZE + (int) x];
              return OFFSET + mean + Math.sqrt(mean + 4) * random.nextGaussian();
            });
    movie.getCalibration().setUnit("um");
    movie.getCalibration().pixelWidth = PIXEL;
    movie.getCalibration().pixelHeight = PIXEL;
    movie.getCalibration().frameInterval = INTERVAL;
    return movie;
  }

  public Trial trial(ImagePlus movie) {
    Trial trial = Trial.of("frap").on(mask());
    trial.command.options().setImage("movie", movie);
    return trial;
  }

  /** Over many noisy movies, for D and then m: the mean error, the rms error and the coverage. */
  public double[][] statistics(double photons, int count) {
    Random random = new Random(1);
    double[][] sums = new double[2][3];
    for (int n = 0; n < count; n++) {
      Table summary = trial(movie(photons, random)).run().summary();
      for (int k = 0; k < 2; k++) {
        String column = k == 0 ? "diffusivity" : "mobile_fraction";
        double truth = k == 0 ? DIFFUSIVITY : MOBILE;
        double error = summary.number(column, 0) / truth - 1;
        sums[k][0] += error / count;
        sums[k][1] = Math.hypot(sums[k][1], error / Math.sqrt(count));
        sums[k][2] +=
            summary.number(column + "_low", 0) < truth
                    && truth < summary.number(column + "_high", 0)
                ? 1.0 / count
                : 0;
      }
    }
    return sums;
  }
}
