package org.immersed.elliptic.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.FieldSolution;
import org.immersed.elliptic.WallSample;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.LevelSet;
import org.immersed.geometry.Region;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.grid.SpatialFunction;

/**
 * Splits the field outside the objects into the incident one and the rest. The rest is what open
 * edges let out, and the incident field reaches it through the data on walls and closed edges.
 */
final class Scattering {
  /** The share of its terms by which the incident field may miss the outside's equation. */
  private static final double MISFIT = 0.02;

  private final FieldProblem problem;
  private final Geometry geometry;
  private final Grid grid;
  private final Quantity incident;
  private final Quantity conductivity;
  private final ThreadLocal<LevelSet> levels;

  Scattering(FieldProblem problem) {
    this.problem = problem;
    geometry = problem.geometry();
    grid = geometry.grid();
    incident = problem.incident();
    conductivity = problem.material(0).conductivity();
    levels = ThreadLocal.withInitial(() -> new LevelSet(geometry));
    if (problem.region() == Region.INSIDE || !problem.hasOpenEdge()) {
      throw new BadInputException(
          "An incident field comes from beyond the image. Set edges=open, and region=outside or"
              + " region=both.");
    }
    requireFreeField();
  }

  /** The problem for the scattered field outside, and the total one in the objects. */
  FieldProblem scattered() {
    Map<Integer, Condition> walls = new HashMap<>();
    for (int object : geometry.objects()) {
      walls.put(object, shifted(problem.wall(0, object), incident::at, this::intoObject));
    }
    FieldProblem rest = problem.withIncident(Quantity.ZERO).withOuterWalls(walls);
    for (Side side : Side.of(grid)) {
      Condition.Kind kind = problem.edge(side).kind();
      double[] outwards = new double[3];
      outwards[side.axis()] = side.isHigh() ? 1 : -1;
      if (kind != Condition.Kind.OPEN && kind != Condition.Kind.PERIODIC) {
        Part value = point -> isOutside(point) ? incident.at(point) : Complex.ZERO;
        Part flux = point -> isOutside(point) ? flux(point, outwards) : Complex.ZERO;
        rest = rest.withEdge(side, shifted(problem.edge(side), value, flux));
      }
    }
    return rest;
  }

  /** Adds the incident field to the solution of {@link #scattered}, whose fields it takes over. */
  FieldSolution total(FieldSolution rest, Job job) {
    Field imaginary = rest.isComplex() ? rest.imaginary() : null;
    if (incident.isComplex()) {
      imaginary = imaginary == null ? new Field(grid) : imaginary;
      addOutside(imaginary, incident::imaginary, job);
    }
    addOutside(rest.real(), incident::real, job);
    Map<Integer, Complex> totals = new HashMap<>();
    for (int object : geometry.objects()) {
      totals.put(object, rest.wallFlux(object));
    }
    List<WallSample> samples = new ArrayList<>();
    for (WallSample sample : rest.wall()) {
      if (sample.label() != 0) {
        samples.add(sample);
        continue;
      }
      double[] point = {sample.position(0), sample.position(1), sample.position(2)};
      Complex flux = intoObject(point);
      Complex value = sample.value().add(incident.at(point));
      samples.add(
          new WallSample(0, sample.other(), point, sample.area(), value, sample.flux().add(flux)));
      if (problem.region() == Region.OUTSIDE) {
        totals.merge(sample.other(), flux.multiply(sample.area()), Complex::add);
      }
    }
    return new FieldSolution(
        rest.method(), rest.iterations(), rest.real(), imaginary, samples, totals);
  }

  /** A complex function of position. */
  private interface Part {
    Complex at(double[] point);
  }

  /** {@code leaving} is the incident field's flux out of the outside. */
  private Condition shifted(Condition given, Part value, Part leaving) {
    boolean complex = incident.isComplex() || given.isComplex();
    Quantity flux = quantity(point -> given.flux().at(point).add(leaving.at(point)), complex);
    Quantity level = quantity(point -> given.value().at(point).subtract(value.at(point)), complex);
    return given.withData(
        given.kind() == Condition.Kind.FLUX ? Quantity.ZERO : level,
        given.kind() == Condition.Kind.VALUE || incident.isUniform() ? given.flux() : flux);
  }

  private static Quantity quantity(Part part, boolean complex) {
    SpatialFunction real = (x, y, z) -> part.at(new double[] {x, y, z}).getReal();
    return complex
        ? Quantity.of(real, (x, y, z) -> part.at(new double[] {x, y, z}).getImaginary())
        : Quantity.of(real);
  }

  private Complex intoObject(double[] point) {
    if (incident.isUniform()) {
      return Complex.ZERO;
    }
    double[] normal = new double[3];
    levels.get().normal(0, point[0], point[1], point[2], normal);
    return flux(point, normal);
  }

  private Complex flux(double[] point, double[] direction) {
    double step = 0.01 * grid.minSpacing();
    return moved(point, direction, -step)
        .subtract(moved(point, direction, step))
        .multiply(conductivity.at(point).getReal() / (2 * step));
  }

  private Complex moved(double[] point, double[] direction, double step) {
    double[] there = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      there[axis] = point[axis] + step * direction[axis];
    }
    return incident.at(there);
  }

  private boolean isOutside(double[] point) {
    int cell = 0;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      int position = (int) Math.round(grid.positionOf(axis, point[axis]));
      cell += Math.max(0, Math.min(position, grid.size(axis) - 1)) * grid.stride(axis);
    }
    return geometry.label(cell) == 0;
  }

  /** Most points must fit, so that a point source in the image is allowed. */
  private void requireFreeField() {
    int misfits = 0;
    int points = 9;
    for (int n = 0; n < points; n++) {
      double[] point = new double[3];
      for (int axis = 0; axis < grid.dimensions(); axis++) {
        double share = (n + 1) * Math.sqrt(2 + axis * (axis + 1) / 2) % 1;
        point[axis] = grid.origin(axis) + share * grid.length(axis);
      }
      misfits += fitsAt(point) ? 0 : 1;
    }
    if (2 * misfits > points) {
      throw new BadInputException(
          "The incident field does not solve the equation outside the objects. A wave such as"
              + " exp(i*k*x) needs the absorption there to be -conductivity*k^2; with no"
              + " absorption, give a level or a uniform gradient.");
    }
  }

  private boolean fitsAt(double[] point) {
    Complex sum = problem.material(0).absorption().at(point).multiply(incident.at(point));
    double size = sum.abs();
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      double[] along = new double[3];
      along[axis] = 1;
      double h = grid.spacing(axis) / 4;
      double[] ahead = point.clone();
      double[] behind = point.clone();
      ahead[axis] += h;
      behind[axis] -= h;
      Complex loss = flux(ahead, along).subtract(flux(behind, along)).divide(2 * h);
      sum = sum.add(loss);
      size += loss.abs() + flux(point, along).abs() / grid.length(axis);
    }
    return sum.abs() <= MISFIT * size;
  }

  private void addOutside(Field field, SpatialFunction part, Job job) {
    job.forRows(
        grid,
        (worker, from, to) -> {
          for (int row = from; row < to; row++) {
            double y = grid.centre(1, row % grid.size(1));
            double z = grid.centre(2, row / grid.size(1));
            double[] values = field.row(row);
            for (int i = 0; i < values.length; i++) {
              if (geometry.label(row * values.length + i) == 0) {
                values[i] += part.at(grid.centre(0, i), y, z);
              }
            }
          }
        });
  }
}
