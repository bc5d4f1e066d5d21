package org.immersed.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;

/**
 * Reads filaments from an SWC file or a table. A point is x, y, z and a radius, which may be NaN.
 */
public final class TraceFile {
  private static final String[] COLUMNS = {"x", "y", "z", "radius"};
  private static final int MEGABYTES = 20;

  private TraceFile() {}

  public static boolean isNamedAsOne(String name) {
    return Words.lower(name).matches("(?s).*\\.(e?swc|csv|tsv)");
  }

  /** The points of each filament in order, by label. Refusals begin with {@code key}. */
  static Map<Integer, List<double[]>> read(String key, String file) {
    Map<Integer, List<double[]>> lines =
        Words.lower(file).endsWith("swc") ? swc(key, file) : table(key, file);
    if (lines.isEmpty()) {
      throw new BadInputException(
          key
              + ": "
              + Words.quoted(file)
              + " holds no points. Give the filament's points in order.");
    }
    return lines;
  }

  private static Map<Integer, List<double[]>> table(String key, String file) {
    TextTable table = TextTable.read(key, file, "x");
    Set<String> filled = new HashSet<>();
    table.rows().forEach(cells -> filled.addAll(cells.keySet()));
    Map<Integer, List<double[]>> lines = new TreeMap<>();
    for (int row = 0; row < table.rows().size(); row++) {
      Map<String, String> cells = table.rows().get(row);
      double[] point = {0, 0, 0, Double.NaN};
      for (int at = 0; at < COLUMNS.length; at++) {
        if (at < 2 || filled.contains(COLUMNS[at])) {
          point[at] = number(cells.getOrDefault(COLUMNS[at], ""), table.place(row), COLUMNS[at]);
        }
      }
      String absent = filled.contains("label") ? "" : "1";
      double label = number(cells.getOrDefault("label", absent), table.place(row), "label");
      if (label != (int) label || label < 1) {
        throw Words.unreadable(table.place(row), cells.get("label"), "a label from 1");
      }
      lines.computeIfAbsent((int) label, each -> new ArrayList<>()).add(point);
    }
    return lines;
  }

  private static double number(String text, String place, String column) {
    if (!Words.isNumber(text)) {
      throw Words.unreadable(place, text, "a number for " + column);
    }
    return Double.parseDouble(text);
  }

  /** Each line is a node's number, type, x, y, z, radius and parent. */
  private static Map<Integer, List<double[]>> swc(String key, String file) {
    String name = key + ": " + Words.quoted(file);
    Path path = UserFiles.find(file);
    if (path == null) {
      throw new BadInputException(name + " does not exist. Check the name.");
    }
    String[] lines = DelimitedText.decode(name, UserFiles.read(path, MEGABYTES)).split("\\R");
    Map<Double, Node> nodes = new LinkedHashMap<>();
    for (int line = 0; line < lines.length; line++) {
      String text = lines[line].replaceFirst("#.*", "").trim();
      if (!text.isEmpty()) {
        Node node = new Node(name + ", line " + (line + 1), text);
        if (nodes.put(node.fields[0], node) != null) {
          throw new BadInputException(node.place + ": its number is used twice. Renumber it.");
        }
      }
    }
    nodes.values().forEach(node -> node.join(nodes));
    Map<Integer, List<double[]>> traces = new TreeMap<>();
    Set<Node> seen = new HashSet<>();
    // Open lines start at an end. What is left after them is rings.
    for (int links = 1; links <= 2; links++) {
      for (Node node : nodes.values()) {
        if (node.links.size() <= links && !seen.contains(node)) {
          traces.put(traces.size() + 1, follow(node, seen));
        }
      }
    }
    return traces;
  }

  private static List<double[]> follow(Node first, Set<Node> seen) {
    List<double[]> points = new ArrayList<>();
    for (Node node = first; node != null; ) {
      seen.add(node);
      points.add(node.point());
      node = node.links.stream().filter(next -> !seen.contains(next)).findFirst().orElse(null);
    }
    if (first.links.size() == 2) {
      points.add(first.point());
    }
    return points;
  }

  /** One line of an SWC file. */
  private static final class Node {
    final String place;
    final double[] fields = new double[7];
    final List<Node> links = new ArrayList<>();

    Node(String place, String text) {
      this.place = place;
      String[] words = text.split(text.matches(".*\\d\\s+[-\\d].*") ? "\\s+" : "\\s*[,;]\\s*");
      if (words.length < fields.length) {
        throw Words.unreadable(place, text, "a number, type, x, y, z, radius and parent");
      }
      Arrays.setAll(fields, at -> number(words[at], place, "each field, with a decimal point"));
    }

    double[] point() {
      return Arrays.copyOfRange(fields, 2, 6);
    }

    void join(Map<Double, Node> nodes) {
      Node parent = nodes.get(fields[6]);
      if (parent == null && fields[6] > 0) {
        throw new BadInputException(place + ": its parent is no node. Give a root the parent -1.");
      }
      if (parent != null && parent != this) {
        link(parent);
        parent.link(this);
      }
    }

    private void link(Node other) {
      links.add(other);
      if (links.size() > 2) {
        throw new BadInputException(
            place
                + ": the trace branches at node "
                + Words.number(fields[0])
                + ", "
                + Grid.ofPixels(1, 1, 1).describe(point())
                + ". A rod is one line: remove the branch, or give it the parent -1.");
      }
    }
  }
}
