package org.immersed.elliptic.jump;

import java.util.Locale;
import java.util.Optional;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.jump.wall.Crossing;
import org.immersed.elliptic.jump.wall.Patch;
import org.immersed.elliptic.jump.wall.Wall;
import org.immersed.grid.Grid;
import org.immersed.grid.Monitor;

/** What in a problem is too fine for the pixels: branches, gaps and waves. */
final class FineDetail {
  /** The share of the wall that may be thin. Beyond it the error is no longer local. */
  private static final double MOST_THIN = 0.1;

  /** In radians. */
  private static final double MOST_PHASE_ERROR = 0.2;

  private final FieldProblem problem;
  private final Grid grid;
  private double area;
  private double thinArea;
  private double[] firstThin;

  FineDetail(FieldProblem problem) {
    this.problem = problem;
    grid = problem.geometry().grid();
    Wall wall = new Wall(Patch.ofObjects(problem.geometry()));
    for (int node = 0; node < wall.size(); node++) {
      Crossing crossing = wall.crossing(node);
      area += crossing.area();
      if (wall.isThin(crossing)) {
        thinArea += crossing.area();
        firstThin = firstThin == null ? crossing.coordinates() : firstThin;
      }
    }
  }

  Optional<String> obstacle() {
    return thinArea > MOST_THIN * area
        ? Optional.of(
            "branches and gaps of one pixel make up "
                + Math.round(100 * thinArea / area)
                + " % of the outline at this refine")
        : Optional.empty();
  }

  void warn(Monitor monitor) {
    if (firstThin != null) {
      monitor.warn(
          String.format(
              Locale.ROOT,
              "Along %.2g %% of the outline, a branch or gap is only one pixel wide, first at %s."
                  + " Near such places method=jump can be off by a tenth of the field. Raise refine, or use method=cut.",
              100 * thinArea / area,
              grid.describe(firstThin)));
    }
    double k =
        problem
            .solvedLabels()
            .mapToDouble(label -> Obstacles.waveNumber(problem.material(label)))
            .max()
            .orElse(0);
    double length =
        Math.max(Math.max(grid.length(0), grid.length(1)), grid.length(grid.dimensions() - 1));
    double perPixel = k * grid.maxSpacing();
    double phaseError = k * length * perPixel * perPixel / (grid.dimensions() == 2 ? 96 : 60);
    if (phaseError > MOST_PHASE_ERROR) {
      monitor.warn(
          String.format(
              Locale.ROOT,
              "The wave is only %.1f pixels long, so its phase can drift by %.0f degrees across the image. Raise refine.",
              2 * Math.PI / perPixel,
              Math.toDegrees(phaseError)));
    }
  }
}
