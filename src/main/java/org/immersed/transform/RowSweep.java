package org.immersed.transform;

import org.apache.commons.math3.complex.Complex;

/**
 * Solves (2 + t) u(j) − u(j−1) − u(j+1) = g(j) along one row, for a real or a complex t.
 *
 * <p>With r + 1/r = 2 + t and |r| &lt; 1 the operator splits into two damped recurrences, y(j) =
 * g(j) + r y(j−1) and v(j) = y(j) + r v(j+1), with u = r v. They need no division and no table of
 * pivots. Their first values are sums over the row's mirror images in its edges.
 */
final class RowSweep {
  /** Adding and subtracting this rounds a decaying tail to zero before it turns denormal. */
  private static final double FLUSH = 1e-250;

  /** A term damped by this many factors of e is lost in rounding. */
  private static final double NEGLIGIBLE = 37;

  /** The sums of images are well conditioned if a row damps by this many factors of e. */
  private static final double LEAST_DAMPING = 0.25;

  private final Axis axis;
  private final double ratioR;
  private final double ratioI;

  /** How many cells a value is felt over. */
  private final int reach;

  /** y(−1) = near Σ r^j g(j) + far Σ r^j g(n−1−j). */
  private final Complex near;

  private final Complex far;

  /** v(n) over y(n−1), or over Σ r^j y(j) in a periodic row. */
  private final Complex turn;

  private RowSweep(Axis axis, Complex ratio, double damping) {
    this.axis = axis;
    ratioR = ratio.getReal();
    ratioI = ratio.getImaginary();
    reach = (int) Math.min(axis.size, NEGLIGIBLE / damping + 1);
    Complex across = reach < axis.size ? Complex.ZERO : ratio.pow(axis.size);
    if (axis.periodic) {
      near = Complex.ZERO;
      far = Complex.ONE.subtract(across).reciprocal();
      turn = far;
    } else {
      Complex echo = across.multiply(across).multiply(axis.highMirror);
      near = echo.negate().add(axis.lowMirror).reciprocal();
      far = near.multiply(across).multiply(axis.highMirror);
      turn = ratio.negate().add(axis.highMirror).reciprocal();
    }
  }

  /** Null if the row's own solutions hardly decay: it carries waves, or is nearly singular. */
  static RowSweep of(Axis axis, Complex t) {
    // This product of roots has the sign that makes |1/r| at least 1, and it cannot overflow.
    Complex root = t.sqrt().multiply(t.add(4).sqrt());
    Complex growth = t.add(root).multiply(0.5).add(1);
    double damping = Math.log(growth.abs());
    boolean decays = damping * axis.size >= LEAST_DAMPING;
    return decays ? new RowSweep(axis, growth.reciprocal(), damping) : null;
  }

  /** Replaces g by {@code scale} times u. For a real t only. */
  void solve(double[] row, double scale) {
    int last = row.length - 1;
    double start = image(near, row, 0, 1) + image(far, row, last, -1);
    ascend(row, start);
    double end = axis.periodic ? image(turn, row, 0, 1) : turn.getReal() * row[last];
    descend(row, end, scale * ratioR);
  }

  /** Replaces g by {@code scale} times u. */
  void solve(double[] re, double[] im, double scale) {
    int last = re.length - 1;
    recur(re, im, 0, 1, image(near, re, im, 0, 1).add(image(far, re, im, last, -1)));
    Complex end =
        axis.periodic ? image(turn, re, im, 0, 1) : turn.multiply(new Complex(re[last], im[last]));
    recur(re, im, last, -1, end);
    Butterflies.rotate(re, im, scale * ratioR, scale * ratioI);
  }

  private double image(Complex weight, double[] row, int edge, int step) {
    if (weight.getReal() == 0) {
      return 0;
    }
    double sum = 0;
    double power = 1;
    for (int j = 0; j < reach; j++) {
      sum += power * row[edge + step * j];
      power *= ratioR;
    }
    return weight.getReal() * sum;
  }

  private Complex image(Complex weight, double[] re, double[] im, int edge, int step) {
    if (weight.getReal() == 0 && weight.getImaginary() == 0) {
      return weight;
    }
    double sumR = 0;
    double sumI = 0;
    for (int j = reach - 1; j >= 0; j--) {
      double next = re[edge + step * j] + ratioR * sumR - ratioI * sumI;
      sumI = im[edge + step * j] + ratioR * sumI + ratioI * sumR;
      sumR = next;
    }
    return weight.multiply(new Complex(sumR, sumI));
  }

  /** Takes two cells a step, which halves the chain of operations that wait for each other. */
  private void ascend(double[] row, double start) {
    double r = ratioR;
    double square = r * r;
    double y = start;
    int j = 0;
    for (; j < row.length - 1; j += 2) {
      double first = row[j];
      row[j] = first + r * y;
      y = (row[j + 1] + r * first - FLUSH) + (square * y + FLUSH);
      row[j + 1] = y;
    }
    if (j < row.length) {
      row[j] += r * y;
    }
  }

  private void descend(double[] row, double start, double scale) {
    double r = ratioR;
    double square = r * r;
    double v = start;
    int j = row.length - 1;
    for (; j > 0; j -= 2) {
      double first = row[j];
      row[j] = scale * (first + r * v);
      v = (row[j - 1] + r * first - FLUSH) + (square * v + FLUSH);
      row[j - 1] = scale * v;
    }
    if (j == 0) {
      row[0] = scale * (row[0] + r * v);
    }
  }

  private void recur(double[] re, double[] im, int edge, int step, Complex start) {
    double yr = start.getReal();
    double yi = start.getImaginary();
    for (int count = 0, j = edge; count < re.length; count++, j += step) {
      double next = (re[j] - FLUSH) + (ratioR * yr - ratioI * yi + FLUSH);
      yi = (im[j] - FLUSH) + (ratioR * yi + ratioI * yr + FLUSH);
      yr = next;
      re[j] = yr;
      im[j] = yi;
    }
  }
}
