package org.immersed.transform;

/**
 * The hot loops of the transforms. Each runs over the lanes of whole rows with one index and a
 * short body, which is the form that HotSpot vectorises. A complex row is two arrays, named with r
 * and i.
 */
final class Butterflies {
  private Butterflies() {}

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
    for (int lane = 0; lane < ar.length; lane++) {
      double sumR = ar[lane] + br[lane];
      double sumI = ai[lane] + bi[lane];
      double gapR = ar[lane] - br[lane];
      double gapI = ai[lane] - bi[lane];
      ar[lane] = cos * sumR - sin * gapI;
      ai[lane] = cos * sumI + sin * gapR;
      br[lane] = -cos * gapI - sin * sumR;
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
      double gapI = -sin * ar[lane] - cos * br[lane];
      ar[lane] = sumR + gapR;
      ai[lane] = sumI + gapI;
      br[lane] = sumR - gapR;
      bi[lane] = sumI - gapI;
    }
  }
}
