package org.immersed.transform;

import org.apache.commons.math3.complex.Complex;
import org.immersed.grid.Field;

/**
 * Solves (2 + t) u(j) − u(j−1) − u(j+1) = g(j) along one row, for a real or a complex t.
 *
 * <p>With r + 1/r = 2 + t and |r| &lt; 1 the operator splits into two damped recurrences, y(j) =
 * g(j) + r y(j−1) and v(j) = y(j) + r v(j+1), with u = r v. They need no division and no table of
 * pivots. Their first values are sums over the row's mirror images in its edges. Each step waits
 * for the one before, so several rows are swept together; the same row may be named twice.
 */
final class RowSweep {
  /** Adding and subtracting this rounds a decaying tail to zero before it turns denormal. */
  private static final double FLUSH = 1e-250;

  /** A term damped by this many factors of e is lost in rounding. */
  private static final double NEGLIGIBLE = 37;

  /** The sums of images are well conditioned if a row damps by this many factors of e. */
  private static final double LEAST_DAMPING = 0.25;

  /** The row's number in its field. */
  final int row;

  private final Axis axis;
  private double ratioR;
  private double ratioI;

  /** How many cells a value is felt over. */
  private int reach;

  /** y(−1) = near Σ r^j g(j) + far Σ r^j g(n−1−j). */
  private double nearR;

  private double nearI;
  private double farR;
  private double farI;

  /** v(n) over y(n−1), or over Σ r^j y(j) in a periodic row. */
  private double turnR;

  private double turnI;

  /** The value that a complex recurrence starts from. */
  private double startR;

  private double startI;

  RowSweep(Axis axis, int row) {
    this.axis = axis;
    this.row = row;
  }

  /** Sets t. False if the row cannot be swept: it carries waves, or is nearly singular. */
  boolean prepare(double real, double imaginary) {
    if (imaginary == 0) {
      if (real >= -4 && real <= 0) {
        return false;
      }
      double root = Math.sqrt(Math.abs(real)) * Math.sqrt(Math.abs(real + 4));
      ratioR = 1 / (1 + 0.5 * (real + Math.copySign(root, real)));
      ratioI = 0;
    } else {
      // This product of roots has the sign that makes |r| at most 1, and it cannot overflow.
      Complex t = new Complex(real, imaginary);
      Complex ratio = t.add(t.sqrt().multiply(t.add(4).sqrt())).multiply(0.5).add(1).reciprocal();
      ratioR = ratio.getReal();
      ratioI = ratio.getImaginary();
    }
    double damping = -0.5 * Math.log(ratioR * ratioR + ratioI * ratioI);
    if (!(damping * axis.size >= LEAST_DAMPING)) {
      return false;
    }
    reach = (int) Math.min(axis.size, NEGLIGIBLE / damping + 1);
    weighImages();
    return true;
  }

  private void weighImages() {
    // An image in a staggered edge changes sign and lies one cell further off.
    nearR = axis.periodic ? 0 : axis.staggered ? -ratioR : axis.lowMirror;
    nearI = axis.staggered ? -ratioI : 0;
    farR = axis.periodic ? 1 : 0;
    farI = 0;
    if (reach == axis.size) {
      addEchoes();
    }
    if (axis.periodic) {
      turnR = farR;
      turnI = farI;
    } else if (!axis.staggered) {
      double gap = axis.highMirror - ratioR;
      double norm = gap * gap + ratioI * ratioI;
      turnR = gap / norm;
      turnI = ratioI / norm;
    }
  }

  /** Counts the images of images, for a row that is felt from end to end. */
  private void addEchoes() {
    Complex ratio = new Complex(ratioR, ratioI);
    Complex across = ratio.abs() == 0 ? Complex.ZERO : ratio.pow(axis.size);
    Complex near = new Complex(nearR, nearI);
    Complex far;
    if (axis.periodic) {
      far = Complex.ONE.subtract(across).reciprocal();
    } else {
      Complex back = across.multiply(axis.staggered ? near : new Complex(axis.highMirror));
      near = near.divide(Complex.ONE.subtract(near.multiply(back).multiply(across)));
      far = near.multiply(back);
    }
    nearR = near.getReal();
    nearI = near.getImaginary();
    farR = far.getReal();
    farI = far.getImaginary();
  }

  /** Replaces g by {@code scale} times u in four rows with real t. */
  static void solve(RowSweep a, RowSweep b, RowSweep c, RowSweep d, Field field, double scale) {
    double[] rowA = field.row(a.row);
    double[] rowB = field.row(b.row);
    double[] rowC = field.row(c.row);
    double[] rowD = field.row(d.row);
    double ra = a.ratioR;
    double rb = b.ratioR;
    double rc = c.ratioR;
    double rd = d.ratioR;
    double ya = a.lowStart(rowA);
    double yb = b.lowStart(rowB);
    double yc = c.lowStart(rowC);
    double yd = d.lowStart(rowD);
    for (int j = 0; j < rowA.length; j++) {
      ya = step(rowA[j], ra * ya);
      yb = step(rowB[j], rb * yb);
      yc = step(rowC[j], rc * yc);
      yd = step(rowD[j], rd * yd);
      rowA[j] = ya;
      rowB[j] = yb;
      rowC[j] = yc;
      rowD[j] = yd;
    }
    // From here on the values carried are u = r v.
    ya = ra * a.highStart(rowA);
    yb = rb * b.highStart(rowB);
    yc = rc * c.highStart(rowC);
    yd = rd * d.highStart(rowD);
    for (int j = rowA.length - 1; j >= 0; j--) {
      ya = ra * step(rowA[j], ya);
      yb = rb * step(rowB[j], yb);
      yc = rc * step(rowC[j], yc);
      yd = rd * step(rowD[j], yd);
      rowA[j] = scale * ya;
      rowB[j] = scale * yb;
      rowC[j] = scale * yc;
      rowD[j] = scale * yd;
    }
  }

  /** Replaces g by {@code scale} times u in two complex rows. */
  static void solve(RowSweep a, RowSweep b, Field real, Field imaginary, double scale) {
    a.startLow(real.row(a.row), imaginary.row(a.row));
    b.startLow(real.row(b.row), imaginary.row(b.row));
    recur(a, b, real, imaginary, true);
    a.startHigh(real.row(a.row), imaginary.row(a.row));
    b.startHigh(real.row(b.row), imaginary.row(b.row));
    recur(a, b, real, imaginary, false);
    Butterflies.rotate(real.row(a.row), imaginary.row(a.row), scale * a.ratioR, scale * a.ratioI);
    if (b != a) {
      Butterflies.rotate(real.row(b.row), imaginary.row(b.row), scale * b.ratioR, scale * b.ratioI);
    }
  }

  private static void recur(RowSweep a, RowSweep b, Field real, Field imaginary, boolean upward) {
    double[] reA = real.row(a.row);
    double[] imA = imaginary.row(a.row);
    double[] reB = real.row(b.row);
    double[] imB = imaginary.row(b.row);
    double ar = a.startR;
    double ai = a.startI;
    double br = b.startR;
    double bi = b.startI;
    for (int count = 0; count < reA.length; count++) {
      int j = upward ? count : reA.length - 1 - count;
      double nextA = step(reA[j], a.ratioR * ar - a.ratioI * ai);
      double nextB = step(reB[j], b.ratioR * br - b.ratioI * bi);
      ai = step(imA[j], a.ratioR * ai + a.ratioI * ar);
      bi = step(imB[j], b.ratioR * bi + b.ratioI * br);
      ar = nextA;
      br = nextB;
      reA[j] = ar;
      imA[j] = ai;
      reB[j] = br;
      imB[j] = bi;
    }
  }

  private static double step(double source, double carried) {
    return (source - FLUSH) + (carried + FLUSH);
  }

  private double lowStart(double[] g) {
    return image(nearR, g, 0, 1) + image(farR, g, g.length - 1, -1);
  }

  private double highStart(double[] y) {
    return axis.periodic ? image(turnR, y, 0, 1) : turnR * y[y.length - 1];
  }

  /** Sums the even and the odd cells apart, so that neither waits for the other. */
  private double image(double weight, double[] values, int edge, int step) {
    if (weight == 0) {
      return 0;
    }
    double square = ratioR * ratioR;
    double even = reach % 2 == 0 ? 0 : values[edge + step * (reach - 1)];
    double odd = 0;
    for (int j = reach / 2 * 2 - 2; j >= 0; j -= 2) {
      even = values[edge + step * j] + square * even;
      odd = values[edge + step * (j + 1)] + square * odd;
    }
    return weight * (even + ratioR * odd);
  }

  private void startLow(double[] re, double[] im) {
    startR = 0;
    startI = 0;
    addImage(nearR, nearI, re, im, false, reach);
    addImage(farR, farI, re, im, true, reach);
  }

  private void startHigh(double[] re, double[] im) {
    startR = 0;
    startI = 0;
    addImage(turnR, turnI, re, im, !axis.periodic, axis.periodic ? reach : 1);
  }

  private void addImage(
      double weightR, double weightI, double[] re, double[] im, boolean high, int cells) {
    if (weightR == 0 && weightI == 0) {
      return;
    }
    double sumR = 0;
    double sumI = 0;
    for (int depth = cells - 1; depth >= 0; depth--) {
      int j = high ? re.length - 1 - depth : depth;
      double next = re[j] + ratioR * sumR - ratioI * sumI;
      sumI = im[j] + ratioR * sumI + ratioI * sumR;
      sumR = next;
    }
    startR += weightR * sumR - weightI * sumI;
    startI += weightR * sumI + weightI * sumR;
  }
}
