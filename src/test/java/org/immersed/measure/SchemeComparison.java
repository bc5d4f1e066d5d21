package org.immersed.measure;

import com.sun.management.OperatingSystemMXBean;
import java.awt.geom.Line2D;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Evolution;
import org.immersed.grid.Job;
import org.immersed.grid.SolverException;
import org.immersed.membrane.Cases;
import org.immersed.membrane.MembraneProblem;
import org.immersed.membrane.MembraneScheme;
import org.immersed.membrane.scheme.Method;
import org.immersed.membrane.scheme.Schemes;
import org.immersed.membrane.scheme.Settings;

/**
 * Every method of the command {@code membrane} on Hou and Shi's stretched ellipse, with its own
 * steps. Arguments: table, refine.
 */
public final class SchemeComparison {
  private static final int FRAMES = 4;
  private static final int REFERENCE_CELLS = 512;

  private SchemeComparison() {}

  private enum Regime {
    CREEPING(1, 0, 1),
    SWINGING(0.05, 1, 0.4);

    private final double viscosity;
    private final double density;
    private final double duration;

    Regime(double viscosity, double density, double duration) {
      this.viscosity = viscosity;
      this.density = density;
      this.duration = duration;
    }

    MembraneProblem problem(int cells) {
      return Cases.houShi(cells, viscosity, density);
    }

    MembraneScheme run(Method method, int cells) {
      Settings settings =
          new Settings(method).withFrames(duration / FRAMES, 1).withElements(2.0 / cells, 1);
      MembraneScheme scheme = Schemes.start(problem(cells), settings, Job.SERIAL);
      for (int frame = 0; frame < FRAMES; frame++) {
        follow(scheme, duration / FRAMES);
      }
      return scheme;
    }
  }

  /** In the steps that the command's time loop takes. */
  static void follow(Evolution scheme, double span) {
    for (double left = span; left > 0; ) {
      double steps = Math.max(1, Math.ceil(left / scheme.nextStep() * (1 - 1e-9)));
      scheme.advance(left / steps);
      left -= left / steps;
    }
  }

  /** Of the whole process, because factorisations have a thread of their own. */
  static double processorSeconds() {
    var system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    return system.getProcessCpuTime() / 1e9;
  }

  public static void main(String[] arguments) {
    boolean table = arguments.length == 0 || arguments[0].equals("table");
    boolean refine = arguments.length == 0 || arguments[0].equals("refine");
    System.out.println("| regime | method | cells | steps | seconds | error, % | restored, % |");
    for (Regime regime : Regime.values()) {
      double[] reference = regime.run(Method.AUTO, REFERENCE_CELLS).structure().positions();
      for (Method method : Method.values()) {
        boolean refined = method == Method.AUTO || method == Method.SDG || method == Method.NEWTON;
        for (int cells = 32; cells <= 128; cells *= 2) {
          if (cells == 64 && table || refined && refine) {
            System.out.println(row(regime, method, cells, reference));
          }
        }
      }
    }
  }

  private static String row(Regime regime, Method method, int cells, double[] reference) {
    String start = "| " + regime + " | " + method.key() + " | " + cells + " | ";
    try {
      double seconds = Double.POSITIVE_INFINITY;
      MembraneScheme scheme = null;
      for (int round = 0; round < (cells == 64 ? 3 : 1); round++) {
        double before = processorSeconds();
        scheme = regime.run(method, cells);
        seconds = Math.min(seconds, processorSeconds() - before);
      }
      double moved = distance(regime.problem(cells).newStructure().positions(), reference);
      double error = distance(scheme.structure().positions(), reference) / moved;
      return String.format(
          Locale.ROOT,
          "%s%d | %.2f | %.2f | %.2f |",
          start,
          scheme.steps(),
          seconds,
          100 * error,
          100 * scheme.restoredVolume());
    } catch (BadInputException | SolverException failure) {
      return start + failure.getMessage();
    }
  }

  /** The root mean square distance of markers from a closed polygon. */
  private static double distance(double[] markers, double[] polygon) {
    double sum = 0;
    for (int at = 0; at < markers.length; at += 3) {
      double least = Double.POSITIVE_INFINITY;
      for (int from = 0; from < polygon.length; from += 3) {
        int to = (from + 3) % polygon.length;
        least =
            Math.min(
                least,
                Line2D.ptSegDistSq(
                    polygon[from],
                    polygon[from + 1],
                    polygon[to],
                    polygon[to + 1],
                    markers[at],
                    markers[at + 1]));
      }
      sum += least;
    }
    return Math.sqrt(3 * sum / markers.length);
  }
}
