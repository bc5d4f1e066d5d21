package org.immersed.membrane;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.marker.Kernel;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.SolverException;
import org.immersed.membrane.force.Elasticity;
import org.immersed.membrane.scheme.Method;
import org.immersed.membrane.scheme.Schemes;
import org.immersed.membrane.scheme.Settings;
import org.immersed.membrane.structure.Body;
import org.immersed.membrane.structure.Form;
import org.immersed.membrane.structure.Layer;
import org.immersed.membrane.structure.Survey;

/** The papers' problems, in a periodic unit box, and ways to measure a run. */
public final class Cases {
  /** Mayo and Peskin's basic step. */
  public static final double MAYO_STEP = 0.7 * Math.pow(0.9 / 64, 2) * 1.3 / 1.1;

  private Cases() {}

  public static FlowProblem.Builder box(int dimensions, int cells) {
    return FlowProblem.in(Grid.cube(dimensions, cells, 0, 1)).edges(FlowCondition.PERIODIC);
  }

  /** Points at even steps of a parameter from 0 to 2π. */
  public static double[] points(int count, DoubleUnaryOperator x, DoubleUnaryOperator y) {
    double[] points = new double[3 * count];
    for (int n = 0; n < count; n++) {
      points[3 * n] = x.applyAsDouble(2 * Math.PI * n / count);
      points[3 * n + 1] = y.applyAsDouble(2 * Math.PI * n / count);
    }
    return points;
  }

  public static double[] ellipse(int count, double across, double up) {
    return points(count, t -> 0.5 + across * Math.cos(t), t -> 0.5 + up * Math.sin(t));
  }

  /** Hou and Shi's stretched ellipse. A density of 0 gives steady Stokes flow. */
  public static MembraneProblem houShi(int cells, double viscosity, double density) {
    Body band =
        Body.curve(1, Form.LOOP, ellipse(2 * cells, 0.32, 0.24), Elasticity.NONE.withStretch(1, 1))
            .withReference(ellipse(2 * cells, 0.2, 0.2));
    return new MembraneProblem(
        box(2, cells).viscosity(viscosity).density(density).advection(false).build(),
        List.of(band));
  }

  /** Mayo and Peskin's problem 1 to 4. The reference is the unit circle, so F = K ∂²X/∂s². */
  public static MembraneProblem mayoPeskin(int number) {
    double stiffness = new double[] {1e4, 2.5e5, 2e5, 1.5e5}[number - 1];
    double dent = number == 3 ? 0.7 : 0.9;
    double[] shape =
        number <= 2
            ? ellipse(192, 0.4, 0.2)
            : points(
                192,
                t -> (Math.cos(t) + 0.15 * Math.pow(Math.sin(t), 2) + 1.3) / 2.4,
                t -> (Math.sin(t) + dent * Math.pow(Math.cos(t), 2) + 1.3) / 2.4);
    Body band =
        Body.curve(1, Form.LOOP, shape, Elasticity.NONE.withStretch(stiffness, 0))
            .withReference(ellipse(192, 1, 1));
    return new MembraneProblem(box(2, 64).viscosity(1.3).density(1.1).build(), List.of(band));
  }

  /** Hua and Peskin's sheet with F = 100 ΔX and two markers a cell, rippled and a little rough. */
  public static MembraneProblem huaPeskin(int cells, double amplitude) {
    int side = 2 * cells;
    double[] flat = new double[3 * side * side];
    double[] shape = new double[flat.length];
    int[] corners = new int[6 * side * side];
    Random random = new Random(1);
    for (int n = 0; n < side * side; n++) {
      int i = n % side;
      int j = n / side;
      double x = (double) i / side;
      double y = (double) j / side;
      flat[3 * n] = x;
      flat[3 * n + 1] = y;
      shape[3 * n] = x + 1e-7 * random.nextGaussian();
      shape[3 * n + 1] = y + 1e-7 * random.nextGaussian();
      shape[3 * n + 2] =
          amplitude * (Math.sin(2 * Math.PI * (3 * x + 4 * y)) + Math.cos(2 * Math.PI * y));
      int right = (i + 1) % side + side * j;
      int below = i + side * ((j + 1) % side);
      int far = (i + 1) % side + side * ((j + 1) % side);
      System.arraycopy(new int[] {n, right, far, n, far, below}, 0, corners, 6 * n, 6);
    }
    Body sheet =
        Body.of(1, Form.SHEET, shape, corners, Elasticity.NONE.withStretch(100, 0))
            .withReference(flat);
    return new MembraneProblem(box(3, cells).viscosity(0.01).build(), List.of(sheet));
  }

  /** A method as its paper has it, at a fixed step. */
  public static Settings bare(Method method, Kernel kernel, double step) {
    return new Settings(method).withKernel(kernel).withStep(step).withoutUpkeep();
  }

  public static MembraneScheme run(MembraneProblem problem, Settings settings, int steps) {
    MembraneScheme scheme = Schemes.start(problem, settings, Job.SERIAL);
    for (int step = 0; step < steps; step++) {
      scheme.advance(settings.givenStep());
    }
    return scheme;
  }

  /** Of the first label. */
  public static Survey.Figures figures(MembraneScheme scheme) {
    return new Survey(scheme.structure(), 2).labels().values().iterator().next();
  }

  /** The greatest elastic energy after any step, over the first; infinite if the run blows up. */
  public static double energyGrowth(MembraneProblem problem, Settings settings, int steps) {
    MembraneScheme scheme = run(problem, settings, 0);
    double first = figures(scheme).energy();
    double most = 0;
    try {
      for (int step = 0; step < steps && most < 100; step++) {
        scheme.advance(settings.givenStep());
        most = Math.max(most, figures(scheme).energy() / first);
      }
    } catch (SolverException blownUp) {
      return Double.POSITIVE_INFINITY;
    }
    return most;
  }

  /**
   * Whether explicit steps are stable. The instability changes sign with every step, so it is
   * looked for in the eighth difference in time of the markers' velocities.
   */
  public static boolean isStable(MembraneProblem problem, double step, int steps) {
    MembraneScheme scheme = run(problem, bare(Method.EXPLICIT, Kernel.FOUR_POINT, step), 0);
    double[][] differences = new double[8][3 * scheme.structure().markerCount()];
    double least = Double.POSITIVE_INFINITY;
    for (int done = 1; done <= steps; done++) {
      try {
        scheme.advance(step);
      } catch (SolverException blownUp) {
        return false;
      }
      double[] change = scheme.structure().layer(Layer.RATE).clone();
      for (double[] before : differences) {
        for (int at = 0; at < change.length; at++) {
          double value = change[at];
          change[at] -= before[at];
          before[at] = value;
        }
      }
      double size = Math.sqrt(Arrays.stream(change).map(value -> value * value).sum());
      if (done > 16 && size > 30 * least) {
        return false;
      }
      least = done > 8 ? Math.min(least, size) : least;
    }
    return true;
  }

  /** The root mean square distance between two runs' markers. */
  public static double distance(MembraneScheme first, MembraneScheme second) {
    double[] a = first.structure().positions();
    double[] b = second.structure().positions();
    double sum = 0;
    for (int at = 0; at < a.length; at++) {
      sum += (a[at] - b[at]) * (a[at] - b[at]);
    }
    return Math.sqrt(3 * sum / a.length);
  }
}
