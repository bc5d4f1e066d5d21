package org.immersed.elliptic.jump;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.immersed.elliptic.jump.wall.Crossing;
import org.immersed.elliptic.jump.wall.JumpCorrections;
import org.immersed.elliptic.jump.wall.Patch;
import org.immersed.elliptic.jump.wall.Wall;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;

/**
 * The field on a body's box that has given jumps across the wall: equation (17) of the paper. It is
 * linear in the jumps, the unknowns of resonant modes and Robin edges, and the load, which is the
 * source and the edges' data.
 */
final class Potential {
  final Patch patch;
  final Wall wall;
  final Body body;
  final BoxInverse inverse;
  final BoxEdge[] edges;

  /** By part. */
  private final JumpCorrections[] jumps;

  final Field[] field;

  private final Grid box;
  private final double area;

  /** By part: what {@link #balance} adds to each slope. */
  private final double[] slopeShift = new double[2];

  Potential(Body body, int parts, Job job) {
    this.body = body;
    box = body.box;
    patch = body.patch();
    wall = new Wall(patch);
    inverse = new BoxInverse(body, parts, job);
    edges =
        Side.of(box).stream().map(side -> new BoxEdge(body, patch, side)).toArray(BoxEdge[]::new);
    JumpCorrections real = new JumpCorrections(wall, job);
    jumps = new JumpCorrections[parts];
    field = new Field[parts];
    Arrays.setAll(jumps, part -> part == 0 ? real : new JumpCorrections(real));
    Arrays.setAll(field, part -> new Field(box));
    area = IntStream.range(0, wall.size()).mapToDouble(node -> wall.crossing(node).area()).sum();
  }

  /** Solves for the field and its traces, with the load or without. */
  void evaluate(boolean loaded, Job job) {
    double[] sources = new double[field.length];
    for (int part = 0; part < field.length; part++) {
      field[part].fill(0);
      Quantity source = loaded ? body.material.source() : Quantity.ZERO;
      sources[part] = addSource(source, part) + setLaplacians(source, part);
      jumps[part].addTo(field[part], job);
    }
    for (BoxEdge edge : edges) {
      edge.addTo(field, loaded);
    }
    inverse.solve(field);
    for (int part = 0; part < field.length; part++) {
      jumps[part].takeTraces(field[part], job);
    }
    if (body.isEnclosed()) {
      balance(sources);
    }
  }

  /** One part of s u, from the same part of u and its twin. */
  private double shifted(int part, double same, double twin) {
    return body.shift.getReal() * same + (2 * part - 1) * body.shift.getImaginary() * twin;
  }

  /** Puts source / conductivity on the body's cells, and returns its integral over them. */
  private double addSource(Quantity source, int part) {
    if (source.isZero()) {
      return 0;
    }
    double scale = body.dispersion / body.conductivity;
    patch.forRuns(
        (row, from, to) -> {
          double y = box.centre(1, row % box.size(1));
          double z = box.centre(2, row / box.size(1));
          double[] values = field[part].row(row);
          for (int i = from; i < to; i++) {
            values[i] = scale * Body.partOf(source, part, box.centre(0, i), y, z);
          }
        });
    return cellSum(part) * box.cellVolume() / body.dispersion;
  }

  /**
   * The jump of Δu is s times that of u, less f. Returns the integral of f between the cells and
   * the wall.
   */
  private double setLaplacians(Quantity source, int part) {
    JumpCorrections same = jumps[part];
    JumpCorrections twin = jumps[jumps.length - 1 - part];
    double integral = 0;
    for (int node = 0; node < wall.size(); node++) {
      double laplacian = shifted(part, same.valueJump(node), twin.valueJump(node));
      double slope = shifted(part, same.slopeJump(node), twin.slopeJump(node));
      if (!source.isZero()) {
        Crossing crossing = wall.crossing(node);
        double[] at = crossing.coordinates();

        double h = box.minSpacing();
        double here = Body.partOf(source, part, at[0], at[1], at[2]);
        double within =
            Body.partOf(
                source,
                part,
                at[0] - h * crossing.normal(0),
                at[1] - h * crossing.normal(1),
                at[2] - h * crossing.normal(2));
        laplacian -= here / body.conductivity;
        slope -= (here - within) / (h * body.conductivity);
        integral += here / body.conductivity * crossing.sliver();
      }
      same.setLaplacian(node, laplacian, slope);
    }
    return integral;
  }

  /**
   * Shifts the slopes evenly so that ∮ ∂u/∂n = ∫ (s u − f) holds. The shift is of second order, but
   * a nearly sealed body or a good conductor would magnify it into the level of its whole field.
   */
  private void balance(double[] sources) {
    double[] integrals = new double[2];
    for (int part = 0; part < field.length && body.shift.abs() > 0; part++) {
      integrals[part] = cellSum(part) * box.cellVolume();
      for (int node = 0; node < wall.size(); node++) {
        integrals[part] += jumps[part].value(node) * wall.crossing(node).sliver();
      }
    }
    for (int part = 0; part < field.length; part++) {
      double missing = shifted(part, integrals[part], integrals[1 - part]) - sources[part];
      for (int node = 0; node < wall.size(); node++) {
        missing -= jumps[part].slope(node) * wall.crossing(node).area();
      }
      slopeShift[part] = missing / area;
    }
  }

  /** The sum of one part of the field over the body's cells. */
  double cellSum(int part) {
    double[] total = new double[1];
    patch.forRuns(
        (row, from, to) -> {
          double[] values = field[part].row(row);
          double sum = 0;
          for (int i = from; i < to; i++) {
            sum += values[i];
          }
          total[0] += sum;
        });
    return total[0];
  }

  Complex value(int node) {
    return new Complex(jumps[0].value(node), jumps.length == 1 ? 0 : jumps[1].value(node));
  }

  Complex slope(int node) {
    double imaginary = jumps.length == 1 ? 0 : jumps[1].slope(node) + slopeShift[1];
    return new Complex(jumps[0].slope(node) + slopeShift[0], imaginary);
  }

  void setJumps(int node, Complex value, Complex slope) {
    jumps[0].setJumps(node, value.getReal(), slope.getReal());
    if (jumps.length == 2) {
      jumps[1].setJumps(node, value.getImaginary(), slope.getImaginary());
    }
  }
}
