package org.immersed.wave;

import static org.immersed.elliptic.jump.DiscScattering.ORDERS;
import static org.immersed.elliptic.jump.DiscScattering.cylinder;
import static org.immersed.elliptic.jump.DiscScattering.slope;

import org.apache.commons.math3.complex.Complex;
import org.immersed.elliptic.jump.DiscScattering;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Side;
import org.immersed.wave.yee.Polarisation;
import org.immersed.wave.yee.WallMethod;
import org.immersed.wave.yee.WaveEdge;

/** A plane wave meets a disc of radius 1. An infinite index is metal. The series is Mie's. */
public final class Mie {
  /** How the scheme is told of the disc. */
  public enum Walls {
    EXACT,
    MASK,
    STAIRCASE
  }

  /**
   * Relative: the rms errors of |E| and |E|² over the image, and the error of the scattering width.
   */
  public record Errors(double amplitude, double intensity, double width) {}

  private final double index;
  private final double k;
  private final Polarisation field;
  private final Complex[] inner = new Complex[ORDERS];
  private final Complex[] outer = new Complex[ORDERS];
  private double width;

  /** The wavelength is that in vacuum. */
  public Mie(double index, double wavelength, Polarisation field) {
    this.index = index;
    this.field = field;
    k = 2 * Math.PI / wavelength;
    boolean electric = field == Polarisation.EZ;
    Complex[] hankel = cylinder(k, true);
    Complex[] incident = cylinder(k, false);
    Complex[] within = cylinder(isMetal() ? k : index * k, false);
    for (int n = 0; n < ORDERS; n++) {
      // Outside, the wall asks for a · u = b · ∂u/∂r.
      Complex a =
          isMetal()
              ? new Complex(electric ? 1 : 0)
              : slope(within, n, index * k).divide(electric ? 1 : index * index);
      Complex b = isMetal() ? new Complex(electric ? 0 : 1) : within[n];
      Complex share =
          b.multiply(slope(incident, n, k))
              .subtract(a.multiply(incident[n]))
              .divide(a.multiply(hankel[n]).subtract(b.multiply(slope(hankel, n, k))));
      Complex weight = Complex.I.pow(n).multiply(n == 0 ? 1 : 2);
      outer[n] = share.multiply(weight);
      inner[n] = share.multiply(hankel[n]).add(incident[n]).multiply(weight).divide(within[n]);
      width += 4 / k * weight.abs() * share.abs() * share.abs();
    }
  }

  private boolean isMetal() {
    return Double.isInfinite(index);
  }

  public double scatteringWidth() {
    return width;
  }

  private Complex value(boolean inside, double x, double y) {
    return inside
        ? DiscScattering.sum(inner, index * k, false, x, y)
        : DiscScattering.sum(outer, k, true, x, y).add(new Complex(0, k * x).exp());
  }

  private double intensity(double x, double y) {
    boolean inside = Math.hypot(x, y) < 1;
    Complex here = value(inside, x, y);
    if (field == Polarisation.EZ) {
      return here.abs() * here.abs();
    }
    double h = 1e-6;
    double rise =
        Math.hypot(
            value(inside, x + h, y).subtract(here).abs(),
            value(inside, x, y + h).subtract(here).abs());
    return Math.pow(rise / h / k / (inside ? index * index : 1), 2);
  }

  /** In a box three radii wide, with the disc off the grid by {@code offset} and 0.37 of it. */
  public Errors errors(double radiusInCells, double offset, Walls walls, double periods) {
    double h = 1 / radiusInCells;
    int size = (int) (3 * radiusInCells);
    Grid grid =
        new Grid(
            new int[] {size, size},
            new double[] {h, h},
            new double[] {-1.5 + offset * h, -1.5 + 0.37 * offset * h});
    Geometry exact = Geometry.of(grid, (x, y, z) -> Math.hypot(x, y) - 1);
    double wavelength = 2 * Math.PI / k;
    WaveProblem problem =
        Scenes.of(
                walls == Walls.EXACT ? exact : DiscScattering.masked(exact),
                index * index,
                field,
                WaveEdge.OPEN)
            .withLight(Light.steady(Side.LEFT, wavelength));
    Waves waves =
        Scenes.run(
            walls == Walls.STAIRCASE ? problem.withMethod(WallMethod.STAIRCASE) : problem,
            periods * wavelength);
    Field found = waves.intensity();
    double[] errors = new double[2];
    double[] norms = new double[2];
    for (int cell = 0; cell < grid.cellCount(); cell += 7) {
      if (!isMetal() || exact.label(cell) == 0) {
        double expected = intensity(grid.centre(0, cell % size), grid.centre(1, cell / size));
        errors[0] += Math.pow(Math.sqrt(found.get(cell)) - Math.sqrt(expected), 2);
        norms[0] += expected;
        errors[1] += Math.pow(found.get(cell) - expected, 2);
        norms[1] += expected * expected;
      }
    }
    double scattered = grid.length(1) * waves.exposure().scattered() / waves.exposure().incident();
    return new Errors(
        Math.sqrt(errors[0] / norms[0]),
        Math.sqrt(errors[1] / norms[1]),
        Math.abs(scattered / width - 1));
  }
}
