package org.immersed.command.batch;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.immersed.command.Commands;
import org.immersed.command.option.MacroOptions;
import org.immersed.command.option.Option;
import org.immersed.command.option.Options;
import org.immersed.command.option.RunRecord;
import org.immersed.command.option.Spelling;
import org.immersed.grid.BadInputException;
import org.immersed.input.InputSet;
import org.immersed.input.TextTable;

/**
 * The runs that a batch's keys ask for, by input and then by row. A mistake in the keys or in the
 * sweep is refused here, before any work. Paths become absolute, also in the batch's own keys.
 */
final class Plan {
  static final String INPUT = "input";

  private static final String NAME = "{name}";
  private static final int MOST_RUNS = 200_000;
  private static final int LONGEST_NAME = 80;

  private final Options batch;
  private final String command;
  private final List<Map<String, String>> rows = new ArrayList<>();
  private final List<String> columns = new ArrayList<>();
  private final List<Run> runs = new ArrayList<>();
  private final Set<String> taken = new HashSet<>(Arrays.asList("summary.csv", "run.json"));

  Plan(Options batch) {
    this.batch = batch;
    command = text("command");
    Options given = Commands.create(command).options();
    if (given.gatherer().isPresent()) {
      throw new BadInputException("command cannot be batch. Name the command to run.");
    }
    List<String> words = MacroOptions.split(text("keys"), given);
    words.forEach(word -> requireKey(MacroOptions.keyOf(word), given));
    Map<String, String> shared = portable(given.setAll(words));
    batch.get("keys").set(MacroOptions.join(words(shared)));
    readSweep(given);
    Path output = BatchFolder.path(batch);
    if (!text("inputs").isEmpty()) {
      InputSet inputs = new InputSet(text("inputs"));
      batch.set("inputs", inputs.portable());
      if ((long) inputs.names().size() * rows.size() > MOST_RUNS) {
        throw new BadInputException("A batch takes up to 200,000 runs. Split inputs or sweep.");
      }
      for (String input : inputs.names()) {
        shared.put(INPUT, inputs.base().resolve(input).toString());
        String folder = unique(stem(input));
        for (int row = 0; row < rows.size(); row++) {
          add(input, text("sweep").isEmpty() ? folder : numbered(folder, row), shared, row, output);
        }
      }
    } else if (text("sweep").isEmpty()) {
      throw new BadInputException("Give inputs=FOLDER, or a pattern such as data/*.tif.");
    } else {
      for (int row = 0; row < rows.size(); row++) {
        String input = rows.get(row).getOrDefault(INPUT, shared.getOrDefault(INPUT, ""));
        String file = new File(input).getName();
        add(file, numbered(file.isEmpty() ? command : stem(file), row), shared, row, output);
      }
    }
  }

  private String text(String key) {
    return batch.get(key).text();
  }

  private void requireKey(String key, Options known) {
    if (key.equals(INPUT) && !text("inputs").isEmpty()) {
      throw new BadInputException("input and inputs are both given. Leave one out.");
    } else if (batch.find(key).isPresent()) {
      throw new BadInputException(key + " is a key of the batch, and cannot be set for a run.");
    } else if (!known.find(key).isPresent()) {
      List<String> keys = new ArrayList<>(names(known));
      keys.addAll(names(batch));
      throw new BadInputException(
          "Unknown key \"" + key + "\". Did you mean " + Spelling.nearest(key, keys) + "?");
    }
  }

  private static List<String> names(Options options) {
    return options.all().stream().map(Option::key).collect(Collectors.toList());
  }

  private void readSweep(Options known) {
    if (!text("inputs").isEmpty() && !known.find(INPUT).isPresent()) {
      throw new BadInputException(command + " takes no image. Leave out inputs, and give sweep.");
    }
    if (text("sweep").isEmpty()) {
      rows.add(Collections.emptyMap());
      return;
    }
    TextTable table = TextTable.read("sweep", text("sweep"), names(known));
    if (table.rows().isEmpty()) {
      throw new BadInputException(
          "sweep has no rows under a key of "
              + command
              + ". Put keys in its first line, and values below.");
    }
    columns.addAll(table.columns());
    String place = "sweep, in the heading";
    try {
      columns.forEach(key -> requireKey(key, known));
      for (Map<String, String> row : table.rows()) {
        place = table.place(rows.size());
        row.forEach(known::set);
        rows.add(row);
      }
    } catch (BadInputException refusal) {
      throw new BadInputException(place + ": " + refusal.getMessage(), refusal);
    }
  }

  private void add(String input, String folder, Map<String, String> shared, int row, Path output) {
    Map<String, String> values = new LinkedHashMap<>(shared);
    values.putAll(rows.get(row));
    Options options = Commands.create(command).options();
    String name = stem(input.substring(input.lastIndexOf('/') + 1));
    values.forEach(
        (key, text) -> options.set(key, key.equals(INPUT) ? text : text.replace(NAME, name)));
    runs.add(new Run(command, input, row, output.resolve(folder), words(portable(options))));
  }

  private static Map<String, String> portable(Options options) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Option option : options.all()) {
      if (option.wasSet()) {
        values.put(option.key(), RunRecord.portable(option));
      }
    }
    return values;
  }

  private static List<String> words(Map<String, String> values) {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + entry.getValue())
        .collect(Collectors.toList());
  }

  private static String stem(String file) {
    return file.replaceFirst("(?<=.)\\.[A-Za-z]\\w{1,4}$", "");
  }

  /** A name that every file system takes, and tells from the others. */
  private String unique(String stem) {
    String safe = stem.replaceAll("[/\\\\:*?\"<>|\\p{Cc}]|[. ]$", "_");
    int length = Math.min(LONGEST_NAME, safe.codePointCount(0, safe.length()));
    String cut = safe.substring(0, safe.offsetByCodePoints(0, length));
    String name = cut;
    for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = cut + "-" + copy;
    }
    return name;
  }

  private static String numbered(String folder, int row) {
    return String.format(Locale.ROOT, "%s_%03d", folder, row + 1);
  }

  List<Run> runs() {
    return runs;
  }

  /** The sweep's keys, but for the input. */
  List<String> sweptKeys() {
    return columns.stream().filter(key -> !key.equals(INPUT)).collect(Collectors.toList());
  }

  /** The sweep's rows, without their blank cells. */
  List<Map<String, String>> rows() {
    return rows;
  }
}
