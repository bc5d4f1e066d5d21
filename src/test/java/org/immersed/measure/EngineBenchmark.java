package org.immersed.measure;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.immersed.RealData;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.FieldSolution;
import org.immersed.elliptic.Material;
import org.immersed.elliptic.cut.CutEngine;
import org.immersed.elliptic.jump.JumpEngine;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.grid.SolverException;
import org.immersed.input.Images;
import org.immersed.input.Segmentation;
import org.immersed.input.SegmentationOptions;

/** The two engines side by side on real masks, on one thread. Arguments may name the files. */
public final class EngineBenchmark {
  private static final List<String> FILES =
      List.of(
          "nuclei2d_labels_dsb2018.tif",
          "leaf_mask_invertedlut.tif",
          "neuron2d_mask.tif",
          "vessels_cortex_mask.png",
          "micromodel_fracture_invertedlut.tif");

  private record Run(FieldSolution solution, double seconds) {}

  private EngineBenchmark() {}

  public static void main(String[] arguments) {
    System.out.println(
        "| mask | problem | jump, s (iterations) | cut, s (iterations) | rms difference | largest |");
    System.out.println("| --- | --- | --- | --- | --- | --- |");
    for (String file : arguments.length == 0 ? FILES : List.of(arguments)) {
      Geometry geometry =
          Segmentation.read(
                  Images.open(RealData.file(file).toString()),
                  SegmentationOptions.DEFAULT,
                  Job.SERIAL)
              .geometry(0, Job.SERIAL);
      problems(geometry)
          .forEach(
              (name, problem) ->
                  System.out.printf(
                      "| %s | %s | %s |%n", file.split("_")[0], name, compare(problem)));
    }
  }

  private static Map<String, FieldProblem> problems(Geometry geometry) {
    double h = geometry.grid().minSpacing();
    Material source = new Material(Quantity.ONE, Quantity.ZERO, Quantity.ONE);
    Material absorbing = new Material(Quantity.ONE, Quantity.of(0.01 / (h * h)), Quantity.ZERO);
    FieldProblem inside = new FieldProblem(geometry, Region.INSIDE).withInside(source);
    FieldProblem outside = new FieldProblem(geometry, Region.OUTSIDE);
    Map<String, FieldProblem> problems = new TreeMap<>();
    problems.put("inside, value", inside);
    problems.put(
        "inside, robin", inside.withWall(Condition.robin(Quantity.of(0.05 / h), Quantity.ZERO)));
    problems.put(
        "outside, value", outside.withOutside(absorbing).withWall(Condition.value(Quantity.ONE)));
    problems.put("outside, sealed", driven(outside).withWall(Condition.SEALED));
    FieldProblem both = driven(new FieldProblem(geometry, Region.BOTH));
    problems.put(
        "both, contrast 10",
        both.withInside(new Material(Quantity.of(10), Quantity.ZERO, Quantity.ZERO)));
    problems.put("both, membrane", both.withWall(Condition.membrane(Quantity.of(0.05 / h))));
    return problems;
  }

  private static FieldProblem driven(FieldProblem problem) {
    return problem
        .withEdge(Side.LEFT, Condition.value(Quantity.ONE))
        .withEdge(Side.RIGHT, Condition.value(Quantity.ZERO));
  }

  /** Differences are in per cent of the field's largest size. */
  private static String compare(FieldProblem problem) {
    Run cut = run(CutEngine::solve, problem);
    Run jump;
    try {
      jump = run(JumpEngine::solve, problem);
    } catch (BadInputException | SolverException refusal) {
      return (refusal instanceof SolverException ? "stalled | " : "refused | ")
          + cost(cut)
          + " | |";
    }
    double peak = 0;
    double largest = 0;
    double squares = 0;
    int cells = 0;
    for (int cell = 0; cell < problem.geometry().grid().cellCount(); cell++) {
      double difference = jump.solution().real().get(cell) - cut.solution().real().get(cell);
      if (problem.region().contains(problem.geometry().label(cell))) {
        peak = Math.max(peak, Math.abs(cut.solution().real().get(cell)));
        largest = Math.max(largest, Math.abs(difference));
        squares += difference * difference;
        cells++;
      }
    }
    double rms = Math.sqrt(squares / cells);
    return String.format(
        Locale.ROOT,
        "%s | %s | %.2f %% | %.1f %%",
        cost(jump),
        cost(cut),
        100 * rms / peak,
        100 * largest / peak);
  }

  private static String cost(Run run) {
    return String.format(Locale.ROOT, "%.2f (%d)", run.seconds(), run.solution().iterations());
  }

  private static Run run(
      BiFunction<FieldProblem, Job, FieldSolution> engine, FieldProblem problem) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    FieldSolution solution = engine.apply(problem, Job.SERIAL);
    return new Run(
        solution, (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9);
  }
}
