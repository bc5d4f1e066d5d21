package org.immersed.potential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.immersed.geometry.crossing.Bodies;
import org.immersed.geometry.crossing.MeshBodies;
import org.immersed.geometry.crossing.MeshWelder;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/** The surfaces of Greenbaum and Mayo's experiments. */
public final class Meshes {
  private Meshes() {}

  /** The blocks of a lattice with these planes that pass a test, each face as two triangles. */
  public static List<double[][]> blocks(double[][] planes, Predicate<int[]> holds) {
    List<double[][]> triangles = new ArrayList<>();
    Grid lattice = Grid.ofPixels(planes[0].length + 1, planes[1].length + 1, planes[2].length + 1);
    Predicate<int[]> inside =
        at ->
            IntStream.range(0, 3)
                    .allMatch(axis -> at[axis] >= 0 && at[axis] < planes[axis].length - 1)
                && holds.test(at);
    for (int n = 0; n < 3 * lattice.cellCount(); n++) {
      int axis = n % 3;
      int[] at = {
        lattice.position(n / 3, 0), lattice.position(n / 3, 1), lattice.position(n / 3, 2)
      };
      int[] before = at.clone();
      before[axis]--;
      if (inside.test(at) != inside.test(before)) {
        double[][] corners = new double[4][3];
        for (int corner = 0; corner < 4; corner++) {
          int[] place = at.clone();
          place[(axis + 1) % 3] += corner & 1;
          place[(axis + 2) % 3] += corner >> 1;
          Arrays.setAll(corners[corner], each -> planes[each][place[each]]);
        }
        triangles.add(new double[][] {corners[0], corners[1], corners[3]});
        triangles.add(new double[][] {corners[0], corners[3], corners[2]});
      }
    }
    return triangles;
  }

  public static List<double[][]> cube(int divisions) {
    double[] planes =
        IntStream.rangeClosed(0, divisions).mapToDouble(n -> (double) n / divisions).toArray();
    return blocks(new double[][] {planes, planes, planes}, at -> true);
  }

  /** A U with pole tips 0.1 wide, a gap of 0.1, and height and depth 0.8. */
  public static List<double[][]> head() {
    return blocks(
        new double[][] {{0.35, 0.45, 0.55, 0.65}, {0.1, 0.2, 0.9}, {0.1, 0.9}},
        at -> at[0] != 1 || at[1] == 0);
  }

  /** The unit sphere, from a cube with 12 · divisions² triangles. */
  public static List<double[][]> sphere(int divisions) {
    UnaryOperator<double[]> onSphere =
        corner ->
            new Vector3D(
                    Arrays.stream(corner)
                        .map(each -> Math.tan(Math.PI / 2 * (each - 0.5)))
                        .toArray())
                .normalize()
                .toArray();
    return cube(divisions).stream()
        .map(triangle -> Stream.of(triangle).map(onSphere).toArray(double[][]::new))
        .toList();
  }

  public static Bodies on(Grid grid, List<double[][]> triangles) {
    MeshWelder welder = new MeshWelder(1);
    triangles.forEach(triangle -> welder.add(triangle[0], triangle[1], triangle[2]));
    return new MeshBodies(List.of(welder.closed()), grid, Job.SERIAL);
  }
}
