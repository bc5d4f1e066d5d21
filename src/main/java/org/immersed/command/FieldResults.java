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
import org.immersed.elliptic.report.ArcLengths;
import org.immersed.elliptic.report.Flux;
import org.immersed.elliptic.report.Statistics;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.output.FieldStack;
import org.immersed.output.Report;
import org.immersed.output.Table;

/** Turns each frame's steady field into the stacks and tables of the command {@code field}. */
final class FieldResults {
  private static final String[] AXES = {"x", "y", "z"};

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
      String name = "flux_" + AXES[axis];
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

  /** In 2D the rows follow each outline. */
  private void addBoundary(Frame frame, List<WallSample> samples) {
    int dimensions = frame.geometry().grid().dimensions();
    Table table =
        report.table(Table.BOUNDARY, "label", "inside", "neighbour").expect(samples.size());
    table.declare(Arrays.copyOf(AXES, dimensions));
    table.declare(
        dimensions == 2 ? new String[] {"outline", "arc_length", "length"} : new String[] {"area"});
    table.declare("value", "flux");
    ArcLengths along =
        dimensions == 2
            ? new ArcLengths(frame.geometry(), frame.outlines(), samples, frame.job())
            : null;
    frame
        .job()
        .subtask()
        .forEach(
            samples.size(),
            1 << 14,
            (worker, from, to) -> {
              for (int rank = from; rank < to; rank++) {
                int index = along == null ? rank : along.sampleAt(rank);
                WallSample sample = samples.get(index);
                Table row =
                    report
                        .row(table)
                        .set("label", sample.label() == 0 ? sample.other() : sample.label());
                row.set("inside", sample.label() == 0 ? 0 : 1)
                    .set("neighbour", sample.label() == 0 ? 0 : sample.other());
                for (int axis = 0; axis < dimensions; axis++) {
                  row.set(AXES[axis], sample.position(axis));
                }
                if (along != null) {
                  row.set("outline", along.outline(index))
                      .set("arc_length", along.arcLength(index));
                }
                row.set(
                    along == null ? "area" : "length",
                    along == null ? sample.area() : along.length(index, sample));
                set(row, "value", sample.value());
                set(row, "flux", sample.flux());
              }
            });
  }
}
