package org.immersed.membrane.scheme;

import org.immersed.linear.LinearOperator;
import org.immersed.membrane.force.Elasticity;
import org.immersed.membrane.structure.Layer;
import org.immersed.membrane.structure.Shapes;
import org.immersed.membrane.structure.Structure;

/**
 * A preconditioner for I + τ M K: each closed curve is taken as flat and even, so that its normal
 * and its tangential moves are divided by a symbol. Other bodies are left alone.
 */
final class RippleFilter implements LinearOperator {
  /** The mobilities are tabulated at wave numbers this ratio apart, down from one a cell. */
  private static final double RATIO = 1.25;

  private static final int WAVES = 40;

  private final Structure structure;
  private final Shapes shapes;
  private final Ripples ripples;
  private final Spectra spectra = new Spectra();
  private final double shortest;
  private final double[][] mobilities = new double[2][WAVES + 2];
  private double[] normals = new double[0];
  private double[] part;

  /** For the normal and the tangent, each body's factors by its first marker plus the mode. */
  private double[][] factors;

  RippleFilter(Motion motion) {
    structure = motion.structure;
    shapes = new Shapes(structure);
    ripples = motion.ripples;
    shortest = 2 * Math.PI / motion.flow.grid().minSpacing();
  }

  private boolean takes(int body) {
    return structure.form(body).isCurve() && !structure.isNetwork() && !isHeld(body);
  }

  private boolean isHeld(int body) {
    return structure.isPinned(structure.first(body))
        || structure.isPinned(structure.first(body + 1) - 1);
  }

  void aim(double[] points, double span, double inertia) {
    if (normals.length != points.length) {
      normals = new double[points.length];
      part = new double[points.length / 3];
      factors = new double[2][part.length];
    }
    for (int n = 0; n < WAVES + 2; n++) {
      double wave = shortest / Math.pow(RATIO, n);
      for (int way = 0; way < 2; way++) {
        mobilities[way][n] = span * ripples.mobility(inertia, wave, way == 0);
      }
    }
    for (int body = 0; body < structure.bodyCount(); body++) {
      if (takes(body)) {
        aim(body, points);
      }
    }
  }

  private void aim(int body, double[] points) {
    int first = structure.first(body);
    int count = structure.first(body + 1) - first;
    double length = shapes.shares(body, points, part);
    double ratio = length / shapes.shares(body, structure.layer(Layer.REFERENCE), part);
    shapes.volume(body, points, normals);
    for (int at = 3 * first; at < 3 * (first + count); at += 3) {
      double size = Math.sqrt(normals[at] * normals[at] + normals[at + 1] * normals[at + 1]);
      normals[at] = size > 0 ? normals[at] / size : 1;
      normals[at + 1] = size > 0 ? normals[at + 1] / size : 0;
    }
    Elasticity material = structure.elasticity(body);
    for (int mode = 0; 2 * mode <= count; mode++) {
      double wave = 2 * Math.PI * Math.max(1, mode) / length;
      double square = Math.pow(2 * count / length * Math.sin(Math.PI * mode / count), 2);
      double place = Math.max(0, Math.min(WAVES, Math.log(shortest / wave) / Math.log(RATIO)));
      for (int way = 0; way < 2; way++) {
        double[] table = mobilities[way];
        double mobility =
            table[(int) place] + place % 1 * (table[(int) place + 1] - table[(int) place]);
        double modulus =
            way == 0
                ? Math.max(0, material.tensionAt(ratio)) + material.bending() * square
                : material.slope() * ratio;
        factors[way][first + mode] = 1 / (1 + mobility * ripples.power(wave) * modulus * square);
      }
    }
  }

  @Override
  public void apply(double[] residual, double[] move) {
    System.arraycopy(residual, 0, move, 0, move.length);
    for (int body = 0; body < structure.bodyCount(); body++) {
      for (int way = 0; way < 2 && takes(body); way++) {
        int first = structure.first(body);
        int count = structure.first(body + 1) - first;
        double[] own = factors[way];
        for (int n = first; n < first + count; n++) {
          part[n] =
              residual[3 * n] * direction(n, way, 0) + residual[3 * n + 1] * direction(n, way, 1);
        }
        spectra.filter(
            part,
            first,
            count,
            wave -> own[first + (int) Math.round(wave * count / (2 * Math.PI))] - 1,
            part);
        for (int n = first; n < first + count; n++) {
          move[3 * n] += part[n] * direction(n, way, 0);
          move[3 * n + 1] += part[n] * direction(n, way, 1);
        }
      }
    }
  }

  private double direction(int marker, int way, int axis) {
    return way == 0 ? normals[3 * marker + axis] : (2 * axis - 1) * normals[3 * marker + 1 - axis];
  }
}
