package org.immersed.geometry;

import java.util.Arrays;

/**
 * A smooth curve through a row of gates, each the line from an inner to an outer pixel centre. It
 * minimises Σ w (miss)² + ∫ ℓ⁶ (dκ/ds)² ds by Gauss-Newton steps along its normals. Lines and
 * circles cost nothing, so nothing shrinks. The smoothing length ℓ goes with the root of the radius
 * of curvature, like the treads of the pixel staircase, and falls wherever the curve would leave
 * its gates. Lengths are in pixels. For one thread.
 */
final class FairCurve {
  /** The first and the least smoothing length, and how fast its bound grows from step to step. */
  private static final double FIRST_LENGTH = 2;

  private static final double LEAST_LENGTH = 0.5;
  private static final double GROWTH = 3;

  /**
   * The smoothing length over the root of the radius, and its greatest change from gate to gate.
   */
  private static final double PER_ROOT_RADIUS = 1.1;

  private static final double SLOPE = 0.17;

  /** How far the curve may pass beyond a centre before it counts as too stiff. */
  private static final double TOLERANCE = 0.2;

  /** Added to a gate's square width, so that no narrow gate weighs too much. */
  private static final double LEAST_SQUARE = 0.05;

  /** The barrier's pole lies this far beyond a centre, and it is a parabola this near the pole. */
  private static final double SLACK = 0.02;

  private static final double SOFTNESS = 0.03;

  /** The gates: the inner centre, the step to the outer, and the best guess along that step. */
  final double[] innerX;

  final double[] innerY;
  final double[] stepX;
  final double[] stepY;
  final double[] guess;
  final double[] trust;

  /** The curve's unit normal towards the outer side, and its curvature, at each gate. */
  final double[] normalX;

  final double[] normalY;
  final double[] curvature;

  /** The signed distances of a gate's two centres from the curve. */
  final double[] low;

  final double[] high;

  private final double[] xs;
  private final double[] ys;

  /** One over the distance to the next point, and two over the distance between the neighbours. */
  private final double[] nearness;

  private final double[] density;
  private final double[] lengths;
  private final double[] limits;

  private final CyclicBands system;
  private int size;
  private boolean closed;

  /** Where a closed curve is after one lap; not zero if it winds round a periodic axis. */
  private double lapX;

  private double lapY;

  FairCurve(int capacity) {
    innerX = new double[capacity];
    innerY = new double[capacity];
    stepX = new double[capacity];
    stepY = new double[capacity];
    guess = new double[capacity];
    trust = new double[capacity];
    normalX = new double[capacity];
    normalY = new double[capacity];
    curvature = new double[capacity];
    low = new double[capacity];
    high = new double[capacity];
    xs = new double[capacity + 1];
    ys = new double[capacity + 1];
    nearness = new double[capacity];
    density = new double[capacity];
    lengths = new double[capacity];
    limits = new double[capacity];
    system = new CyclicBands(capacity);
  }

  /** Lays a first curve through at least three gates. It runs with the outer side on its left. */
  void start(int gates, boolean loop, double shiftX, double shiftY) {
    size = gates;
    closed = loop;
    lapX = shiftX;
    lapY = shiftY;
    for (int i = 0; i < size; i++) {
      xs[i] = innerX[i] + stepX[i] / 2;
      ys[i] = innerY[i] + stepY[i] / 2;
      limits[i] = Double.POSITIVE_INFINITY;
    }
    for (int pass = 0; pass < (size < 12 ? 1 : 2); pass++) {
      blur(xs, lapX);
      blur(ys, lapY);
    }
    measure();
  }

  /**
   * Fits at least four gates, or seven in a loop.
   *
   * @param scale the size of a pixel, which is above 1 if its sides are unequal
   * @param longest the greatest smoothing length
   * @param centrings how many steps draw the curve to the analytic centre of its gates
   */
  void fit(double scale, double longest, int centrings) {
    double bound = FIRST_LENGTH * scale;
    Arrays.fill(lengths, 0, size, bound);
    step(false);
    boolean bounded = true;
    while (bounded && bound < longest * scale) {
      bound *= GROWTH;
      ease(scale);
      bounded = chooseLengths(bound, scale);
      step(false);
    }
    for (int round = 0; round < Math.max(centrings, 1); round++) {
      if (ease(scale) || centrings > 0) {
        chooseLengths(bound, scale);
        step(centrings > 0);
      }
    }
  }

  /**
   * Where the curve passes a gate, from 0 at the inner centre to 1 at the outer. If {@code lifted},
   * it is κ/12 farther out, which is what the chords between passages cut off on average.
   */
  double passage(int gate, boolean lifted) {
    double lift = lifted ? bend(gate) / 6 : 0;
    double inside = lift - low[gate] > 1e-5 ? lift - low[gate] : 1e-5;
    double outside = high[gate] - lift > 1e-5 ? high[gate] - lift : 1e-5;
    double bow = bow(gate);
    double rise = inside + outside - bow;
    return 2 * inside / (rise + Math.sqrt(rise * rise + 4 * bow * inside));
  }

  /** At t along a gate, the distance from the curve is less than linear by this times t (1 − t). */
  private double bow(int gate) {
    double aside = stepY[gate] * normalX[gate] - stepX[gate] * normalY[gate];
    return bend(gate) * aside * aside;
  }

  /** Half the curvature, within what pixels can show. */
  private double bend(int gate) {
    return curvature[gate] > 0.5 ? 0.25 : curvature[gate] < -0.5 ? -0.25 : curvature[gate] / 2;
  }

  private void blur(double[] values, double lap) {
    double before = closed ? values[size - 1] - lap : 2 * values[0] - values[1];
    values[size] = closed ? values[0] + lap : 2 * values[size - 1] - values[size - 2];
    for (int i = 0; i < size; i++) {
      double own = values[i];
      values[i] = (before + 2 * own + values[i + 1]) / 4;
      before = own;
    }
  }

  /** Finds the circle through each point and its neighbours, and the gate's distances from it. */
  private void measure() {
    xs[size] = xs[0] + lapX;
    ys[size] = ys[0] + lapY;
    int before = closed ? size - 1 : 0;
    double backX = xs[before + 1] - xs[before];
    double backY = ys[before + 1] - ys[before];
    double back = Math.sqrt(backX * backX + backY * backY + 1e-12);
    double backRate = 1 / back;
    nearness[before] = backRate;
    for (int i = closed ? 0 : 1; i < (closed ? size : size - 1); i++) {
      double aheadX = xs[i + 1] - xs[i];
      double aheadY = ys[i + 1] - ys[i];
      double ahead = Math.sqrt(aheadX * aheadX + aheadY * aheadY + 1e-12);
      double rate = 1 / ahead;
      // This sum lies along the circle's tangent, and is as long as the chord of the neighbours.
      double x = backX * backRate * ahead + aheadX * rate * back;
      double y = backY * backRate * ahead + aheadY * rate * back;
      double inverse = 1 / Math.sqrt(x * x + y * y + 1e-12);
      normalX[i] = y * inverse;
      normalY[i] = -x * inverse;
      curvature[i] = 2 * (backX * aheadY - backY * aheadX) * backRate * rate * inverse;
      nearness[i] = rate < 5 ? rate : 5;
      density[i] = inverse < 2.5 ? 2 * inverse : 5;
      backX = aheadX;
      backY = aheadY;
      back = ahead;
      backRate = rate;
    }
    if (!closed) {
      extend(0, 1, 0);
      extend(size - 1, size - 2, size - 2);
    }
    measureGates();
  }

  /** An end lies on its neighbour's circle, so their normals mirror each other in their chord. */
  private void extend(int end, int next, int chord) {
    double x = (xs[chord + 1] - xs[chord]) * nearness[chord];
    double y = (ys[chord + 1] - ys[chord]) * nearness[chord];
    double along = 2 * (normalX[next] * x + normalY[next] * y);
    normalX[end] = normalX[next] - along * x;
    normalY[end] = normalY[next] - along * y;
    curvature[end] = curvature[next];
  }

  private void measureGates() {
    for (int i = 0; i < size; i++) {
      double x = innerX[i] - xs[i];
      double y = innerY[i] - ys[i];
      double bend = bend(i);
      double aside = y * normalX[i] - x * normalY[i];
      double farAside = aside + stepY[i] * normalX[i] - stepX[i] * normalY[i];
      double out = x * normalX[i] + y * normalY[i];
      low[i] = out + bend * aside * aside;
      high[i] = out + stepX[i] * normalX[i] + stepY[i] * normalY[i] + bend * farAside * farAside;
    }
  }

  /** With {@code centring} a logarithmic barrier on both centres stands for the squared miss. */
  private void step(boolean centring) {
    double[] bands = system.bands;
    double[] values = system.values;
    for (int i = 0; i < size; i++) {
      double weight;
      double pull;
      if (centring && trust[i] == 1) {
        double inside = SLACK - low[i];
        double outside = SLACK + high[i];
        double a = 1 / (inside > SOFTNESS ? inside : SOFTNESS);
        double b = 1 / (outside > SOFTNESS ? outside : SOFTNESS);
        weight = (a * a + b * b) / 8;
        pull = (a * (2 - inside * a) - b * (2 - outside * b)) / 8;
      } else {
        double width = high[i] - low[i];
        weight = trust[i] / (width * width + LEAST_SQUARE);
        pull = weight * (low[i] + guess[i] * (width - bow(i) * (1 - guess[i])));
      }
      bands[4 * i] = weight;
      bands[4 * i + 1] = 0;
      bands[4 * i + 2] = 0;
      bands[4 * i + 3] = 0;
      values[i] = pull;
    }
    addBending();
    system.solve(size, closed);
    for (int i = 0; i < size; i++) {
      double move = values[i] > 1 ? 1 : values[i] < -1 ? -1 : values[i];
      xs[i] += move * normalX[i];
      ys[i] += move * normalY[i];
    }
    measure();
  }

  /** A move h along the normal changes the curvature by −h″ − κ² h. */
  private void addBending() {
    double[] bands = system.bands;
    double[] values = system.values;
    for (int p = 0; p < (closed ? size : size - 3); p++) {
      int q = p + 1 < size ? p + 1 : 0;
      int r = q + 1 < size ? q + 1 : 0;
      int s = r + 1 < size ? r + 1 : 0;
      double a = density[q] * nearness[p];
      double d = -density[r] * nearness[r];
      double fromQ = density[q] * nearness[q];
      double fromR = density[r] * nearness[q];
      double b = curvature[q] * curvature[q] - a - fromQ - fromR;
      double c = fromQ + fromR - d - curvature[r] * curvature[r];
      double cube = lengths[q] * lengths[q] * lengths[q];
      double stiffness = cube * cube * nearness[q];
      double change = curvature[r] - curvature[q];
      double sa = stiffness * a;
      double sb = stiffness * b;
      double sc = stiffness * c;
      double sd = stiffness * d;
      bands[4 * p] += sa * a;
      bands[4 * p + 1] += sa * b;
      bands[4 * p + 2] += sa * c;
      bands[4 * p + 3] += sa * d;
      bands[4 * q] += sb * b;
      bands[4 * q + 1] += sb * c;
      bands[4 * q + 2] += sb * d;
      bands[4 * r] += sc * c;
      bands[4 * r + 1] += sc * d;
      bands[4 * s] += sd * d;
      values[p] -= sa * change;
      values[q] -= sb * change;
      values[r] -= sc * change;
      values[s] -= sd * change;
    }
  }

  /** Halves the smoothing length at each gate that was missed, and tells whether any was. */
  private boolean ease(double scale) {
    boolean any = false;
    for (int i = 0; i < size; i++) {
      if (low[i] > TOLERANCE * scale || high[i] < -TOLERANCE * scale) {
        any = true;
        limits[i] = lengths[i] / 2;
      }
    }
    return any;
  }

  /** Sets the smoothing lengths, and tells whether any is held back by the bound alone. */
  private boolean chooseLengths(double bound, double scale) {
    double least = LEAST_LENGTH * scale;
    double carried = bound;
    for (int i = 0; i < size; i++) {
      double length = PER_ROOT_RADIUS * Math.sqrt(scale / Math.abs(curvature[i]));
      length = length < limits[i] ? length : limits[i];
      length = length > least ? length : least;
      carried = carried + SLOPE < bound ? carried + SLOPE : bound;
      carried = length < carried ? length : carried;
      lengths[i] = carried;
    }
    for (int i = 0; closed && i < size && carried + SLOPE < lengths[i]; i++) {
      carried += SLOPE;
      lengths[i] = carried;
    }
    boolean bounded = false;
    for (int i = size - 1; i >= 0; i--) {
      carried = i == size - 1 || lengths[i] < carried + SLOPE ? lengths[i] : carried + SLOPE;
      lengths[i] = carried;
      bounded |= carried == bound;
    }
    for (int i = size - 1; closed && i >= 0 && carried + SLOPE < lengths[i]; i--) {
      carried += SLOPE;
      lengths[i] = carried;
    }
    return bounded;
  }
}
