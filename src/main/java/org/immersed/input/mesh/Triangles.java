package org.immersed.input.mesh;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.immersed.geometry.Mesh;
import org.immersed.geometry.crossing.MeshWelder;
import org.immersed.grid.BadInputException;

/** The faces that a reader finds, by label. */
final class Triangles {
  private static final int MOST = 5_000_000;

  private final Map<Integer, MeshWelder> byLabel = new TreeMap<>();
  private int count;

  /** Refuses more faces than the limit, before they are read. */
  static void allow(long faces) {
    if (faces > MOST) {
      throw new BadInputException(
          "it has more than " + MOST / 1_000_000 + " million faces. Simplify it in a mesh editor.");
    }
  }

  /** A convex polygon, as a fan. */
  void add(int label, List<double[]> corners) {
    for (int n = 2; n < corners.size(); n++) {
      allow(++count);
      byLabel
          .computeIfAbsent(label, MeshWelder::new)
          .add(corners.get(0), corners.get(n - 1), corners.get(n));
    }
  }

  List<Mesh> closedMeshes() {
    List<Mesh> meshes =
        byLabel.values().stream()
            .map(MeshWelder::closed)
            .filter(mesh -> mesh.triangleCount() > 0)
            .collect(Collectors.toList());
    if (meshes.isEmpty()) {
      throw new BadInputException("it has no faces. Export a surface, not a cloud of points.");
    }
    return meshes;
  }
}
