package org.immersed.membrane.scheme;

import org.immersed.flow.FaceField;
import org.immersed.flow.FlowProblem;
import org.immersed.grid.Grid;
import org.immersed.membrane.force.Gains;
import org.immersed.membrane.structure.Structure;

/**
 * The longest stable explicit step. For a flat membrane this is the limit of Hua and Peskin, Δt² λ
 * ≤ 4ρ, where λ is the greatest over all ripples of their stiffness times the kernel's transform
 * squared. Spreading and interpolating that stiffness adds up membranes that lie close together.
 * Without inertia the limit is Δt λ ≤ 2, with the fluid's mobility in λ.
 */
final class ExplicitLimit {
  private static final int WAVES = 48;

  private final Structure structure;
  private final Coupling coupling;
  private final double density;
  private final double[] gains = new double[3];

  ExplicitLimit(Structure structure, Coupling coupling, Ripples ripples, FlowProblem flow) {
    this.structure = structure;
    this.coupling = coupling;
    density = flow.density();
    Grid grid = flow.grid();
    boolean flat = grid.dimensions() == 2;
    double shortest = Math.PI / grid.minSpacing();
    double longest = Math.PI / Math.max(grid.length(0), grid.length(1));
    for (int n = 0; n <= WAVES; n++) {
      double wave = n == 0 ? longest : n * shortest / WAVES;
      double weight = ripples.power(wave);
      if (!flat) {
        weight = Math.max(weight, Math.pow(ripples.power(wave / Math.sqrt(2)), 2));
      }
      if (density == 0) {
        double normal = ripples.mobility(0, wave, true);
        double along = ripples.mobility(0, wave, false);
        weight *= (flat ? Math.max(normal, along) : normal + along) / ripples.overlap();
      }
      for (int order = 0; order < 3; order++) {
        gains[order] = Math.max(gains[order], weight * Math.pow(wave, 2 * order));
      }
    }
  }

  /**
   * @param guess a step near the result, which matters only to dampers
   * @param peaks work space of one number for each marker, and {@code values} of three
   */
  double at(double guess, FaceField scratch, double[] peaks, double[] values) {
    structure.peaks(new Gains(gains[0], gains[1], gains[2], guess / 2), peaks);
    for (int at = 0; at < values.length; at++) {
      values[at] = peaks[at / 3];
    }
    scratch.clear();
    coupling.spread(structure.positions(), values, 1, scratch);
    coupling.interpolate(scratch, structure.positions(), values);
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, value);
    }
    return density > 0 ? 2 * Math.sqrt(density / largest) : 2 / largest;
  }
}
