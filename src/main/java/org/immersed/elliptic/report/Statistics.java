package org.immersed.elliptic.report;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.immersed.elliptic.FieldSolution;
import org.immersed.elliptic.WallSample;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Grid;

/** Means and extremes of a solution, over the solved cells and over the walls. */
public final class Statistics {
  private final Tally whole = new Tally();
  private final Map<Integer, Tally> inside = new HashMap<>();
  private final Map<Integer, Tally> onWall = new HashMap<>();

  /** The geometry is the one that was solved on. */
  public Statistics(FieldSolution solution, Geometry geometry) {
    Grid grid = geometry.grid();
    int label = 0;
    Tally tally = tally(inside, label);
    for (int row = 0; row < grid.rowCount(); row++) {
      double[] real = solution.real().row(row);
      double[] imaginary = solution.isComplex() ? solution.imaginary().row(row) : null;
      for (int i = 0; i < real.length; i++) {
        if (Double.isNaN(real[i])) {
          continue;
        }
        if (geometry.label(row * real.length + i) != label) {
          label = geometry.label(row * real.length + i);
          tally = tally(inside, label);
        }
        double part = imaginary == null ? 0 : imaginary[i];
        double rank = imaginary == null ? real[i] : Math.hypot(real[i], part);
        tally.add(1, real[i], part, rank);
        whole.add(1, real[i], part, rank);
      }
    }
    for (WallSample sample : solution.wall()) {
      if (sample.label() != 0 || inside(sample.other()).weight == 0) {
        Complex value = sample.value();
        tally(onWall, sample.label() != 0 ? sample.label() : sample.other())
            .add(sample.area(), value.getReal(), value.getImaginary(), value.getReal());
      }
    }
  }

  private static Tally tally(Map<Integer, Tally> byLabel, int label) {
    return byLabel.computeIfAbsent(label, key -> new Tally());
  }

  /** Over every solved cell. */
  public Tally whole() {
    return whole;
  }

  /** Over an object's cells. */
  public Tally inside(int object) {
    return tally(inside, object);
  }

  /** The mean over an object's wall by area: on its inner side, if that is solved. */
  public Complex wallMean(int object) {
    return tally(onWall, object).mean();
  }

  /** All three are NaN where nothing was solved. The extremes of a complex field are magnitudes. */
  public static final class Tally {
    private double weight;
    private double real;
    private double imaginary;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    private Tally() {}

    private void add(double share, double realPart, double imaginaryPart, double rank) {
      weight += share;
      real += share * realPart;
      imaginary += share * imaginaryPart;
      min = rank < min ? rank : min;
      max = rank > max ? rank : max;
    }

    public Complex mean() {
      return new Complex(real / weight, imaginary / weight);
    }

    public double min() {
      return weight > 0 ? min : Double.NaN;
    }

    public double max() {
      return weight > 0 ? max : Double.NaN;
    }
  }
}
