package org.immersed.transform;

/**
 * The hot loops of the transforms. Each runs over the lanes of whole rows with one index and a
 * short body, which is the form that HotSpot vectorises. A complex row is two arrays, named with r
 * and i.
 */
final class Butterflies {
  private static final double SIN_60 = Math.sqrt(0.75);
  private static final double COS_72 = Math.cos(0.4 * Math.PI);
  private static final double SIN_72 = Math.sin(0.4 * Math.PI);
  private static final double COS_144 = Math.cos(0.8 * Math.PI);
  private static final double SIN_144 = Math.sin(0.8 * Math.PI);

  private Butterflies() {}

  /** With w = cos + i sin: a ← a + w b and b ← a − w b. */
  static void two(double[] ar, double[] ai, double[] br, double[] bi, double cos, double sin) {
    for (int lane = 0; lane < ar.length; lane++) {
      double re = ar[lane];
      double im = ai[lane];
      double turnedR = cos * br[lane] - sin * bi[lane];
      double turnedI = cos * bi[lane] + sin * br[lane];
      ar[lane] = re + turnedR;
      ai[lane] = im + turnedI;
      br[lane] = re - turnedR;
      bi[lane] = im - turnedI;
    }
  }

  /** a ← v a + w b and b ← v a − w b. */
  static void sumAndGap(
      double[] ar,
      double[] ai,
      double[] br,
      double[] bi,
      double vr,
      double vi,
      double wr,
      double wi) {
    for (int lane = 0; lane < ar.length; lane++) {
      double re = vr * ar[lane] - vi * ai[lane];
      double im = vr * ai[lane] + vi * ar[lane];
      double turnedR = wr * br[lane] - wi * bi[lane];
      double turnedI = wr * bi[lane] + wi * br[lane];
      ar[lane] = re + turnedR;
      ai[lane] = im + turnedI;
      br[lane] = re - turnedR;
      bi[lane] = im - turnedI;
    }
  }

  /** a ← a + i b and b ← a − i b. */
  static void quarterTurn(double[] ar, double[] ai, double[] br, double[] bi) {
    for (int lane = 0; lane < ar.length; lane++) {
      double re = ar[lane];
      double im = ai[lane];
      double otherR = br[lane];
      double otherI = bi[lane];
      ar[lane] = re - otherI;
      ai[lane] = im + otherR;
      br[lane] = re + otherI;
      bi[lane] = im - otherR;
    }
  }

  /** Three terms' transform, from the first term a and the others' sum b and gap c. */
  static void three(double[] ar, double[] ai, double[] br, double[] bi, double[] cr, double[] ci) {
    for (int lane = 0; lane < ar.length; lane++) {
      double re = ar[lane];
      double im = ai[lane];
      double sumR = br[lane];
      double sumI = bi[lane];
      double gapR = SIN_60 * cr[lane];
      double gapI = SIN_60 * ci[lane];
      double midR = re - 0.5 * sumR;
      double midI = im - 0.5 * sumI;
      ar[lane] = re + sumR;
      ai[lane] = im + sumI;
      br[lane] = midR + gapI;
      bi[lane] = midI - gapR;
      cr[lane] = midR - gapI;
      ci[lane] = midI + gapR;
    }
  }

  /** One part of five terms: the cosine series of a and two sums, the sine series of two gaps. */
  static void five(double[] a, double[] sum1, double[] sum2, double[] gap2, double[] gap1) {
    for (int lane = 0; lane < a.length; lane++) {
      double first = a[lane];
      double s1 = sum1[lane];
      double s2 = sum2[lane];
      double g2 = gap2[lane];
      double g1 = gap1[lane];
      a[lane] = first + s1 + s2;
      sum1[lane] = first + COS_72 * s1 + COS_144 * s2;
      sum2[lane] = first + COS_144 * s1 + COS_72 * s2;
      gap2[lane] = SIN_72 * g2 - SIN_144 * g1;
      gap1[lane] = -SIN_72 * g1 - SIN_144 * g2;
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
      double sumR = ar[lane] + br[lane];
      double sumI = ai[lane] + bi[lane];
      double gapR = ar[lane] - br[lane];
      double gapI = ai[lane] - bi[lane];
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
      double sumR = cos * ar[lane] - sin * br[lane];
      double sumI = cos * ai[lane] - sin * bi[lane];
      double gapR = sin * ai[lane] + cos * bi[lane];
      double gapI = sin * ar[lane] + cos * br[lane];
      ar[lane] = sumR + gapR;
      ai[lane] = sumI - gapI;
      br[lane] = sumR - gapR;
      bi[lane] = sumI + gapI;
    }
  }
}
