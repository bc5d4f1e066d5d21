package org.immersed.membrane.element;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import java.util.Random;
import org.immersed.flow.FlowProblem;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.membrane.element.fluid.ElementFlow;
import org.immersed.membrane.element.mesh.Spot;
import org.immersed.membrane.element.mesh.Triangulation;
import org.immersed.membrane.element.mesh.Triangulator;

/** The steady vortex of Cheung, Chung and Kim in the unit square, with the force that keeps it. */
public final class Manufactured {
  private static final double K = 2 * PI;

  private Manufactured() {}

  /** Root mean square errors at random points, and the largest divergence there. */
  public record Errors(double velocity, double carrier, double pressure, double divergence) {}

  /** For a strength of 1. */
  static double velocity(int axis, double x, double y) {
    return axis == 0 ? (cos(K * x) - 1) * sin(K * y) : -velocity(0, y, x);
  }

  /** ρ u·∇u − μ Δu + ∇p with ρ = 1. The two components mirror each other. */
  private static Quantity force(int axis, double strength, double viscosity, double pressure) {
    return Quantity.of(
        (x, y, z) -> {
          double a = axis == 0 ? x : y;
          double b = axis == 0 ? y : x;
          double convection =
              -K * sin(K * a) * sin(K * b) * velocity(0, a, b)
                  + K * (1 - cos(K * a)) * cos(K * b) * velocity(0, b, a);
          double laplacian = (axis == 0 ? K : -K) * K * sin(K * b) * (1 - 2 * cos(K * a));
          return strength * (strength * convection - viscosity * laplacian)
              - pressure * PI * sin(PI * a) * cos(PI * b);
        });
  }

  /** The pressure is the given one times cos πx cos πy. */
  static FlowProblem.Builder vortex(int cells, double strength, double viscosity, double pressure) {
    return FlowProblem.in(Grid.cube(2, cells, 0, 1))
        .viscosity(viscosity)
        .force(force(0, strength, viscosity, pressure), force(1, strength, viscosity, pressure));
  }

  public static ElementFlow flow(boolean staggered, FlowProblem problem, double size) {
    Triangulation mesh = Triangulator.of(problem.geometry(), problem.region(), size, Job.SERIAL);
    return staggered
        ? ElementFlow.staggered(problem, mesh, Job.SERIAL)
        : ElementFlow.taylorHood(problem, mesh, Job.SERIAL);
  }

  /** One endless step gives the steady state. */
  public static ElementFlow steady(boolean staggered, FlowProblem problem, double size) {
    ElementFlow flow = flow(staggered, problem, size);
    flow.advance(1e12, new double[flow.equations().size()]);
    return flow;
  }

  /** At a Reynolds number of 20, on N × N squares. */
  public static Errors errors(boolean staggered, int squares) {
    ElementFlow flow = steady(staggered, vortex(squares, 1, 0.1, 1).build(), 1.0 / squares);
    Random random = new Random(1);
    Spot spot = new Spot();
    int points = 20_000;
    double[] sums = new double[5];
    for (int n = 0; n < points; n++) {
      double x = random.nextDouble();
      double y = random.nextDouble();
      flow.locator().find(x, y, spot);
      for (int axis = 0; axis < 2; axis++) {
        sums[0] += Math.pow(flow.rawVelocity(spot, axis) - velocity(axis, x, y), 2) / points;
        sums[1] += Math.pow(flow.velocity().at(spot, axis) - velocity(axis, x, y), 2) / points;
      }
      double excess = flow.pressure(spot) - cos(PI * x) * cos(PI * y);
      sums[2] += excess * excess / points;
      sums[3] += excess / points;
      double divergence = flow.velocity().slope(spot, 0, 0) + flow.velocity().slope(spot, 1, 1);
      sums[4] = Math.max(sums[4], Math.abs(divergence));
    }
    return new Errors(
        Math.sqrt(sums[0]), Math.sqrt(sums[1]), Math.sqrt(sums[2] - sums[3] * sums[3]), sums[4]);
  }
}
