package org.immersed.elliptic.cut;

import org.apache.commons.math3.complex.Complex;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.geometry.cut.BorderFaces;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.geometry.cut.WallPatches;
import org.immersed.grid.Side;

/**
 * The flux out of a node through one patch of wall or one face of the border, per unit area:
 *
 * <pre>flux = transfer (near − far − drive) − inflow</pre>
 *
 * <p>Here near and far are the values at the anchors, and 1 / transfer is their distances over the
 * conductivities, in series with the wall's own resistance. Each thread needs its own instance.
 */
final class WallLaw {
  /** A resistance that a centre behind the wall cancels to less than this share is not used. */
  private static final double LEAST_REMAINDER = 0.2;

  /** The least distance to a wall, in cells. */
  private static final double LEAST_DISTANCE = 1e-6;

  final Anchor near;

  /** Has no nodes unless the wall joins two solved sides. */
  final Anchor far;

  Complex transfer;
  Complex drive;
  Complex inflow;

  /** What the wall itself adds to the flux on its way to the far side. */
  Complex release;

  double area;
  Condition condition;
  final double[] normal = new double[3];

  /** The middle of the patch. */
  final double[] middle = new double[3];

  private final FieldProblem problem;
  private final CutMesh mesh;
  private final Conductivities conductivity;
  private final double[] gradient;
  private final double leastDistance;
  private final double[] centre = new double[3];
  private final double[] foot = new double[3];
  private int label = -1;
  private int other = -1;

  /** The nodes hold the field less a uniform gradient's part. */
  WallLaw(CutModel model, double[] gradient) {
    problem = model.problem;
    mesh = model.mesh;
    conductivity = model.conductivity;
    this.gradient = gradient;
    near = new Anchor(mesh);
    far = new Anchor(mesh);
    leastDistance = LEAST_DISTANCE * mesh.geometry().grid().minSpacing();
  }

  /** Returns false for a two-sided wall seen from the lower label: the higher one speaks for it. */
  boolean moveToPatch(int patch) {
    WallPatches walls = mesh.walls();
    int node = walls.node(patch);
    if (label != mesh.label(node) || other != walls.other(patch)) {
      label = mesh.label(node);
      other = walls.other(patch);
      condition = problem.wall(label, other);
    }
    if (condition.isTwoSided() && (label == 0 || other != 0 && label < other)) {
      return false;
    }
    begin(node, walls.area(patch), walls.distance(patch));
    for (int axis = 0; axis < 3; axis++) {
      normal[axis] = walls.normal(patch, axis);
      middle[axis] += walls.middle(patch, axis);
    }
    if (condition.isTwoSided()) {
      far.place(walls.partner(patch), walls.partnerDistance(patch));
      join();
    } else {
      close();
    }
    if (mesh.style() == CutMesh.Style.POINTS) {
      int axis = normal[0] != 0 ? 0 : normal[1] != 0 ? 1 : 2;
      transfer =
          transfer.multiply(
              SquareCorners.gain(
                  mesh.geometry(), mesh.cell(node), Side.of(axis, normal[axis] > 0)));
    }
    return true;
  }

  void moveToBorder(int face, Condition edge) {
    BorderFaces border = mesh.border();
    Side side = border.side(face);
    label = -1;
    other = -1;
    condition = edge;
    begin(border.node(face), border.area(face), mesh.geometry().grid().spacing(side.axis()) / 2);
    for (int axis = 0; axis < 3; axis++) {
      normal[axis] = axis != side.axis() ? 0 : side.isHigh() ? 1 : -1;
      middle[axis] += normal[axis] * near.distance;
    }
    close();
  }

  /** The flux for a solution whose imaginary parts, if it has any, follow the real ones. */
  Complex flux(double[] u) {
    return transfer
        .multiply(value(near, u).subtract(value(far, u)).subtract(drive))
        .subtract(inflow);
  }

  /**
   * A flow that leaves at some speed adds speed (u at the wall − near) to a one-sided wall's flux,
   * which is that flux times a factor. The factor stops at 0, where the flow outruns diffusion.
   */
  double gainByFlow(double speed) {
    return far.count > 0 ? 1 : Math.max(0, 1 - speed * resistance(near));
  }

  /** The value at the wall on an anchor's side, given the flux that leaves that side. */
  Complex wallValue(Anchor anchor, double[] u, Complex leaving) {
    return value(anchor, u).subtract(leaving.multiply(resistance(anchor)));
  }

  private Complex value(Anchor anchor, double[] u) {
    return new Complex(
        anchor.value(u, 0), u.length > mesh.size() ? anchor.value(u, mesh.size()) : 0);
  }

  private void begin(int node, double size, double distance) {
    area = size;
    near.place(node, distance);
    far.count = 0;
    transfer = Complex.ZERO;
    drive = Complex.ZERO;
    inflow = Complex.ZERO;
    release = Complex.ZERO;
    mesh.centre(mesh.cell(node), centre);
    System.arraycopy(centre, 0, middle, 0, 3);
  }

  /** A wall with one solved side. */
  private void close() {
    Complex contact = contact(Condition.Kind.ROBIN);
    if (condition.kind() == Condition.Kind.FLUX || contact.isInfinite()) {
      inflow = condition.flux().at(middle);
      return;
    }
    if (resistance(near) < (LEAST_REMAINDER - 1) * contact.abs()) {
      near.retreat(normal, -1);
    }
    transfer = through(contact, resistance(near), conductivity.at(near.node[0]));
    drive = condition.value().at(foot()).add(condition.flux().at(middle).multiply(contact));
    drive = drive.add(rise(near.distance));
  }

  private void join() {
    Complex contact = contact(Condition.Kind.MEMBRANE);
    release = condition.flux().at(middle);
    if (contact.isInfinite()) {
      return;
    }
    double ahead = contact.abs() + Math.max(0, Math.max(resistance(near), resistance(far)));
    double total = contact.abs() + resistance(near) + resistance(far);
    // Equal conductivities cancel exactly. The two nodes then simply share their value.
    if (total < LEAST_REMAINDER * ahead && total != 0) {
      if (near.distance < 0) {
        near.retreat(normal, -1);
      }
      if (far.distance < 0) {
        far.retreat(normal, 1);
      }
    }
    double least = Math.min(conductivity.at(near.node[0]), conductivity.at(far.node[0]));
    transfer = through(contact, resistance(near) + resistance(far), least);
    drive = release.multiply(resistance(far)).subtract(condition.value().at(foot()));
    drive = drive.add(rise(near.distance + far.distance));
  }

  /** Of the uniform gradient, over a distance along the normal. */
  private double rise(double distance) {
    return distance * (gradient[0] * normal[0] + gradient[1] * normal[1] + gradient[2] * normal[2]);
  }

  /** The wall's own resistance: 0 unless it is of this kind. */
  private Complex contact(Condition.Kind resisting) {
    return condition.kind() == resisting
        ? condition.transfer().at(middle).reciprocal()
        : Complex.ZERO;
  }

  private Complex through(Complex contact, double bulk, double material) {
    Complex total = contact.add(bulk);
    double least = leastDistance / material;
    return total.abs() < least ? new Complex(1 / least) : total.reciprocal();
  }

  private double resistance(Anchor anchor) {
    return anchor.distance / conductivity.at(anchor.node[0]);
  }

  /** Where the normal through the near anchor meets the wall. */
  private double[] foot() {
    for (int axis = 0; axis < 3; axis++) {
      foot[axis] = centre[axis] + near.offset[axis] + near.distance * normal[axis];
    }
    return foot;
  }
}
