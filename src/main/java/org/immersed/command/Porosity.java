package org.immersed.command;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Measures;
import org.immersed.grid.Grid;
import org.immersed.output.Report;
import org.immersed.output.Table;

/** The shares of the image that the objects fill. */
public final class Porosity {
  private Porosity() {}

  /**
   * Adds a row for each object, and returns the share of the labels that are pores. If {@code
   * counted}, shares are of the input's pixels, else of the smooth volumes.
   */
  public static double report(Report report, Frame frame, boolean counted, IntPredicate isPore) {
    Map<Integer, Double> fractions = counted ? counted(frame.pixels()) : measured(frame);
    double objects = 0;
    double pores = 0;
    Table table = report.table(Table.OBJECTS, "label", "fraction");
    for (int label : frame.pixels().objects()) {
      double fraction = fractions.getOrDefault(label, 0.0);
      frame.describe(label, report.row(table).set("label", label).set("fraction", fraction));
      objects += fraction;
      pores += isPore.test(label) ? fraction : 0;
    }
    return pores + (isPore.test(0) ? 1 - objects : 0);
  }

  private static Map<Integer, Double> measured(Frame frame) {
    Map<Integer, Double> fractions = new HashMap<>();
    Grid grid = frame.geometry().grid();
    for (Measures object : Measures.of(frame.geometry(), frame.job())) {
      fractions.put(object.label(), object.volume() / (grid.cellCount() * grid.cellVolume()));
    }
    return fractions;
  }

  private static Map<Integer, Double> counted(Geometry geometry) {
    Map<Integer, Double> fractions = new HashMap<>();
    int cells = geometry.grid().cellCount();
    for (int cell = 0, start = 0; cell < cells; cell++) {
      if (cell + 1 == cells || geometry.label(cell + 1) != geometry.label(cell)) {
        fractions.merge(geometry.label(cell), cell + 1.0 - start, Double::sum);
        start = cell + 1;
      }
    }
    fractions.replaceAll((label, count) -> count / cells);
    return fractions;
  }
}
