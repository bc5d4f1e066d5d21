package org.immersed.wave;

import java.util.Map;
import java.util.TreeMap;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Side;
import org.immersed.wave.yee.Medium;
import org.immersed.wave.yee.Stencils;

/**
 * A problem on its grid. Yee's scheme slows a wave by (kh)²/24, which adds up over a cell that is
 * many wavelengths wide. So each permittivity, and the step, is lowered by just as much as makes
 * the speed exact for the source's wavelength and direction.
 */
public final class Optics {
  /** With fewer cells to a wavelength, a grid hardly carries a wave. */
  public static final double LEAST_CELLS = 4;

  final WaveProblem problem;
  final Stencils stencils;
  final Medium medium;

  /** Of the medium that the light comes through, as the grid has it. */
  final double entryPermittivity;

  private final double densest;

  public Optics(WaveProblem problem, Job job) {
    this.problem = problem;
    densest = problem.densest();
    if (cellsPerWavelength() < LEAST_CELLS) {
      throw new BadInputException(
          "A wavelength in the densest material spans fewer than 4 grid cells. Make refine at least "
              + (long) Math.ceil(10 / cellsPerWavelength())
              + " times as large, or raise wavelength, which is in the image's unit of length.");
    }
    medium =
        new Medium(problem.geometry, cell -> matched(problem.permittivity(cell)), problem.edges);
    entryPermittivity =
        problem.light == null ? Double.NaN : entryPermittivity(problem.light.side());
    if (problem.light != null) {
      medium.fillBeyond(problem.light.side(), entryPermittivity);
    }
    stencils = new Stencils(medium, problem.polarisation, problem.method, job);
  }

  /** About the memory that a run on a grid takes. */
  public static double bytesNeeded(Grid grid) {
    double padding = 2.0 * Medium.MARGIN + 32;
    return 130 * (grid.size(0) + padding) * (grid.size(1) + (grid.size(1) > 1 ? padding : 0));
  }

  /** The largest spacing along the axes that a grid varies along. */
  public static double coarsest(Grid grid) {
    return Math.max(grid.varies(0) ? grid.spacing(0) : 0, grid.varies(1) ? grid.spacing(1) : 0);
  }

  /** In the densest material, along the coarser axis. Infinite with no source. */
  public double cellsPerWavelength() {
    return problem.light == null
        ? Double.POSITIVE_INFINITY
        : problem.light.wavelength() / densest / coarsest(problem.geometry.grid());
  }

  /** The longest stable step, as a distance that light travels in vacuum. */
  public double stepLimit() {
    return stencils.limit();
  }

  /**
   * A time in which light crosses the image a few times and is then measured. {@code light} may be
   * null, and {@code densest} is the largest refractive index.
   */
  public static double naturalDuration(Grid grid, Light light, double densest) {
    if (light == null) {
      return densest * Math.max(grid.length(0), grid.length(1));
    }
    int axis = light.side().axis();
    double crossing = densest * Math.max(grid.length(axis), grid.length(1 - axis) / 2);
    return light.onset()
        + 4 * crossing
        + (light.isSteady() ? 2 * Exposure.PERIODS * light.wavelength() : 0);
  }

  private double matched(double permittivity) {
    if (problem.light == null || permittivity == Medium.METAL) {
      return permittivity;
    }
    double index = chord(Math.sqrt(permittivity) * spacing()) / spacing();
    return index * index;
  }

  private double spacing() {
    return problem.geometry.grid().spacing(problem.light.side().axis());
  }

  /** The step that the scheme takes for one of this length. */
  double matchedStep(double step) {
    return problem.light == null ? step : chord(step);
  }

  /** What a central difference of the source's wave makes of an optical path. */
  private double chord(double path) {
    double scale = problem.light.wavelength() / Math.PI;
    return scale * Math.sin(path / scale);
  }

  /** The background's if that reaches the edge; else the commonest there, or vacuum's. */
  private double entryPermittivity(Side side) {
    Grid grid = problem.geometry.grid();
    int axis = side.axis();
    Map<Double, Long> votes = new TreeMap<>();
    for (int at = 0; at < grid.size(1 - axis); at++) {
      int cell =
          at * grid.stride(1 - axis)
              + (side.isHigh() ? (grid.size(axis) - 1) * grid.stride(axis) : 0);
      votes.merge(
          problem.permittivity(cell),
          problem.geometry.label(cell) == 0 ? grid.size(1 - axis) : 1L,
          Long::sum);
    }
    votes.remove(Medium.METAL);
    return matched(
        votes.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(1.0));
  }
}
