package org.immersed.diffusion.frap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.linear.LinearOperator;

/**
 * Diffusion from one pattern, for every diffusivity and time at once: u = Σ cⱼ exp(−D θⱼ t) qⱼ. The
 * qⱼ are orthonormal Ritz vectors of the space that implicit steps of many lengths span from that
 * pattern. Each stands for a narrow band of the compartment's own modes.
 */
final class Modes {
  private static final int STEP_LENGTHS = 6;
  private static final int STEPS_OF_EACH = 8;

  /** A vector that is this small a part of its step is rounding. */
  private static final double EXHAUSTED = 1e-5;

  /** θ, ascending. */
  final double[] rates;

  private final Compartment compartment;
  private final List<float[]> basis = new ArrayList<>();

  /** Row j holds qⱼ in the basis. */
  private final double[][] mixtures;

  Modes(Compartment compartment, double[] pattern, Job job) {
    this.compartment = compartment;
    Grid grid = compartment.mesh.geometry().grid();
    double shortest = grid.minSpacing() * grid.minSpacing() / 2;
    double longest =
        IntStream.range(0, grid.dimensions())
                .mapToDouble(axis -> Math.pow(grid.length(axis), 2))
                .sum()
            / 10;
    double[] last = append(pattern);
    for (int length = 0; length < STEP_LENGTHS && last != null; length++) {
      UnaryOperator<double[]> step =
          compartment.spreader(
              shortest * Math.pow(longest / shortest, length / (STEP_LENGTHS - 1.0)));
      for (int n = 0; n < STEPS_OF_EACH && last != null; n++) {
        job.progress("Simulating", (length + (double) n / STEPS_OF_EACH) / STEP_LENGTHS);
        last = append(step.apply(last));
      }
    }
    rates = new double[basis.size()];
    mixtures = new double[rates.length][];
    if (rates.length > 0) {
      EigenDecomposition ritz = new EigenDecomposition(projectedOperator(job));
      for (int mode = 0; mode < rates.length; mode++) {
        rates[mode] = Math.abs(ritz.getRealEigenvalue(rates.length - 1 - mode));
        mixtures[mode] = ritz.getEigenvector(rates.length - 1 - mode).toArray();
      }
    }
  }

  /** How much of each mode a pattern holds. */
  double[] amplitudes(double[] pattern) {
    double[] weighted = new double[pattern.length];
    Arrays.setAll(weighted, node -> compartment.mass[node] * pattern[node]);
    double[] inBasis = basis.stream().mapToDouble(vector -> dot(vector, weighted)).toArray();
    return Arrays.stream(mixtures)
        .mapToDouble(mixture -> MathArrays.linearCombination(mixture, inBasis))
        .toArray();
  }

  /** Adds the modes to a pattern, with these amplitudes. */
  void addTo(double[] pattern, double[] amplitudes) {
    for (int n = 0; n < basis.size(); n++) {
      double share = 0;
      for (int mode = 0; mode < rates.length; mode++) {
        share += amplitudes[mode] * mixtures[mode][n];
      }
      add(share, basis.get(n), pattern);
    }
  }

  /** About how many of the compartment's own modes a band holds, by Weyl's law; at least 1. */
  double[] bandSizes() {
    CutMesh mesh = compartment.mesh;
    double volume = IntStream.range(0, mesh.size()).mapToDouble(mesh::volume).sum();
    double wall = IntStream.range(0, mesh.walls().count()).mapToDouble(mesh.walls()::area).sum();
    DoubleUnaryOperator below =
        rate ->
            mesh.geometry().grid().dimensions() == 2
                ? (volume * rate + wall * Math.sqrt(rate)) / (4 * Math.PI)
                : volume * Math.pow(rate, 1.5) / (6 * Math.PI * Math.PI)
                    + wall * rate / (16 * Math.PI);
    double[] sizes = new double[rates.length];
    for (int mode = 0; mode < sizes.length; mode++) {
      double low = mode == 0 ? 0 : Math.sqrt(rates[mode - 1] * rates[mode]);
      double high =
          mode + 1 == sizes.length ? 2 * rates[mode] : Math.sqrt(rates[mode] * rates[mode + 1]);
      sizes[mode] = Math.max(1, below.applyAsDouble(high) - below.applyAsDouble(low));
    }
    return sizes;
  }

  /** Extends the basis by what is new in a vector, and returns that; null if nothing is. */
  private double[] append(double[] vector) {
    double whole = Math.sqrt(compartment.product(vector, vector));
    double[] fresh = vector.clone();
    double[] weighted = new double[fresh.length];
    for (int pass = 0; pass < 2; pass++) {
      double[] levels = compartment.levels(fresh);
      Arrays.setAll(fresh, node -> fresh[node] - levels[node]);
      Arrays.setAll(weighted, node -> compartment.mass[node] * fresh[node]);
      basis.forEach(known -> add(-dot(known, weighted), known, fresh));
    }
    double size = Math.sqrt(compartment.product(fresh, fresh));
    if (!(size > EXHAUSTED * whole)) {
      return null;
    }
    float[] kept = new float[fresh.length];
    for (int node = 0; node < kept.length; node++) {
      fresh[node] /= size;
      kept[node] = (float) fresh[node];
    }
    basis.add(kept);
    return fresh;
  }

  private RealMatrix projectedOperator(Job job) {
    LinearOperator operator = compartment.network.operator(job);
    RealMatrix projected = new Array2DRowRealMatrix(basis.size(), basis.size());
    double[] vector = new double[compartment.mass.length];
    double[] product = new double[vector.length];
    for (int row = 0; row < basis.size(); row++) {
      Arrays.fill(vector, 0);
      add(1, basis.get(row), vector);
      operator.apply(vector, product);
      for (int column = 0; column <= row; column++) {
        projected.setEntry(row, column, dot(basis.get(column), product));
        projected.setEntry(column, row, projected.getEntry(row, column));
      }
    }
    return projected;
  }

  private static double dot(float[] a, double[] b) {
    double sum = 0;
    for (int node = 0; node < a.length; node++) {
      sum += a[node] * b[node];
    }
    return sum;
  }

  private static void add(double factor, float[] vector, double[] to) {
    for (int node = 0; node < to.length; node++) {
      to[node] += factor * vector[node];
    }
  }
}
