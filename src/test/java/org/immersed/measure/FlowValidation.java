package org.immersed.measure;

import static org.immersed.measure.MarkdownTable.head;
import static org.immersed.measure.MarkdownTable.row;

import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.immersed.Convergence;
import org.immersed.command.Pictures;
import org.immersed.command.PorousLattice;
import org.immersed.command.Trial;
import org.immersed.flow.report.CellFields;
import org.immersed.flow.report.Loads;
import org.immersed.flow.solve.CutFluid;
import org.immersed.flow.solve.Duct;
import org.immersed.flow.solve.Flows;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.output.Result;
import org.immersed.output.Table;

/**
 * Sharp-wall flows against exact and published values. The argument is ducts, lattices, cylinder,
 * cavity, shedding or moving.
 */
public final class FlowValidation {
  private FlowValidation() {}

  public static void main(String[] arguments) {
    switch (arguments[0]) {
      case "ducts" -> ducts();
      case "lattices" -> lattices();
      case "cylinder" -> cylinder();
      case "cavity" -> cavity();
      case "shedding" -> shedding();
      case "moving" -> moving();
      default -> throw new IllegalArgumentException("No part is called " + arguments[0]);
    }
  }

  private static void ducts() {
    head("duct", "flow rate", "worst wall shear", "order", "flow rate from masks");
    int[][] directions = {
      {1, 0}, {3, 1}, {2, 1}, {3, 2}, {5, 2}, {1, 1}, {1, 0, 0}, {1, 1, 0}, {1, 1, 1}
    };
    for (int[] direction : directions) {
      Duct duct = new Duct(16, direction);
      Duct.Errors exact = duct.errors(false, new Random(1));
      int[] widths = direction.length == 2 ? new int[] {16, 32, 64} : new int[] {8, 16, 32};
      double order =
          Convergence.order(
              width -> Math.abs(duct.ofWidth(width).errors(false, new Random(1)).rate()), widths);
      Random random = new Random(2);
      double[] masks =
          IntStream.range(0, direction.length == 2 ? 40 : 6)
              .mapToDouble(n -> duct.errors(true, random).rate())
              .toArray();
      row(
          "%s | %.2f | %.1f | %.2f | %s",
          duct, 100 * exact.rate(), 100 * exact.shear(), order, means(masks));
    }
  }

  private static String means(double[] errors) {
    return MarkdownTable.text(
        "%.2f, %.2f",
        100 * DoubleStream.of(errors).map(Math::abs).average().orElseThrow(),
        100 * DoubleStream.of(errors).average().orElseThrow());
  }

  private static void lattices() {
    head("array", "solid fraction", "permeability");
    for (int axes = 2; axes <= 3; axes++) {
      for (double fraction : (axes == 2 ? PorousLattice.DISCS : PorousLattice.BALLS).keySet()) {
        PorousLattice lattice = new PorousLattice(axes, axes == 2 ? 64 : 48, fraction);
        Random random = new Random(1);
        double[] errors =
            IntStream.range(0, axes == 2 ? 20 : 2)
                .mapToDouble(n -> lattice.error(random))
                .toArray();
        row(
            "%s | %.3f | %s",
            axes == 2 ? "discs, 64 px a cell" : "balls, 48 px a cell", fraction, means(errors));
      }
    }
  }

  /** Case 2D-1 through the command, in metres, from a distance map and from an oval ROI. */
  private static void cylinder() {
    ImagePlus distance =
        Pictures.of(880, 164, 1, (x, y, z) -> 0.0025 * (Math.hypot(x - 80, y - 80) - 20));
    ImagePlus oval = Pictures.of(880, 164, 1, (x, y, z) -> 0);
    oval.setOverlay(new Overlay(new OvalRoi(60, 60, 40, 40)));
    head("input", "drag, error in %", "lift (0.010619)", "pressure difference, error in %");
    for (ImagePlus image : List.of(distance, oval)) {
      String input = image == oval ? "rois=overlay" : "kind=distance";
      Result result =
          Trial.of(
                  "flow region=outside pixel=0.0025 unit=m viscosity=0.001 density=1 right=outflow")
              .with("left=velocity:1.2*y*(0.41-y)/0.1681,0 " + input)
              .on(image)
              .threads(2)
              .run();
      Table wall = result.tables().get(Table.BOUNDARY);
      row(
          "%s | %.3f | %.5f | %.2f",
          image == oval ? "oval ROI" : "distance map",
          100 * (500 * result.summary().number("force_x", 0) / Flows.DRAG - 1),
          500 * result.summary().number("force_y", 0),
          100
              * ((pressureAt(wall, 0.15) - pressureAt(wall, 0.25)) / Flows.PRESSURE_DIFFERENCE
                  - 1));
    }
  }

  /** That of the piece of wall nearest to a point on the centre line. */
  private static double pressureAt(Table wall, double x) {
    int nearest =
        IntStream.range(0, wall.rowCount())
            .boxed()
            .min(
                Comparator.comparingDouble(
                    row -> Math.hypot(wall.number("x", row) - x, wall.number("y", row) - 0.2)))
            .orElseThrow();
    return wall.number("pressure", nearest);
  }

  private static void cavity() {
    head("Re", "least u, greatest v, least v", "Ghia, Ghia and Shin");
    for (int reynolds : new int[] {100, 1000}) {
      double[] found = Flows.cavity(128, reynolds);
      double[] printed = Flows.CAVITY.get(reynolds);
      row(
          "%d | %.4f, %.4f, %.4f | %.4f, %.4f, %.4f",
          reynolds, found[0], found[1], found[2], printed[0], printed[1], printed[2]);
    }
  }

  /** Case 2D-2. Each grid starts from the last one's flow, and gives its last whole period. */
  private static void shedding() {
    head(
        "pixels a diameter",
        "peak drag (3.22 to 3.24)",
        "peak lift (0.99 to 1.01)",
        "Strouhal number (0.295 to 0.305)");
    Quantity[] start = {};
    for (int cells : new int[] {10, 20, 40}) {
      CutFluid fluid = Flows.fluid(Flows.cylinder(cells, 1).initialVelocity(start).build(), 0.1);
      double time = 0;
      double lastLift = 0;
      double lastRise = Double.NaN;
      double[] peaks = new double[2];
      String period = "";
      while (time < (cells == 10 ? 4 : cells == 20 ? 2.5 : 1.75)) {
        double step = fluid.nextStep();
        fluid.advance(step);
        fluid.advance(step);
        time += 2 * step;
        Loads loads = new Loads(fluid.state());
        double lift = 20 * loads.force(1, 1);
        peaks[0] = Math.max(peaks[0], 20 * loads.force(1, 0));
        peaks[1] = Math.max(peaks[1], lift);
        if (lastLift < 0 && lift >= 0) {
          double rise = time - 2 * step * lift / (lift - lastLift);
          period =
              MarkdownTable.text("%.3f | %.3f | %.4f", peaks[0], peaks[1], 0.1 / (rise - lastRise));
          lastRise = rise;
          Arrays.fill(peaks, 0);
        }
        lastLift = lift;
      }
      row("%d | %s", cells, period);
      CellFields fields = fluid.snapshot(Job.SERIAL).fields();
      start = new Quantity[] {nearest(fields.velocity(0)), nearest(fields.velocity(1))};
    }
  }

  private static Quantity nearest(Field field) {
    Grid grid = field.grid();
    return Quantity.of(
        (x, y, z) -> {
          int i = Math.min((int) (x / grid.spacing(0)), grid.size(0) - 1);
          double value = field.get(i, Math.min((int) (y / grid.spacing(1)), grid.size(1) - 1), 0);
          return Double.isNaN(value) ? 0 : value;
        });
  }

  private static void moving() {
    head("pixels a diameter", "mean difference of the drag, %", "least", "greatest");
    for (int cells : new int[] {10, 20, 40}) {
      DoubleSummaryStatistics drag = DoubleStream.of(Flows.towedDrag(cells, 1)).summaryStatistics();
      row(
          "%d | %.2f | %.2f | %.2f",
          cells, 100 * drag.getAverage(), 100 * drag.getMin(), 100 * drag.getMax());
    }
    ImagePlus film =
        Pictures.of(
            120,
            48,
            11,
            (x, y, z) ->
                Math.abs(y - 24.2) < 18 - 1.1 * (z - 0.5) * Math.exp(-Math.pow((x - 60) / 25, 2))
                    ? 1
                    : 0);
    Table series = Trial.of("flow axes=xyt").on(film).run().tables().get(Table.SERIES);
    double expelled =
        IntStream.range(0, 11)
            .mapToDouble(
                n ->
                    (series.number("outflow", n) - series.number("inflow", n))
                        * (n % 10 == 0 ? 0.5 : 1))
            .sum();
    double lost =
        IntStream.range(0, 120 * 48)
            .mapToDouble(
                at ->
                    film.getStack().getVoxel(at % 120, at / 120, 0)
                        - film.getStack().getVoxel(at % 120, at / 120, 10))
            .sum();
    MarkdownTable.paragraph(
        "A channel that is filmed in 11 masks expels %.1f pixels of fluid while it loses %.0f.",
        expelled, lost);
  }
}
