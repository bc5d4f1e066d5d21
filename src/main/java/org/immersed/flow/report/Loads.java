package org.immersed.flow.report;

import java.util.HashMap;
import java.util.Map;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.mesh.Discretisation;
import org.immersed.flow.mesh.Faces;
import org.immersed.flow.mesh.FlowState;
import org.immersed.flow.mesh.Terms;
import org.immersed.flow.mesh.WallPlane;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.grid.Grid;

/**
 * The force of the fluid on each object's wall: the momentum that the discrete equations lose
 * there. It is as accurate as the flow itself, where a sum of fitted stresses is not.
 */
public final class Loads {
  private static final double[] NONE = new double[3];

  private final Map<Integer, double[]> forces = new HashMap<>();

  public Loads(FlowState state) {
    Discretisation space = state.space();
    FlowProblem problem = space.problem();
    Faces faces = space.faces();
    Terms ties = space.ties();
    for (int tie = 0; tie < ties.count(); tie++) {
      if (ties.owner(tie) != Terms.EDGE) {
        double slip = state.velocity(ties.row(tie)) - state.velocity(ties.slot(tie));
        of(ties.owner(tie))[faces.axis(ties.row(tie))] +=
            problem.viscosity() * ties.weight(tie) * slip;
      }
    }
    Grid grid = problem.grid();
    CutMesh mesh = faces.mesh();
    WallPlane plane = new WallPlane(problem.geometry(), problem.region());
    double[] open = new double[2 * grid.dimensions()];
    for (int node = 0; node < mesh.size(); node++) {
      if (faces.openFractions(node, open)) {
        plane.moveTo(mesh.cell(node), 0);
        double[] force = of(plane.owner());
        for (int axis = 0; axis < grid.dimensions(); axis++) {
          force[axis] +=
              state.pressure(node) * grid.faceArea(axis) * (open[2 * axis] - open[2 * axis + 1]);
        }
      }
    }
  }

  /** Per unit depth in 2D. */
  public double force(int label, int axis) {
    return forces.getOrDefault(label, NONE)[axis];
  }

  private double[] of(int label) {
    return forces.computeIfAbsent(label, any -> new double[3]);
  }
}
