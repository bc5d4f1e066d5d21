package org.immersed.flow.solve;

import java.util.Arrays;
import org.immersed.flow.FaceField;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.WallMotion;
import org.immersed.flow.mesh.Advection;
import org.immersed.flow.mesh.FacePlaces;
import org.immersed.flow.mesh.Faces;
import org.immersed.flow.mesh.WallPlane;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.grid.State;

/**
 * Carries a flow's past to the faces of walls that have moved. A freshly uncovered face has no
 * past. As in Brehm and Fasel's section 3.6, its step begins at the time τ at which the wall
 * crossed it, and from the wall's velocity then: du/dt = (uⁿ⁺¹ − U(τ)) / (tⁿ⁺¹ − τ).
 */
final class Handover {
  /** The least share of a step that a fresh face takes. */
  private static final double LEAST_SHARE = 0.01;

  private final WallMotion motion;
  private final FaceField field;
  private final double[] cells;

  /** The past of the faces' depths; null without inertia. */
  private Past depths;

  Handover(FlowProblem problem, WallMotion motion) {
    this.motion = motion;
    field = new FaceField(problem.geometry());
    cells = new double[problem.grid().cellCount()];
  }

  /** At time 0, for a fluid with inertia. */
  void begin(Equations equations) {
    depths = new Past(equations.faces.freeCount());
    depths.push(new WallLayer(equations, 0).depths, 0);
  }

  /** Returns the past on the new faces, and gives the new equations a guess of the pressure. */
  Past carry(Equations from, Past past, Equations to, double end, double step) {
    FacePlaces before = new FacePlaces(from.faces, field);
    FacePlaces after = new FacePlaces(to.faces, field);
    Past carried = carry(past, from.faces, before, to.faces, after, Double.NaN);
    if (depths != null) {
      depths = carry(depths, from.faces, before, to.faces, after, 0);
    }
    uncover(from, carried, to, end, step);
    carryPressure(from, to);
    return carried;
  }

  private Past carry(
      Past past, Faces from, FacePlaces before, Faces to, FacePlaces after, double fresh) {
    Past carried = past.on(to.freeCount());
    for (int level = 0; level < Past.LEVELS; level++) {
      for (int axis = 0; axis < field.grid().dimensions(); axis++) {
        field.component(axis).fill(fresh);
      }
      for (int face = 0; face < from.freeCount(); face++) {
        before.set(field, face, past.levels[level][face]);
      }
      Arrays.setAll(carried.levels[level], face -> after.get(field, face));
    }
    return carried;
  }

  /** Adds the {@link WallLayer}'s part to the load of a step. */
  void correct(Equations equations, double end, double step, Advection advection) {
    WallLayer layer = new WallLayer(equations, end);
    layer.correct(depths, step, advection);
    depths.push(layer.depths, step);
  }

  void checkpoint(State state, int faces) {
    depths = state.isRestoring() ? new Past(faces) : depths;
    depths.checkpoint(state);
  }

  private void uncover(Equations from, Past past, Equations to, double end, double step) {
    FlowProblem now = to.space.problem();
    WallPlane present = new WallPlane(now.geometry(), now.region());
    WallPlane earlier = new WallPlane(from.space.problem().geometry(), now.region());
    Faces faces = to.faces;
    double[] masses = to.stokes.resistance.masses();
    double[] point = new double[3];
    for (int face = 0; face < faces.freeCount(); face++) {
      if (Double.isNaN(past.levels[0][face])) {
        present.moveTo(faces, face);
        earlier.moveTo(faces, face);
        double share = present.greatestDepth() / (present.depth() - earlier.depth());
        share = share > LEAST_SHARE ? Math.min(share, 1) : LEAST_SHARE;
        faces.centre(face, point);
        double crossing = end - share * step;
        double speed =
            motion
                .wallAt(present.owner(), crossing)
                .value(faces.axis(face))
                .realAt(point[0], point[1], point[2], crossing);
        for (double[] level : past.levels) {
          level[face] = speed;
        }
        masses[face] /= past.leading(step) * share * step;
      }
    }
  }

  /** New cells take the pressure of a neighbour. */
  private void carryPressure(Equations from, Equations to) {
    Arrays.fill(cells, Double.NaN);
    CutMesh old = from.faces.mesh();
    for (int node = 0; node < old.size(); node++) {
      cells[old.cell(node)] = from.pressure[node];
    }
    CutMesh mesh = to.faces.mesh();
    for (int node = 0; node < mesh.size(); node++) {
      double value = cells[mesh.cell(node)];
      for (int link = mesh.firstLink(node);
          link < mesh.firstLink(node + 1) && Double.isNaN(value);
          link++) {
        value = cells[mesh.cell(mesh.neighbour(link))];
      }
      to.pressure[node] = Double.isNaN(value) ? 0 : value;
    }
    int rates = Math.min(from.pressure.length - old.size(), to.pressure.length - mesh.size());
    System.arraycopy(from.pressure, old.size(), to.pressure, mesh.size(), rates);
  }
}
