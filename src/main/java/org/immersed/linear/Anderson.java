package org.immersed.linear;

import java.util.Arrays;
import org.immersed.grid.Job;

/**
 * Anderson acceleration of x ← x + M (b − A x) (Walker and Ni, "Anderson acceleration for
 * fixed-point iterations"): left-preconditioned GMRES, cut to its last few steps. It suits an
 * unsymmetric or complex A that M nearly inverts. An indefinite A needs {@link Gmres}.
 *
 * <p>It minimises M r, which estimates the error of x in the units of x, and stops at max |M r| ≤
 * tolerance max |x|, so the scale of a row does not matter. Every residual is computed afresh,
 * which lets past steps be kept in single precision: a large real system takes 40 bytes an unknown.
 */
public final class Anderson extends KrylovSolver {
  private static final int HISTORY_NUMBERS = 1 << 23;
  private static final int GRAIN = 1 << 13;

  /** A past step is dropped if less than this share of its square is new. */
  private static final double DEPENDENT = 1e-9;

  /** Where the imaginary parts start; 0 in a real system. */
  private final int imaginary;

  private final int size;
  private final double[] residual;
  private final double[] correction;

  /** Past changes of M r, and of x + M r, each in units of ‖M r‖ at its start. */
  private final float[][] changes;

  private final float[][] moves;

  /** Inner products among the changes, and in the last column with M r, in real form. */
  private final double[][] gram;

  private final double[][] factor;
  private final double[] weights;
  private final double[][] partialSums;

  /** For a real system. */
  public Anderson(int size, LinearOperator operator, LinearOperator preconditioner, Job job) {
    this(size, 0, operator, preconditioner, job);
  }

  private Anderson(
      int size, int imaginary, LinearOperator operator, LinearOperator preconditioner, Job job) {
    super(size + imaginary, operator, preconditioner, job);
    this.size = size;
    this.imaginary = imaginary;
    int depth = Math.max(3, Math.min(8, HISTORY_NUMBERS / Math.max(1, size)));
    residual = vectors.create();
    correction = vectors.create();
    changes = new float[depth][vectors.length];
    moves = new float[depth][vectors.length];
    gram = new double[2 * depth][2 * depth + 1];
    factor = new double[2 * depth][2 * depth + 1];
    weights = new double[2 * depth];
    partialSums = new double[size / GRAIN + 1][4 * depth];
  }

  /** For {@code size} complex unknowns, in arrays twice as long. A must be linear over ℂ. */
  public static Anderson complex(
      int size, LinearOperator operator, LinearOperator preconditioner, Job job) {
    return new Anderson(size, size, operator, preconditioner, job);
  }

  @Override
  int iterate(double[] b, double[] x) {
    double unit = 0;
    for (int iterations = 0; ; iterations++) {
      residual(b, x, residual);
      preconditioner.apply(residual, correction);
      double error = vectors.largest(correction);
      if (error == 0 || converged(iterations, error / Math.max(vectors.largest(x), error))) {
        vectors.combine(1, correction, 1, x);
        return iterations;
      }
      int known = Math.min(iterations, changes.length);
      if (known > 0) {
        record((iterations - 1) % changes.length, known, 1 / unit);
        fit(2 * known);
      }
      int slot = iterations % changes.length;
      vectors.job.forEach(size, GRAIN, (w, from, to) -> step(x, known, slot, 1 / error, from, to));
      unit = error;
    }
  }

  /** Completes the last step with the new M r, and takes its products with all steps. */
  private void record(int last, int known, double scale) {
    vectors.job.forEach(
        size,
        GRAIN,
        (worker, from, to) -> {
          complete(last, scale, from, to);
          if (imaginary > 0) {
            complete(last, scale, from + imaginary, to + imaginary);
          }
          double[] sums = partialSums[from / GRAIN];
          Arrays.fill(sums, 0);
          for (int k = 0; k < known; k++) {
            addProducts(changes[k], 0, last, 0, 1, from, to, sums, 4 * k);
            if (imaginary > 0) {
              addProducts(changes[k], imaginary, last, imaginary, 1, from, to, sums, 4 * k);
              addProducts(changes[k], 0, last, imaginary, 1, from, to, sums, 4 * k + 2);
              addProducts(changes[k], imaginary, last, 0, -1, from, to, sums, 4 * k + 2);
            }
          }
        });
    for (int k = 0; k < known; k++) {
      double re = total(4 * k);
      double im = total(4 * k + 2);
      setProduct(k, last, re, im);
      setProduct(last, k, re, -im);
      gram[2 * k][gram.length] = total(4 * k + 1);
      gram[2 * k + 1][gram.length] = total(4 * k + 3);
    }
  }

  private void complete(int last, double scale, int from, int to) {
    float[] change = changes[last];
    float[] move = moves[last];
    for (int i = from; i < to; i++) {
      float value = (float) (scale * correction[i]);
      change[i] += value;
      move[i] += value;
    }
  }

  private void addProducts(
      float[] change,
      int part,
      int last,
      int otherPart,
      int sign,
      int from,
      int to,
      double[] sums,
      int at) {
    float[] latest = changes[last];
    double withLatest = 0;
    double withCorrection = 0;
    for (int i = from; i < to; i++) {
      double value = change[part + i];
      withLatest += value * latest[otherPart + i];
      withCorrection += value * correction[otherPart + i];
    }
    sums[at] += sign * withLatest;
    sums[at + 1] += sign * withCorrection;
  }

  private double total(int index) {
    double sum = 0;
    for (double[] sums : partialSums) {
      sum += sums[index];
    }
    return sum;
  }

  private void setProduct(int row, int column, double re, double im) {
    gram[2 * row][2 * column] = re;
    gram[2 * row][2 * column + 1] = -im;
    gram[2 * row + 1][2 * column] = im;
    gram[2 * row + 1][2 * column + 1] = re;
  }

  /** Solves the normal equations for the mix of changes nearest to M r. */
  private void fit(int count) {
    int right = gram.length;
    for (int row = 0; row < count; row++) {
      System.arraycopy(gram[row], 0, factor[row], 0, right + 1);
      for (int above = 0; above < row; above++) {
        double ratio = isNew(above) ? factor[row][above] / factor[above][above] : 0;
        for (int column = above; column <= right; column++) {
          factor[row][column] -= ratio * factor[above][column];
        }
      }
    }
    for (int row = count - 1; row >= 0; row--) {
      double sum = factor[row][right];
      for (int column = row + 1; column < count; column++) {
        sum -= factor[row][column] * weights[column];
      }
      weights[row] = isNew(row) ? sum / factor[row][row] : 0;
    }
  }

  private boolean isNew(int row) {
    return factor[row][row] > DEPENDENT * gram[row][row];
  }

  /** x += M r − Σ weight · move, and starts the record of that step in {@code slot}. */
  private void step(double[] x, int known, int slot, double scale, int from, int to) {
    for (int part = 0; part < vectors.length; part += size) {
      Arrays.fill(residual, part + from, part + to, 0);
      for (int k = 0; k < known; k++) {
        subtract(weights[2 * k], moves[k], part, part, from, to);
        if (imaginary > 0) {
          subtract(
              (part == 0 ? -1 : 1) * weights[2 * k + 1], moves[k], size - part, part, from, to);
        }
      }
    }
    float[] change = changes[slot];
    float[] move = moves[slot];
    for (int part = 0; part < vectors.length; part += size) {
      for (int i = part + from; i < part + to; i++) {
        x[i] += correction[i] + residual[i];
        change[i] = (float) (-scale * correction[i]);
        move[i] = (float) (scale * residual[i]);
      }
    }
  }

  private void subtract(double weight, float[] move, int source, int target, int from, int to) {
    for (int i = from; i < to; i++) {
      residual[target + i] -= weight * move[source + i];
    }
  }
}
