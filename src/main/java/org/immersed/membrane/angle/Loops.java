package org.immersed.membrane.angle;

import org.immersed.membrane.scheme.Spectra;
import org.immersed.membrane.structure.Structure;

/** All closed curves as s = |∂X/∂α|, the tangent angle θ, and the mean of each one's markers. */
final class Loops {
  final double[] stretches;
  final double[] angles;

  /** Two for each curve. */
  final double[] centres;

  private final Structure structure;
  private final Spectra spectra;
  private final double[] xs;
  private final double[] ys;

  Loops(Structure structure, Spectra spectra) {
    this.structure = structure;
    this.spectra = spectra;
    stretches = new double[structure.markerCount()];
    angles = new double[stretches.length];
    xs = new double[stretches.length];
    ys = new double[stretches.length];
    centres = new double[2 * structure.bodyCount()];
  }

  void read(double[] points) {
    for (int body = 0; body < structure.bodyCount(); body++) {
      int first = structure.first(body);
      int count = structure.first(body + 1) - first;
      mean(points, body, centres);
      for (int n = first; n < first + count; n++) {
        xs[n] = points[3 * n];
        ys[n] = points[3 * n + 1];
      }
      spectra.derive(xs, first, count, xs);
      spectra.derive(ys, first, count, ys);
      for (int n = first; n < first + count; n++) {
        stretches[n] = Math.hypot(xs[n], ys[n]);
        double before = n == first ? 0 : angles[n - 1];
        angles[n] = before + Math.IEEEremainder(Math.atan2(ys[n], xs[n]) - before, 2 * Math.PI);
      }
    }
  }

  /** Sets a body's two entries to the mean of its markers' vectors. */
  void mean(double[] vectors, int body, double[] means) {
    for (int axis = 0; axis < 2; axis++) {
      double sum = 0;
      for (int n = structure.first(body); n < structure.first(body + 1); n++) {
        sum += vectors[3 * n + axis];
      }
      means[2 * body + axis] = sum / (structure.first(body + 1) - structure.first(body));
    }
  }

  /** Integrates the tangents. Every marker serves as a reference point, through their mean. */
  double[] write(double[] points) {
    for (int body = 0; body < structure.bodyCount(); body++) {
      int first = structure.first(body);
      int count = structure.first(body + 1) - first;
      for (int n = first; n < first + count; n++) {
        xs[n] = stretches[n] * Math.cos(angles[n]);
        ys[n] = stretches[n] * Math.sin(angles[n]);
      }
      spectra.integrate(xs, first, count, xs);
      spectra.integrate(ys, first, count, ys);
      for (int n = first; n < first + count; n++) {
        points[3 * n] = centres[2 * body] + xs[n];
        points[3 * n + 1] = centres[2 * body + 1] + ys[n];
        points[3 * n + 2] = 0;
      }
    }
    return points;
  }

  /** The mean of ∂θ/∂α. The angle gains a whole number of turns round a curve. */
  private double meanTurning(int body) {
    int first = structure.first(body);
    int count = structure.first(body + 1) - first;
    double turns = Math.rint((angles[first + count - 1] - angles[first]) / (2 * Math.PI));
    return 2 * Math.PI * turns / count;
  }

  /** Fills in the part of θ that is not periodic. */
  void ramp(double[] result) {
    for (int body = 0; body < structure.bodyCount(); body++) {
      double even = meanTurning(body);
      for (int n = structure.first(body); n < structure.first(body + 1); n++) {
        result[n] = even * (n - structure.first(body));
      }
    }
  }

  /** Fills in ∂θ/∂α. */
  void turning(double[] result) {
    ramp(result);
    for (int body = 0; body < structure.bodyCount(); body++) {
      int first = structure.first(body);
      int end = structure.first(body + 1);
      double even = meanTurning(body);
      for (int n = first; n < end; n++) {
        result[n] = angles[n] - result[n];
      }
      spectra.derive(result, first, end - first, result);
      for (int n = first; n < end; n++) {
        result[n] += even;
      }
    }
  }

  /** Makes this a·x + b·y. Either may be this. */
  void combine(double a, Loops x, double b, Loops y) {
    for (int n = 0; n < angles.length; n++) {
      stretches[n] = a * x.stretches[n] + b * y.stretches[n];
      angles[n] = a * x.angles[n] + b * y.angles[n];
    }
    for (int n = 0; n < centres.length; n++) {
      centres[n] = a * x.centres[n] + b * y.centres[n];
    }
  }
}
