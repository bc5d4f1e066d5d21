package org.immersed.command;

import java.util.List;
import org.immersed.command.option.Key;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.grid.SolverException;
import org.immersed.output.Result;
import org.scijava.plugin.Parameter;

/** A command whose headline numbers can carry estimates of their errors. */
public abstract class CheckedCommand extends SegmentationCommand {
  /** The other grids, in cells for each of the run's own. */
  private static final double FINER = 1.5;

  private static final double FINEST = 2;
  private static final double COARSER = 0.5;

  private static final double HALF_PIXEL = 0.5;

  @Parameter(
      persist = false,
      required = false,
      label = "Estimate errors",
      description =
          "Also solve on a second grid, and with the boundary moved half a pixel each way, to estimate the errors of the headline numbers.")
  @Key(main = true, late = true)
  private boolean check;

  /** One run. It may be called again, with another {@link #variation}. */
  protected abstract Result solve(Job job);

  /** The columns of the summary and of the objects' table that get estimates, where they exist. */
  protected abstract List<String> headlines();

  /** The order of convergence that the estimate from two grids assumes. */
  protected double order() {
    return 2;
  }

  @Override
  protected final Result compute(Job job) {
    vary(Variation.NONE);
    Result result = solve(job);
    if (!check) {
      return result;
    }
    keepIfStopped(() -> result);
    try {
      ErrorEstimates estimates = new ErrorEstimates(result, headlines());
      boolean volume = result.images().values().stream().anyMatch(image -> image.getNSlices() > 1);
      addGridErrors(estimates, volume, job);
      for (int way = -1; way <= 1; way += 2) {
        try {
          estimates.addOutline(varied(new Variation(1, way * HALF_PIXEL), way + 3 >> 1, job));
        } catch (BadInputException | SolverException failure) {
          estimates.loseOutline();
          job.monitor()
              .warn(
                  "With the objects "
                      + (way < 0 ? "shrunk" : "grown")
                      + " by half a pixel there is no result, so the outline error has no bound. "
                      + failure.getMessage());
        }
      }
      estimates.write();
      return result;
    } finally {
      vary(Variation.NONE);
    }
  }

  /** Two grids may agree by chance, so a flat image, which can afford it, is tried on two more. */
  private void addGridErrors(ErrorEstimates estimates, boolean volume, Job job) {
    try {
      addGrid(estimates, FINER, job);
    } catch (BadInputException | SolverException tooLarge) {
      try {
        addGrid(estimates, COARSER, job);
        job.monitor()
            .warn(
                "No finer grid could be solved, so the grid error comes from a coarser one, and is rough.");
      } catch (BadInputException | SolverException failure) {
        job.monitor()
            .warn(
                "No second grid could be solved, so the grid error is unknown. "
                    + failure.getMessage());
      }
      return;
    }
    try {
      if (!volume) {
        addGrid(estimates, FINEST, job);
      }
    } catch (BadInputException | SolverException tooLarge) {
      job.monitor()
          .note("The grid error comes from one finer grid, because a second could not be solved.");
    }
  }

  private void addGrid(ErrorEstimates estimates, double factor, Job job) {
    estimates.addGrid(
        varied(new Variation(factor, 0), 0, job), 1 / Math.abs(1 - Math.pow(factor, -order())));
  }

  /** What a varied run notes and warns of would pass for a remark on the real one. */
  private Result varied(Variation variation, int index, Job job) {
    vary(variation);
    Monitor whole = job.monitor();
    return solve(
        new Job(
            job.threads(),
            new Monitor() {
              @Override
              public void progress(String stage, double fraction) {
                whole.progress("Estimating errors", (index + fraction) / 3);
              }

              @Override
              public boolean isCancelled() {
                return whole.isCancelled();
              }
            }));
  }
}
