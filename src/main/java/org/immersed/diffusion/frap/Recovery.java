package org.immersed.diffusion.frap;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.immersed.geometry.Geometry;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/**
 * The fit of a photobleaching movie. A frame is background + fading(t) · P · r, where P is the
 * picture before the bleach. The mobile part of r obeys P ∂r/∂t = ∇·(D P ∇r) between sealed walls,
 * and the rest keeps the pattern of the bleach. Since that conserves the total, the total tells the
 * fading.
 */
public final class Recovery {
  /** After the bleach. */
  public static final int LEAST_FRAMES = 5;

  /** P is smoothed over so many pixels, and is at least this share of its mean. */
  private static final double SMOOTHING = 2;

  private static final double DIMMEST = 0.1;

  private final Movie movie;
  private final double background;
  private final Compartment plain;
  private final double[] totals;
  private final Bleach bleach;

  /** P as it was recorded, and smoothed. */
  private final double[] picture;

  private final double[] brightness;
  private final Compartment compartment;
  private final Modes modes;
  private final BandFit fit;

  /** What r tends to in each piece; and 1 where the bleach is at least half its deepest, else 0. */
  private final double[] levels;

  private final double[] spot;

  /**
   * @param pixel the size of the movie's pixels
   * @param firstAfter the first frame after the bleach, from 0; or −1 to find it
   */
  public Recovery(
      Geometry geometry, double pixel, Movie movie, double background, int firstAfter, Job job) {
    this.movie = movie;
    this.background = background;
    Job quiet = job.quiet();
    plain = new Compartment(geometry, quiet);
    totals = new double[movie.frameCount()];
    for (int frame = 0; frame < totals.length; frame++) {
      job.progress("Reading the movie", (double) frame / totals.length);
      totals[frame] = plain.mean(signal(frame));
      if (!(totals[frame] > 0)) {
        throw new BadInputException(
            "In frame "
                + (frame + 1)
                + " the compartment is no brighter than the background. Check the outline and background, or cut that frame off.");
      }
    }
    requireFrames(totals.length - Math.max(0, firstAfter));
    bleach = Bleach.find(totals, this::signal, firstAfter);
    requireFrames(totals.length - bleach.after);
    picture = pictureBefore();
    brightness = bleach.before == 0 ? picture : smoothed(Math.pow(SMOOTHING * pixel, 2));
    double mean = plain.mean(brightness);
    compartment =
        bleach.before == 0 ? plain : plain.withCapacity(MathArrays.scale(1 / mean, brightness));
    double[] first = relative(bleach.after);
    levels = compartment.levels(first);
    modes = new Modes(compartment, first, job);
    if (modes.rates.length < 2) {
      throw new BadInputException(
          "Frame "
              + (bleach.after + 1)
              + " shows no bleached pattern in the compartment. Check the outline, or give bleach_frame.");
    }
    fit = new BandFit(bands(job), modes.bandSizes(), movie.interval(), job);
    spot = findSpot(Math.pow(pixel, 2));
  }

  /** About the most memory that a fit takes beyond its geometry, if every cell is solved. */
  public static long bytesNeeded(Grid grid) {
    return (long) grid.cellCount() * (grid.dimensions() == 2 ? 520 : 600);
  }

  private static void requireFrames(int count) {
    if (count < LEAST_FRAMES) {
      throw new BadInputException(
          "The fit needs at least "
              + LEAST_FRAMES
              + " frames after the bleach, and the movie has "
              + Math.max(0, count)
              + ". Check movie and bleach_frame.");
    }
  }

  public Estimate diffusivity() {
    return fit.diffusivity();
  }

  /** It may pass 1 by chance, or if the compartment is not sealed. */
  public Estimate mobileFraction() {
    return fit.mobileFraction();
  }

  public int iterations() {
    return fit.iterations();
  }

  /** How many frames show the compartment before the bleach. */
  public int framesBefore() {
    return bleach.before;
  }

  /** Counted from 0. */
  public int firstAfter() {
    return bleach.after;
  }

  /** Whether the fit misses by more than noise, and by more than a hundredth of the bleach. */
  public boolean missesSystematically() {
    double[] start = fit.amplitudes(0);
    return fit.lackOfFit() > 2 && fit.misfit() > 0.01 * MathArrays.safeNorm(start);
  }

  /** The brightness that imaging has left, relative to that at the bleach. */
  public double fading(int frame) {
    return totals[frame]
        / totals[frame < bleach.after ? Math.max(0, bleach.before - 1) : bleach.after];
  }

  /** The fitted frame, as the camera would show it; NaN during the bleach. */
  public Field fitted(int frame) {
    double[] r = model(frame);
    // The unsmoothed picture holds all that stays, of which the modes hold only a part.
    modes.addTo(r, MathArrays.scale(-1, fit.amplitudes(-1)));
    return plain.pixels(node -> background + fading(frame) * picture[node] * r[node]);
  }

  /** The mean of r in the bleached spot: 1 before the bleach, if the movie shows that. */
  public double measuredInSpot(int frame) {
    return inSpot(relative(frame));
  }

  public double fittedInSpot(int frame) {
    return inSpot(model(frame));
  }

  /** 1 in the bleached spot, and 0 in the rest of the compartment. */
  public Field spot() {
    return plain.pixels(node -> spot[node]);
  }

  /**
   * When the spot's fitted recovery is half way to its end, from the first frame after the bleach.
   */
  public double halfTime() {
    double[] shares = modes.amplitudes(spot);
    DoubleUnaryOperator level = time -> MathArrays.linearCombination(shares, fit.amplitudes(time));
    double half = (level.applyAsDouble(0) + level.applyAsDouble(Double.MAX_VALUE)) / 2;
    // In frames, whose products cannot overflow.
    double early = 1e-6;
    double late = 1e9;
    while (late > early * (1 + 1e-9)) {
      double middle = Math.sqrt(early * late);
      boolean reached = level.applyAsDouble(middle * movie.interval()) > half;
      early = reached ? early : middle;
      late = reached ? middle : late;
    }
    return early * movie.interval();
  }

  private double inSpot(double[] r) {
    return compartment.product(spot, r) / compartment.product(spot, spot);
  }

  private double[] signal(int frame) {
    return plain.sample(movie.frame(frame), background);
  }

  private double[] relative(int frame) {
    double[] r = signal(frame);
    double fading = fading(frame);
    Arrays.setAll(r, node -> r[node] / (fading * brightness[node]));
    return r;
  }

  private double[] model(int frame) {
    double[] r = levels.clone();
    if (frame < bleach.after) {
      Arrays.fill(r, frame < bleach.before ? 1 : Double.NaN);
    }
    modes.addTo(r, fit.amplitudes((frame - bleach.after) * movie.interval()));
    return r;
  }

  /** The mean of the frames before the bleach, or else uniform. */
  private double[] pictureBefore() {
    double[] sum = new double[plain.mass.length];
    if (bleach.before == 0) {
      Arrays.fill(sum, totals[bleach.after]);
      return sum;
    }
    for (int frame = 0; frame < bleach.before; frame++) {
      double[] values = signal(frame);
      double share = 1 / (fading(frame) * bleach.before);
      Arrays.setAll(sum, node -> sum[node] + share * values[node]);
    }
    return sum;
  }

  private double[] smoothed(double smoothing) {
    double least = DIMMEST * totals[bleach.before - 1];
    double[] smooth = plain.spreader(smoothing).apply(picture);
    // A node behind the wall shares its pixel's value, as it does in every frame.
    return Arrays.stream(plain.sample(plain.pixels(node -> smooth[node]), 0))
        .map(value -> Math.max(least, value))
        .toArray();
  }

  /** Shot noise in r grows as the picture fades, so each frame weighs as much as its fading. */
  private List<Band> bands(Job job) {
    double[][] amplitudes = new double[modes.rates.length][totals.length - bleach.after + 1];
    double[] weights = new double[amplitudes[0].length];
    for (int frame = 0; frame < totals.length; frame++) {
      job.progress("Fitting", (double) frame / totals.length);
      if (frame < bleach.before || frame >= bleach.after) {
        int entry = Math.max(0, frame - bleach.after + 1);
        double[] found = modes.amplitudes(relative(frame));
        weights[entry] += fading(frame);
        for (int mode = 0; mode < found.length; mode++) {
          amplitudes[mode][entry] += found[mode] / (entry == 0 ? bleach.before : 1);
        }
      }
    }
    return IntStream.range(0, amplitudes.length)
        .mapToObj(mode -> new Band(modes.rates[mode], amplitudes[mode], weights, movie.interval()))
        .collect(Collectors.toList());
  }

  /** From the fit and not from the first frame, whose noise would pick its own darkest pixels. */
  private double[] findSpot(double smoothing) {
    double[] change = new double[levels.length];
    modes.addTo(change, MathArrays.ebeSubtract(fit.amplitudes(-1), fit.amplitudes(0)));
    double[] depth = compartment.spreader(smoothing).apply(change);
    Arrays.setAll(depth, node -> depth[node] + (bleach.before > 0 ? 1 - levels[node] : 0));
    double deepest = Arrays.stream(depth).max().orElse(0);
    return Arrays.stream(depth).map(each -> each >= deepest / 2 ? 1 : 0).toArray();
  }
}
