package org.immersed.diffusion.frap;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.Material;
import org.immersed.elliptic.cut.CutModel;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.linear.ConjugateGradients;
import org.immersed.linear.KrylovSolver;
import org.immersed.linear.Multigrid;
import org.immersed.linear.Network;

/** The sealed region in which molecules move, as nodes, with its diffusion operator. */
final class Compartment {
  private static final double TOLERANCE = 1e-7;

  final CutMesh mesh;

  /** Each node's volume times its capacity. */
  final double[] mass;

  /** The conductances for a diffusivity of 1. */
  final Network network;

  private final CutModel model;
  private final int[] piece;
  private final Job job;

  Compartment(Geometry geometry, Job job) {
    this(CutModel.of(sealed(geometry), CutMesh.Style.VOLUMES, job), job);
  }

  private Compartment(CutModel model, Job job) {
    this.model = model;
    this.job = job;
    mesh = model.mesh();
    network = model.assemble(job).network();
    piece = network.components();
    double least = 1e-12 * mesh.geometry().grid().cellVolume();
    mass = new double[mesh.size()];
    Arrays.setAll(mass, node -> Math.max(least, mesh.volume(node)) * model.conductivity(node));
  }

  private static FieldProblem sealed(Geometry geometry) {
    return new FieldProblem(geometry, Region.INSIDE).withWall(Condition.SEALED);
  }

  /** The same region where each node holds, and conducts, so many times as much. */
  Compartment withCapacity(double[] capacity) {
    Field field = pixels(node -> capacity[node]);
    Grid grid = field.grid();
    Quantity local =
        Quantity.of(
            (x, y, z) ->
                field.get(
                    (int) Math.round(grid.positionOf(0, x)),
                    (int) Math.round(grid.positionOf(1, y)),
                    (int) Math.round(grid.positionOf(2, z))));
    FieldProblem problem =
        sealed(mesh.geometry()).withInside(new Material(local, Quantity.ZERO, Quantity.ZERO));
    return new Compartment(CutModel.on(mesh, problem, job), job);
  }

  /** Each node's value in a frame, less a background. A missing value counts as the mean. */
  double[] sample(Field frame, double background) {
    double[] values = new double[mass.length];
    Arrays.setAll(values, node -> frame.get(mesh.host(node)) - background);
    double mean = Arrays.stream(values).filter(Double::isFinite).average().orElse(0);
    Arrays.setAll(values, node -> Double.isFinite(values[node]) ? values[node] : mean);
    return values;
  }

  Field pixels(IntToDoubleFunction value) {
    return model.pixels(value, job);
  }

  /** Σ mass · a · b. */
  double product(double[] a, double[] b) {
    double sum = 0;
    for (int node = 0; node < mass.length; node++) {
      sum += mass[node] * a[node] * b[node];
    }
    return sum;
  }

  double mean(double[] values) {
    double sum = 0;
    double total = 0;
    for (int node = 0; node < mass.length; node++) {
      sum += mass[node] * values[node];
      total += mass[node];
    }
    return sum / total;
  }

  /** At each node, the mean of its connected piece: what diffusion tends to. */
  double[] levels(double[] values) {
    double[] sums = new double[Arrays.stream(piece).max().orElse(0) + 1];
    double[] totals = new double[sums.length];
    for (int node = 0; node < mass.length; node++) {
      sums[piece[node]] += mass[node] * values[node];
      totals[piece[node]] += mass[node];
    }
    return Arrays.stream(piece).mapToDouble(each -> sums[each] / totals[each]).toArray();
  }

  /** One backward Euler step of diffusion, whose D Δt is {@code area}. */
  UnaryOperator<double[]> spreader(double area) {
    Network stage = network.withGround(Arrays.stream(mass).map(each -> each / area).toArray());
    KrylovSolver solver =
        new ConjugateGradients(mass.length, stage.operator(job), new Multigrid(stage, job), job);
    return start -> {
      double[] rightSide = new double[mass.length];
      Arrays.setAll(rightSide, node -> stage.ground(node) * start[node]);
      double[] spread = new double[mass.length];
      solver.solve(rightSide, spread, TOLERANCE, 500);
      return spread;
    };
  }
}
