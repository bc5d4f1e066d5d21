package org.immersed.transform;

import java.util.Arrays;
import java.util.function.Consumer;
import org.immersed.grid.Field;
import org.immersed.grid.Job;

/**
 * Some lines of a field, copied side by side into the lanes of complex rows that fit in a cache.
 */
final class LineBatch {
  final double[][] re;
  final double[][] im;
  final Fourier fourier;

  private final Lines lines;
  private Field realPart;
  private Field imaginaryPart;
  private int first;
  private int count;

  /** How many lines further on the imaginary part is taken from. */
  private int offset;

  private LineBatch(Lines lines, int length, int lanes) {
    this.lines = lines;
    // With its header, a row of 8 k + 6 values fills whole cache lines, so all rows align alike.
    int width = lanes < Fourier.FEWEST_LANES ? lanes : (lanes + 1) / 8 * 8 + 6;
    re = new double[length][];
    im = new double[length][];
    for (int row = 0; row < length; row++) {
      re[row] = new double[width];
      im[row] = new double[width];
    }
    fourier = Fourier.of(length, width);
  }

  /** Copies one position of the lines into a row. */
  void load(int position, int row) {
    int partners = partners();
    lines.copy(realPart, position, first, count, re[row], false);
    lines.copy(imaginaryPart, position, first + offset, partners, im[row], false);
    // Unused lanes would otherwise grow without bound from one batch to the next.
    Arrays.fill(re[row], count, re[row].length, 0);
    Arrays.fill(im[row], partners, im[row].length, 0);
  }

  void store(int position, int row) {
    lines.copy(realPart, position, first, count, re[row], true);
    lines.copy(imaginaryPart, position, first + offset, partners(), im[row], true);
  }

  void clear(int row) {
    Arrays.fill(re[row], 0);
    Arrays.fill(im[row], 0);
  }

  /** Multiplies a row by cos + i sin. */
  void rotate(int row, double cos, double sin) {
    if (cos != 1 || sin != 0) {
      Butterflies.rotate(re[row], im[row], cos, sin);
    }
  }

  /** Adds a multiple of another row to a row. */
  void add(int row, int other, double weight) {
    Butterflies.add(re[row], re[other], weight);
    Butterflies.add(im[row], im[other], weight);
  }

  private int partners() {
    return Math.min(count, lines.count() - offset - first);
  }

  /**
   * Deals all the lines out to threads, batch by batch. The lines of a real field go in pairs, one
   * from each half. Lanes do not affect each other, so the size of a batch never changes a result.
   */
  static final class Dealer {
    private static final int MOST_LANES = 134;

    /** A batch is split for more threads only while it keeps this many lanes and cells. */
    private static final int LEAST_LANES = 30;

    private static final int LEAST_CELLS = 8192;

    private final Lines lines;
    private final int length;
    private final Job job;
    private final int offset;
    private final int sequences;
    private final int lanes;

    /** By worker, made on first use. */
    private final LineBatch[] batches;

    Dealer(Lines lines, int length, boolean paired, Job job) {
      this.lines = lines;
      this.length = length;
      this.job = job;
      sequences = paired ? (lines.count() + 1) / 2 : lines.count();
      offset = paired ? sequences : 0;
      int fewest = (sequences - 1) / MOST_LANES + 1;
      int even = ((fewest - 1) / job.threads() + 1) * job.threads();
      int most = sequences / Math.max(LEAST_LANES, LEAST_CELLS / length);
      lanes = (sequences - 1) / Math.max(fewest, Math.min(even, most)) + 1;
      batches = new LineBatch[job.threads()];
    }

    /** If the lines are paired, the two parts are one and the same field. */
    void forEach(Field real, Field imaginary, Consumer<LineBatch> action) {
      job.forEach(
          sequences,
          lanes,
          (worker, from, to) -> {
            if (batches[worker] == null) {
              batches[worker] = new LineBatch(lines, length, lanes);
            }
            LineBatch batch = batches[worker];
            batch.realPart = real;
            batch.imaginaryPart = imaginary;
            batch.first = from;
            batch.count = to - from;
            batch.offset = offset;
            action.accept(batch);
            batch.realPart = null;
            batch.imaginaryPart = null;
          });
    }
  }
}
