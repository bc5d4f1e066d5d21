package org.immersed.measure;

import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
 * Sharp-wall flows against exact and published values. The arguments pick from ducts, lattices,
 * cylinder, cavity, shedding and moving; with none, all run.
 */
public final class FlowValidation {
  private FlowValidation() {}

  public static void main(String[] arguments) {
    Map<String, Runnable> parts = new LinkedHashMap<>();
    parts.put("ducts", FlowValidation::ducts);
    parts.put("lattices", FlowValidation::lattices);
    parts.put("cylinder", FlowValidation::cylinder);
    parts.put("cavity", FlowValidation::cavity);
    parts.put("shedding", FlowValidation::shedding);
    parts.put("moving", FlowValidation::moving);
    (arguments.length == 0 ? parts.keySet() : List.of(arguments))
        .forEach(name -> parts.get(name).run());
  }

  private static void print(String format, Object... values) {
    System.out.printf(Locale.ROOT, format + "%n", values);
  }

  private static void ducts() {
    print("| 16 px across | rate, %% | worst shear, %% | order | masks: mean size, mean, %% |");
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
      print(
          "| %s | %.2f | %.1f | %.2f | %s |",
          duct, 100 * exact.rate(), 100 * exact.shear(), order, means(masks));
    }
  }

  private static String means(double[] errors) {
    return String.format(
        Locale.ROOT,
        "%.2f, %.2f",
        100 * DoubleStream.of(errors).map(Math::abs).average().orElseThrow(),
        100 * DoubleStream.of(errors).average().orElseThrow());
  }

  private static void lattices() {
    print("| axes | fraction | permeability: mean size, mean of the error, %% |");
    for (int axes = 2; axes <= 3; axes++) {
      for (double fraction : (axes == 2 ? PorousLattice.DISCS : PorousLattice.BALLS).keySet()) {
        PorousLattice lattice = new PorousLattice(axes, axes == 2 ? 64 : 48, fraction);
        Random random = new Random(1);
        double[] errors =
            IntStream.range(0, axes == 2 ? 20 : 2)
                .mapToDouble(n -> lattice.error(random))
                .toArray();
        print("| %d | %.3f | %s |", axes, fraction, means(errors));
      }
    }
  }

  /** Case 2D-1 through the command, in metres, from a distance map and from an oval ROI. */
  private static void cylinder() {
    ImagePlus distance =
        Pictures.of(880, 164, 1, (x, y, z) -> 0.0025 * (Math.hypot(x - 80, y - 80) - 20));
    ImagePlus oval = Pictures.of(880, 164, 1, (x, y, z) -> 0);
    oval.setOverlay(new Overlay(new OvalRoi(60, 60, 40, 40)));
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
      print(
          "2D-1, %s: drag off by %.3f %%, lift %.5f, pressure difference off by %.2f %%",
          input,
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
    for (int reynolds : new int[] {100, 1000}) {
      double[] found = Flows.cavity(128, reynolds);
      print(
          "Cavity, Re %d: %.4f, %.4f, %.4f against %s",
          reynolds, found[0], found[1], found[2], Arrays.toString(Flows.CAVITY.get(reynolds)));
    }
  }

  /** Case 2D-2. Each grid starts from the last one's flow, and prints each period. */
  private static void shedding() {
    Quantity[] start = {};
    for (int cells : new int[] {10, 20, 40}) {
      CutFluid fluid = Flows.fluid(Flows.cylinder(cells, 1).initialVelocity(start).build(), 0.1);
      double time = 0;
      double lastLift = 0;
      double lastRise = Double.NaN;
      double[] peaks = new double[2];
      while (time < (cells == 10 ? 4 : 2.5)) {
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
          print(
              "2D-2, %d px, t = %.2f: peak drag %.4f, peak lift %.4f, Strouhal %.4f",
              cells, time, peaks[0], peaks[1], 0.1 / (rise - lastRise));
          lastRise = rise;
          Arrays.fill(peaks, 0);
        }
        lastLift = lift;
      }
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
    for (int cells : new int[] {10, 20, 40}) {
      DoubleSummaryStatistics drag = DoubleStream.of(Flows.towedDrag(cells, 1)).summaryStatistics();
      print(
          "Towed, %d px: drag differs by %.2f %% on average, from %.2f to %.2f %%",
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
    print("Contracting channel: %.1f expelled, %.0f pixels lost", expelled, lost);
  }
}
