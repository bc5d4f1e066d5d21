package org.immersed.wave.yee;

import java.util.Arrays;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/**
 * The coefficients of the scheme: a mass m for each node, a weight K for each face, and further
 * links round curved walls. The jump corrections are all arranged so that the links are symmetric
 * and hold a positive energy. Every eigenvalue of a step up to {@link #limit} then lies on the unit
 * circle, wherever the walls are. {@link StabilisedRows} may replace some, and give up that proof.
 */
public final class Stencils {
  /** Of the step that the materials alone allow: the least that the walls may cut it to. */
  private static final double LEAST_SHARE = 0.75;

  final Medium medium;

  /** By row. Zero in metal. */
  final double[][] mass;

  /** By axis and row. */
  final double[][][] weight;

  final WallLinks links;
  final StabilisedRows rows;
  private final double limit;

  public Stencils(Medium medium, Polarisation polarisation, WallMethod method, Job job) {
    boolean corrected = method != WallMethod.STAIRCASE;
    this.medium = medium;
    mass = new double[medium.size(1)][medium.size(0)];
    weight = new double[2][medium.size(1)][medium.size(0)];
    WallLinks.Builder builder = new WallLinks.Builder(medium);
    ElectricWalls electric = new ElectricWalls(this, corrected);
    MagneticWalls magnetic = new MagneticWalls(this, corrected, builder);
    double least = Medium.METAL;
    for (int j = 0; j < medium.size(1); j++) {
      job.checkCancelled();
      for (int i = 0; i < medium.size(0); i++) {
        least = Math.min(least, medium.permittivity(i, j));
        if (polarisation == Polarisation.EZ) {
          electric.fill(i, j);
        } else {
          magnetic.fill(i, j);
        }
      }
    }
    links = builder.build();
    double bulk = Math.sqrt(least / (curvature(0) + curvature(1)));
    double lightest =
        Arrays.stream(mass)
            .flatMapToDouble(Arrays::stream)
            .filter(each -> each > 0)
            .min()
            .orElse(least);
    double share = polarisation == Polarisation.EZ ? Math.sqrt(Math.min(1, lightest / least)) : 0;
    limit = stabilise(bulk, Math.max(share, LEAST_SHARE) * bulk);
    rows =
        method == WallMethod.STABLE2 ? new StabilisedRows(this, polarisation) : StabilisedRows.NONE;
  }

  /** The longest stable step, as a distance that light travels in vacuum. */
  public double limit() {
    return limit;
  }

  private double curvature(int axis) {
    Grid grid = medium.grid();
    return grid.varies(axis) ? 1 / (grid.spacing(axis) * grid.spacing(axis)) : 0;
  }

  /**
   * By Gershgorin's theorem a step is stable if step² × stiffness ≤ 4 m at every node. The step
   * gives way down to {@code shortest}, and a node that is stiffer still gets more mass. Beside
   * metal, where Ez is as small as the gap, that costs no order of accuracy.
   */
  private double stabilise(double longest, double shortest) {
    double step = longest;
    double[][] stiffness = new double[medium.size(1)][medium.size(0)];
    links.addRowSums(stiffness);
    for (int j = 0; j < mass.length; j++) {
      for (int i = 0; i < mass[j].length; i++) {
        if (mass[j][i] > 0) {
          stiffness[j][i] += faceSum(i, j, 0) + faceSum(i, j, 1);
          step = Math.min(step, 2 * Math.sqrt(mass[j][i] / stiffness[j][i]));
        }
      }
    }
    step = Math.max(step, shortest);
    for (int j = 0; j < mass.length; j++) {
      for (int i = 0; i < mass[j].length; i++) {
        double needed = step * step * stiffness[j][i] / 4;
        if (!medium.isMetal(i, j) && needed > mass[j][i] * (1 + 1e-12)) {
          mass[j][i] = needed;
        }
      }
    }
    return step;
  }

  private double faceSum(int i, int j, int axis) {
    double low = weight[axis][j][i];
    double high = weight[axis][medium.wrap(1, j + axis)][medium.wrap(0, i + 1 - axis)];
    return curvature(axis)
        * (low * (medium.isMetal(i - 1 + axis, j - axis) ? 1 : 2)
            + high * (medium.isMetal(i + 1 - axis, j + axis) ? 1 : 2));
  }
}
