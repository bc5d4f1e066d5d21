package org.immersed.command.batch;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.immersed.output.Table;

/** The runs' summaries as one table, in the order of the plan. */
final class BatchTable {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final String OWN_COLUMNS = "input|run|status|message|warnings";

  private BatchTable() {}

  static Table of(Plan plan, Map<String, Outcome> outcomes) {
    Set<String> results = new HashSet<>();
    Set<String> texts = new HashSet<>();
    for (Outcome outcome : outcomes.values()) {
      for (Outcome.Column column : outcome.columns()) {
        results.add(column.name);
        if (column.text) {
          texts.add(column.name);
        }
      }
    }
    Set<String> numericKeys =
        plan.sweptKeys().stream().filter(key -> isNumeric(plan, key)).collect(Collectors.toSet());
    Table table = new Table(Table.SUMMARY);
    for (Run run : plan.runs()) {
      Outcome outcome = outcomes.get(run.name);
      for (int row = 0; outcome != null && row < outcome.rowCount(); row++) {
        table.addRow().set(Plan.INPUT, run.input).set("run", run.name);
        for (String key : plan.sweptKeys()) {
          String cell = plan.rows().get(run.row).getOrDefault(key, "");
          set(
              table,
              results.contains(key) ? "sweep_" + key : key,
              cell,
              !numericKeys.contains(key));
        }
        table.set("status", outcome.status()).set("message", outcome.message());
        for (Outcome.Column column : outcome.columns()) {
          String name = column.name.matches(OWN_COLUMNS) ? "run_" + column.name : column.name;
          String cell = row < column.cells.length ? column.cells[row] : "";
          set(table, name, cell, texts.contains(column.name));
        }
      }
    }
    return withWarnings(table, outcomes);
  }

  /** These are long, so they come last. */
  private static Table withWarnings(Table table, Map<String, Outcome> outcomes) {
    if (table.rowCount() == 0) {
      return table.declare(OWN_COLUMNS.split("\\|"));
    }
    Table whole = new Table(table.name());
    for (int row = 0; row < table.rowCount(); row++) {
      whole.addRow().setAll(table, row);
      whole.set("warnings", outcomes.get(table.text("run", row)).warnings());
    }
    return whole;
  }

  private static boolean isNumeric(Plan plan, String key) {
    return plan.rows().stream()
        .allMatch(row -> NUMBER.matcher(row.getOrDefault(key, "0")).matches());
  }

  private static void set(Table table, String column, String cell, boolean text) {
    if (text) {
      table.set(column, cell);
    } else {
      table.set(column, cell.isEmpty() ? Double.NaN : Double.parseDouble(cell));
    }
  }
}
