package org.immersed.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.grid.SolverException;
import org.immersed.linear.Porous.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MultigridTest {
  static Network porous(Kind kind, double contrast, double lastAxis, int... shape) {
    boolean[] pore = Porous.blobs(shape, shape.length == 2 ? 0.6 : 0.3);
    return new Porous(pore, shape, kind, contrast, lastAxis).network;
  }

  /** A ramp with noise, so that errors of all wavelengths must go. */
  static double[] field(int size) {
    Random random = new Random(3);
    return IntStream.range(0, size)
        .mapToDouble(i -> (double) i / size + 0.1 * random.nextDouble())
        .toArray();
  }

  static double[] product(LinearOperator operator, double[] x) {
    double[] y = new double[x.length];
    operator.apply(x, y);
    return y;
  }

  static double distance(double[] x, double[] y) {
    return IntStream.range(0, x.length).mapToDouble(i -> Math.abs(x[i] - y[i])).max().orElse(0);
  }

  private static KrylovSolver solver(Network network, Job job) {
    return new ConjugateGradients(
        network.size(), network.operator(job), new Multigrid(network, job), job);
  }

  /** Finds a known field again, to ten times the tolerance at every node. */
  private static int recover(Network network) {
    double[] exact = field(network.size());
    new Multigrid(network, Job.SERIAL).removeFloatingMeans(exact);
    double[] x = new double[exact.length];
    int iterations =
        solver(network, Job.SERIAL)
            .solve(product(network.operator(Job.SERIAL), exact), x, 1e-7, 100);
    assertThat(distance(x, exact)).isLessThan(1e-6);
    return iterations;
  }

  /** Joins node i to node {@code partner[i]} unless that is itself. */
  private static Network tree(int[] partner, double[] ground) {
    int[] start = new int[partner.length + 1];
    for (int i = 0; i < partner.length; i++) {
      start[i] += partner[i] == i ? 0 : 1;
      start[partner[i]] += partner[i] == i ? 0 : 1;
    }
    Arrays.parallelPrefix(start, Integer::sum);
    int[] neighbour = new int[start[partner.length]];
    for (int i = 0; i < partner.length; i++) {
      if (partner[i] != i) {
        neighbour[--start[i]] = partner[i];
        neighbour[--start[partner[i]]] = i;
      }
    }
    float[] conductance = new float[neighbour.length];
    Arrays.fill(conductance, 1);
    return new Network(start, neighbour, conductance, ground);
  }

  @ParameterizedTest
  @CsvSource({"SEALED,0", "VALUE,0", "PERIODIC,0", "PHASES,1e-6", "PHASES,1", "PHASES,1e6"})
  void recoversAFieldWhateverHoldsIt(Kind kind, double contrast) {
    assertThat(recover(porous(kind, contrast, 1, 260, 230))).isLessThan(28);
    assertThat(recover(porous(kind, contrast, 1, 50, 44, 40))).isLessThan(28);
  }

  @ParameterizedTest
  @CsvSource({"SEALED,0,0.0016", "SEALED,0,625", "PHASES,1e3,0.0016", "VALUE,0,0.04"})
  void copesWithVoxels25TimesAsDeepOrFlat(Kind kind, double contrast, double lastAxis) {
    assertThat(recover(porous(kind, contrast, lastAxis, 50, 44, 40))).isLessThan(36);
  }

  @Test
  void iterationsHardlyGrowWithSize() {
    int small = recover(porous(Kind.SEALED, 0, 1, 200, 200));
    assertThat(recover(porous(Kind.SEALED, 0, 1, 800, 800))).isLessThanOrEqualTo(small * 13 / 10);
  }

  @Test
  void theCycleIsSymmetricAndPositive() {
    Network network = porous(Kind.PHASES, 100, 1, 40, 40, 40);
    Multigrid cycle = new Multigrid(network, Job.SERIAL);
    Vectors vectors = new Vectors(network.size(), Job.SERIAL);
    double[] u = new Random(1).doubles(network.size(), -1, 1).toArray();
    double[] v = new Random(2).doubles(network.size(), -1, 1).toArray();
    double energy = vectors.dot(u, product(cycle, u));
    assertThat(energy).isPositive();
    assertThat(vectors.dot(u, product(cycle, v)))
        .isCloseTo(vectors.dot(v, product(cycle, u)), within(1e-10 * energy));
  }

  @Test
  void nothingLeaksIntoAnotherComponent() {
    Network network = porous(Kind.SEALED, 0, 1, 400, 400);
    int[] component = network.components();
    int chosen = component[network.size() / 2];
    double[] b = Arrays.stream(component).mapToDouble(c -> c == chosen ? 1 : 0).toArray();
    double[] x = product(new Multigrid(network, Job.SERIAL), b);
    int[] others = IntStream.range(0, x.length).filter(i -> component[i] != chosen).toArray();
    assertThat(others).hasSizeGreaterThan(100);
    assertThat(Arrays.stream(others).filter(i -> x[i] != 0)).isEmpty();
  }

  @Test
  void resultsDoNotDependOnThreads() {
    Network network = porous(Kind.PERIODIC, 0, 1, 500, 500);
    double[] b = product(network.operator(Job.SERIAL), field(network.size()));
    double[][] x = new double[2][b.length];
    solver(network, Job.SERIAL).solve(b, x[0], 1e-5, 50);
    solver(network, new Job(5, Monitor.SILENT)).solve(b, x[1], 1e-5, 50);
    assertThat(distance(x[0], x[1])).isZero();
  }

  @ParameterizedTest
  @CsvSource({"1e8,1", "100,3", "1,8", "0.01,15"})
  void shortTimeStepsAreCheapAndAGoodGuessIsFree(double ground, int most) {
    Network sealed = porous(Kind.PERIODIC, 0, 1, 200, 200);
    double[] capacity = new double[sealed.size()];
    Arrays.fill(capacity, ground);
    Network network = sealed.withGround(capacity);
    double[] b = product(network.operator(Job.SERIAL), field(capacity.length));
    double[] x = new double[b.length];
    KrylovSolver solver = solver(network, Job.SERIAL);
    assertThat(solver.solve(b, x, 1e-7, 50)).isLessThanOrEqualTo(most);
    assertThat(distance(x, field(x.length))).isLessThan(1e-6);
    assertThat(solver.solve(b, x, 1e-6, 50)).isZero();
  }

  @Test
  void solvesChainsStarsAndDust() {
    for (int size : new int[] {0, 1, 2, 3, 40_000}) {
      double[] ground = new double[size];
      Arrays.setAll(ground, i -> i == 0 ? 1 : 0);
      recover(tree(IntStream.range(0, size).map(i -> Math.max(0, i - 1)).toArray(), ground));
      recover(tree(new int[size], ground));
      recover(tree(IntStream.range(0, size).toArray(), ground));
      recover(tree(IntStream.range(0, size).map(i -> i % (size / 2 + 1)).toArray(), ground));
    }
  }

  @Test
  void countsComponentsInOrder() {
    Network network = tree(new int[] {3, 1, 4, 4, 4, 1, 6}, new double[7]);
    assertThat(network.components()).containsExactly(0, 1, 0, 0, 0, 1, 2);
  }

  @Test
  void aSourceWithNoWayOutOrANaNIsReported() {
    Network network = porous(Kind.PERIODIC, 0, 1, 60, 60);
    KrylovSolver solver = solver(network, Job.SERIAL);
    double[] b = field(network.size());
    assertThatThrownBy(() -> solver.solve(b, new double[b.length], 1e-6, 100))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("stalled");
    b[7] = Double.NaN;
    assertThatThrownBy(() -> solver.solve(b, new double[b.length], 1e-6, 100))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("not a number");
    double[] solvable = product(network.operator(Job.SERIAL), field(b.length));
    assertThat(solver.solve(solvable, new double[b.length], 1e-6, 100)).isLessThan(25);
  }
}
