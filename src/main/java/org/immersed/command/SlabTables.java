package org.immersed.command;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Slices;
import org.immersed.grid.Grid;
import org.immersed.output.Report;
import org.immersed.output.Result;
import org.immersed.output.Table;

/** Joins the tables that {@link PotentialResults} has made of each slab into the volume's. */
final class SlabTables {
  private static final String BORDER = "on_border";

  private final Row whole = new Row();
  private final Map<Integer, Row> objects = new TreeMap<>();

  /** Numbers by column, which hold for so many cells. */
  private static final class Row implements Serializable {
    private static final long serialVersionUID = 1L;

    final LinkedHashMap<String, Double> values = new LinkedHashMap<>();
    double cells;

    void read(Table table, int row) {
      table.columns().stream()
          .filter(column -> !table.isText(column) && !column.equals("iterations"))
          .forEach(column -> values.put(column, table.number(column, row)));
    }

    /** Columns that are no extremes are means. */
    void add(Row other) {
      cells += other.cells;
      other.values.forEach(
          (column, value) ->
              values.merge(
                  column,
                  value,
                  (a, b) ->
                      column.equals("min")
                          ? Math.min(a, b)
                          : column.startsWith("max") || column.equals(BORDER)
                              ? Math.max(a, b)
                              : a + (b - a) * other.cells / cells));
    }
  }

  /** One slab's tables. */
  static final class Share implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Row whole = new Row();
    private final HashMap<Integer, Row> objects = new HashMap<>();

    Share(Result slab, Slices volume, int firstSlice, Geometry cells) {
      Grid grid = cells.grid();
      whole.read(slab.summary(), 0);
      whole.cells = grid.cellCount();
      Table table = slab.tables().get(Table.OBJECTS);
      for (int n = 0; n < table.rowCount(); n++) {
        Row row = new Row();
        row.read(table, n);
        // The cuts between slabs are no border.
        row.values.put(BORDER, 0.0);
        objects.put((int) table.number("label", n), row);
      }
      for (int row = 0; row < grid.rowCount(); row++) {
        boolean outer =
            isOuter(volume, 1, row % grid.size(1))
                || isOuter(volume, 2, firstSlice + row / grid.size(1));
        count(volume, cells, row * grid.size(0), outer);
      }
    }

    private void count(Slices volume, Geometry cells, int first, boolean outer) {
      int width = cells.grid().size(0);
      for (int start = 0, end; start < width; start = end) {
        end = cells.nextChange(first, 1, start, width - 1) + 1;
        Row row = objects.get(cells.label(first + start));
        if (row != null) {
          row.cells += end - start;
          if (outer || isOuter(volume, 0, start) || isOuter(volume, 0, end - 1)) {
            row.values.put(BORDER, 1.0);
          }
        }
      }
    }

    private static boolean isOuter(Slices volume, int axis, int position) {
      return !volume.isPeriodic(axis)
          && (position == 0 || position == volume.grid().size(axis) - 1);
    }
  }

  SlabTables(List<Share> shares) {
    for (Share share : shares) {
      whole.add(share.whole);
      share.objects.forEach(
          (label, row) -> objects.computeIfAbsent(label, key -> new Row()).add(row));
    }
  }

  Set<Integer> labels() {
    return objects.keySet();
  }

  /** No slab knows the charges, which come by integral: the scalar's, if any, and the currents. */
  void addTo(
      Report report,
      List<Map<Integer, Double>> charges,
      boolean scalar,
      Map<Integer, String> names) {
    List<String> columns =
        Arrays.asList("charge", "current_x", "current_y", "current_z").subList(scalar ? 0 : 1, 4);
    Table table = report.table(Table.OBJECTS, "label");
    objects.forEach(
        (label, row) -> {
          for (int n = 0; n < charges.size(); n++) {
            row.values.put(columns.get(n), charges.get(n).getOrDefault(label, 0.0));
          }
          row.values.forEach(report.row(table)::set);
          if (names.containsKey(label)) {
            table.set("name", names.get(label));
          }
        });
    whole.values.put("objects", (double) objects.size());
    if (scalar) {
      whole.values.put(
          "charge", objects.values().stream().mapToDouble(row -> row.values.get("charge")).sum());
    }
    report.summarise(summary -> whole.values.forEach(summary::set), "jump", 0);
  }
}
