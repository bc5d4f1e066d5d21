package org.immersed.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.immersed.linear.MultigridTest.distance;
import static org.immersed.linear.MultigridTest.field;
import static org.immersed.linear.MultigridTest.porous;
import static org.immersed.linear.MultigridTest.product;

import java.util.Arrays;
import org.immersed.grid.Job;
import org.immersed.linear.Porous.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AndersonTest {
  private static int recover(Anderson solver, LinearOperator operator, int length) {
    double[] x = new double[length];
    int iterations = solver.solve(product(operator, field(length)), x, 1e-9, 100);
    assertThat(distance(x, field(length))).isLessThan(3e-8);
    return iterations;
  }

  @ParameterizedTest
  @CsvSource({"VALUE,0", "PHASES,1e-6", "PHASES,1e6"})
  void solvesANetworkWithOneSidedCouplings(Kind kind, double contrast) {
    Network network = porous(kind, contrast, 1, 200, 200);
    LinearOperator operator =
        (x, y) -> {
          network.operator(Job.SERIAL).apply(x, y);
          for (int node = 0; node < x.length; node += 20) {
            int link = network.firstLink(node);
            if (link + 1 < network.firstLink(node + 1)) {
              // A flux through one link, driven by the difference along another.
              double weaker = Math.min(network.conductance(link), network.conductance(link + 1));
              double drive = x[node] - x[network.neighbour(link + 1)];
              double flux = (node % 40 == 0 ? weaker : -weaker) * drive;
              y[node] += flux;
              y[network.neighbour(link)] -= flux;
            }
          }
        };
    Anderson solver =
        new Anderson(network.size(), operator, new Multigrid(network, Job.SERIAL), Job.SERIAL);
    assertThat(recover(solver, operator, network.size())).isLessThan(45);
  }

  @Test
  void solvesForAnImaginaryAbsorption() {
    Network links = porous(Kind.PERIODIC, 0, 1, 150, 150);
    int size = links.size();
    double[] ground = new double[size];
    Arrays.fill(ground, 0.01);
    LinearOperator operator =
        (x, y) -> {
          onBothParts(links.operator(Job.SERIAL)).apply(x, y);
          for (int i = 0; i < size; i++) {
            y[i] -= ground[i] * x[size + i];
            y[size + i] += ground[i] * x[i];
          }
        };
    LinearOperator cycle = onBothParts(new Multigrid(links.withGround(ground), Job.SERIAL));
    Anderson solver = Anderson.complex(size, operator, cycle, Job.SERIAL);
    int untruncated =
        Gmres.complex(size, operator, cycle, Job.SERIAL)
            .solve(product(operator, field(2 * size)), new double[2 * size], 1e-10, 100);
    assertThat(recover(solver, operator, 2 * size)).isLessThan(untruncated * 3 / 2);
  }

  private static LinearOperator onBothParts(LinearOperator real) {
    return (x, y) -> {
      int size = x.length / 2;
      for (int part = 0; part < x.length; part += size) {
        System.arraycopy(product(real, Arrays.copyOfRange(x, part, part + size)), 0, y, part, size);
      }
    };
  }
}
