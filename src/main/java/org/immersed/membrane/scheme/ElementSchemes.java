package org.immersed.membrane.scheme;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.IntStream;
import org.immersed.flow.FlowProblem;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.membrane.MembraneProblem;
import org.immersed.membrane.MembraneScheme;
import org.immersed.membrane.element.ContinuationScheme;
import org.immersed.membrane.element.ForwardScheme;
import org.immersed.membrane.element.mesh.Triangulation;
import org.immersed.membrane.element.mesh.Triangulator;
import org.immersed.membrane.structure.Shapes;
import org.immersed.membrane.structure.Structure;

/** Chooses the triangles for a finite element scheme, and starts it. */
final class ElementSchemes {
  /** The squares that the fluid has by default: more than the fewest only for small bodies. */
  private static final double FEWEST_SQUARES = 1500;

  private static final double MOST_SQUARES = 6000;
  private static final double SQUARES_PER_RADIUS = 3;

  /** A square of the lattice, wet or dry, takes this part of a triangle's memory. */
  private static final double LATTICE_SHARE = 0.02;

  private ElementSchemes() {}

  static MembraneScheme start(MembraneProblem problem, Settings settings, Job job) {
    Method method = settings.method();
    if (problem.grid().dimensions() != 2) {
      throw new BadInputException(
          "method=" + method.key() + " is for 2D images. Use method=auto for a stack.");
    }
    Triangulation mesh = mesh(problem, settings, job);
    double step = settings.givenStep();
    if (method == Method.NEWTON) {
      return new ContinuationScheme(problem, mesh, job).start(settings.hasUpkeep(), step);
    }
    ForwardScheme scheme =
        method == Method.SDG
            ? ForwardScheme.staggered(problem, mesh, job)
            : ForwardScheme.semiImplicit(problem, mesh, job);
    scheme.start(settings.hasUpkeep(), step);
    double safe = settings.hasUpkeep() && step > 0 ? scheme.safeStep(step) : step;
    if (safe < step) {
      throw Schemes.tooLong(method, safe, Method.NEWTON);
    }
    return scheme;
  }

  private static Triangulation mesh(MembraneProblem problem, Settings settings, Job job) {
    FlowProblem flow = problem.flow();
    Grid grid = flow.grid();
    double area =
        grid.cellVolume()
            * IntStream.range(0, grid.cellCount())
                .filter(cell -> flow.region().contains(flow.geometry().label(cell)))
                .count();
    double radius = medianRadius(problem.newStructure());
    double chosen = settings.elementSize();
    if (Double.isNaN(chosen)) {
      double suited = Math.max(radius / SQUARES_PER_RADIUS, Math.sqrt(area / MOST_SQUARES));
      double twoPixels = 2 * grid.minSpacing() * settings.refinement();
      chosen = Math.max(twoPixels, Math.min(suited, Math.sqrt(area / FEWEST_SQUARES)));
    }
    double size = chosen / settings.refinement();
    if (size < grid.minSpacing() / 100) {
      throw new BadInputException(
          "element_size is far below a pixel. Give it in the image's unit, or leave it out.");
    }
    double lattice = grid.cellCount() * grid.cellVolume() / (size * size);
    requireRoom(Math.max(2 * area / (size * size), LATTICE_SHARE * lattice), settings, chosen);
    Triangulation mesh = Triangulator.of(flow.geometry(), flow.region(), size, job);
    requireRoom(mesh.triangleCount(), settings, chosen);
    job.monitor()
        .note(
            "The fluid has "
                + mesh.triangleCount()
                + " triangles, the largest with short sides of "
                + rounded(mesh.size(), RoundingMode.HALF_UP)
                + ".");
    if (radius < 2 * mesh.size()) {
      job.monitor()
          .warn(
              "The objects are under four triangles wide, so their shapes are rough."
                  + " Lower element_size, crop the image, or use method=auto.");
    }
    return mesh;
  }

  /** Of the circle that is as long as a body. */
  private static double medianRadius(Structure structure) {
    Shapes shapes = new Shapes(structure);
    double[] shares = new double[structure.markerCount()];
    return IntStream.range(0, structure.bodyCount())
        .mapToDouble(body -> shapes.shares(body, structure.positions(), shares) / (2 * Math.PI))
        .sorted()
        .skip(structure.bodyCount() / 2)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The factors of a nested dissection grow as n log n, and twice that is used to make them. */
  private static void requireRoom(double triangles, Settings settings, double size) {
    double bytes =
        (settings.method() == Method.SDG ? 8000 : 4800) * triangles * Math.log(triangles);
    double free = 0.8 * Runtime.getRuntime().maxMemory();
    if (bytes > free) {
      throw new BadInputException(
          "The triangles need about "
              + rounded(bytes / 1e9, RoundingMode.UP)
              + " GB of memory, and Java can spare "
              + rounded(free / 1e9, RoundingMode.DOWN)
              + " GB. Set element_size="
              + rounded(size * Math.sqrt(bytes / free), RoundingMode.UP)
              + " or more, lower refine, crop the image, or use method=auto.");
    }
  }

  private static String rounded(double value, RoundingMode mode) {
    return BigDecimal.valueOf(value).round(new MathContext(2, mode)).toPlainString();
  }
}
