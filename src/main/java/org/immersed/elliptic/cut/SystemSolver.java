package org.immersed.elliptic.cut;

import java.util.Arrays;
import org.immersed.grid.Job;
import org.immersed.linear.Anderson;
import org.immersed.linear.ConjugateGradients;
import org.immersed.linear.Gmres;
import org.immersed.linear.KrylovSolver;
import org.immersed.linear.LinearOperator;
import org.immersed.linear.Multigrid;
import org.immersed.linear.Network;

/** Picks the Krylov method that a system allows. The network's multigrid preconditions each. */
public final class SystemSolver {
  private static final int MOST_ITERATIONS = 500;
  private static final int MOST_WAVE_ITERATIONS = 5000;

  private final Network network;
  private final Couplings couplings;
  private final boolean indefinite;
  private final LinearOperator product;
  private final Multigrid multigrid;
  private final int size;
  private final Job job;

  public SystemSolver(CutSystem system, Job job) {
    this.job = job;
    network = system.network;
    couplings = system.couplings;
    indefinite = system.isIndefinite();
    size = network.size();
    product = network.operator(job);
    multigrid = new Multigrid(network, job);
  }

  /** Removes the rounding errors by which a real right side misses balance in a sealed region. */
  public void makeSolvable(double[] rightSide) {
    multigrid.removeFloatingMeans(rightSide);
  }

  /** Improves u and returns the iterations. Both vectors are real, or both complex. */
  public int solve(double[] rightSide, double[] u, double tolerance) {
    if (indefinite) {
      return solveScaled(rightSide, u, tolerance);
    }
    if (couplings.isComplex()) {
      return Anderson.complex(size, complexOperator(), byParts(multigrid), job)
          .solve(rightSide, u, tolerance, MOST_WAVE_ITERATIONS);
    }
    KrylovSolver solver =
        couplings.isEmpty()
            ? new ConjugateGradients(size, product, multigrid, job)
            : new Anderson(size, this::multiplyReal, multigrid, job);
    if (u.length == size) {
      return solver.solve(rightSide, u, tolerance, MOST_ITERATIONS);
    }
    int iterations = 0;
    for (int first = 0; first < u.length; first += size) {
      double[] part = Arrays.copyOfRange(u, first, first + size);
      double[] given = Arrays.copyOfRange(rightSide, first, first + size);
      iterations = Math.max(iterations, solver.solve(given, part, tolerance, MOST_ITERATIONS));
      System.arraycopy(part, 0, u, first, size);
    }
    return iterations;
  }

  private void multiplyReal(double[] x, double[] y) {
    product.apply(x, y);
    couplings.addProduct(x, y);
  }

  private LinearOperator complexOperator() {
    LinearOperator plain = byParts(product);
    return (x, y) -> {
      plain.apply(x, y);
      couplings.addComplexProduct(x, y);
    };
  }

  /** GMRES judges by the residual, so each row is divided by the network's diagonal. */
  private int solveScaled(double[] rightSide, double[] u, double tolerance) {
    double[] diagonal = diagonal();
    boolean complex = u.length > size;
    LinearOperator whole = complex ? complexOperator() : this::multiplyReal;
    LinearOperator cycle = complex ? byParts(multigrid) : multigrid;
    double[] unscaled = new double[u.length];
    LinearOperator operator =
        (x, y) -> {
          whole.apply(x, y);
          divide(y, diagonal);
        };
    LinearOperator preconditioner =
        (x, y) -> {
          for (int first = 0; first < x.length; first += size) {
            for (int node = 0; node < size; node++) {
              unscaled[first + node] = x[first + node] * diagonal[node];
            }
          }
          cycle.apply(unscaled, y);
        };
    double[] scaled = rightSide.clone();
    divide(scaled, diagonal);
    KrylovSolver solver =
        complex
            ? Gmres.complex(size, operator, preconditioner, job)
            : new Gmres(size, operator, preconditioner, job);
    return solver.solve(scaled, u, tolerance, MOST_WAVE_ITERATIONS);
  }

  private void divide(double[] vector, double[] diagonal) {
    for (int first = 0; first < vector.length; first += size) {
      for (int node = 0; node < size; node++) {
        vector[first + node] /= diagonal[node];
      }
    }
  }

  private double[] diagonal() {
    double[] diagonal = new double[size];
    for (int node = 0; node < size; node++) {
      double sum = network.ground(node);
      for (int link = network.firstLink(node); link < network.firstLink(node + 1); link++) {
        sum += network.conductance(link);
      }
      diagonal[node] = sum > 0 ? sum : 1;
    }
    return diagonal;
  }

  private LinearOperator byParts(LinearOperator real) {
    double[] in = new double[size];
    double[] out = new double[size];
    return (x, y) -> {
      for (int first = 0; first < x.length; first += size) {
        System.arraycopy(x, first, in, 0, size);
        real.apply(in, out);
        System.arraycopy(out, 0, y, first, size);
      }
    };
  }
}
