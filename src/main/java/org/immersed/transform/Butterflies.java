package org.immersed.transform;

/**
 * The hot loops of the transforms. A complex row is two arrays, named with r and i.
 *
 * <p>Each loop runs over the lanes of whole rows with one index and reads each array once. HotSpot
 * vectorises such a loop only if its body is short: four arrays and a dozen operations are near the
 * limit, and a loop past it is five times slower. That is why there is no radix four.
 */
final class Butterflies {
  /** Half of cos 72° − cos 144°. Half of their sum is −1/4. */
  private static final double HALF_GAP = Math.sqrt(5) / 4;

  private Butterflies() {}

  /** With w = cos + i sin: a ← a + w b and b ← a − w b. */
  static void two(double[] ar, double[] ai, double[] br, double[] bi, double cos, double sin) {
    for (int lane = 0; lane < ar.length; lane++) {
      double p = ar[lane];
      double q = ai[lane];
      double u = br[lane];
      double v = bi[lane];
      double turnedR = cos * u - sin * v;
      double turnedI = cos * v + sin * u;
      ar[lane] = p + turnedR;
      ai[lane] = q + turnedI;
      br[lane] = p - turnedR;
      bi[lane] = q - turnedI;
    }
  }

  /** The cosine series of three terms, from the first and the sum of the other two. */
  static void three(double[] first, double[] sum) {
    for (int lane = 0; lane < first.length; lane++) {
      double a = first[lane];
      double b = sum[lane];
      first[lane] = a + b;
      sum[lane] = a - 0.5 * b;
    }
  }

  /** The cosine series of five terms, from the first and the sums of the other two pairs. */
  static void five(double[] first, double[] near, double[] far) {
    for (int lane = 0; lane < first.length; lane++) {
      double a = first[lane];
      double b = near[lane];
      double c = far[lane];
      double sum = b + c;
      double gap = HALF_GAP * (b - c);
      double middle = a - 0.25 * sum;
      first[lane] = a + sum;
      near[lane] = middle + gap;
      far[lane] = middle - gap;
    }
  }

  /** Adds the first {@code count} rows, each times its weight, to {@code sum}. */
  static void addWeighted(double[] sum, double[][] rows, double[] weights, int count) {
    int j = 0;
    for (; j + 3 <= count; j += 3) {
      add(sum, rows[j], rows[j + 1], rows[j + 2], weights[j], weights[j + 1], weights[j + 2]);
    }
    if (j < count) {
      int last = count - 1;
      add(sum, rows[j], rows[last], rows[last], weights[j], j < last ? weights[last] : 0, 0);
    }
  }

  private static void add(
      double[] sum, double[] a, double[] b, double[] c, double wa, double wb, double wc) {
    for (int lane = 0; lane < sum.length; lane++) {
      sum[lane] += wa * a[lane] + wb * b[lane] + wc * c[lane];
    }
  }

  /** sum ← sum + weight a. */
  static void add(double[] sum, double[] a, double weight) {
    for (int lane = 0; lane < sum.length; lane++) {
      sum[lane] += weight * a[lane];
    }
  }

  /** a ← (cos + i sin) a. */
  static void rotate(double[] ar, double[] ai, double cos, double sin) {
    for (int lane = 0; lane < ar.length; lane++) {
      double re = ar[lane];
      double im = ai[lane];
      ar[lane] = cos * re - sin * im;
      ai[lane] = cos * im + sin * re;
    }
  }

  /** With w = cos + i sin: a ← w a + w̄ b and b ← i (w a − w̄ b). */
  static void toStanding(
      double[] ar, double[] ai, double[] br, double[] bi, double cos, double sin) {
    double minusCos = -cos;
    for (int lane = 0; lane < ar.length; lane++) {
      double p = ar[lane];
      double q = ai[lane];
      double u = br[lane];
      double v = bi[lane];
      double sumR = p + u;
      double sumI = q + v;
      double gapR = p - u;
      double gapI = q - v;
      ar[lane] = cos * sumR - sin * gapI;
      ai[lane] = cos * sumI + sin * gapR;
      br[lane] = minusCos * gapI - sin * sumR;
      bi[lane] = cos * gapR - sin * sumI;
    }
  }

  /** The adjoint of {@link #toStanding}. */
  static void toTravelling(
      double[] ar, double[] ai, double[] br, double[] bi, double cos, double sin) {
    for (int lane = 0; lane < ar.length; lane++) {
      double p = ar[lane];
      double q = ai[lane];
      double u = br[lane];
      double v = bi[lane];
      double sumR = cos * p - sin * u;
      double sumI = cos * q - sin * v;
      double gapR = sin * q + cos * v;
      double gapI = sin * p + cos * u;
      ar[lane] = sumR + gapR;
      ai[lane] = sumI - gapI;
      br[lane] = sumR - gapR;
      bi[lane] = sumI + gapI;
    }
  }
}
