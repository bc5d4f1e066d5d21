package org.immersed.diffusion;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.immersed.grid.Field;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.SpatialFunction;

/** A real function of place and time, and the error of a run against one. */
public record Timed(DoubleFunction<SpatialFunction> function, SpatialFunction now)
    implements Quantity {
  public static Quantity of(DoubleFunction<SpatialFunction> function) {
    return new Timed(function, function.apply(0));
  }

  /** The mean and the largest error at the solved pixels, after equal steps. */
  public static double[] errors(
      DiffusionProblem problem,
      DiffusionMethod method,
      Stepping stepping,
      double duration,
      int steps,
      Quantity exact) {
    Diffusion run = new Diffusion(problem, method, stepping, StepControl.GIVEN, Job.SERIAL);
    for (int step = 0; step < steps; step++) {
      run.advance(duration / steps);
    }
    Field found = run.solution().real();
    Field truth = Field.of(found.grid(), exact.atTime(duration)::real);
    DoubleSummaryStatistics errors =
        IntStream.range(0, found.grid().cellCount())
            .filter(cell -> problem.field.region().contains(problem.field.geometry().label(cell)))
            .mapToDouble(cell -> Math.abs(found.get(cell) - truth.get(cell)))
            .summaryStatistics();
    return new double[] {errors.getAverage(), errors.getMax()};
  }

  @Override
  public double real(double x, double y, double z) {
    return now.at(x, y, z);
  }

  @Override
  public double imaginary(double x, double y, double z) {
    return 0;
  }

  @Override
  public boolean isComplex() {
    return false;
  }

  @Override
  public boolean isUniform() {
    return false;
  }

  @Override
  public boolean variesInTime() {
    return true;
  }

  @Override
  public Quantity atTime(double time) {
    return new Timed(function, function.apply(time));
  }
}
