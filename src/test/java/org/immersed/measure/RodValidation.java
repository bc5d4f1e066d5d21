package org.immersed.measure;

import java.lang.management.ManagementFactory;
import java.util.Locale;
import org.immersed.flow.adaptive.AdaptiveGrid;
import org.immersed.flow.adaptive.CompositeField;
import org.immersed.rod.Filament;
import org.immersed.rod.Pose;
import org.immersed.rod.Rings;
import org.immersed.rod.Rod;
import org.immersed.rod.RodFlow;

/** Griffith and Lim's rings. Arguments: michell, coil, order, cost. */
public final class RodValidation {
  private RodValidation() {}

  public static void main(String[] arguments) {
    String[] all = {"michell", "coil", "order", "cost"};
    for (String part : arguments.length == 0 ? all : arguments) {
      switch (part) {
        case "michell" -> michell();
        case "coil" -> coil();
        case "order" -> order();
        default -> cost();
      }
    }
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  private static void michell() {
    print("| a₃/a | Michell | growth at 95 %% | at 105 %% | zero of the growth |");
    for (double twisting : new double[] {0.2, 0.3, 0.6}) {
      double exact = Math.sqrt(3) * Rings.BENDING / (twisting * Rings.RADIUS);
      double below = Rings.growth(32, twisting, 0.95 * exact, 1.6);
      double above = Rings.growth(32, twisting, 1.05 * exact, 1.6);
      double found = exact * (0.95 + 0.1 * below / (below - above));
      print("| %.2f | %.4f | %.3f | %.3f | %.4f |", twisting / 0.3, exact, below, above, found);
    }
  }

  /** The same ring coils on a uniform and on an adaptive grid. */
  private static void coil() {
    Rod rod = Rings.ring(64, 0.2, 0, 1.6, 0.3);
    RodFlow uniform = Rings.flow(rod, 64, 1, 10.0 / 64, 1);
    RodFlow adaptive = Rings.flow(rod, 64, 3, 10.0 / 64, 1);
    AdaptiveGrid grid = (AdaptiveGrid) adaptive.space();
    double divergence = 0;
    for (int step = 1; step <= 1200; step++) {
      double length = uniform.nextStep();
      uniform.advance(length);
      int before = grid.regriddings();
      Pose pose = adaptive.filaments().get(0).pose();
      adaptive.regrid();
      if (grid.regriddings() > before) {
        divergence =
            Math.max(divergence, grid.relativeDivergence((CompositeField) adaptive.velocity()));
      }
      adaptive.advance(length);
      if (step % 100 == 0) {
        Filament filament = uniform.filaments().get(0);
        double writhe = filament.pose().line().writhe();
        print(
            "t = %.1f: writhe %.3f, with twist %.4f, strands %.2f; gap %.2f %% of the radius,"
                + " %d regriddings, divergence %.1e",
            uniform.time(),
            writhe,
            writhe + filament.materialTwist(),
            uniform.crowding(),
            100 * Rings.gap(filament.pose(), pose) / Rings.RADIUS,
            grid.regriddings(),
            divergence);
      }
    }
  }

  private static void order() {
    Pose[][] poses = new Pose[3][2];
    for (int grid = 0; grid < 3; grid++) {
      int cells = 64 << grid;
      RodFlow flow = Rings.flow(Rings.ring(cells, 0.3, 0, 2, 0.5), cells, 3, 10.0 / 64, 1);
      for (int time = 0; time < 2; time++) {
        Rings.runTo(flow, 0.3 * (time + 1), 0.02 * 64 / cells);
        poses[grid][time] = Rings.copy(flow.filaments().get(0).pose());
      }
    }
    for (int time = 0; time < 2; time++) {
      double coarse = Rings.gap(poses[0][time], poses[1][time]);
      double fine = Rings.gap(poses[1][time], poses[2][time]);
      double order = Math.log(coarse / fine) / Math.log(2);
      print("t = %.1f: gaps %.2e and %.2e, order %.2f", 0.3 * (time + 1), coarse, fine, order);
    }
  }

  private static void cost() {
    for (int levels : new int[] {4, 1}) {
      RodFlow flow = Rings.flow(Rings.ring(256, 0.3, 0, 2, 0.5), 256, levels, 10.0 / 64, 1);
      int steps = levels == 1 ? 2 : 12;
      Rings.runTo(flow, 0.005 * steps / 2, 0.005);
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      Rings.runTo(flow, 0.005 * steps * 3 / 2, 0.005);
      long time = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
      System.gc();
      long bytes = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
      print(
          "levels=%d: %.2f s a step, %d MB, %d cells",
          levels,
          time / 1e9 / steps,
          bytes / 1_000_000,
          flow.space() instanceof AdaptiveGrid grid ? grid.cellCount() : 1 << 24);
    }
  }
}
