package org.immersed.elliptic.cut;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.Material;
import org.immersed.geometry.cut.BorderFaces;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Side;
import org.immersed.linear.Network;

/**
 * The balance of flux at every node, (N + C) u = b. The network N is a symmetric M-matrix, which
 * obeys the maximum principle and is what multigrid inverts. The couplings C hold what it cannot:
 * anchors away from their cut cells, and negative or complex coefficients.
 */
public final class CutSystem {
  final Couplings couplings = new Couplings();
  final Network network;

  /** Imaginary parts follow the real ones, if the problem is complex. */
  final double[] rightSide;

  /** The size of each node's sources, whatever their signs. */
  final float[] turnover;

  private final FieldProblem problem;
  private final CutMesh mesh;
  private final OpenMargin margin;
  private final Bridges bridges = new Bridges();
  private final double[] ground;
  private boolean indefinite;

  CutSystem(CutModel model, boolean complex, double[] gradient, Drift drift, Job job) {
    problem = model.problem;
    mesh = model.mesh;
    margin = model.margin;
    Conductivities conductivity = model.conductivity;
    ground = new double[mesh.size()];
    rightSide = new double[(complex ? 2 : 1) * mesh.size()];
    turnover = new float[mesh.size()];
    float[] links =
        margin.isEmpty() ? conductivity.ofLinks(job) : stretchedLinks(conductivity, job);
    addVolumes(job);
    if (Arrays.stream(gradient).anyMatch(part -> part != 0)) {
      job.forEach(
          mesh.size(), 1 << 14, (worker, from, to) -> addSlope(conductivity, gradient, from, to));
    }
    WallLaw law = new WallLaw(model, gradient);
    for (int patch = 0; patch < mesh.walls().count(); patch++) {
      if (law.moveToPatch(patch)) {
        add(
            law,
            margin
                .volumeFactor(mesh.cell(law.near.node[0]))
                .multiply(law.gainByFlow(drift.atPatch(patch))));
      }
      checkNowAndThen(patch, job);
    }
    BorderFaces border = mesh.border();
    for (int face = 0; face < border.count(); face++) {
      law.moveToBorder(face, problem.edge(border.side(face)));
      Complex stretch = margin.areaFactor(mesh.cell(border.node(face)), border.side(face).axis());
      add(law, stretch.multiply(law.gainByFlow(drift.atBorder(face))));
    }
    network = bridges.addTo(mesh.network(links, ground));
  }

  /** N, which is also the preconditioner. */
  public Network network() {
    return network;
  }

  /** b, not a copy. */
  public double[] rightSide() {
    return rightSide;
  }

  /** Whether C is zero. */
  public boolean isSymmetric() {
    return couplings.isEmpty();
  }

  /** y += C x, for a real problem. */
  public void addCouplings(double[] x, double[] y) {
    couplings.addProduct(x, y);
  }

  /** Whether some coefficient is negative, as the absorption is for a wave. */
  boolean isIndefinite() {
    return indefinite;
  }

  private static void checkNowAndThen(int item, Job job) {
    if (item % 16384 == 0) {
      job.checkCancelled();
    }
  }

  private float[] stretchedLinks(Conductivities conductivity, Job job) {
    float[] links = conductivity.copyOfLinks(job);
    for (int node = 0; node < mesh.size(); node++) {
      for (int link = mesh.firstLink(node); link < mesh.firstLink(node + 1); link++) {
        int next = mesh.neighbour(link);
        Complex whole =
            margin
                .linkFactor(mesh.cell(node), mesh.cell(next), mesh.side(link).axis())
                .multiply(links[link]);
        links[link] = (float) whole.abs();
        if (whole.getImaginary() != 0) {
          couple(node, node, whole.subtract(links[link]), 1);
          couple(node, next, whole.subtract(links[link]), -1);
        }
      }
      checkNowAndThen(node, job);
    }
    return links;
  }

  /** What a uniform gradient carries into each node through its faces. */
  private void addSlope(Conductivities conductivity, double[] gradient, int from, int to) {
    Grid grid = mesh.geometry().grid();
    for (int node = from; node < to; node++) {
      for (int link = mesh.firstLink(node); link < mesh.firstLink(node + 1); link++) {
        Side side = mesh.side(link);
        double rise = gradient[side.axis()] * grid.spacing(side.axis());
        rightSide[node] += conductivity.ofLink(node, link) * (side.isHigh() ? rise : -rise);
      }
    }
  }

  private void addVolumes(Job job) {
    double[] point = new double[3];
    Material material = null;
    boolean absorbs = false;
    boolean emits = false;
    for (int node = 0; node < mesh.size(); node++) {
      if (material == null || mesh.label(node) != mesh.label(node - 1)) {
        material = problem.material(mesh.label(node));
        absorbs = !material.absorption().isZero();
        emits = !material.source().isZero();
      }
      if (absorbs || emits) {
        mesh.centre(mesh.host(node), point);
      }
      if (absorbs) {
        Complex sink = material.absorption().at(point).multiply(mesh.volume(node));
        addGround(node, sink.multiply(margin.volumeFactor(mesh.cell(node))));
      }
      if (emits && margin.imageCell(mesh.cell(node)) >= 0) {
        emit(node, material.source().at(point).multiply(mesh.volume(node)));
      }
      checkNowAndThen(node, job);
    }
  }

  private void add(WallLaw law, Complex areaFactor) {
    Complex area = areaFactor.multiply(law.area);
    Complex conductance = law.transfer.multiply(area);
    int node = law.near.node[0];
    if (law.far.count == 0) {
      addGround(law.near, conductance);
    } else {
      conductance = addBridge(law.near, law.far, conductance);
      emit(law.far.node[0], law.release.multiply(area));
      supply(law.far.node[0], law.drive.multiply(conductance), -1);
    }
    emit(node, law.inflow.multiply(area));
    supply(node, law.drive.multiply(conductance), 1);
  }

  private void addGround(int node, Complex conductance) {
    double size = conductance.abs();
    indefinite |= conductance.getReal() < 0;
    ground[node] += size;
    couple(node, node, conductance.subtract(size), 1);
  }

  /** The network draws the flux from the anchor's nodes; the couplings move it to the cut cell. */
  private void addGround(Anchor near, Complex conductance) {
    for (int k = 0; k < near.count; k++) {
      addGround(near.node[k], conductance.multiply(Math.max(0, near.weight[k])));
      if (k > 0) {
        couple(near.node[k], near.node[k], conductance, -near.weight[k]);
        couple(near.node[0], near.node[k], conductance, near.weight[k]);
      }
    }
  }

  /** Returns the conductance as the matrix holds it. */
  private Complex addBridge(Anchor near, Anchor far, Complex conductance) {
    float size = (float) conductance.abs();
    indefinite |= conductance.getReal() < 0;
    if (near.count == 1 && far.count == 1 && conductance.getReal() == conductance.abs()) {
      bridges.add(near.node[0], far.node[0], size);
      return new Complex(size);
    }
    for (int k = 0; k < near.count; k++) {
      couple(near.node[0], near.node[k], conductance, near.weight[k]);
      couple(far.node[0], near.node[k], conductance, -near.weight[k]);
      for (int m = 0; m < far.count; m++) {
        addCancelledBridge(
            near.node[k], far.node[m], (float) (size * near.weight[k] * far.weight[m]));
      }
    }
    for (int m = 0; m < far.count; m++) {
      couple(near.node[0], far.node[m], conductance, -far.weight[m]);
      couple(far.node[0], far.node[m], conductance, far.weight[m]);
    }
    return conductance;
  }

  /** A link that only the preconditioner sees. */
  private void addCancelledBridge(int node, int partner, float conductance) {
    if (conductance > 0) {
      bridges.add(node, partner, conductance);
      couplings.add(node, node, -conductance, 0);
      couplings.add(node, partner, conductance, 0);
      couplings.add(partner, partner, -conductance, 0);
      couplings.add(partner, node, conductance, 0);
    }
  }

  private void couple(int row, int column, Complex value, double weight) {
    couplings.add(row, column, weight * value.getReal(), weight * value.getImaginary());
  }

  private void emit(int node, Complex amount) {
    turnover[node] += (float) (Math.abs(amount.getReal()) + Math.abs(amount.getImaginary()));
    supply(node, amount, 1);
  }

  private void supply(int node, Complex amount, double weight) {
    rightSide[node] += weight * amount.getReal();
    if (rightSide.length > ground.length) {
      rightSide[ground.length + node] += weight * amount.getImaginary();
    }
  }
}
