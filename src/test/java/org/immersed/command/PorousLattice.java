package org.immersed.command;

import ij.ImagePlus;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.immersed.elliptic.transport.LatticeCase;

/** A square array of discs or a cubic one of balls, as a binary mask, and its permeability. */
public record PorousLattice(int dimensions, int cells, double fraction) {
  /** L² / permeability by area fraction, from Sangani and Acrivos (1982). */
  public static final SortedMap<Double, Double> DISCS =
      new TreeMap<>(
          Map.of(
              0.05, 15.56, 0.1, 24.83, 0.2, 51.53, 0.3, 102.90, 0.4, 217.89, 0.5, 532.55, 0.6,
              1763.0));

  /** L³ / (6π a permeability) by volume fraction, from Zick and Homsy (1982). */
  public static final SortedMap<Double, Double> BALLS =
      new TreeMap<>(
          Map.of(0.027, 2.008, 0.064, 2.810, 0.125, 4.292, 0.216, 7.442, 0.343, 15.4, 0.45, 28.1));

  /** The relative error at a random offset. */
  public double error(Random random) {
    double radius = Math.cbrt(0.75 * fraction / Math.PI);
    double exact =
        cells
            * cells
            / (dimensions == 2 ? DISCS.get(fraction) : 6 * Math.PI * radius * BALLS.get(fraction));
    Trial trial = Trial.of("permeability region=outside edges=periodic axis=x tolerance=0.003");
    ImagePlus mask = new LatticeCase(dimensions, cells, fraction, 0).mask(random);
    return trial.on(mask).run().summary().number("permeability", 0) / exact - 1;
  }
}
