package org.immersed.rod;

import java.util.List;
import org.immersed.flow.FlowProblem;
import org.immersed.grid.Grid;

/**
 * The steps that explicit elastic forces allow. Each constant is the largest eigenvalue, over all
 * waves, of a straight rod under a Gaussian with the four-point kernel's variance of 0.52 w².
 * Strands that lie together add their stiffness.
 */
final class StepLimit {
  private static final double VARIANCE = 0.52;
  private static final double SAFETY = 0.7;

  /** Shear, bending, stretch, twist and a clamp: against inertia, and against viscosity. */
  private static final double[] INERTIAL = {0.037, 0.096, 0.043, 0.052, 0.035};

  private static final double[] VISCOUS = {0.019, 0.022, 0.021, 0.012, 0.05};

  private final double width;

  /** The squared frequency of the stiffest mode in a fluid without viscosity. */
  private double frequencySquared;

  /** Its rate of decay in a fluid without inertia. */
  private double decay;

  /** The squared frequency of the whole box's fluid on the clamps. */
  private double swingSquared;

  StepLimit(List<Filament> filaments, FlowProblem problem, double width) {
    this.width = width;
    Grid grid = problem.grid();
    for (Filament filament : filaments) {
      Rod rod = filament.rod;
      frequencySquared = Math.max(frequencySquared, stiffest(rod, INERTIAL) / Math.pow(width, 4));
      decay = Math.max(decay, stiffest(rod, VISCOUS) / (width * width * problem.viscosity()));
      swingSquared +=
          ((rod.startClamped ? 1 : 0) + (rod.endClamped ? 1 : 0)) * rod.stiffness[2] / width;
    }
    double mass = problem.density() * grid.cellCount() * grid.cellVolume();
    boolean drifts = false;
    for (int axis = 0; axis < 3; axis++) {
      drifts |= problem.geometry().isPeriodic(axis);
    }
    frequencySquared /= problem.density();
    swingSquared = drifts && mass > 0 ? swingSquared / mass : 0;
  }

  private double stiffest(Rod rod, double[] rates) {
    double sideways = rates[0] * rod.stiffness[0] + rates[1] * rod.moduli[0] / (width * width);
    double lengthways =
        Math.max(rates[2] * rod.stiffness[2], rates[3] * rod.moduli[2] / (width * width));
    boolean clamped = rod.startClamped || rod.endClamped;
    return Math.max(sideways, lengthways) + (clamped ? rates[4] * rod.stiffness[2] : 0);
  }

  /** Whether viscosity allows a longer step than inertia does. */
  boolean isOverdamped() {
    return 1 / decay > 2 / Math.sqrt(frequencySquared);
  }

  double step(double crowding) {
    if (isOverdamped()) {
      return SAFETY * Math.min(1 / (decay * crowding), 1 / Math.sqrt(swingSquared));
    }
    return SAFETY * 2 / Math.sqrt(frequencySquared * crowding);
  }

  /** The most rod that one kernel overlaps, in single straight strands. */
  double crowding(double[] points, double spacing) {
    double spread = 4 * VARIANCE * width * width;
    int stride = 3 * (int) Math.max(1, width / spacing);
    double most = 0;
    for (int a = 0; a < points.length; a += stride) {
      double sum = 0;
      for (int b = 0; b < points.length; b += 3) {
        double x = points[a] - points[b];
        double y = points[a + 1] - points[b + 1];
        double z = points[a + 2] - points[b + 2];
        double square = (x * x + y * y + z * z) / spread;
        sum += square < 9 ? Math.exp(-square) : 0;
      }
      most = Math.max(most, sum);
    }
    return Math.max(1, most * spacing / Math.sqrt(Math.PI * spread));
  }
}
