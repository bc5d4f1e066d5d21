package org.immersed.input;

import org.immersed.geometry.Geometries;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.input.SegmentationOptions.Kind;

/** One object, with label 1, whose wall is a level of a probability, grey or distance image. */
final class LevelSource implements ObjectSource {
  private final Planes planes;
  private final double low;
  private final double high;

  /** Whether a pixel exactly at the level is inside, as in ImageJ's thresholds. */
  private final boolean inclusive;

  /** An image of flat patches says nothing about where between two pixels the wall is. */
  private final boolean patchy;

  LevelSource(Planes planes, Census census, Kind kind, double[] threshold, Monitor monitor) {
    this.planes = planes;
    inclusive = kind != Kind.DISTANCE;
    patchy =
        inclusive && (census.isBinary() || census.looksLikeLabels() && census.values().length <= 8);
    if (kind == Kind.DISTANCE) {
      low = Double.NEGATIVE_INFINITY;
      high = 0;
      monitor.note("Distance map: the object is where it is negative.");
      return;
    }
    double from = threshold.length > 0 ? threshold[0] : half(census.greatest());
    double to = threshold.length > 1 ? threshold[1] : Double.POSITIVE_INFINITY;
    // An end of a range that no pixel passes is no wall. Pixels are floats, so the ends are too.
    low = threshold.length > 1 && from <= census.least() ? Double.NEGATIVE_INFINITY : (float) from;
    high = to >= census.greatest() ? Double.POSITIVE_INFINITY : (float) to;
    monitor.note(
        (kind == Kind.GREY ? "Grey image" : "Probability map")
            + ": the object is values from "
            + Words.number(from)
            + (threshold.length > 1 ? " to " + Words.number(to) : " up")
            + ", "
            + Words.percent(share())
            + " of the image.");
    if (from > census.greatest() || to < census.least()) {
      monitor.warn(
          "No pixel meets the threshold: the values run from "
              + Words.number(census.least())
              + " to "
              + Words.number(census.greatest())
              + ".");
    }
  }

  /** Probabilities are stored up to 1, 255 or 65,535. */
  private static double half(float greatest) {
    return greatest < 1.5 ? 0.5 : greatest <= 255 ? 127.5 : 32767.5;
  }

  private double share() {
    float[] row = new float[planes.width()];
    int count = planes.slices() * planes.frames();
    long inside = 0;
    for (int plane = 0; plane < count; plane++) {
      Object pixels = planes.pixels(plane % planes.slices(), plane / planes.slices());
      for (int start = 0; start < planes.area(); start += row.length) {
        planes.read(pixels, start, row.length, row, 0);
        for (float value : row) {
          inside += value >= low && value <= high ? 1 : 0;
        }
      }
    }
    return (double) inside / count / planes.area();
  }

  @Override
  public Geometry geometry(Grid grid, int frame, int firstSlice, boolean[] periodic, Job job) {
    float[] levels = planes.volume(frame, firstSlice, grid.size(2), job);
    boolean finite = true;
    for (int cell = 0; cell < levels.length; cell++) {
      float value = levels[cell];
      float level = (float) Math.max(low - value, value - high);
      levels[cell] = level == 0 && inclusive ? -Float.MIN_NORMAL : level;
      finite &= Float.isFinite(level);
    }
    if (finite && !patchy) {
      return Geometries.fromLevel(grid, levels, periodic, job);
    }
    float[] raw = planes.volume(frame, firstSlice, grid.size(2), job);
    if (patchy || Double.isInfinite(low) && Double.isInfinite(high)) {
      int[] labels = new int[raw.length];
      for (int cell = 0; cell < raw.length; cell++) {
        labels[cell] = raw[cell] >= low && raw[cell] <= high ? 1 : 0;
      }
      return Geometries.fromLabels(grid, labels, periodic, job);
    }
    // A gap mirrors its nearest value, which puts a wall beside it halfway between the pixels.
    boolean any = Gaps.fill(grid, levels, job);
    for (int cell = 0; cell < raw.length; cell++) {
      if (!Float.isFinite(raw[cell])) {
        float size = any ? Math.max(Math.abs(levels[cell]), Float.MIN_NORMAL) : 1;
        levels[cell] = raw[cell] >= low && raw[cell] <= high ? -size : size;
      }
    }
    return Geometries.fromLevel(grid, levels, periodic, job);
  }
}
