package org.immersed.input.mesh;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.immersed.geometry.Mesh;
import org.immersed.grid.BadInputException;

/** The closed surfaces in an STL or PLY file, binary or text. */
public final class MeshFile {
  private static final int STL_HEADER = 84;
  private static final int STL_FACE = 50;
  private static final Pattern UNIT =
      Pattern.compile("Immersed surfaces, lengths in ([^\\r\\n\\x00]+)");

  private final List<Mesh> meshes;
  private final String unit;

  /** A refusal's message is a clause about the file. */
  public MeshFile(byte[] content) {
    String start =
        new String(content, 0, Math.min(content.length, 200), StandardCharsets.ISO_8859_1);
    Matcher named = UNIT.matcher(start);
    unit = named.find() ? named.group(1).trim() : "";
    Triangles triangles = new Triangles();
    try {
      ByteBuffer bytes = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
      if (start.matches("(?s)(ï»¿)?ply\\s.*")) {
        new PlyReader(bytes).readInto(triangles);
      } else if (start.matches("(?si)(ï»¿)?\\s*solid[^\\x00]*")) {
        readTextStl(new Tokens(bytes), triangles);
      } else {
        readBinaryStl(bytes, triangles);
      }
    } catch (BufferUnderflowException | IndexOutOfBoundsException | NumberFormatException broken) {
      throw new BadInputException(
          "it is cut short, or is no STL or PLY mesh. Export it again.", broken);
    }
    meshes = triangles.closedMeshes();
  }

  public static boolean isNamedAsOne(String name) {
    return name.trim().toLowerCase(Locale.ROOT).matches(".*\\.(stl|ply)");
  }

  /** In the order of their labels. */
  public List<Mesh> meshes() {
    return meshes;
  }

  /** The unit of length, if the command {@code interfaces} wrote the file; else empty. */
  public String unit() {
    return unit;
  }

  private static void readBinaryStl(ByteBuffer bytes, Triangles triangles) {
    long faces = Integer.toUnsignedLong(bytes.getInt(STL_HEADER - 4));
    if (STL_HEADER + STL_FACE * faces > bytes.limit()) {
      throw new BufferUnderflowException();
    }
    Triangles.allow(faces);
    for (int face = 0; face < faces; face++) {
      List<double[]> corners = new ArrayList<>();
      for (int at = STL_HEADER + STL_FACE * face + 12; corners.size() < 3; at += 12) {
        corners.add(
            new double[] {bytes.getFloat(at), bytes.getFloat(at + 4), bytes.getFloat(at + 8)});
      }
      triangles.add(1, corners);
    }
  }

  private static void readTextStl(Tokens tokens, Triangles triangles) {
    List<double[]> corners = new ArrayList<>();
    while (tokens.hasNext()) {
      String word = tokens.next().toLowerCase(Locale.ROOT);
      if (word.endsWith("solid")) {
        tokens.restOfLine();
      } else if (word.equals("vertex")) {
        corners.add(new double[] {tokens.number(), tokens.number(), tokens.number()});
      } else if (word.equals("endloop")) {
        triangles.add(1, corners);
        corners.clear();
      }
    }
  }
}
