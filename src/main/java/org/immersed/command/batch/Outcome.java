package org.immersed.command.batch;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.Reader;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.immersed.output.OutputFolder;
import org.immersed.output.Table;

/**
 * How far a run has come, kept as {@code batch.json} in its folder, whose members are these fields.
 * It is written before the run's other files and again after them.
 */
final class Outcome implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String FILE = "batch.json";
  private static final int FORMAT = 1;
  private static final Gson JSON = new GsonBuilder().disableHtmlEscaping().create();

  private int format;
  private String status = "begun";
  private String message = "";
  private String warnings = "";
  private String keys = "";
  private String data = "";
  private Column[] summary = {};

  /** Of the summary. It has texts or numbers; those are text too, since JSON has no NaN. */
  static final class Column implements Serializable {
    private static final long serialVersionUID = 1L;

    String name;
    boolean text;
    String[] cells;
  }

  private Outcome() {}

  /** See {@link Run#keys} and {@link Run#data}. */
  static Outcome begun(String keys, String data) {
    Outcome outcome = new Outcome();
    outcome.format = FORMAT;
    outcome.keys = keys;
    outcome.data = data;
    return outcome;
  }

  Outcome failed(String reason) {
    Outcome outcome = begun(keys, data);
    outcome.status = "failed";
    outcome.message = reason;
    return outcome;
  }

  Outcome ok(Table table, String warned) {
    Outcome outcome = begun(keys, data);
    outcome.status = "ok";
    outcome.warnings = warned;
    outcome.summary =
        table.columns().stream().map(name -> column(table, name)).toArray(Column[]::new);
    return outcome;
  }

  private static Column column(Table table, String name) {
    Column column = new Column();
    column.name = name;
    column.text = table.isText(name);
    column.cells =
        IntStream.range(0, table.rowCount())
            .mapToObj(row -> column.text ? table.text(name, row) : "" + table.number(name, row))
            .toArray(String[]::new);
    return column;
  }

  static boolean isIn(Path folder) {
    return Files.exists(folder.resolve(FILE));
  }

  /** A record that is damaged counts as none, so its run is done again. */
  static Optional<Outcome> read(Path folder) {
    try (Reader reader = Files.newBufferedReader(folder.resolve(FILE))) {
      return Optional.ofNullable(JSON.fromJson(reader, Outcome.class))
          .filter(outcome -> outcome.format == FORMAT);
    } catch (IOException | JsonParseException unusable) {
      return Optional.empty();
    }
  }

  void write(Path folder) {
    byte[] bytes = (JSON.toJson(this) + "\n").getBytes(StandardCharsets.UTF_8);
    OutputFolder.replace(folder.resolve(FILE), "", out -> out.write(bytes));
  }

  boolean isOk() {
    return status.equals("ok");
  }

  boolean hasEnded() {
    return !status.equals("begun");
  }

  boolean isOfSameRun(Outcome other) {
    return keys.equals(other.keys) && data.equals(other.data);
  }

  String keys() {
    return keys;
  }

  String data() {
    return data;
  }

  String status() {
    return status;
  }

  String message() {
    return message;
  }

  String warnings() {
    return warnings;
  }

  Column[] columns() {
    return summary;
  }

  /** Of the batch's table, in which even a failed run has one. */
  int rowCount() {
    return Math.max(
        1, Arrays.stream(summary).mapToInt(column -> column.cells.length).max().orElse(1));
  }
}
