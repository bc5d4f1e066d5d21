package org.immersed.membrane.force;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Helfrich's energy ½ B Σ A (c − c₀)² over the vertices. A is a third of the triangles round a
 * vertex, and A c is half the sum of length × dihedral angle over its edges.
 */
public final class SurfaceBending implements ForceLaw {
  private final double modulus;
  private final int[] corners;
  private final int first;

  /** For each inner edge: its two ends, and the two vertices that face it. */
  private final int[] hinges;

  /** The hinges at vertex v are {@code around[starts[v]]} up to {@code around[starts[v + 1]]}. */
  private final int[] starts;

  private final int[] around;
  private final double[] areas;
  private final double[] curvatures;
  private final double[] rests;
  private final double[] angles;
  private final double[] edge = new double[3];
  private final double[] arm = new double[3];
  private final double[][] normals = new double[2][3];

  /** The derivatives of length × angle by the present hinge's four vertices, at a fixed length. */
  private final double[][] gradient = new double[4][3];

  private double length;

  /** The triangles' corners lie among {@code count} markers from {@code first}. */
  public SurfaceBending(Elasticity material, int[] corners, int first, int count, Pose reference) {
    modulus = material.bending();
    this.corners = corners;
    this.first = first;
    hinges = hinges(corners);
    starts = new int[count + 1];
    around = new int[hinges.length / 2];
    for (int end = 0; end < around.length; end++) {
      starts[hinges[end / 2 * 4 + end % 2] - first]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    for (int end = 0; end < around.length; end++) {
      around[--starts[hinges[end / 2 * 4 + end % 2] - first]] = end / 2 * 4;
    }
    areas = new double[count];
    curvatures = new double[count];
    angles = new double[hinges.length / 4];
    measure(reference);
    rests = curvatures.clone();
    if (!Double.isNaN(material.restCurvature())) {
      Arrays.fill(rests, 2 * material.restCurvature());
    }
  }

  private static int[] hinges(int[] corners) {
    Map<Long, Integer> facing = new HashMap<>();
    int[] found = new int[2 * corners.length];
    int count = 0;
    for (int at = 0; at < corners.length; at++) {
      int from = corners[at];
      int to = corners[at - at % 3 + (at + 1) % 3];
      int apex = corners[at - at % 3 + (at + 2) % 3];
      Integer other = facing.remove(to * 0x9E3779B1L + from);
      if (other == null) {
        facing.put(from * 0x9E3779B1L + to, apex);
      } else {
        System.arraycopy(new int[] {from, to, apex, other}, 0, found, count, 4);
        count += 4;
      }
    }
    return Arrays.copyOf(found, count);
  }

  private void measure(Pose pose) {
    Arrays.fill(areas, Double.MIN_NORMAL);
    Arrays.fill(curvatures, 0);
    for (int at = 0; at < corners.length; at += 3) {
      pose.link(corners[at], corners[at + 1], edge);
      pose.link(corners[at], corners[at + 2], arm);
      double third = Triples.cross(edge, arm, normals[0]) / 6;
      for (int corner = at; corner < at + 3; corner++) {
        areas[corners[corner] - first] += third;
      }
    }
    for (int at = 0; at < hinges.length; at += 4) {
      read(pose, at);
      Triples.cross(normals[0], normals[1], arm);
      angles[at / 4] =
          Math.atan2(Triples.dot(arm, edge) / length, Triples.dot(normals[0], normals[1]));
      for (int end = at; end < at + 2; end++) {
        int vertex = hinges[end] - first;
        curvatures[vertex] += length * angles[at / 4] / (2 * areas[vertex]);
      }
    }
  }

  private void read(Pose pose, int at) {
    length = pose.link(hinges[at], hinges[at + 1], edge);
    Arrays.fill(gradient[0], 0);
    Arrays.fill(gradient[1], 0);
    for (int side = 0; side < 2; side++) {
      pose.link(hinges[at], hinges[at + 2 + side], arm);
      double twice = Triples.cross(edge, arm, normals[side]);
      Triples.scale(normals[side], (1 - 2 * side) / twice);
      double foot = Triples.dot(arm, edge) / (length * length);
      for (int axis = 0; axis < 3; axis++) {
        double lift = normals[side][axis] * length * length / twice;
        gradient[2 + side][axis] = -lift;
        gradient[0][axis] += (1 - foot) * lift;
        gradient[1][axis] += foot * lift;
      }
    }
  }

  @Override
  public void addLoads(Pose pose, Loads loads) {
    measure(pose);
    for (int vertex = 0; vertex < areas.length; vertex++) {
      double excess = excess(first + vertex);
      loads.energies[first + vertex] += modulus * areas[vertex] * excess * excess / 2;
    }
    for (int at = 0; at < hinges.length; at += 4) {
      read(pose, at);
      double moment = modulus * (excess(hinges[at]) + excess(hinges[at + 1])) / 2;
      for (int vertex = 0; vertex < 4; vertex++) {
        Triples.add(loads.forces, hinges[at + vertex], -moment, gradient[vertex]);
      }
      Triples.add(loads.forces, hinges[at], moment * angles[at / 4] / length, edge);
      Triples.add(loads.forces, hinges[at + 1], -moment * angles[at / 4] / length, edge);
    }
    for (int at = 0; at < corners.length; at += 3) {
      double tension = 0;
      for (int corner = at; corner < at + 3; corner++) {
        int vertex = corners[corner] - first;
        tension -= modulus * excess(corners[corner]) * (curvatures[vertex] + rests[vertex]) / 6;
      }
      pose.link(corners[at], corners[at + 1], edge);
      pose.link(corners[at], corners[at + 2], arm);
      double twice = Triples.cross(edge, arm, normals[0]);
      for (int corner = 0; corner < 3; corner++) {
        pose.link(corners[at + (corner + 1) % 3], corners[at + (corner + 2) % 3], edge);
        Triples.cross(normals[0], edge, arm);
        Triples.add(loads.forces, corners[at + corner], -tension / (2 * twice), arm);
      }
    }
  }

  private double excess(int marker) {
    return curvatures[marker - first] - rests[marker - first];
  }

  @Override
  public void addStiffness(Pose pose, Stiffness stiffness) {
    measure(pose);
    for (int vertex = 0; vertex < areas.length; vertex++) {
      for (int place = starts[vertex]; place < starts[vertex + 1]; place++) {
        read(pose, around[place]);
        for (int n = 0; n < 4; n++) {
          stiffness.entry(hinges[around[place] + n], 0.5, gradient[n]);
        }
      }
      stiffness.close(modulus / areas[vertex]);
    }
  }

  /** {@link SurfaceLaw} counts the bending with the tension, which acts on the same ripples. */
  @Override
  public void addPeaks(Pose pose, Gains gains, double[] peaks) {}
}
