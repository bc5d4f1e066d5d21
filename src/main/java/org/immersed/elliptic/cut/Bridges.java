package org.immersed.elliptic.cut;

import java.util.Arrays;
import org.immersed.linear.Network;

/** Links across walls, to be added to the links through open faces. */
public final class Bridges {
  private int count;
  private int[] ends = new int[32];
  private float[] conductance = new float[16];

  public void add(int node, int partner, float value) {
    if (count == conductance.length) {
      ends = Arrays.copyOf(ends, 4 * count);
      conductance = Arrays.copyOf(conductance, 2 * count);
    }
    ends[2 * count] = node;
    ends[2 * count + 1] = partner;
    conductance[count++] = value;
  }

  /** Each node's links through faces stay first, in their order. */
  public Network addTo(Network faces) {
    if (count == 0) {
      return faces;
    }
    int size = faces.size();
    int[] start = new int[size + 1];
    for (int end = 0; end < 2 * count; end++) {
      start[ends[end] + 1]++;
    }
    for (int node = 0; node < size; node++) {
      start[node + 1] += start[node] + faces.firstLink(node + 1) - faces.firstLink(node);
    }
    int[] neighbour = new int[start[size]];
    float[] values = new float[start[size]];
    double[] ground = new double[size];
    int[] free = Arrays.copyOf(start, size);
    for (int node = 0; node < size; node++) {
      ground[node] = faces.ground(node);
      for (int link = faces.firstLink(node); link < faces.firstLink(node + 1); link++) {
        neighbour[free[node]] = faces.neighbour(link);
        values[free[node]++] = (float) faces.conductance(link);
      }
    }
    for (int end = 0; end < 2 * count; end++) {
      neighbour[free[ends[end]]] = ends[end ^ 1];
      values[free[ends[end]]++] = conductance[end / 2];
    }
    return new Network(start, neighbour, values, ground);
  }
}
