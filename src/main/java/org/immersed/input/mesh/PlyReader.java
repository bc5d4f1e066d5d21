package org.immersed.input.mesh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads the vertices and faces of a PLY file. A vertex's {@code label} names its object. */
final class PlyReader {
  private static final List<String> KEPT = Arrays.asList("x", "y", "z", "label");

  private final ByteBuffer bytes;
  private final Tokens tokens;
  private final List<Element> elements = new ArrayList<>();
  private boolean text;

  private static final class Element {
    String name;
    long count;

    /** Each has its name, its type and, if it is a list, the type of its length. */
    final List<String[]> properties = new ArrayList<>();
  }

  PlyReader(ByteBuffer bytes) {
    this.bytes = bytes;
    tokens = new Tokens(bytes);
    for (String word = tokens.next(); !word.equals("end_header"); word = tokens.next()) {
      readHeaderLine(word);
      tokens.restOfLine();
    }
    tokens.restOfLine();
  }

  private void readHeaderLine(String word) {
    if (word.equals("format")) {
      String format = tokens.next();
      text = format.equals("ascii");
      bytes.order(
          format.equals("binary_big_endian") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    } else if (word.equals("element")) {
      Element element = new Element();
      element.name = tokens.next();
      element.count = Long.parseLong(tokens.next());
      Triangles.allow(element.count);
      elements.add(element);
    } else if (word.equals("property")) {
      String type = tokens.next();
      String length = type.equals("list") ? tokens.next() : null;
      type = length == null ? type : tokens.next();
      elements.get(elements.size() - 1).properties.add(new String[] {tokens.next(), type, length});
    }
  }

  void readInto(Triangles triangles) {
    List<double[]> vertices = new ArrayList<>();
    for (Element element : elements) {
      for (long item = 0; item < element.count; item++) {
        double[] vertex = {0, 0, 0, 1};
        for (String[] property : element.properties) {
          if (property[2] != null) {
            readList(
                element.name.equals("face") && property[0].startsWith("vertex_ind"),
                property,
                vertices,
                triangles);
          } else if (KEPT.contains(property[0])) {
            vertex[KEPT.indexOf(property[0])] = value(property[1]);
          } else {
            value(property[1]);
          }
        }
        if (element.name.equals("vertex")) {
          vertices.add(vertex);
        }
      }
    }
  }

  private void readList(
      boolean face, String[] property, List<double[]> vertices, Triangles triangles) {
    List<double[]> corners = new ArrayList<>();
    for (int left = (int) value(property[2]); left > 0; left--) {
      double entry = value(property[1]);
      if (face) {
        corners.add(vertices.get((int) entry));
      }
    }
    if (!corners.isEmpty()) {
      triangles.add(Math.max(1, (int) corners.get(0)[3]), corners);
    }
  }

  private double value(String type) {
    if (text) {
      return tokens.number();
    }
    boolean unsigned = type.startsWith("u");
    switch (unsigned ? type.substring(1) : type) {
      case "char":
      case "int8":
        return bytes.get() & (unsigned ? 0xFF : -1);
      case "short":
      case "int16":
        return bytes.getShort() & (unsigned ? 0xFFFF : -1);
      case "int":
      case "int32":
        return bytes.getInt();
      case "float":
      case "float32":
        return bytes.getFloat();
      case "double":
      case "float64":
        return bytes.getDouble();
      default:
        throw new NumberFormatException(type);
    }
  }
}
