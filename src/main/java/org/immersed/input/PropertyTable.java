package org.immersed.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.immersed.grid.BadInputException;

/** The table of the key {@code properties}: for each label, the text of other keys. */
public final class PropertyTable {
  private static final String LABEL = "label";

  private final List<String> columns;
  private final Map<Integer, Map<String, String>> rows = new TreeMap<>();

  private PropertyTable(TextTable table) {
    columns = new ArrayList<>(table.columns());
    columns.remove(LABEL);
    for (int row = 0; row < table.rows().size(); row++) {
      Map<String, String> cells = new LinkedHashMap<>(table.rows().get(row));
      String text = Words.trimmed(cells.remove(LABEL));
      double label = Words.isNumber(text) ? Double.parseDouble(text) : -1;
      if (label < 0 || label != (int) label) {
        throw new BadInputException(
            table.place(row)
                + ": the label is "
                + Words.quoted(text)
                + ". Give the object's whole number.");
      }
      if (rows.put((int) label, Collections.unmodifiableMap(cells)) != null) {
        throw new BadInputException(
            table.place(row) + ": label " + (int) label + " has a row already. Keep one of them.");
      }
    }
  }

  /** Reads a CSV file, or the open table of that title. */
  public static PropertyTable read(String fileOrTitle) {
    TextTable table = TextTable.read("properties", fileOrTitle, LABEL);
    if (table.rows().isEmpty()) {
      throw new BadInputException(
          "properties: " + Words.quoted(fileOrTitle) + " has no rows. Add one for each label.");
    }
    return new PropertyTable(table);
  }

  /** The columns other than {@code label}, in lower case with underscores. */
  public List<String> columns() {
    return Collections.unmodifiableList(columns);
  }

  /** The labels that have a row, ascending. */
  public Set<Integer> labels() {
    return Collections.unmodifiableSet(rows.keySet());
  }

  /** A label's cells by column, without the blank ones. Empty if the label has no row. */
  public Map<String, String> row(int label) {
    return rows.getOrDefault(label, Collections.emptyMap());
  }
}
