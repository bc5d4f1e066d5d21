package org.immersed.output;

import java.util.Arrays;

/** The extremes of the finite values of many planes, and an even sample of them. */
final class ValueRange {
  private static final int MOST_SAMPLES = 20_000;

  /** Prime, so that the sample falls on no few columns. */
  private static final int STRIDE = 61;

  private float least = Float.POSITIVE_INFINITY;
  private float most = Float.NEGATIVE_INFINITY;
  private float[] sample = new float[0];
  private int count;

  /** Of the planes' samples, one in so many is kept. */
  private int thinning = 1;

  private int seen;

  ValueRange() {}

  ValueRange(float[] plane) {
    float low = least;
    float high = most;
    for (float value : plane) {
      // NaN passes no test, and the second of each pair is rarely reached.
      if (value < low && value >= -Float.MAX_VALUE) {
        low = value;
      }
      if (value > high && value <= Float.MAX_VALUE) {
        high = value;
      }
    }
    least = low;
    most = high;
    int stride = plane.length < MOST_SAMPLES ? 1 : STRIDE;
    sample = new float[plane.length / stride + 1];
    for (int at = 0; at < plane.length; at += stride) {
      if (Float.isFinite(plane[at])) {
        sample[count++] = plane[at];
      }
    }
  }

  void add(ValueRange plane) {
    least = Math.min(least, plane.least);
    most = Math.max(most, plane.most);
    sample = sample.length < MOST_SAMPLES ? Arrays.copyOf(sample, MOST_SAMPLES) : sample;
    for (int at = 0; at < plane.count; at++) {
      if (seen++ % thinning == 0) {
        sample[count++] = plane.sample[at];
      }
      if (count == MOST_SAMPLES) {
        count /= 2;
        thinning *= 2;
        for (int kept = 0; kept < count; kept++) {
          sample[kept] = sample[2 * kept];
        }
      }
    }
  }

  double least() {
    return least;
  }

  double most() {
    return most;
  }

  /** Empty only if no value is finite. */
  float[] sortedSample() {
    float[] sorted =
        count == 0 && least <= most ? new float[] {least, most} : Arrays.copyOf(sample, count);
    Arrays.sort(sorted);
    return sorted;
  }
}
