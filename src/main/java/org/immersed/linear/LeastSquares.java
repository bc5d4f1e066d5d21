package org.immersed.linear;

import java.util.Arrays;

/**
 * A small weighted fit, min Σₚ weightₚ (basisₚ · c − dataₚ)², that says how the coefficients c
 * depend on the data. Call {@link #reset}, {@link #add} for each point, {@link #factor}, then
 * {@link #weights} for each stencil. One instance serves one thread, for any number of fits.
 *
 * <p>It factors the normal equations, and one step of refinement restores the digits they lose.
 */
public final class LeastSquares {
  /** A basis function is dependent when the earlier ones match it to this squared fraction. */
  private static final double DEPENDENT = 1e-10;

  private final double[][] columns;
  private final double[][] cholesky;
  private final double[] inversePivot;
  private final double[] multipliers;
  private final double[] unit;
  private final double[] pointWeight;
  private final double[] work;
  private int unknowns;
  private int points;

  public LeastSquares(int maxUnknowns, int maxPoints) {
    // Products are taken four columns at a time, so three spare ones follow.
    columns = new double[maxUnknowns + 3][maxPoints];
    cholesky = new double[maxUnknowns][maxUnknowns + 3];
    inversePivot = new double[maxUnknowns];
    multipliers = new double[maxUnknowns];
    unit = new double[maxUnknowns];
    pointWeight = new double[maxPoints];
    work = new double[maxPoints];
  }

  /** Starts a fit of so many basis functions. */
  public void reset(int unknownCount) {
    unknowns = unknownCount;
    points = 0;
  }

  /** Adds a point: the basis functions' values there, and the weight of its squared misfit. */
  public void add(double[] basis, double weight) {
    for (int k = 0; k < unknowns; k++) {
      columns[k][points] = basis[k];
    }
    pointWeight[points++] = weight;
  }

  /**
   * Returns false if the fit is rank deficient. It can still be used: a basis function that the
   * points cannot tell from earlier ones gets the coefficient 0, so list low degrees first.
   */
  public boolean factor() {
    boolean fullRank = true;
    for (int k = 0; k < unknowns; k++) {
      double[] row = cholesky[k];
      normalRow(k, row);
      for (int j = 0; j < k; j++) {
        row[j] = (row[j] - Vectors.dot(row, cholesky[j], 0, j)) * inversePivot[j];
      }
      double pivot = row[k] - Vectors.dot(row, row, 0, k);
      boolean independent = pivot > DEPENDENT * row[k];
      inversePivot[k] = independent ? 1 / Math.sqrt(pivot) : 0;
      fullRank &= independent;
    }
    return fullRank;
  }

  private void normalRow(int k, double[] row) {
    double[] column = columns[k];
    for (int p = 0; p < points; p++) {
      work[p] = pointWeight[p] * column[p];
    }
    for (int j = 0; j <= k; j += 4) {
      double[] first = columns[j];
      double[] second = columns[j + 1];
      double[] third = columns[j + 2];
      double[] fourth = columns[j + 3];
      double sum0 = 0;
      double sum1 = 0;
      double sum2 = 0;
      double sum3 = 0;
      for (int p = 0; p < points; p++) {
        sum0 += work[p] * first[p];
        sum1 += work[p] * second[p];
        sum2 += work[p] * third[p];
        sum3 += work[p] * fourth[p];
      }
      row[j] = sum0;
      row[j + 1] = sum1;
      row[j + 2] = sum2;
      row[j + 3] = sum3;
    }
  }

  /** Fills {@code stencil} so that one coefficient is Σₚ stencilₚ dataₚ. */
  public void weights(int coefficient, double[] stencil) {
    Arrays.fill(unit, 0);
    unit[coefficient] = 1;
    weights(unit, stencil);
  }

  /**
   * Fills {@code stencil} so that functional · c = Σₚ stencilₚ dataₚ, points in the order added.
   */
  public void weights(double[] functional, double[] stencil) {
    Arrays.fill(stencil, 0, points, 0);
    System.arraycopy(functional, 0, multipliers, 0, unknowns);
    improve(stencil);
    for (int k = 0; k < unknowns; k++) {
      multipliers[k] = functional[k] - Vectors.dot(columns[k], stencil, 0, points);
    }
    improve(stencil);
  }

  /** stencil += W B (Bᵀ W B)⁻¹ multipliers. */
  private void improve(double[] stencil) {
    for (int k = 0; k < unknowns; k++) {
      multipliers[k] -= Vectors.dot(cholesky[k], multipliers, 0, k);
      multipliers[k] *= inversePivot[k];
    }
    Arrays.fill(work, 0, points, 0);
    for (int k = unknowns - 1; k >= 0; k--) {
      double multiplier = multipliers[k] * inversePivot[k];
      Vectors.combine(-multiplier, cholesky[k], 1, multipliers, 0, k);
      Vectors.combine(multiplier, columns[k], 1, work, 0, points);
    }
    for (int p = 0; p < points; p++) {
      stencil[p] += pointWeight[p] * work[p];
    }
  }
}
