package org.immersed.input.ib2d;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Monitor;
import org.immersed.input.UserFiles;

/** The file {@code input2d}, and the tables of numbers beside it. */
final class Input2d {
  private static final int MOST_MEGABYTES = 100;
  private static final Pattern LINE =
      Pattern.compile("\\s*(\\w+)\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)'|([^\\s;%#}]*))");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  /** The keys that are read, and those that do not bear on the physics. */
  private static final Pattern KNOWN =
      Pattern.compile(
          "mu|rho|Tfinal|dt|[NL][xy]|supp|print_dump|string_name|(damped_)?springs|tracers|gravity"
              + "|(nonInvariant_)?beams|(target|mass)_pts|[xy]_gravity_vec_comp|expansion_coeff"
              + "|(save|plot)_\\w+");

  private final Path folder;
  private final Map<String, String> values = new LinkedHashMap<>();
  private final Monitor monitor;

  /** {@code name} is the folder or the file. */
  Input2d(String name, Monitor monitor) {
    this.monitor = monitor;
    Path found = UserFiles.find(name);
    Path file = found != null && Files.isDirectory(found) ? found.resolve("input2d") : found;
    if (file == null || !Files.isRegularFile(file)) {
      throw refusal("there is no file input2d in \"" + name + "\". Give the model's folder.");
    }
    folder = file.toAbsolutePath().getParent();
    for (String line : lines(file)) {
      Matcher match = LINE.matcher(line);
      for (int group = 2; group <= 4 && match.lookingAt(); group++) {
        if (match.group(group) != null) {
          values.put(match.group(1), match.group(group));
        }
      }
    }
    List<String> refused = new ArrayList<>(values.keySet());
    refused.removeIf(key -> KNOWN.matcher(key).matches() || parse(values.get(key)) == 0);
    if (!refused.isEmpty()) {
      throw refusal(
          "input2d turns on "
              + String.join(", ", refused)
              + ", which needs program code or a model that Immersed lacks. Set it to 0 there.");
    }
  }

  static BadInputException refusal(String message) {
    return new BadInputException("ib2d: " + message);
  }

  private static String[] lines(Path file) {
    byte[] bytes = UserFiles.read(file, MOST_MEGABYTES);
    boolean wide = bytes.length > 1 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
    String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    return text.replace("\uFEFF", "").split("\\R");
  }

  /** NaN for anything but a finite number. */
  private static double parse(String text) {
    boolean plain = text.length() < 100 && NUMBER.matcher(text).matches();
    double value = plain ? Double.parseDouble(text) : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }

  double number(String key, double otherwise) {
    double value = values.containsKey(key) ? parse(values.get(key)) : otherwise;
    if (Double.isNaN(value)) {
      throw refusal("input2d gives no number for " + key + ". Add a line " + key + " = NUMBER.");
    }
    return value;
  }

  double positive(String key) {
    double value = number(key, Double.NaN);
    if (value <= 0) {
      throw refusal(key + " in input2d must be above 0.");
    }
    return value;
  }

  /** The rows of a structure file with at least so many numbers; none if its switch is off. */
  List<double[]> rows(String ending, String key, int columns) {
    List<double[]> rows = new ArrayList<>();
    if (key != null && number(key, 0) == 0) {
      return rows;
    }
    String stem = values.getOrDefault("string_name", "");
    if (!stem.matches("[^/\\\\:\\x00]+")) {
      throw refusal(
          "input2d must give the files' name, with no folder, as string_name = \"NAME\".");
    }
    String name = stem + "." + ending;
    if (!Files.isRegularFile(folder.resolve(name))) {
      throw refusal(
          name + " is missing. Add it" + (key == null ? "." : ", or set " + key + " = 0."));
    }
    double count = Double.NaN;
    String[] lines = lines(folder.resolve(name));
    for (int line = 0; line < lines.length; line++) {
      String text = lines[line].replaceFirst("[%#].*", "").trim();
      if (text.isEmpty()) {
        continue;
      }
      String[] words = text.split("\\s+");
      if (words.length == 1 && rows.isEmpty() && Double.isNaN(count) && parse(words[0]) >= 0) {
        count = parse(words[0]);
        continue;
      }
      double[] row = new double[columns + 1];
      for (int column = 0; column <= columns; column++) {
        row[column] = column < words.length ? parse(words[column]) : Double.NaN;
        if (column < columns && Double.isNaN(row[column])) {
          throw refusal("line " + (line + 1) + " of " + name + " needs " + columns + " numbers.");
        }
      }
      rows.add(row);
    }
    if (Double.isNaN(count) && rows.isEmpty()) {
      throw refusal(name + " is empty. Write it again.");
    }
    if (count != rows.size()) {
      String said = Double.isNaN(count) ? " has no count" : " has a count of " + (long) count;
      monitor.warn("ib2d: " + name + said + ", but " + rows.size() + " rows. The rows are used.");
    }
    return rows;
  }
}
