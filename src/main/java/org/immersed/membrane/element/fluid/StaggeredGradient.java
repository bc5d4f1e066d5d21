package org.immersed.membrane.element.fluid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.immersed.membrane.element.mesh.Triangulation;

/**
 * The staggered method's gradient M⁻¹Bᵀ within each triangle. A function v is linear on each third,
 * with local node 3k at corner k, 3k + 1 at the next corner and 3k + 2 at the centroid. Its
 * gradient L is linear on each third too, has no jump in its normal part between them, and obeys ∫
 * L·Ψ = ∮ v Ψ·n − ∫ v ∇·Ψ for every such Ψ.
 */
final class StaggeredGradient {
  private static final int VALUES = 18;

  private StaggeredGradient() {}

  /**
   * By triangle, the matrix whose entry 9 (2i + axis) + j takes v at node j to L at node i.
   * Triangles of one shape share one array.
   */
  static double[][] of(Triangulation mesh) {
    Map<List<Long>, double[]> known = new HashMap<>();
    double[][] matrices = new double[mesh.triangleCount()][];
    for (int triangle = 0; triangle < matrices.length; triangle++) {
      List<Long> shape = new ArrayList<>();
      for (int n = 0; n < 4; n++) {
        shape.add(Math.round(0x1p44 * mesh.span(3 * triangle + n / 2, n % 2) / mesh.size()));
      }
      int first = triangle;
      matrices[triangle] = known.computeIfAbsent(shape, key -> solve(mesh, first));
    }
    return matrices;
  }

  /** Six multipliers keep the normal parts together. The rows are divided by a third's area. */
  private static double[] solve(Triangulation mesh, int triangle) {
    DMatrixRMaj system = new DMatrixRMaj(VALUES + 6, VALUES + 6);
    DMatrixRMaj right = new DMatrixRMaj(VALUES + 6, 9);
    double area = mesh.area(triangle) / 3;
    for (int k = 0; k < 3; k++) {
      int side = 3 * triangle + k;
      int last = 3 * triangle + (k + 2) % 3;
      double inwardX = mesh.span(side, 0) - mesh.span(last, 0);
      double inwardY = mesh.span(side, 1) - mesh.span(last, 1);
      for (int axis = 0; axis < 2; axis++) {
        for (int a = 0; a < 3; a++) {
          int row = 2 * (3 * k + a) + axis;
          double far = mesh.slope(last, axis);
          double slope = a == 2 ? 3 * far : mesh.slope(3 * triangle + (k + a) % 3, axis) - far;
          for (int b = 0; b < 3; b++) {
            double overlap = a == b ? 2 : 1;
            double rim = a < 2 && b < 2 ? overlap / 6 * mesh.normal(side, axis) / area : 0;
            system.set(row, 2 * (3 * k + b) + axis, overlap / 12);
            right.set(row, 3 * k + b, rim - slope / 3);
          }
        }
        double normal = (axis == 0 ? inwardY : -inwardX) / Math.hypot(inwardX, inwardY);
        int before = 3 * ((k + 2) % 3);
        join(system, VALUES + 2 * k, 2 * (3 * k) + axis, 2 * (before + 1) + axis, normal);
        join(system, VALUES + 2 * k + 1, 2 * (3 * k + 2) + axis, 2 * (before + 2) + axis, normal);
      }
    }
    DMatrixRMaj gradient = new DMatrixRMaj(VALUES + 6, 9);
    CommonOps_DDRM.solve(system, right, gradient);
    return CommonOps_DDRM.extract(gradient, 0, VALUES, 0, 9).data;
  }

  private static void join(DMatrixRMaj system, int multiplier, int one, int other, double normal) {
    system.set(multiplier, one, normal);
    system.set(one, multiplier, normal);
    system.set(multiplier, other, -normal);
    system.set(other, multiplier, -normal);
  }
}
