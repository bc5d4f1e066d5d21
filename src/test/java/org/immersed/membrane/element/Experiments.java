package org.immersed.membrane.element;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import java.util.List;
import java.util.function.DoubleFunction;
import org.immersed.flow.FlowProblem;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.SolverException;
import org.immersed.membrane.MembraneProblem;
import org.immersed.membrane.MembraneScheme;
import org.immersed.membrane.element.mesh.Triangulation;
import org.immersed.membrane.element.mesh.Triangulator;
import org.immersed.membrane.force.Elasticity;
import org.immersed.membrane.structure.Body;
import org.immersed.membrane.structure.Form;
import org.immersed.membrane.structure.Shapes;
import org.immersed.membrane.structure.Structure;

/** The five experiments of Cheung, Chung and Kim, on N × N squares with m markers. */
public enum Experiments {
  ELLIPSE(s -> new double[] {0.3 + 0.2 * cos(2 * PI * s), 0.3 + 0.1 * sin(2 * PI * s)}),
  /** The paper gives no corners. Here it is three quarters of a square of side 0.4. */
  L_SHAPE(Experiments::letter),
  /** In a vortex of strength 0.1, which is what the paper's tables fit. */
  ROTATING(s -> new double[] {0.4 + 0.2 * cos(2 * PI * s), 0.5 + 0.1 * sin(2 * PI * s)}),
  /** With the 0.4 of its formula (95). Forward Euler then gains area 16 times as fast. */
  ROTATING_FAST(ROTATING.curve),
  STRETCHED(s -> disc(0.2, (sigmoid(s) - sigmoid(0)) / (sigmoid(1) - sigmoid(0)))),
  BALLOON(s -> disc(0.4, s));

  private final DoubleFunction<double[]> curve;

  Experiments(DoubleFunction<double[]> curve) {
    this.curve = curve;
  }

  private static double[] disc(double radius, double turn) {
    return new double[] {0.5 + radius * cos(2 * PI * turn), 0.5 + radius * sin(2 * PI * turn)};
  }

  private static double sigmoid(double s) {
    return 1 / (1 + Math.exp(20 * s - 10));
  }

  private static double[] letter(double s) {
    int[][] path = {{0, 0}, {1, 0}, {2, 0}, {2, 1}, {1, 1}, {1, 2}, {0, 2}, {0, 1}, {0, 0}};
    int leg = (int) (8 * s);
    double part = 8 * s - leg;
    double[] point = new double[2];
    for (int axis = 0; axis < 2; axis++) {
      point[axis] = 0.2 + 0.2 * ((1 - part) * path[leg][axis] + part * path[leg + 1][axis]);
    }
    return point;
  }

  /** Of the vortex that stirs the fluid. */
  public double strength() {
    return this == ROTATING ? 0.1 : this == ROTATING_FAST ? 0.4 : 0;
  }

  /** The force is κ ∂²X/∂s², so the reference is a circle as long as the range of s. */
  public MembraneProblem problem(int squares, int markers, double stiffness) {
    double length = this == BALLOON ? 2 * PI * 0.4 : 1;
    double radius = length / (2 * markers * sin(PI / markers));
    double[] points = new double[3 * markers];
    double[] reference = new double[3 * markers];
    for (int n = 0; n < markers; n++) {
      System.arraycopy(curve.apply((double) n / markers), 0, points, 3 * n, 2);
      System.arraycopy(disc(radius, (double) n / markers), 0, reference, 3 * n, 2);
    }
    Body band =
        Body.curve(1, Form.LOOP, points, Elasticity.NONE.withStretch(stiffness, 0))
            .withReference(reference);
    FlowProblem.Builder fluid = FlowProblem.in(Grid.cube(2, 2 * squares, 0, 1));
    double strength = strength();
    if (strength > 0) {
      fluid =
          Manufactured.vortex(2 * squares, strength, 1, 0)
              .initialVelocity(
                  Quantity.of((x, y, z) -> strength * Manufactured.velocity(0, x, y)),
                  Quantity.of((x, y, z) -> strength * Manufactured.velocity(1, x, y)));
    }
    return new MembraneProblem(fluid.build(), List.of(band));
  }

  /** Triangles of two cells. */
  public static Triangulation mesh(MembraneProblem problem) {
    FlowProblem flow = problem.flow();
    return Triangulator.of(flow.geometry(), flow.region(), 2 * flow.grid().spacing(0), Job.SERIAL);
  }

  public ForwardScheme scheme(int squares, int markers, double stiffness) {
    MembraneProblem problem = problem(squares, markers, stiffness);
    ForwardScheme scheme = ForwardScheme.staggered(problem, mesh(problem), Job.SERIAL);
    scheme.start(false, 0.01);
    return scheme;
  }

  public static double area(MembraneScheme scheme) {
    Structure structure = scheme.structure();
    double[] points = structure.positions();
    return new Shapes(structure).volume(0, points, new double[points.length]);
  }

  public static double energy(MembraneScheme scheme) {
    var loads = scheme.structure().presentLoads();
    double sum = 0;
    for (int marker = 0; marker < scheme.structure().markerCount(); marker++) {
      sum += loads.energy(marker);
    }
    return sum;
  }

  /** In percent, by t = 2. */
  public double areaChange(int squares, int markers, int steps) {
    ForwardScheme scheme = scheme(squares, markers, 1);
    double before = area(scheme);
    for (int step = 0; step < steps; step++) {
      scheme.advance(2.0 / steps);
    }
    return 100 * (area(scheme) / before - 1);
  }

  /** The same for a curve with no force, which forward Euler moves in the exact vortex. */
  public double passiveAreaChange(int markers, int steps) {
    Structure structure = problem(4, markers, 1).newStructure();
    Shapes shapes = new Shapes(structure);
    double[] points = structure.positions().clone();
    double[] work = new double[points.length];
    double before = shapes.volume(0, points, work);
    for (int step = 0; step < steps; step++) {
      for (int at = 0; at < points.length; at += 3) {
        double x = points[at];
        double y = points[at + 1];
        for (int axis = 0; axis < 2; axis++) {
          points[at + axis] += 2.0 / steps * strength() * Manufactured.velocity(axis, x, y);
        }
      }
    }
    return 100 * (shapes.volume(0, points, work) / before - 1);
  }

  /** Whether the balloon's energy stays within 5 % of its start until t = 3. */
  public static boolean isStable(int squares, int markers, double stiffness, int steps) {
    ForwardScheme scheme = BALLOON.scheme(squares, markers, stiffness);
    double limit = 1.05 * energy(scheme);
    try {
      for (int step = 0; step < steps && energy(scheme) < limit; step++) {
        scheme.advance(3.0 / steps);
      }
      return energy(scheme) < limit;
    } catch (SolverException torn) {
      return false;
    }
  }
}
