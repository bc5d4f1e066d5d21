package org.immersed.wave;

import java.util.Map;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.wave.yee.Polarisation;
import org.immersed.wave.yee.WaveEdge;

/** Problems of light in vacuum round objects of one permittivity, and their runs. */
public final class Scenes {
  private Scenes() {}

  public static <T> Map<Side, T> edges(T all) {
    return Map.of(Side.LEFT, all, Side.RIGHT, all, Side.TOP, all, Side.BOTTOM, all);
  }

  /** An infinite permittivity is metal. */
  public static WaveProblem of(
      Geometry geometry, double permittivity, Polarisation field, WaveEdge edges) {
    Quantity inside =
        Double.isInfinite(permittivity) ? WaveProblem.METAL : Quantity.of(permittivity);
    return new WaveProblem(
        geometry, label -> label == 0 ? Quantity.ONE : inside, field, edges(edges));
  }

  public static Waves run(WaveProblem problem, double duration) {
    Optics optics = new Optics(problem, Job.SERIAL);
    double step = duration / Math.ceil(duration / (Waves.SAFETY * optics.stepLimit()));
    Waves waves = new Waves(optics, 1, step, duration, Job.SERIAL);
    waves.advance(duration);
    return waves;
  }

  /** Over so many steps of a closed problem: the energy's largest relative change, and max |u|. */
  public static double[] drift(WaveProblem problem, int steps) {
    Optics optics = new Optics(problem, Job.SERIAL);
    double step = Waves.SAFETY * optics.stepLimit();
    Waves waves = new Waves(optics, 1, step, steps * step, Job.SERIAL);
    double first = waves.readings().energy();
    double[] most = new double[2];
    for (int look = 0; look < 100; look++) {
      waves.advance(steps / 100 * step);
      most[0] = Math.max(most[0], Math.abs(waves.readings().energy() / first - 1));
      var field = waves.readings().outOfPlane();
      for (int cell = 0; cell < field.grid().cellCount(); cell++) {
        boolean metal = problem.permittivity(cell) == Double.POSITIVE_INFINITY;
        most[1] = metal ? most[1] : Math.max(most[1], Math.abs(field.get(cell)));
      }
    }
    return most;
  }
}
