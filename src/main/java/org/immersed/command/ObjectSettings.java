package org.immersed.command;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Monitor;
import org.immersed.input.PropertyTable;

/** The keys that the {@code properties} table sets for single objects. */
public final class ObjectSettings {
  private final PropertyTable table;

  /** Other columns than {@code keys} are skipped, so that a table of measurements can be reused. */
  ObjectSettings(String fileOrTitle, List<String> keys, Monitor monitor) {
    table = fileOrTitle.isEmpty() ? null : PropertyTable.read(fileOrTitle);
    if (table == null) {
      return;
    }
    List<String> unused = new ArrayList<>(table.columns());
    unused.removeAll(keys);
    String usable = String.join(", ", keys);
    if (unused.size() == table.columns().size()) {
      throw new BadInputException(
          "properties: no column sets a key. Name one after any of " + usable + ".");
    }
    if (!unused.isEmpty()) {
      monitor.warn(
          "properties: skipped "
              + String.join(", ", unused)
              + ". The columns that count are "
              + usable
              + ".");
    }
  }

  /** The labels that have a row. */
  public Set<Integer> labels() {
    return table == null ? Collections.emptySet() : table.labels();
  }

  /** A column by label, without its blank cells. Equal texts are read once, and share a value. */
  public <T> Map<Integer, T> column(String key, Function<Setting, T> reader) {
    Map<String, T> byText = new HashMap<>();
    Map<Integer, T> byLabel = new HashMap<>();
    for (int label : labels()) {
      String cell = table.row(label).get(key);
      if (cell != null) {
        Setting setting = new Setting("properties, " + key + " of label " + label, cell);
        byLabel.put(label, byText.computeIfAbsent(cell, text -> reader.apply(setting)));
      }
    }
    return byLabel;
  }

  /** Warns of rows whose labels are none of the objects that the run met. */
  public void warnOfUnused(Set<Integer> objects, Monitor monitor) {
    TreeSet<Integer> unused = new TreeSet<>(labels());
    unused.remove(0);
    unused.removeAll(objects);
    if (!unused.isEmpty()) {
      monitor.warn(
          "properties: no object has the label "
              + unused.first()
              + (unused.size() > 1 ? ", nor those of " + (unused.size() - 1) + " more rows" : "")
              + ". The objects table lists the labels.");
    }
  }
}
