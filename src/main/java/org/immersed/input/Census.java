package org.immersed.input;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.immersed.grid.Job;

/** Which values an image holds, and how they lie: enough to tell a segmentation from a picture. */
final class Census {
  /** No segmentation has more values than this, nor more than two that are not whole. */
  private static final int MOST_VALUES = 1 << 20;

  private static final int RECENT = 4096;

  /** The pixels of one value. */
  private static final class Tally {
    final float value;
    long pixels;

    /** Pixels whose neighbour to the left or above has another value that is not 0. */
    long mixed;

    Tally(float value) {
      this.value = value;
    }
  }

  private final Map<Float, Tally> tallies = new HashMap<>();

  /** Spares nearly all look-ups in the map, and so their boxing. */
  private final Tally[] recent = new Tally[RECENT];

  /** The pixels below 0.1, below 0.5, up to 0.9, and above. */
  private final long[] bands = new long[4];

  private boolean complete = true;
  private boolean whole = true;
  private float least = Float.POSITIVE_INFINITY;
  private float greatest = Float.NEGATIVE_INFINITY;
  private long total;
  private long missing;
  private long steps;
  private long unitSteps;

  /** Looks at every frame, so that all are read the same way. */
  Census(Planes planes, Job job) {
    int width = planes.width();
    float[] row = new float[width];
    float[] above = new float[width];
    int count = planes.slices() * planes.frames();
    for (int plane = 0; plane < count; plane++) {
      job.progress("Reading", (double) plane / count);
      Object pixels = planes.pixels(plane % planes.slices(), plane / planes.slices());
      Arrays.fill(above, 0);
      for (int start = 0; start < planes.area(); start += width) {
        planes.read(pixels, start, width, row, 0);
        addRow(row, above);
        float[] spare = above;
        above = row;
        row = spare;
      }
      total += planes.area();
    }
  }

  private void addRow(float[] row, float[] above) {
    int end = 0;
    while (end < row.length) {
      int start = end;
      float value = row[start];
      int mixed = 0;
      do {
        if (above[end] != value && above[end] != 0) {
          mixed++;
          addStep(above[end], value);
        }
        end++;
      } while (end < row.length && row[end] == value);
      float left = start == 0 ? 0 : row[start - 1];
      if (left != 0 && value != 0 && !Float.isNaN(left + value)) {
        addStep(left, value);
        mixed += above[start] == value || above[start] == 0 ? 1 : 0;
      }
      addRun(value + 0f, end - start, mixed);
    }
  }

  private void addStep(float from, float to) {
    steps += to != 0 ? 1 : 0;
    unitSteps += to != 0 && Math.abs(from - to) == 1 ? 1 : 0;
  }

  private void addRun(float value, int length, int mixed) {
    if (Float.isNaN(value)) {
      missing += length;
      return;
    }
    int slot = Float.floatToRawIntBits(value) * 0x9E3779B1 >>> 20;
    Tally tally = recent[slot];
    if (tally == null || tally.value != value) {
      least = Math.min(least, value);
      greatest = Math.max(greatest, value);
      whole &= value == (int) value;
      complete &= tallies.size() < (whole ? MOST_VALUES : 3);
      tally = complete ? tallies.computeIfAbsent(value, Tally::new) : null;
      recent[slot] = tally;
    }
    bands[value < 0.1 ? 0 : value < 0.5 ? 1 : value <= 0.9 ? 2 : 3] += length;
    if (tally != null) {
      tally.pixels += length;
      tally.mixed += mixed;
    }
  }

  /** Whether {@link #values} lists them all. */
  boolean isComplete() {
    return complete && (whole || tallies.size() <= 2);
  }

  /** Ascending, without NaN. */
  float[] values() {
    float[] values = new float[tallies.size()];
    int n = 0;
    for (Tally tally : tallies.values()) {
      values[n++] = tally.value;
    }
    Arrays.sort(values);
    return values;
  }

  double share(float value) {
    return (double) tallies.get(value).pixels / total;
  }

  boolean isWhole() {
    return whole;
  }

  float least() {
    return least;
  }

  float greatest() {
    return greatest;
  }

  /** The number of NaN pixels. */
  long missing() {
    return missing;
  }

  /** At most one value beside 0. */
  boolean isBinary() {
    return isComplete() && tallies.size() - (tallies.containsKey(0f) ? 1 : 0) <= 1;
  }

  /** Lies between 0 and 1, and a third of each half is near its end, as in no photograph. */
  boolean looksLikeProbability() {
    return least > -0.01 && greatest < 1.01 && 2 * bands[0] > bands[1] && 2 * bands[3] > bands[2];
  }

  /**
   * Labels come in patches. In a photograph, and at the edges of a blurred or JPEG mask, most
   * values are scattered among others; in a smooth picture they change in steps of 1.
   */
  boolean looksLikeLabels() {
    if (!whole || !complete) {
      return false;
    }
    Collection<Tally> all = tallies.values();
    int scattered = 0;
    for (Tally tally : all) {
      scattered += tally.value != 0 && 2 * tally.mixed > tally.pixels ? 1 : 0;
    }
    boolean speckled = all.size() > 8 && 2 * scattered > all.size();
    boolean smooth = all.size() > 32 && steps > all.size() && unitSteps > 0.9 * steps;
    return !speckled && !smooth;
  }
}
