package org.immersed.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class LeastSquaresTest {
  private final LeastSquares fit = new LeastSquares(35, 150);

  @Test
  void fivePointsGiveTheSavitzkyGolayFilter() {
    fit.reset(3);
    for (int x = -2; x <= 2; x++) {
      fit.add(new double[] {1, x, x * x}, 1);
    }
    assertThat(fit.factor()).isTrue();
    double[] stencil = new double[5];
    fit.weights(new double[] {35, 0, 0}, stencil);
    assertThat(stencil).containsExactly(new double[] {-3, 12, 17, 12, -3}, within(1e-13));
  }

  @Test
  void aDependentFunctionIsReportedAndLeftOut() {
    fit.reset(2);
    fit.add(new double[] {1, 0.3}, 1);
    fit.add(new double[] {1, 0.3}, 3);
    assertThat(fit.factor()).isFalse();
    double[] stencil = new double[2];
    fit.weights(0, stencil);
    assertThat(stencil).containsExactly(new double[] {0.25, 0.75}, within(1e-15));
  }

  @Test
  void aOneSidedQuarticFitInSpaceIsExactForQuartics() {
    Random random = new Random(1);
    double[][] basis = new double[150][35];
    fit.reset(35);
    for (double[] row : basis) {
      double[] at = random.doubles(3, 0, 5).toArray();
      int k = 0;
      for (int a = 0; a <= 4; a++) {
        for (int b = 0; a + b <= 4; b++) {
          for (int c = 0; a + b + c <= 4; c++) {
            row[k++] = Math.pow(at[0], a) * Math.pow(at[1], b) * Math.pow(at[2], c);
          }
        }
      }
      fit.add(row, 1 / (1 + Math.pow(Vectors.dot(at, at, 0, 3), 2)));
    }
    assertThat(fit.factor()).isTrue();
    double[] stencil = new double[150];
    fit.weights(1, stencil);
    for (int k = 0; k < 35; k++) {
      double sum = 0;
      for (int p = 0; p < 150; p++) {
        sum += stencil[p] * basis[p][k];
      }
      assertThat(sum).isCloseTo(k == 1 ? 1 : 0, within(1e-11));
    }
  }
}
