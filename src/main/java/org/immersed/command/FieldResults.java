package org.immersed.command;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.FieldSolution;
import org.immersed.elliptic.WallSample;
import org.immersed.elliptic.report.Flux;
import org.immersed.elliptic.report.Statistics;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.output.FieldStack;
import org.immersed.output.Report;
import org.immersed.output.Table;

/** Turns each frame's steady field into the stacks and tables of the command {@code field}. */
final class FieldResults {
  private final Report report;
  private final boolean complex;
  private boolean zero = true;

  FieldResults(Report report, boolean complex) {
    this.report = report;
    this.complex = complex;
  }

  /** Of both stacks together. */
  static int channels(Grid grid, boolean complex) {
    return complex ? 4 + 2 * grid.dimensions() : 1 + grid.dimensions();
  }

  /** Whether no frame so far has a value other than 0. */
  boolean isZero() {
    return zero;
  }

  /** For a frame that has nothing to solve. */
  void addEmpty(Frame frame, FieldProblem problem) {
    Field none = new Field(frame.geometry().grid()).fill(Double.NaN);
    add(
        frame,
        problem,
        new FieldSolution("none", 0, none, none, Collections.emptyList(), Collections.emptyMap()));
  }

  void add(Frame frame, FieldProblem problem, FieldSolution solution) {
    frame.job().progress("Gathering results", 1);
    Field imaginary = null;
    if (complex) {
      imaginary =
          solution.isComplex()
              ? solution.imaginary()
              : combine(frame, solution.real(), solution.real(), (a, b) -> 0 * a);
    }
    addTotals(frame, solution);
    if (!report.keepsStacks()) {
      return;
    }
    addField(frame, solution.real(), imaginary);
    FieldStack flux = report.stack("flux");
    for (int axis = 0; axis < frame.geometry().grid().dimensions(); axis++) {
      String name = "flux_" + Axes.name(axis);
      flux.add(
          name,
          frame.onPixels(Flux.along(axis, problem, solution.real(), false, frame.job())),
          frame.job());
      if (complex) {
        flux.add(
            name + "_imaginary",
            frame.onPixels(Flux.along(axis, problem, imaginary, true, frame.job())),
            frame.job());
      }
    }
    addBoundary(frame, solution.wall());
  }

  private void addField(Frame frame, Field realPart, Field imaginaryPart) {
    Field real = frame.onPixels(realPart);
    FieldStack stack = report.stack("field").add(complex ? "real" : "field", real, frame.job());
    if (complex) {
      Field imaginary = frame.onPixels(imaginaryPart);
      stack.add("imaginary", imaginary, frame.job());
      stack.add(
          "magnitude",
          combine(frame, real, imaginary, (a, b) -> Math.sqrt(a * a + b * b)),
          frame.job());
      stack.add("phase", combine(frame, imaginary, real, FastMath::atan2), frame.job());
    }
    report.preview(complex ? "Steady field, real part" : "Steady field", real, frame.pixels());
  }

  private Field combine(Frame frame, Field first, Field second, DoubleBinaryOperator rule) {
    Field result = new Field(first.grid());
    frame
        .job()
        .forRows(
            first.grid(),
            (worker, from, to) -> {
              for (int row = from; row < to; row++) {
                double[] a = first.row(row);
                double[] b = second.row(row);
                Arrays.setAll(result.row(row), i -> rule.applyAsDouble(a[i], b[i]));
              }
            });
    return result;
  }

  private void addTotals(Frame frame, FieldSolution solution) {
    Statistics statistics = new Statistics(solution, frame.geometry());
    Table objects = report.table(Table.OBJECTS, "label", "mean", "min", "max", "wall_flux");
    int[] labels = frame.pixels().objects();
    Complex sum = Complex.ZERO;
    for (int label : labels) {
      Table row = report.row(objects).set("label", label);
      setTotals(row, statistics.inside(label), solution.wallFlux(label));
      set(row, "wall_mean", statistics.wallMean(label));
      frame.describe(label, row);
      sum = sum.add(solution.wallFlux(label));
    }
    Complex wallFlux = sum;
    Statistics.Tally whole = statistics.whole();
    zero &= !(whole.min() < 0 || whole.max() > 0);
    report.summarise(
        row -> setTotals(row.set("objects", labels.length), whole, wallFlux),
        solution.method(),
        solution.iterations());
  }

  private void setTotals(Table row, Statistics.Tally tally, Complex wallFlux) {
    set(row, "mean", tally.mean());
    row.set("min", tally.min()).set("max", tally.max());
    set(row, "wall_flux", wallFlux);
  }

  private void set(Table row, String column, Complex value) {
    row.set(column, value.getReal());
    if (complex) {
      row.set(column + "_imaginary", value.getImaginary());
    }
  }

  private void addBoundary(Frame frame, List<WallSample> samples) {
    Table table = report.table(Table.BOUNDARY);
    BoundaryTable.declare(table, frame, "value", "flux");
    BoundaryTable.fill(
        table,
        report::row,
        frame,
        samples,
        (row, index) -> {
          set(row, "value", samples.get(index).value());
          set(row, "flux", samples.get(index).flux());
        });
  }
}
