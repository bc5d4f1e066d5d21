package org.immersed.elliptic.cut;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.Material;
import org.immersed.elliptic.WallSample;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.geometry.cut.WallPatches;
import org.immersed.grid.Grid;

/**
 * The solution on some of the patches. Totals add up the very fluxes that the nodes balance, so
 * they match the sources to the solver's tolerance.
 */
final class WallReport {
  final List<WallSample> samples = new ArrayList<>();
  final Map<Integer, Complex> totals = new HashMap<>();

  private final FieldProblem problem;
  private final CutMesh mesh;
  private final OpenMargin margin;
  private final WallLaw law;
  private final CrossingSampler crossings;
  private final double[] solution;

  WallReport(CutModel model, double[] solution) {
    problem = model.problem;
    mesh = model.mesh;
    margin = model.margin;
    this.solution = solution;
    law = new WallLaw(model, new double[3]);
    crossings = new CrossingSampler(mesh, model.conductivity, solution);
  }

  void addPatches(int from, int to) {
    WallPatches walls = mesh.walls();
    for (int patch = from; patch < to; patch++) {
      int node = walls.node(patch);
      if (margin.imageCell(mesh.cell(node)) >= 0 && law.moveToPatch(patch)) {
        int label = mesh.label(node);
        int other = walls.other(patch);
        Complex flux = law.flux(solution);
        if (mesh.style() == CutMesh.Style.POINTS) {
          crossings.sample(law, label, other, flux).ifPresent(samples::add);
          count(label, other, flux.add(madeBeyondCell(label)));
        } else {
          addSide(law.near, label, other, flux);
        }
        if (law.far.count > 0) {
          addSide(law.far, other, label, flux.add(law.release).negate());
        }
      }
    }
  }

  /**
   * Whole cells hold the sources of their pixels, not of the true region. This is what is made, per
   * unit area, between a cell's face and the wall. Each axis' lines account for a share.
   */
  private Complex madeBeyondCell(int label) {
    Grid grid = mesh.geometry().grid();
    Material material = problem.material(label);
    double depth = law.near.distance - grid.cellVolume() / law.area / 2;
    Complex taken = material.absorption().at(law.middle).multiply(law.drive);
    return material.source().at(law.middle).subtract(taken).multiply(depth * crossings.share());
  }

  private void addSide(Anchor anchor, int label, int other, Complex leaving) {
    Complex value = law.wallValue(anchor, solution, leaving);
    samples.add(new WallSample(label, other, law.middle, law.area, value, leaving));
    count(label, other, leaving);
  }

  private void count(int label, int other, Complex leaving) {
    if (label != 0 || !problem.region().contains(other)) {
      totals.merge(label == 0 ? other : label, leaving.multiply(law.area), Complex::add);
    }
  }
}
