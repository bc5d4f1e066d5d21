package org.immersed.elliptic.jump;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.FieldSolution;
import org.immersed.elliptic.WallSample;
import org.immersed.elliptic.jump.wall.Crossing;
import org.immersed.elliptic.jump.wall.Patch;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.SolverException;

/** Collects the bodies' fields, in any order and from any thread, into one solution. */
final class Results {
  private final FieldProblem problem;
  private final Grid image;
  private final Field[] field;
  private final SortedMap<Integer, List<WallSample>> samplesByPiece = new TreeMap<>();
  private int mostIterations;
  private volatile boolean floating;

  Results(FieldProblem problem) {
    this.problem = problem;
    image = problem.geometry().grid();
    field = new Field[problem.isComplex() ? 2 : 1];
    Arrays.setAll(field, part -> new Field(image).fill(Double.NaN));
  }

  /** Takes a body's field less a constant {@code level}. */
  void add(Potential potential, Complex level, int iterations) {
    Body body = potential.body;
    for (int part = 0; part < field.length; part++) {
      if (!Double.isFinite(potential.cellSum(part))) {
        throw new SolverException(
            "The field is not finite. Check that the source and the edges' values are.");
      }
      copy(
          potential.patch,
          potential.field[part],
          part == 0 ? level.getReal() : level.getImaginary(),
          part);
    }
    List<WallSample> samples = new ArrayList<>();
    for (int node = 0; node < potential.wall.size(); node++) {
      Crossing crossing = potential.wall.crossing(node);
      samples.add(
          new WallSample(
              body.label,
              potential.wall.labelBehind(crossing),
              crossing.coordinates(),
              crossing.area(),
              reported(potential.value(node).subtract(level)),
              reported(potential.slope(node).multiply(-body.conductivity))));
    }
    synchronized (this) {
      samplesByPiece.put(body.piece, samples);
      mostIterations = Math.max(mostIterations, iterations);
    }
  }

  /** Records that nothing fixed a group's level, so that its sources have to balance. */
  void markFloating() {
    floating = true;
  }

  boolean hasFloatingGroup() {
    return floating;
  }

  private void copy(Patch patch, Field source, double level, int part) {
    patch.forRuns(
        (row, from, to) -> {
          int cell = patch.imageCell(from, row % patch.box().size(1), row / patch.box().size(1));
          double[] target = field[part].row(cell / image.size(0));
          int offset = cell % image.size(0) - from;
          double[] values = source.row(row);
          for (int i = from; i < to; i++) {
            target[i + offset] = values[i] - level;
          }
        });
  }

  private Complex reported(Complex number) {
    return field.length == 2 ? number : new Complex(number.getReal());
  }

  synchronized FieldSolution solution() {
    List<WallSample> wall = new ArrayList<>();
    samplesByPiece.values().forEach(wall::addAll);
    Map<Integer, Complex> wallFlux = new HashMap<>();
    for (WallSample sample : wall) {
      int object = sample.label() == 0 ? sample.other() : sample.label();
      if (sample.label() != 0 || !problem.region().contains(object)) {
        wallFlux.merge(object, sample.flux().multiply(sample.area()), Complex::add);
      }
    }
    Field imaginary = field.length == 2 ? field[1] : null;
    return new FieldSolution("jump", mostIterations, field[0], imaginary, wall, wallFlux);
  }
}
