package org.immersed.geometry;

/**
 * A smooth curve through a row of gates, each the line from an inner to an outer pixel centre. It
 * minimises Σ w (miss)² + ∫ ℓ⁶ (dκ/ds)² ds by Gauss-Newton steps along its normals. Lines and
 * circles cost nothing, so nothing shrinks. The smoothing length ℓ doubles from step to step, and
 * falls back wherever the curve would leave its gates. Lengths are in pixels. For one thread.
 */
final class FairCurve {
  /** The first and the least smoothing length. */
  private static final double FIRST_LENGTH = 2;

  private static final double LEAST_LENGTH = 0.5;

  /** How far the unconstrained curve may pass beyond a centre before it counts as too stiff. */
  private static final double TOLERANCE = 0.12;

  /** The variance that is added to a gate's own, so that no narrow gate weighs too much. */
  private static final double LEAST_VARIANCE = 0.05;

  /** A curve that has passed a centre is held this far from it, with this weight. */
  private static final double MARGIN = 0.01;

  private static final double HOLD = 300;
  private static final double SPAN = 1.5;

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

  /** −1 or 1 where the curve is held off the inner or the outer centre. */
  private final byte[] held;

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
    held = new byte[capacity];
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
      held[i] = 0;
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
   * @param holds how many more steps may go to keeping the curve in its gates
   */
  void fit(double scale, double longest, int holds) {
    double length = FIRST_LENGTH * scale;
    boolean eased;
    while (true) {
      step(length);
      eased = ease(TOLERANCE * scale, scale);
      if (2 * length > scale * Math.min(longest, size / 4.0) || !isStiffSomewhere(length)) {
        break;
      }
      length *= 2;
    }
    if (eased) {
      step(length);
    }
    for (int round = 0; round < holds && hold(); round++) {
      step(length);
    }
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
      double bend = curvature[i] > 0.5 ? 0.25 : curvature[i] < -0.5 ? -0.25 : curvature[i] / 2;
      double aside = y * normalX[i] - x * normalY[i];
      double farAside = aside + stepY[i] * normalX[i] - stepX[i] * normalY[i];
      double out = x * normalX[i] + y * normalY[i];
      low[i] = out + bend * aside * aside;
      high[i] = out + stepX[i] * normalX[i] + stepY[i] * normalY[i] + bend * farAside * farAside;
    }
  }

  private void step(double length) {
    double[] bands = system.bands;
    double[] values = system.values;
    for (int i = 0; i < size; i++) {
      double width = high[i] - low[i];
      double weight = trust[i] / (width * width + LEAST_VARIANCE);
      double pull = weight * (low[i] + guess[i] * width);
      if (held[i] != 0) {
        weight += HOLD;
        pull += HOLD * (held[i] < 0 ? low[i] + MARGIN : high[i] - MARGIN);
      }
      lengths[i] = length < limits[i] ? length : limits[i];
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

  /** Halves the smoothing length round each gate that was missed, and tells whether any was. */
  private boolean ease(double tolerance, double scale) {
    boolean any = false;
    for (int i = 0; i < size; i++) {
      if (low[i] > tolerance || high[i] < -tolerance) {
        any = true;
        double limit = Math.max(lengths[i] / 2, LEAST_LENGTH * scale);
        int reach = Math.min((int) (SPAN * lengths[i]) + 1, size);
        for (int n = i - reach; n <= i + reach; n++) {
          int at = !closed ? n : n < 0 ? n + size : n >= size ? n - size : n;
          if (at >= 0 && at < size && limit < limits[at]) {
            limits[at] = limit;
          }
        }
      }
    }
    return any;
  }

  /** Whether a stretch is left that is long enough to gain from a greater smoothing length. */
  private boolean isStiffSomewhere(double length) {
    int run = 0;
    for (int i = 0; i < size; i++) {
      run = limits[i] > length ? run + 1 : 0;
      if (run == size || run > 4 * length) {
        return true;
      }
    }
    return false;
  }

  /** Holds the curve at the gates that it has left, and tells whether there are new ones. */
  private boolean hold() {
    boolean any = false;
    for (int i = 0; i < size; i++) {
      if (held[i] == 0 && (low[i] > 0 || high[i] < 0)) {
        held[i] = (byte) (low[i] > 0 ? -1 : 1);
        any = true;
      }
    }
    return any;
  }
}
