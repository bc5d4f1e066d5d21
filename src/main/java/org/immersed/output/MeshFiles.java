package org.immersed.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.immersed.geometry.Mesh;

/** Writes all objects' surfaces as one binary mesh file, in calibrated coordinates. */
public final class MeshFiles {
  private static final int STL_HEADER = 80;

  /** No record is longer. */
  private static final int RECORD = 64;

  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
  private final OutputStream out;

  private MeshFiles(OutputStream out) {
    this.out = out;
  }

  /** Each vertex carries its object's label. */
  public static FileContent ply(List<Mesh> meshes, String lengthUnit) {
    return out -> new MeshFiles(out).writePly(meshes, lengthUnit);
  }

  /** The format has no place for labels. */
  public static FileContent stl(List<Mesh> meshes, String lengthUnit) {
    return out -> new MeshFiles(out).writeStl(meshes, lengthUnit);
  }

  private void writePly(List<Mesh> meshes, String lengthUnit) throws IOException {
    String header =
        String.join(
            "\n",
            "ply",
            "format binary_little_endian 1.0",
            "comment " + remark(lengthUnit),
            "element vertex " + meshes.stream().mapToLong(Mesh::vertexCount).sum(),
            "property float x",
            "property float y",
            "property float z",
            "property int label",
            "element face " + meshes.stream().mapToLong(Mesh::triangleCount).sum(),
            "property list uchar int vertex_indices",
            "end_header\n");
    out.write(header.getBytes(StandardCharsets.US_ASCII));
    for (Mesh mesh : meshes) {
      for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
        makeRoom();
        putVertex(mesh, vertex);
        buffer.putInt(mesh.label());
      }
    }
    int first = 0;
    for (Mesh mesh : meshes) {
      for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
        makeRoom();
        buffer.put((byte) 3);
        for (int corner = 0; corner < 3; corner++) {
          buffer.putInt(first + mesh.vertex(triangle, corner));
        }
      }
      first += mesh.vertexCount();
    }
    flush();
  }

  private void writeStl(List<Mesh> meshes, String lengthUnit) throws IOException {
    buffer.put(Arrays.copyOf(remark(lengthUnit).getBytes(StandardCharsets.US_ASCII), STL_HEADER));
    buffer.putInt(meshes.stream().mapToInt(Mesh::triangleCount).sum());
    for (Mesh mesh : meshes) {
      for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
        makeRoom();
        double x = twiceArea(mesh, triangle, 1, 2);
        double y = twiceArea(mesh, triangle, 2, 0);
        double z = twiceArea(mesh, triangle, 0, 1);
        double size = Math.max(Math.sqrt(x * x + y * y + z * z), Double.MIN_NORMAL);
        buffer
            .putFloat((float) (x / size))
            .putFloat((float) (y / size))
            .putFloat((float) (z / size));
        for (int corner = 0; corner < 3; corner++) {
          putVertex(mesh, mesh.vertex(triangle, corner));
        }
        buffer.putShort((short) 0);
      }
    }
    flush();
  }

  private static String remark(String lengthUnit) {
    return "Immersed surfaces, lengths in " + lengthUnit.replaceAll("\\s", " ");
  }

  /** Signed, as projected on the plane of two axes. */
  private static double twiceArea(Mesh mesh, int triangle, int u, int v) {
    return side(mesh, triangle, 1, u) * side(mesh, triangle, 2, v)
        - side(mesh, triangle, 1, v) * side(mesh, triangle, 2, u);
  }

  private static double side(Mesh mesh, int triangle, int corner, int axis) {
    return mesh.coordinate(mesh.vertex(triangle, corner), axis)
        - mesh.coordinate(mesh.vertex(triangle, 0), axis);
  }

  private void putVertex(Mesh mesh, int vertex) {
    for (int axis = 0; axis < 3; axis++) {
      buffer.putFloat((float) mesh.coordinate(vertex, axis));
    }
  }

  private void makeRoom() throws IOException {
    if (buffer.remaining() < RECORD) {
      flush();
    }
  }

  private void flush() throws IOException {
    out.write(buffer.array(), 0, buffer.position());
    buffer.clear();
  }
}
