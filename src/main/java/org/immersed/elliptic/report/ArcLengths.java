package org.immersed.elliptic.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.immersed.elliptic.WallSample;
import org.immersed.geometry.Curve;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Outlines;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/** Places the wall samples of a 2D solution along their objects' outlines, and orders them so. */
public final class ArcLengths {
  /** Cells along the side of a bin. A sample lies within two cells of a point of its outline. */
  private static final int BIN = 2;

  private final Grid grid;
  private final int columns;
  private final List<Curve> curves = new ArrayList<>();

  /** For each curve, its number among its object's outlines, from 1. */
  private final List<Integer> numbers = new ArrayList<>();

  /** The outlines' points are numbered from 1 and chained within each bin; 0 ends a chain. */
  private final int[] firstInBin;

  private final int[] nextInBin;
  private final int[] curveOfPoint;
  private final int[] firstPoint;
  private final int[] curveOfSample;
  private final double[] arcs;
  private final int[] order;

  /** For each outline and side, the summed lengths of its samples. */
  private final double[] covered;

  /** The outlines are those of the geometry that was solved on. */
  public ArcLengths(Geometry geometry, Outlines outlines, List<WallSample> samples, Job job) {
    grid = geometry.grid();
    for (int label : geometry.objects()) {
      curves.addAll(outlines.walls(label));
      IntStream.rangeClosed(1, outlines.walls(label).size()).forEach(numbers::add);
    }
    columns = grid.size(0) / BIN + 3;
    firstInBin = new int[columns * (grid.size(1) / BIN + 3)];
    nextInBin = new int[curves.stream().mapToInt(Curve::size).sum() + 1];
    curveOfPoint = new int[nextInBin.length];
    firstPoint = new int[curves.size()];
    fillBins();
    curveOfSample = new int[samples.size()];
    arcs = new double[samples.size()];
    job.forEach(
        arcs.length,
        4096,
        (worker, from, to) -> {
          for (int sample = from; sample < to; sample++) {
            place(sample, samples.get(sample));
          }
        });
    order = sorted(samples);
    covered = new double[2 * curves.size() + 2];
    for (int sample = 0; sample < arcs.length; sample++) {
      covered[run(sample, samples.get(sample))] += samples.get(sample).area();
    }
  }

  /** The index of the sample at a rank: by object, outline, side and arc length. */
  public int sampleAt(int rank) {
    return order[rank];
  }

  /** Which of its object's outlines a sample lies on, from 1; NaN if none is near. */
  public double outline(int sample) {
    return curveOfSample[sample] == curves.size() ? Double.NaN : numbers.get(curveOfSample[sample]);
  }

  /** From the first point of that outline. */
  public double arcLength(int sample) {
    return arcs[sample];
  }

  /** A sample's length, scaled so that those of one side add up to their outline's. */
  public double length(int index, WallSample sample) {
    int curve = curveOfSample[index];
    double scale =
        curve == curves.size() ? 1 : curves.get(curve).length() / covered[run(index, sample)];
    // Where only a part of the outline has this side solved, the sum says nothing.
    return sample.area() * (Math.abs(scale - 1) < 0.05 ? scale : 1);
  }

  private int run(int index, WallSample sample) {
    return 2 * curveOfSample[index] + (sample.label() == 0 ? 1 : 0);
  }

  private void fillBins() {
    for (int index = 0, point = 1; index < curves.size(); index++) {
      Curve curve = curves.get(index);
      firstPoint[index] = point;
      for (int n = 0; n < curve.size(); n++, point++) {
        int bin = bin(curve.x(n), curve.y(n));
        curveOfPoint[point] = index;
        nextInBin[point] = firstInBin[bin];
        firstInBin[bin] = point;
      }
    }
  }

  private int bin(double x, double y) {
    return binAlong(0, x) + columns * binAlong(1, y);
  }

  private int binAlong(int axis, double coordinate) {
    int cell = (int) (grid.positionOf(axis, coordinate) + 0.5);
    return Math.max(0, Math.min(cell, grid.size(axis) - 1)) / BIN + 1;
  }

  /** Projects a sample on the nearest segment that starts in its bin or one beside it. */
  private void place(int index, WallSample sample) {
    int object = sample.label() == 0 ? sample.other() : sample.label();
    double x = sample.position(0);
    double y = sample.position(1);
    int middle = bin(x, y);
    double least = Double.POSITIVE_INFINITY;
    curveOfSample[index] = curves.size();
    arcs[index] = Double.NaN;
    for (int near = 0; near < 9; near++) {
      int bin = middle + near % 3 - 1 + (near / 3 - 1) * columns;
      for (int point = firstInBin[bin]; point != 0; point = nextInBin[point]) {
        Curve curve = curves.get(curveOfPoint[point]);
        int start = point - firstPoint[curveOfPoint[point]];
        int end = start + 1 < curve.size() ? start + 1 : curve.isClosed() ? 0 : start;
        double alongX = curve.x(end) - curve.x(start);
        double alongY = curve.y(end) - curve.y(start);
        double square = Math.max(alongX * alongX + alongY * alongY, Double.MIN_NORMAL);
        double share = ((x - curve.x(start)) * alongX + (y - curve.y(start)) * alongY) / square;
        share = share < 0 ? 0 : share > 1 ? 1 : share;
        double offX = curve.x(start) + share * alongX - x;
        double offY = curve.y(start) + share * alongY - y;
        if (curve.label() == object && offX * offX + offY * offY < least) {
          least = offX * offX + offY * offY;
          curveOfSample[index] = curveOfPoint[point];
          arcs[index] = curve.arcLength(start) + share * Math.sqrt(square);
        }
      }
    }
  }

  /** Counts samples into runs of one outline and side, then sorts each by its arcs' float bits. */
  private int[] sorted(List<WallSample> samples) {
    int[] runs = new int[arcs.length];
    Arrays.setAll(runs, sample -> run(sample, samples.get(sample)));
    int[] ends = new int[2 * curves.size() + 3];
    for (int run : runs) {
      ends[run + 1]++;
    }
    for (int run = 1; run < ends.length; run++) {
      ends[run] += ends[run - 1];
    }
    long[] keys = new long[arcs.length];
    for (int sample = 0; sample < keys.length; sample++) {
      keys[ends[runs[sample]]++] = (long) Float.floatToIntBits((float) arcs[sample]) << 32 | sample;
    }
    for (int run = 0; run + 1 < ends.length; run++) {
      Arrays.sort(keys, run == 0 ? 0 : ends[run - 1], ends[run]);
    }
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }
}
