package org.immersed.input;

import org.immersed.geometry.Geometries;
import org.immersed.geometry.Geometry;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.input.SegmentationOptions.Kind;

/** One object, with label 1, whose wall is a level of a probability, grey or distance image. */
final class LevelSource implements PixelSource {
  private static final long serialVersionUID = 1L;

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

  /** If not, its walls are recovered from labels. */
  boolean hasLevels() {
    return !patchy && !(Double.isInfinite(low) && Double.isInfinite(high));
  }

  private float level(float value) {
    float level = (float) Math.max(low - value, value - high);
    return level == 0 && inclusive ? -Float.MIN_NORMAL : level;
  }

  /** A gap is filled from its nearest value, which a slice read alone does not know. */
  void readLevels(int frame, int slice, float[] into, int at) {
    planes.read(planes.pixels(slice, frame), 0, planes.area(), into, at);
    for (int cell = at; cell < at + planes.area(); cell++) {
      into[cell] = level(into[cell]);
      if (!Float.isFinite(into[cell])) {
        throw new BadInputException(
            "Slice "
                + (slice + 1)
                + " has pixels that are NaN or infinite, which a run in slabs cannot fill in."
                + " Replace them, or make a mask.");
      }
    }
  }

  @Override
  public void readLabels(int frame, int slice, int[] into, int at) {
    float[] values = planes.volume(frame, slice, 1, Job.SERIAL);
    for (int n = 0; n < values.length; n++) {
      boolean inside = hasLevels() ? level(values[n]) < 0 : values[n] >= low && values[n] <= high;
      into[at + n] = inside ? 1 : 0;
    }
  }

  @Override
  public Geometry geometry(Grid grid, int frame, int firstSlice, boolean[] periodic, Job job) {
    float[] levels = planes.volume(frame, firstSlice, grid.size(2), job);
    boolean finite = true;
    for (int cell = 0; cell < levels.length; cell++) {
      levels[cell] = level(levels[cell]);
      finite &= Float.isFinite(levels[cell]);
    }
    if (finite && !patchy) {
      return Geometries.fromLevel(grid, levels, periodic, job);
    }
    float[] raw = planes.volume(frame, firstSlice, grid.size(2), job);
    if (!hasLevels()) {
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
