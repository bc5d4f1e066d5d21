package org.immersed.measure;

import static org.immersed.measure.MarkdownTable.head;
import static org.immersed.measure.MarkdownTable.paragraph;
import static org.immersed.measure.MarkdownTable.row;
import static org.immersed.measure.MarkdownTable.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.immersed.flow.adaptive.AdaptiveGrid;
import org.immersed.flow.adaptive.CompositeField;
import org.immersed.grid.Grid;
import org.immersed.output.RodPicture;
import org.immersed.rod.Balances;
import org.immersed.rod.Filament;
import org.immersed.rod.Pose;
import org.immersed.rod.Rings;
import org.immersed.rod.Rod;
import org.immersed.rod.RodFlow;

/**
 * Griffith and Lim's rings: loads, michell, coil, loops, adaptive, or order with the coarsest grid
 * and the times. The cases coil and loops also draw the manual's pictures.
 */
public final class RodValidation {
  /** The paper's kernel width. */
  static final double WIDTH = 10.0 / 64;

  private RodValidation() {}

  public static void main(String[] arguments) throws IOException {
    switch (arguments[0]) {
      case "loads" -> loads();
      case "michell" -> michell();
      case "coil" -> coil();
      case "loops" -> loops();
      case "adaptive" -> adaptive();
      case "order" -> order(Integer.parseInt(arguments[1]), Double.parseDouble(arguments[2]));
      default -> throw new IllegalArgumentException("There is no case " + arguments[0]);
    }
  }

  static PaperFigure griffithLim() {
    return new PaperFigure(
        "critical twist of a ring with a₃/a = 2/3, per cm",
        "1.0392",
        text("%.4f", criticalTwist(0.2)[2]));
  }

  private static void loads() {
    head("shaken trefoil", "load less the energy's gradient", "net force or torque");
    for (boolean closed : new boolean[] {true, false}) {
      Rod knot = Balances.knot(closed);
      String name = closed ? "closed" : "open";
      row("%s | %.0e | %.0e", name, Balances.gradientError(knot), Balances.netLoad(knot));
    }
  }

  private static double michell(double twisting) {
    return Math.sqrt(3) * Rings.BENDING / (twisting * Rings.RADIUS);
  }

  /** The rates of growth 5 % below and above Michell's twist, and the twist of no growth. */
  private static double[] criticalTwist(double twisting) {
    double below = Rings.growth(24, twisting, 0.95 * michell(twisting), 1.6);
    double above = Rings.growth(24, twisting, 1.05 * michell(twisting), 1.6);
    double found = michell(twisting) * (0.95 + 0.1 * below / (below - above));
    return new double[] {below, above, found};
  }

  private static void michell() {
    head("a₃/a", "growth at 95 %, per s", "at 105 %", "critical twist", "Michell's", "error");
    for (double twisting : new double[] {0.2, 0.3, 0.6}) {
      double[] ours = criticalTwist(twisting);
      double exact = michell(twisting);
      row(
          "%.2f | %.3f | %.3f | %.4f | %.4f | %+.1f %%",
          twisting / Rings.BENDING, ours[0], ours[1], ours[2], exact, 100 * (ours[2] / exact - 1));
    }
  }

  private static void coil() throws IOException {
    RodFlow flow = Rings.flow(Rings.ring(64, 0.2, 0, 1.6, 0.3), 64, 1, WIDTH, 1);
    double link = flow.filaments().get(0).materialTwist();
    double drift = 0;
    double contact = Double.NaN;
    head("time, s", "writhe", "twist", "their sum", "least gap, widths", "energy, erg");
    for (int tick = 0; tick <= 100; tick++) {
      Rings.runTo(flow, tick * 0.5, Double.NaN);
      Filament ring = flow.filaments().get(0);
      double writhe = ring.pose().line().writhe();
      double sum = writhe + ring.materialTwist();
      double gap = Rings.clearance(ring.pose()) / WIDTH;
      if (Double.isNaN(contact)) {
        drift = Math.max(drift, Math.abs(sum / link - 1));
        contact = gap < 2 ? flow.time() : contact;
      }
      if (tick % 20 == 0) {
        row(
            "%.0f | %.3f | %.3f | %.3f | %.1f | %.2f",
            flow.time(), writhe, ring.materialTwist(), sum, gap, ring.energy());
      }
    }
    paragraph(
        "%s the sum is within %.2f %% of its first value. After %d steps the triads are"
            + " orthonormal to %.0e.",
        Double.isNaN(contact)
            ? "The strands never touch, and"
            : text("Until the strands touch, at %.1f s,", contact),
        100 * drift,
        flow.steps(),
        Balances.triadError(flow.filaments().get(0).pose()));
    draw(flow, "Twist 1.6 per cm", WIDTH, "rod-coil.png");
  }

  private static void loops() throws IOException {
    Rod rod =
        Rings.ring(
            64, 0.2, 1.2, 0, at -> 0.1 * Math.cos(2 * at) + 0.3 * Math.cos(3 * at + Math.PI / 4));
    RodFlow flow = Rings.flow(rod, Grid.cube(3, 40, -20 * WIDTH, 20 * WIDTH), 1, WIDTH, 1);
    head("time, s", "loops: length / (2π × mean radius)", "writhe", "energy, erg");
    for (int time = 0; time <= 40; time += 10) {
      Rings.runTo(flow, time, Double.NaN);
      Filament ring = flow.filaments().get(0);
      Pose pose = ring.pose();
      double loops = pose.line().length() / (2 * Math.PI * Rings.meanRadius(pose));
      row("%d | %.2f | %.2f | %.3f", time, loops, pose.line().writhe(), ring.energy());
    }
    draw(flow, "Curvature 1.2 per cm", WIDTH / 3, "rod-loops.png");
  }

  private static void draw(RodFlow flow, String title, double radius, String file)
      throws IOException {
    List<Pose> poses = List.of(flow.filaments().get(0).pose());
    try (OutputStream out = Files.newOutputStream(Path.of("docs", "images", file))) {
      new RodPicture(text("%s, at %.0f s", title, flow.time()), poses, radius, "cm").writeTo(out);
    }
  }

  /** The same ring coils on a uniform and on an adaptive grid, with the same steps. */
  private static void adaptive() {
    Rod rod = Rings.ring(64, 0.2, 0, 1.6, 0.3);
    RodFlow uniform = Rings.flow(rod, 64, 1, WIDTH, 1);
    RodFlow adaptive = Rings.flow(rod, 64, 3, WIDTH, 1);
    AdaptiveGrid grid = (AdaptiveGrid) adaptive.space();
    Pose first = Rings.copy(uniform.filaments().get(0).pose());
    double divergence = 0;
    head("time, s", "writhe", "moved by", "gap between the runs", "regriddings", "divergence");
    for (int step = 1; step <= 1200; step++) {
      int before = grid.regriddings();
      adaptive.regrid();
      if (grid.regriddings() > before) {
        CompositeField velocity = (CompositeField) adaptive.velocity();
        divergence = Math.max(divergence, grid.relativeDivergence(velocity));
      }
      double length = uniform.nextStep();
      uniform.advance(length);
      adaptive.advance(length);
      if (step % 200 == 0) {
        Pose pose = uniform.filaments().get(0).pose();
        row(
            "%.1f | %.2f | %.0f %% | %.2f %% | %d | %.0e",
            uniform.time(),
            pose.line().writhe(),
            100 * Rings.gap(first, pose) / Rings.RADIUS,
            100 * Rings.gap(pose, adaptive.filaments().get(0).pose()) / Rings.RADIUS,
            grid.regriddings(),
            divergence);
      }
    }
  }

  /** On three grids, at a half and the whole of a time. The base level has 32³ cells. */
  private static void order(int coarsest, double time) {
    Pose[][] poses = new Pose[3][2];
    for (int grid = 0; grid < 3; grid++) {
      int cells = coarsest << grid;
      int levels = Integer.numberOfTrailingZeros(cells / 16);
      RodFlow flow = Rings.flow(Rings.ring(cells, 0.3, 0, 2, 0.5), cells, levels, WIDTH, 1);
      for (int half = 0; half < 2; half++) {
        Rings.runTo(flow, time * (half + 1) / 2, 0.02 * 64 / cells);
        poses[grid][half] = Rings.copy(flow.filaments().get(0).pose());
        System.err.println(cells + "³: " + flow.steps() + " steps");
      }
    }
    String gap = "gap from %d³ to %d³, cm";
    head(
        "time, s",
        text(gap, coarsest, 2 * coarsest),
        text(gap, 2 * coarsest, 4 * coarsest),
        "order");
    for (int half = 0; half < 2; half++) {
      double coarse = Rings.gap(poses[0][half], poses[1][half]);
      double fine = Rings.gap(poses[1][half], poses[2][half]);
      double order = Math.log(coarse / fine) / Math.log(2);
      row("%.2f | %.2e | %.2e | %.2f", time * (half + 1) / 2, coarse, fine, order);
    }
  }
}
