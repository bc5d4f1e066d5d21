package org.immersed.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.immersed.grid.Job;
import org.immersed.grid.SolverException;
import org.junit.jupiter.api.Test;

class GmresTest {
  private static int recover(Gmres solver, LinearOperator operator, int length) {
    double[] exact = new Random(1).doubles(length).toArray();
    double[] b = new double[length];
    operator.apply(exact, b);
    double[] x = new double[length];
    int iterations = solver.solve(b, x, 1e-12, 5000);
    assertThat(x).containsExactly(exact, within(1e-7));
    return iterations;
  }

  @Test
  void threeComplexEigenvaluesTakeThreeIterations() {
    int n = 30;
    LinearOperator diagonal =
        (x, y) -> {
          for (int i = 0; i < n; i++) {
            double re = i % 3 - 1;
            double im = 0.5 + i % 3;
            y[i] = re * x[i] - im * x[n + i];
            y[n + i] = re * x[n + i] + im * x[i];
          }
        };
    assertThat(recover(Gmres.complex(n, diagonal, null, Job.SERIAL), diagonal, 2 * n)).isEqualTo(3);
  }

  @Test
  void restartsWithAPreconditionerThatVaries() {
    int n = 400;
    LinearOperator upwind =
        (x, y) -> {
          for (int i = 0; i < n; i++) {
            y[i] = 1.01 * x[i] - (i > 0 ? x[i - 1] : 0);
          }
        };
    Random random = new Random(2);
    LinearOperator varying =
        (x, y) -> {
          double factor = 1 + random.nextDouble();
          for (int i = 0; i < n; i++) {
            y[i] = factor * x[i];
          }
        };
    assertThat(recover(new Gmres(n, upwind, varying, Job.SERIAL), upwind, n)).isGreaterThan(300);
  }

  @Test
  void aSystemWithNoSolutionStalls() {
    LinearOperator singular =
        (x, y) -> {
          y[0] = x[0];
          y[1] = 0;
        };
    Gmres solver = new Gmres(2, singular, null, Job.SERIAL);
    assertThatThrownBy(() -> solver.solve(new double[] {4, 3}, new double[2], 1e-8, 1000))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("6.0e-01");
  }
}
