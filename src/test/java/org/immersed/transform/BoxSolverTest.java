package org.immersed.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.immersed.transform.Edge.FIXED;
import static org.immersed.transform.Edge.PERIODIC;
import static org.immersed.transform.Edge.SEALED;
import static org.immersed.transform.Edge.STAGGERED;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.junit.jupiter.api.Test;

/** What callers rely on besides the residual: order, resonances, reuse, threads and refusals. */
class BoxSolverTest {
  private static final Edge[] MIXED = {FIXED, SEALED, PERIODIC, PERIODIC, SEALED, FIXED};

  @Test
  void aStaggeredAxisConvergesAtSecondOrder() {
    assertThat(Math.log(staggeredError(20) / staggeredError(40)) / Math.log(2))
        .isCloseTo(2, within(0.05));
  }

  /** sin πx sin 2πy on the unit square, with unknowns on the inner faces across y. */
  private static double staggeredError(int cells) {
    double h = 1.0 / cells;
    Grid faces =
        new Grid(new int[] {cells, cells - 1}, new double[] {h, h}, new double[] {0, h / 2});
    Field exact = Field.of(faces, (x, y, z) -> Math.sin(Math.PI * x) * Math.sin(2 * Math.PI * y));
    Field u = Boxes.plus(exact, 5 * Math.PI * Math.PI, exact);
    new BoxSolver(faces, new Edge[] {FIXED, FIXED, STAGGERED, STAGGERED}, 1, Job.SERIAL).solve(u);
    return Boxes.distance(u, exact);
  }

  @Test
  void theGapIsTheDistanceToTheNearestEigenvalue() {
    Grid grid = Grid.ofPixels(12, 10);
    double eigenvalue = 2 - 2 * Math.cos(2.5 * Math.PI / 12) + 2 - 2 * Math.cos(2 * Math.PI / 10);
    assertThat(new BoxSolver(grid, MIXED, 1e-4 - eigenvalue, Job.SERIAL).resonanceGap())
        .isCloseTo(1e-4, within(1e-14));
    Complex shift = new Complex(-3e-4 - eigenvalue, 4e-4);
    assertThat(new ComplexBoxSolver(grid, MIXED, shift, Job.SERIAL).resonanceGap())
        .isCloseTo(5e-4, within(1e-14));
    Edge[] closed = {SEALED, SEALED, PERIODIC, PERIODIC};
    assertThat(new BoxSolver(grid, closed, 0, Job.SERIAL).resonanceGap()).isZero();
  }

  @Test
  void largeBoxesSatisfyTheStencil() {
    for (Grid grid : new Grid[] {Boxes.grid(1021, 509), Boxes.grid(67, 45, 58)}) {
      Field f = Boxes.noise(grid, 1);
      Edge[] staggered = {STAGGERED, STAGGERED, STAGGERED, STAGGERED, SEALED, SEALED};
      for (Edge[] edges : new Edge[][] {MIXED, staggered}) {
        for (double shift : new double[] {0, -0.9}) {
          Field u = f.copy();
          new BoxSolver(grid, edges, shift, Job.SERIAL).solve(u);
          assertThat(Boxes.distance(Boxes.apply(u, edges, shift), f))
              .isLessThan(2e-13 * Boxes.largest(u));
        }
      }
    }
  }

  @Test
  void threadsAndEarlierShiftsChangeNoDigit() {
    for (Grid grid : new Grid[] {Boxes.grid(333, 262), Boxes.grid(41, 30, 35)}) {
      ComplexBoxSolver reused =
          new ComplexBoxSolver(grid, MIXED, Complex.ONE, new Job(3, Monitor.SILENT));
      for (Complex shift : new Complex[] {new Complex(-2), new Complex(0.1, 3), Complex.ZERO}) {
        Field[] fresh = {Boxes.noise(grid, 1), Boxes.noise(grid, 2)};
        Field[] again = {fresh[0].copy(), fresh[1].copy()};
        new ComplexBoxSolver(grid, MIXED, shift, Job.SERIAL).solve(fresh[0], fresh[1]);
        reused.setShift(shift);
        reused.solve(again[0], again[1]);
        assertThat(Boxes.distance(fresh[0], again[0]) + Boxes.distance(fresh[1], again[1]))
            .isZero();
      }
    }
  }

  @Test
  void aTimeStepAllocatesNoWorkSpace() {
    Grid grid = Boxes.grid(300, 254);
    Field field = Boxes.noise(grid, 1);
    BoxSolver solver = new BoxSolver(grid, MIXED, 1, Job.SERIAL);
    solver.setShift(3);
    solver.solve(field);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    solver.setShift(2);
    solver.solve(field);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(2000);
  }

  @Test
  void wrongArgumentsAreRefused() {
    Grid grid = Grid.ofPixels(4, 4);
    Edge[][] wrong = {
      {FIXED, FIXED}, {PERIODIC, FIXED, FIXED, FIXED}, {FIXED, FIXED, FIXED, STAGGERED}
    };
    for (Edge[] edges : wrong) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> new BoxSolver(grid, edges, 0, Job.SERIAL));
    }
    BoxSolver solver = new BoxSolver(grid, MIXED, 0, Job.SERIAL);
    assertThatIllegalArgumentException().isThrownBy(() -> solver.setShift(Double.NaN));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solver.solve(new Field(Grid.ofPixels(4, 5))));
  }

  @Test
  void fastSizesHaveNoPrimeFactorAboveFive() {
    assertThat(IntStream.of(0, 1, 7, 13, 1000, 1021, 1392).map(FastSizes::atLeast))
        .containsExactly(1, 1, 8, 15, 1000, 1024, 1440);
  }
}
