package org.immersed.membrane.scheme;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.membrane.MembraneProblem;
import org.immersed.membrane.MembraneScheme;
import org.immersed.membrane.angle.AngleStepper;

/** Starts the scheme that a method names. */
public final class Schemes {
  private Schemes() {}

  /** Refuses a problem that the method cannot take, and a given step that it cannot bear. */
  public static MembraneScheme start(MembraneProblem problem, Settings settings, Job job) {
    if (settings.method().isOnTriangles()) {
      return ElementSchemes.start(problem, settings, job);
    }
    Motion motion = new Motion(problem, settings, job);
    return new GridScheme(motion, stepper(motion));
  }

  private static Stepper stepper(Motion motion) {
    switch (motion.settings.method()) {
      case AUTO:
        return new AutoStepper(motion);
      case EXPLICIT:
        requireStable(motion);
        return new ExplicitStepper(motion);
      case IMPLICIT:
        return new ImplicitStepper(motion);
      case APPROXIMATE:
      case LAGGED:
      case UPDATED:
      case CGS:
        return new MayoPeskinStepper(motion);
      default:
        return new AngleStepper(motion);
    }
  }

  /** The bare scheme is let run, so that its limit can be measured. */
  private static void requireStable(Motion motion) {
    if (motion.settings.hasUpkeep() && motion.settings.givenStep() > motion.criticalStep()) {
      throw tooLong(Method.EXPLICIT, motion.safeStep(), Method.AUTO);
    }
  }

  static BadInputException tooLong(Method method, double safe, Method instead) {
    return new BadInputException(
        "dt is too long for method="
            + method.key()
            + " on membranes this stiff. dt="
            + new BigDecimal(safe, new MathContext(2, RoundingMode.DOWN))
            + " is safe. Set that, leave dt out, or use method="
            + instead.key()
            + ".");
  }

  /** The step above which the explicit scheme is taken to be unstable at time 0. */
  public static double criticalStep(MembraneProblem problem, Settings settings, Job job) {
    return new Motion(problem, settings, job).criticalStep();
  }

  /** About the memory for the fluid on a grid, with that for markers on a tenth of its cells. */
  public static double bytesNeeded(Grid grid) {
    return 8.0 * (9 * grid.dimensions() + 24) * grid.cellCount();
  }
}
