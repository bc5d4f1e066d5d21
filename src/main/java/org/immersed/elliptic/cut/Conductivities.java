package org.immersed.elliptic.cut;

import java.util.Locale;
import org.immersed.elliptic.FieldProblem;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;

/**
 * Each node's conductivity, taken at its own pixel so that an image's values stay in their phase.
 */
final class Conductivities {
  private static final int GRAIN = 1 << 14;

  private final CutMesh mesh;

  /** Null where all are 1. */
  private final float[] values;

  Conductivities(FieldProblem problem, CutMesh mesh, Job job) {
    this.mesh = mesh;
    boolean unit =
        problem
            .solvedLabels()
            .mapToObj(label -> problem.material(label).conductivity())
            .allMatch(each -> each.isUniform() && each.real(0, 0, 0) == 1);
    values = unit ? null : new float[mesh.size()];
    if (!unit) {
      job.forEach(mesh.size(), GRAIN, (worker, from, to) -> sample(problem, from, to));
    }
  }

  double at(int node) {
    return values == null ? 1 : values[node];
  }

  /** Of two half cells in series, rounded as the network holds it. */
  double ofLink(int node, int link) {
    if (values == null) {
      return mesh.weight(link);
    }
    double near = values[node];
    double far = values[mesh.neighbour(link)];
    return (float) (mesh.weight(link) * (2 * (near * far) / (near + far)));
  }

  /** Every link's conductance, or null if these are the mesh's weights. */
  float[] ofLinks(Job job) {
    return values == null ? null : copyOfLinks(job);
  }

  float[] copyOfLinks(Job job) {
    float[] links = new float[mesh.firstLink(mesh.size())];
    job.forEach(
        mesh.size(),
        GRAIN,
        (worker, from, to) -> {
          for (int node = from; node < to; node++) {
            for (int link = mesh.firstLink(node); link < mesh.firstLink(node + 1); link++) {
              links[link] = (float) ofLink(node, link);
            }
          }
        });
    return links;
  }

  private void sample(FieldProblem problem, int from, int to) {
    double[] point = new double[3];
    Quantity conductivity = null;
    for (int node = from; node < to; node++) {
      if (conductivity == null || mesh.label(node) != mesh.label(node - 1)) {
        conductivity = problem.material(mesh.label(node)).conductivity();
      }
      mesh.centre(mesh.host(node), point);
      double value = conductivity.real(point[0], point[1], point[2]);
      if (!(value >= 1e-25 && value <= 1e25)) {
        throw new BadInputException(
            String.format(
                Locale.ROOT,
                "The conductivity is %.3g at %s. Make it positive, from 1e-25 to 1e25, or leave"
                    + " that part out of the region.",
                value,
                mesh.geometry().grid().describe(point)));
      }
      values[node] = (float) value;
    }
  }
}
