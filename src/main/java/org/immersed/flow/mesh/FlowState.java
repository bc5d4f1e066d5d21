package org.immersed.flow.mesh;

import org.immersed.flow.FlowCondition;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.grid.Field;
import org.immersed.grid.Side;

/** A velocity and a pressure on a discretisation: what any solver hands to the reports. */
public final class FlowState {
  private final Discretisation space;
  private final double time;
  private final double[] velocity;
  private final double[] pressure;

  /** Shares the arrays. The velocity vector holds its boundary values; pressures go by node. */
  public FlowState(Discretisation space, double time, double[] velocity, double[] pressure) {
    this.space = space;
    this.time = time;
    this.velocity = velocity;
    this.pressure = pressure;
  }

  public Discretisation space() {
    return space;
  }

  public double time() {
    return time;
  }

  /** At a face, or at the slot of a boundary value. */
  public double velocity(int place) {
    return velocity[place];
  }

  public double pressure(int node) {
    return pressure[node];
  }

  /** A new field of the pressure, with a filler where there is no fluid. */
  public Field cellPressure(double filler) {
    CutMesh mesh = space.faces().mesh();
    Field field = new Field(space.problem().grid()).fill(filler);
    for (int node = 0; node < mesh.size(); node++) {
      if (mesh.holdsCentre(node)) {
        field.set(mesh.cell(node), pressure[node]);
      }
    }
    return field;
  }

  /** On a border face: what is given or solved for there, or else the trend of two cells. */
  public double pressureOn(int face) {
    Faces faces = space.faces();
    int node = faces.node(face);
    Side side = faces.side(face);
    FlowCondition condition = faces.condition(node, side);
    if (condition.kind() == FlowCondition.Kind.RATE) {
      return pressure[side.isHigh() ? faces.high(face) : faces.low(face)];
    }
    if (condition.kind() == FlowCondition.Kind.PRESSURE) {
      double[] point = new double[3];
      faces.centre(face, point);
      return condition.value(0).realAt(point[0], point[1], point[2], time);
    }
    int inner = faces.mesh().next(node, side.opposite());
    return inner < 0 ? pressure[node] : 1.5 * pressure[node] - 0.5 * pressure[inner];
  }
}
