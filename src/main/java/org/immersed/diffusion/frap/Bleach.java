package org.immersed.diffusion.frap;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** When in a movie the bleach happened. Frames count from 0. */
final class Bleach {
  /**
   * A drop in the total must stand out by so many standard deviations, and be at least so large.
   */
  private static final double STANDS_OUT = 5;

  private static final double LEAST_DROP = 1e-4;

  /** A drop beside the largest belongs to the bleach from this share of it on. */
  private static final double SAME_BLEACH = 0.2;

  /** A frame that is this much brighter than those before it shows the bleaching beam. */
  private static final double FLASH = 1.05;

  /** The frames before the bleach end here, and the first one after it is this. */
  final int before;

  final int after;

  private Bleach(int before, int after) {
    this.before = before;
    this.after = after;
  }

  /**
   * Diffusion keeps the total and fading lowers it evenly, so a bleach is the one sudden drop. With
   * none, the movie starts after the bleach.
   *
   * @param given the first frame after the bleach, or −1 to find it
   */
  static Bleach find(double[] totals, IntFunction<double[]> frame, int given) {
    double[] drops = new double[totals.length];
    Arrays.setAll(drops, n -> n == 0 ? 0 : Math.log(totals[n - 1] / totals[n]));
    double usual = new Median().evaluate(drops, 1, drops.length - 1);
    Arrays.setAll(drops, n -> n == 0 ? 0 : drops[n] - usual);
    double spread =
        1.4826 * new Median().evaluate(Arrays.stream(drops).skip(1).map(Math::abs).toArray());
    int largest =
        given >= 0
            ? given
            : IntStream.range(0, drops.length)
                .reduce((a, b) -> drops[b] > drops[a] ? b : a)
                .orElse(0);
    double least = Math.max(LEAST_DROP, STANDS_OUT * spread);
    if (given < 0 && (drops[largest] < least || largest == 1 && !comesBack(frame, totals))) {
      return new Bleach(0, 0);
    }
    double part = Math.max(least, SAME_BLEACH * drops[largest]);
    int after = largest;
    while (given < 0 && after + 1 < drops.length && drops[after + 1] > part) {
      after++;
    }
    int before = largest;
    while (before > 1
        && (Math.abs(drops[before - 1]) > part || totals[before - 1] > FLASH * totals[0])) {
      before--;
    }
    return new Bleach(before, after);
  }

  /** Whether the change in the first step is undone later; if not, that was fast fading. */
  private static boolean comesBack(IntFunction<double[]> frame, double[] totals) {
    int last = totals.length - 1;
    double[][] frames = {frame.apply(0), frame.apply(1), frame.apply(2), frame.apply(last)};
    double sum = 0;
    for (int node = 0; node < frames[0].length; node++) {
      sum +=
          (frames[1][node] / totals[1] - frames[0][node] / totals[0])
              * (frames[3][node] / totals[last] - frames[2][node] / totals[2]);
    }
    return sum < 0;
  }
}
