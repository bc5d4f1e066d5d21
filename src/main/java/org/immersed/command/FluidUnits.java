package org.immersed.command;

import org.immersed.grid.Grid;
import org.immersed.input.LengthUnit;

/**
 * Between users' SI values and the solvers' units: the image's length, the second and the pascal.
 * Viscosities, pressures and stresses are the same in both. Uncalibrated, every factor is 1.
 */
public final class FluidUnits {
  private static final double WATER_VISCOSITY = 1e-3;
  private static final double WATER_DENSITY = 1000;

  private final LengthUnit unit;
  private final int dimensions;

  public FluidUnits(LengthUnit unit, Grid grid) {
    this.unit = unit;
    dimensions = grid.dimensions();
  }

  public boolean isCalibrated() {
    return unit.isCalibrated();
  }

  /** That of water, or 1 in an uncalibrated image. */
  public double usualViscosity() {
    return isCalibrated() ? WATER_VISCOSITY : 1;
  }

  /** In kg/m³: that of water, or 1 in an uncalibrated image. */
  public double usualDensity() {
    return isCalibrated() ? WATER_DENSITY : 1;
  }

  /**
   * The SI value of the solver's Pa × length^power. A solver's value times this is SI; an SI value
   * over this is the solver's. A tension has power 1, a force per volume −1 and a density −2.
   */
  public double toSi(int power) {
    return Math.pow(unit.metres(), power);
  }

  /** From kg/m³. */
  public double density(double si) {
    return si / toSi(-2);
  }

  /** To N, or in 2D to N per metre of depth. */
  public double forceToSi() {
    return toSi(dimensions - 1);
  }

  /** To N·m or J, or in 2D to those per metre of depth. */
  public double torqueToSi() {
    return toSi(dimensions);
  }
}
