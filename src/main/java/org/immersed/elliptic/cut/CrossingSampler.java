package org.immersed.elliptic.cut;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.immersed.elliptic.WallSample;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;

/**
 * Turns the flux along a grid line that ends on a wall of given value into the flux along the
 * normal. Of the lines through a piece of wall, only those nearest to the normal are used.
 */
final class CrossingSampler {
  private final CutMesh mesh;
  private final Geometry geometry;
  private final Grid grid;
  private final Conductivities conductivity;
  private final double[] solution;
  private final double[] normal = new double[3];
  private final double[] probe = new double[3];
  private double cosine;

  CrossingSampler(CutMesh mesh, Conductivities conductivity, double[] solution) {
    this.mesh = mesh;
    this.conductivity = conductivity;
    this.solution = solution;
    geometry = mesh.geometry();
    grid = geometry.grid();
  }

  Optional<WallSample> sample(WallLaw law, int label, int other, Complex lineFlux) {
    int axis = law.normal[0] != 0 ? 0 : law.normal[1] != 0 ? 1 : 2;
    int sign = (int) law.normal[axis];
    int node = law.near.node[0];
    findNormal(mesh.cell(node), label, axis, sign, law.near.distance / grid.spacing(axis));
    cosine = Math.abs(normal[axis]);
    for (int rival = 0; rival < grid.dimensions(); rival++) {
      double lead = cosine / grid.spacing(axis) - Math.abs(normal[rival]) / grid.spacing(rival);
      if (lead < 0 || lead == 0 && rival < axis) {
        return Optional.empty();
      }
    }
    Complex flux = extrapolated(law, Side.of(axis, sign < 0), lineFlux);
    Quantity given = law.condition.value();
    if (!given.isUniform()) {
      flux = flux.add(alongWall(given, law.middle, axis, sign).multiply(conductivity.at(node)));
    }
    return Optional.of(
        new WallSample(
            label, other, law.middle, law.area / cosine, law.drive, flux.divide(cosine)));
  }

  /** The last line's share of the wall there; those of all axes add up to 1. */
  double share() {
    return cosine * cosine;
  }

  /** The line's flux holds halfway to the wall. With the next face's, it is carried to the wall. */
  private Complex extrapolated(WallLaw law, Side inwards, Complex lineFlux) {
    int node = law.near.node[0];
    int next = mesh.next(node, inwards);
    if (next < 0) {
      return lineFlux;
    }
    double h = grid.spacing(inwards.axis());
    Complex faceFlux = value(next).subtract(value(node)).multiply(conductivity.at(node) / h);
    double distance = law.near.distance;
    return lineFlux.add(lineFlux.subtract(faceFlux).multiply(distance / (distance + h)));
  }

  /** The part of the slope along the line that the wall's own values account for. */
  private Complex alongWall(Quantity given, double[] point, int axis, int sign) {
    double step = 0.25 * grid.minSpacing();
    Complex slope = Complex.ZERO;
    for (int way = -1; way <= 1; way += 2) {
      for (int each = 0; each < 3; each++) {
        double tangent = sign * ((each == axis ? 1 : 0) - normal[axis] * normal[each]);
        probe[each] = point[each] + way * step * tangent;
      }
      slope = slope.add(given.at(probe).multiply(way / (2 * step)));
    }
    return slope;
  }

  private Complex value(int node) {
    return new Complex(
        solution[node], solution.length > mesh.size() ? solution[mesh.size() + node] : 0);
  }

  private void findNormal(int cell, int label, int axis, int sign, double crossing) {
    int behind = neighbour(cell, axis, sign);
    double squares = 0;
    for (int each = 0; each < grid.dimensions(); each++) {
      normal[each] =
          each == axis
              ? sign * (geometry.level(behind, label) - geometry.level(cell, label))
              : (1 - crossing) * rise(cell, label, each) + crossing * rise(behind, label, each);
      normal[each] /= grid.spacing(each);
      squares += normal[each] * normal[each];
    }
    for (int each = 0; each < grid.dimensions(); each++) {
      normal[each] /= Math.sqrt(squares);
    }
  }

  private double rise(int cell, int label, int axis) {
    int high = neighbour(cell, axis, 1);
    int low = neighbour(cell, axis, -1);
    double rise = geometry.level(high, label) - geometry.level(low, label);
    return high == cell || low == cell ? rise : rise / 2;
  }

  private int neighbour(int cell, int axis, int step) {
    int position = grid.position(cell, axis);
    return cell + (geometry.fold(axis, position + step) - position) * grid.stride(axis);
  }
}
