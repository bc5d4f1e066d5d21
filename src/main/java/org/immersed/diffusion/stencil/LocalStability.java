package org.immersed.diffusion.stencil;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Brehm and Fasel's choice of a free parameter in a wall stencil ("Local stability enhancement of
 * immersed boundary methods", section 2). The update matrix with the wall is A = E A₀, where A₀ has
 * the interior stencil in every row. The parameter that makes ‖E‖₂ least disturbs the interior
 * scheme least. Rows are settled one after another.
 */
public final class LocalStability {
  private static final double WIDEST = 1e3;

  private final RealMatrix inverseIdeal;
  private final RealMatrix perturbation;

  /** Takes A₀ on a window of cells that starts at the wall. */
  public LocalStability(double[][] ideal) {
    inverseIdeal = new LUDecomposition(new Array2DRowRealMatrix(ideal)).getSolver().getInverse();
    perturbation = MatrixUtils.createRealIdentityMatrix(ideal.length);
  }

  /** Settles a row of A as {@code base + parameter * free}, and returns the parameter. */
  public double settle(int row, double[] base, double[] free) {
    RealVector fixed = inverseIdeal.preMultiply(new ArrayRealVector(base));
    RealVector slope = inverseIdeal.preMultiply(new ArrayRealVector(free));
    UnivariateFunction norm =
        parameter -> {
          perturbation.setRowVector(row, fixed.combine(1, parameter, slope));
          return new SingularValueDecomposition(perturbation).getNorm();
        };
    double reach = WIDEST / slope.getNorm();
    // The norm of an affine function is convex, so the least is the only minimum.
    double best =
        new BrentOptimizer(1e-6, 1e-9 * reach)
            .optimize(
                new MaxEval(500),
                new UnivariateObjectiveFunction(norm),
                GoalType.MINIMIZE,
                new SearchInterval(-reach, reach))
            .getPoint();
    norm.value(best);
    return best;
  }
}
