package org.immersed.elliptic.transport;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.immersed.elliptic.cut.CutModel;
import org.immersed.geometry.cut.BorderFaces;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.geometry.cut.Paths;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/** The flux through every plane of cell faces, summed from the very fluxes that nodes balance. */
final class CrossSections {
  private static final int GRAIN = 1 << 17;

  private final CutModel model;
  private final CutMesh mesh;
  private final Grid grid;
  private final Paths paths;
  private final double[] gradient;
  private final int driven;

  /** By axis and plane. Plane p lies before the cells at position p. */
  private double[][] totals;

  CrossSections(CutModel model, Paths paths, double[] gradient, int driven) {
    this.model = model;
    this.paths = paths;
    this.gradient = gradient;
    this.driven = driven;
    mesh = model.mesh();
    grid = mesh.geometry().grid();
  }

  void measure(double[] w, Job job) {
    double[][][] parts = new double[mesh.size() / GRAIN + 1][][];
    job.forEach(
        mesh.size(), GRAIN, (worker, from, to) -> parts[from / GRAIN] = throughFaces(w, from, to));
    totals = planes();
    for (double[][] part : parts) {
      for (int axis = 0; part != null && axis < 3; axis++) {
        for (int plane = 0; plane < part[axis].length; plane++) {
          totals[axis][plane] += part[axis][plane];
        }
      }
    }
    model.forEachContact(gradient, w, this::addContact);
    addEnds(w);
  }

  /** Per unit area, over the whole box. */
  double meanFlux(int axis) {
    return planesAlong(axis).getAverage()
        / grid.faceArea(axis)
        / (grid.cellCount() / grid.size(axis));
  }

  double mismatch() {
    DoubleSummaryStatistics planes = planesAlong(driven);
    return (planes.getMax() - planes.getMin()) / Math.abs(planes.getAverage());
  }

  /** Where the box wraps round, the first plane is the last. */
  private DoubleSummaryStatistics planesAlong(int axis) {
    int first = mesh.geometry().isPeriodic(axis) ? 1 : 0;
    return Arrays.stream(totals[axis], first, totals[axis].length).summaryStatistics();
  }

  private double[][] planes() {
    return new double[][] {
      new double[grid.size(0) + 1], new double[grid.size(1) + 1], new double[grid.size(2) + 1]
    };
  }

  private double[][] throughFaces(double[] w, int from, int to) {
    double[][] sums = planes();
    for (int node = from; node < to; node++) {
      for (int link = mesh.firstLink(node);
          paths.conducts(node) && link < mesh.firstLink(node + 1);
          link++) {
        int axis = mesh.side(link).axis();
        if (mesh.side(link).isHigh() && (axis == driven || mesh.geometry().isPeriodic(axis))) {
          double drop = w[node] - w[mesh.neighbour(link)] - gradient[axis] * grid.spacing(axis);
          sums[axis][grid.position(mesh.cell(node), axis) + 1] +=
              model.conductance(node, link) * drop;
        }
      }
    }
    return sums;
  }

  /** A wall that runs along a cell's face carries flux through that plane. */
  private void addContact(int patch, int from, int to, double flux) {
    for (int axis = 0; axis < grid.dimensions() && paths.conducts(from); axis++) {
      int step = Paths.step(mesh, patch, axis);
      if (step != 0) {
        totals[axis][grid.position(mesh.cell(step > 0 ? from : to), axis) + 1] += step * flux;
      }
    }
  }

  private void addEnds(double[] w) {
    BorderFaces border = mesh.border();
    double half = grid.spacing(driven) / 2;
    for (int face = 0; face < border.count(); face++) {
      int node = border.node(face);
      if (border.side(face).axis() == driven && paths.conducts(node)) {
        boolean high = border.side(face).isHigh();
        double slope = gradient[driven] + (high ? -w[node] : w[node]) / half;
        totals[driven][high ? grid.size(driven) : 0] -=
            model.conductivity(node) * border.area(face) * slope;
      }
    }
  }
}
