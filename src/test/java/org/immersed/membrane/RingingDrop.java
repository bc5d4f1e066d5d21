package org.immersed.membrane;

import org.apache.commons.math3.special.BesselJ;
import org.immersed.command.Pictures;
import org.immersed.command.Trial;
import org.immersed.output.Table;

/**
 * A circle of radius 1 with a small second harmonic η, released from rest, with unit tension and
 * density. Linear theory gives η' = −12 ∫ J₂(x)² w(x) dx / x, with w' = η − ν x² w.
 */
public final class RingingDrop {
  private static final double VISCOSITY = 0.04;
  private static final double DURATION = 5;
  private static final int FRAMES = 50;

  private RingingDrop() {}

  /** The time of the first peak after the start, and the rate of decay from the trough to it. */
  public static double[] theory() {
    int modes = 2000;
    int parts = 100;
    double step = DURATION / FRAMES / parts;
    double[] weights = new double[modes];
    double[] decays = new double[modes];
    double[] memory = new double[modes];
    for (int n = 0; n < modes; n++) {
      double x = (n + 0.5) * 0.05;
      weights[n] = 12 * 0.05 * Math.pow(BesselJ.value(2, x), 2) / x;
      decays[n] = VISCOSITY * x * x * step / 2;
    }
    double[] signal = new double[FRAMES + 1];
    double height = 1;
    for (int done = 0; done <= FRAMES * parts; done++) {
      signal[done / parts] = done % parts == 0 ? height : signal[done / parts];
      double rate = 0;
      for (int n = 0; n < modes; n++) {
        double kick = height * step * (done == 0 ? 0.5 : 1);
        memory[n] = (memory[n] * (1 - decays[n]) + kick) / (1 + decays[n]);
        rate -= weights[n] * memory[n];
      }
      height += step * rate;
    }
    return periodAndDecay(signal);
  }

  /** As {@link #theory}, from a distance map with 32 pixels to the radius. */
  public static double[] simulated(String keys) {
    Table series =
        Trial.of("membrane kind=distance pixel=0.03125 unit=m tension=1 density=1")
            .on(
                Pictures.of(
                    192,
                    192,
                    1,
                    (x, y, z) ->
                        Math.hypot(x - 96, y - 96) / 32
                            - 1
                            - 0.03 * Math.cos(2 * Math.atan2(y - 96, x - 96))))
            .with("viscosity", VISCOSITY)
            .with("duration", DURATION)
            .with("frames", FRAMES)
            .with(keys)
            .run()
            .tables()
            .get("series");
    double[] signal = new double[FRAMES + 1];
    for (int row = 0; row <= FRAMES; row++) {
      signal[row] = series.number("width", row) - series.number("height", row);
    }
    return periodAndDecay(signal);
  }

  private static double[] periodAndDecay(double[] signal) {
    double[] times = new double[2];
    double[] sizes = new double[2];
    for (int n = 1, found = 0; found < 2; n++) {
      if ((signal[n] - signal[n - 1]) * (signal[n + 1] - signal[n]) < 0) {
        double slope = (signal[n + 1] - signal[n - 1]) / 2;
        double shift = -slope / (signal[n + 1] - 2 * signal[n] + signal[n - 1]);
        times[found] = (n + shift) * DURATION / FRAMES;
        sizes[found++] = Math.abs(signal[n] + slope * shift / 2);
      }
    }
    return new double[] {times[1], Math.log(sizes[0] / sizes[1]) / (times[1] - times[0])};
  }
}
