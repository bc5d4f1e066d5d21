package org.immersed.wave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.wave.yee.Polarisation;
import org.immersed.wave.yee.WallMethod;
import org.immersed.wave.yee.WaveEdge;
import org.immersed.wave.yee.Yee;

/**
 * In one dimension: vacuum, then a dielectric from a wall that is {@code gap} cells past the centre
 * before the middle of a line of length 1.
 */
public record Interface(double ratio, double gap, Polarisation field, WallMethod method) {
  public static final double[] RATIOS = {1, 1.01, 2, 4, 10, 30, 100};
  public static final double[] GAPS = {
    1e-6, 0.01, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.99, 1 - 1e-6
  };

  public static List<Interface> all(WallMethod method, double[] ratios, double[] gaps) {
    List<Interface> cases = new ArrayList<>();
    for (Polarisation field : Polarisation.values()) {
      for (double ratio : ratios) {
        for (double gap : gaps) {
          cases.add(new Interface(ratio, gap, field, method));
        }
      }
    }
    return cases;
  }

  private double wall(int cells) {
    return (cells / 2 - 0.5 + gap) / cells;
  }

  private WaveProblem problem(int cells, WaveEdge ends) {
    Grid grid = new Grid(new int[] {cells, 1}, new double[] {1.0 / cells, 1}, new double[2]);
    return Scenes.of(Geometry.of(grid, (x, y, z) -> wall(cells) - x), ratio, field, ends)
        .withMethod(method);
  }

  /**
   * How far any eigenvalue of the running step lies from the unit circle, on the paper's 31 cells.
   */
  public double offCircle() {
    return offCircle(problem(31, WaveEdge.METAL));
  }

  /** The worst of so many random stacks of layers in 48 cells, with ratios up to 10,000. */
  public static double offCircleInLayers(WallMethod method, int stacks) {
    Random random = new Random(1);
    double most = 0;
    for (int stack = 0; stack < stacks; stack++) {
      double scale = 0.3 + 4 * random.nextDouble();
      double shift = 7 * random.nextDouble();
      double level = 1.6 * random.nextDouble() - 0.8;
      double ratio = Math.pow(1e4, Math.pow(random.nextDouble(), 2));
      Geometry layers =
          Geometry.of(
              Grid.ofPixels(48, 1), (x, y, z) -> scale * (Math.sin(x / scale + shift) + level));
      WaveProblem problem =
          Scenes.of(layers, ratio, Polarisation.values()[stack % 2], WaveEdge.METAL);
      most = Math.max(most, offCircle(problem.withMethod(method)));
    }
    return most;
  }

  /** What lies in metal acts on nothing, and is left out. */
  private static double offCircle(WaveProblem problem) {
    Optics optics = new Optics(problem, Job.SERIAL);
    int cells = optics.medium.size(0);
    Yee yee = new Yee(optics.stencils, Waves.SAFETY * optics.stepLimit(), Job.SERIAL);
    double[][] state = {yee.nodes(0), yee.faces(0, 0)};
    Arrays.fill(state[1], 1);
    int[] live =
        IntStream.range(0, 2 * cells)
            .filter(n -> n < cells ? !optics.medium.isMetal(n, 0) : yee.flux(n - cells, 0, 0) != 0)
            .toArray();
    double[][] matrix = new double[live.length][live.length];
    for (int from = 0; from < live.length; from++) {
      Arrays.stream(state).forEach(row -> Arrays.fill(row, 0));
      state[live[from] / cells][live[from] % cells] = 1;
      yee.advance();
      for (int to = 0; to < live.length; to++) {
        matrix[to][from] = state[live[to] / cells][live[to] % cells];
      }
    }
    EigenDecomposition spectrum = new EigenDecomposition(new Array2DRowRealMatrix(matrix));
    double most = 0;
    for (int n = 0; n < matrix.length; n++) {
      most =
          Math.max(
              most,
              Math.abs(
                  Math.hypot(spectrum.getRealEigenvalue(n), spectrum.getImagEigenvalue(n)) - 1));
    }
    return most;
  }

  /** The largest error of the lowest standing wave between metal ends, after 9/8 of a period. */
  public double modeError(int cells) {
    double a = wall(cells);
    double n = Math.sqrt(ratio);
    double k =
        new BrentSolver(1e-14)
            .solve(
                200,
                w ->
                    Math.cos(w * a) * Math.sin(n * w * (1 - a))
                        + n * Math.sin(w * a) * Math.cos(n * w * (1 - a)),
                0.1,
                Math.PI / (n * (1 - a)));
    double height = Math.sin(k * a) / Math.sin(n * k * (1 - a));
    Quantity mode =
        Quantity.of(
            (x, y, z) ->
                field == Polarisation.EZ
                    ? x < a ? Math.sin(k * x) : height * Math.sin(n * k * (1 - x))
                    : x < a ? Math.cos(k * x) : -n * height * Math.cos(n * k * (1 - x)));
    double duration = 2.25 * Math.PI / k;
    Field found =
        Scenes.run(problem(cells, WaveEdge.METAL).withInitial(label -> mode), duration)
            .readings()
            .outOfPlane();
    double error = 0;
    for (int i = 0; i < cells; i++) {
      error =
          Math.max(
              error,
              Math.abs(found.get(i) - Math.cos(k * duration) * mode.real((i + 0.5) / cells, 0, 0)));
    }
    return error;
  }

  /**
   * The relative errors of the reflected and the transmitted power, with 40 cells to a wavelength
   * in the dielectric. That of an amplitude is half as large.
   */
  public double[] fresnelErrors() {
    int cells = 40;
    double n = Math.sqrt(ratio);
    Light light = Light.steady(Side.LEFT, n);
    Powers powers = Scenes.run(problem(cells, WaveEdge.OPEN).withLight(light), 30 * n).exposure();
    double reflectance = Math.pow((n - 1) / (n + 1), 2);
    double reflected = powers.reflected() / powers.incident();
    return new double[] {
      Math.abs(ratio == 1 ? reflected : reflected / reflectance - 1),
      Math.abs(powers.transmitted() / powers.incident() / (1 - reflectance) - 1)
    };
  }
}
