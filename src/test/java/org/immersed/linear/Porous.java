package org.immersed.linear;

import java.util.Arrays;
import java.util.Random;

/**
 * Networks like those of cut cells, from a mask: a node for each pore pixel and for each solid one
 * beside it, with random face fractions at the walls.
 */
public final class Porous {
  /** What holds the field. */
  public enum Kind {
    /** Sealed walls, 1 on the left edge and 0 on the right. */
    SEALED,
    /** The value 1 on the walls, and a source. */
    VALUE,
    /** Two phases, 1 on the left edge and 0 on the right. */
    PHASES,
    /** Sealed walls, periodic edges and a unit mean gradient: every component floats. */
    PERIODIC
  }

  public final Network network;
  public final double[] rightSide;

  private final boolean[] pore;
  private final int[] shape;
  private final Kind kind;
  private final double contrast;

  /** The solid's conductivity is {@code contrast}; links along the last axis are scaled. */
  public Porous(boolean[] pore, int[] shape, Kind kind, double contrast, double lastAxis) {
    this.pore = pore;
    this.shape = shape;
    this.kind = kind;
    this.contrast = contrast;
    int[] number = new int[pore.length];
    int size = 0;
    for (int cell = 0; cell < pore.length; cell++) {
      number[cell] = isNode(cell) ? size++ : -1;
    }
    int[] start = new int[size + 1];
    int[] neighbour = new int[2 * shape.length * size];
    float[] conductance = new float[neighbour.length];
    double[] ground = new double[size];
    rightSide = new double[size];
    int links = 0;
    for (int cell = 0; cell < pore.length; cell++) {
      int node = number[cell];
      if (node < 0) {
        continue;
      }
      for (int side = 0; side < 2 * shape.length; side++) {
        int other = beside(cell, side);
        double scale = side / 2 == shape.length - 1 ? lastAxis : 1;
        float link = other < 0 || number[other] < 0 ? 0 : (float) (scale * face(cell, other));
        if (link > 0) {
          neighbour[links] = number[other];
          conductance[links++] = link;
          rightSide[node] += kind == Kind.PERIODIC && side < 2 ? (2 * side - 1) * link : 0;
        } else if (kind == Kind.VALUE && other >= 0) {
          ground[node] += scale / Math.max(1e-6, Math.pow(chance(cell, other), 2));
        } else if (kind != Kind.VALUE && other < 0 && side < 2) {
          double edge = 2 * (pore[cell] ? 1 : contrast);
          ground[node] += edge;
          rightSide[node] += side == 0 ? edge : 0;
        }
      }
      rightSide[node] += kind == Kind.VALUE ? 0.01 + ground[node] : 0;
      start[node + 1] = links;
    }
    network =
        new Network(
            start, Arrays.copyOf(neighbour, links), Arrays.copyOf(conductance, links), ground);
  }

  private boolean isNode(int cell) {
    boolean node = pore[cell] || kind == Kind.PHASES;
    for (int side = 0; side < 2 * shape.length && !node && kind != Kind.VALUE; side++) {
      int other = beside(cell, side);
      node = other >= 0 && pore[other];
    }
    return node;
  }

  private int beside(int cell, int side) {
    int stride = 1;
    for (int axis = 0; axis < side / 2; axis++) {
      stride *= shape[axis];
    }
    int length = shape[side / 2];
    int at = cell / stride % length;
    int to = at + 2 * (side % 2) - 1;
    boolean outside = to < 0 || to == length;
    return outside && kind != Kind.PERIODIC ? -1 : cell + (Math.floorMod(to, length) - at) * stride;
  }

  private double face(int cell, int other) {
    double chance = chance(cell, other);
    if (pore[cell] && pore[other]) {
      return 1;
    }
    if (kind == Kind.PHASES) {
      return pore[cell] == pore[other] ? contrast : 1 / (chance + (1 - chance) / contrast);
    }
    return Math.max(1e-6, pore[cell] || pore[other] ? chance : 0.5 * Math.pow(chance, 4));
  }

  /** Uniform between 0 and 1, and the same from both ends. */
  private static double chance(int cell, int other) {
    long bits = ((long) Math.min(cell, other) << 32 | Math.max(cell, other)) * 0x9E3779B97F4A7C15L;
    return (((bits ^ bits >>> 31) * 0xBF58476D1CE4E5B9L >>> 40) + 0.5) / (1 << 24);
  }

  /** Overlapping solid discs or balls, 10 to 40 pixels across, down to the given porosity. */
  public static boolean[] blobs(int[] shape, double porosity) {
    int depth = shape.length == 3 ? shape[2] : 1;
    boolean[] pore = new boolean[shape[0] * shape[1] * depth];
    Arrays.fill(pore, true);
    Random random = new Random(1);
    for (int open = pore.length; open > porosity * pore.length; ) {
      int radius = 5 + random.nextInt(16);
      int cx = random.nextInt(shape[0]);
      int cy = random.nextInt(shape[1]);
      int cz = random.nextInt(depth);
      for (int z = Math.max(0, cz - radius); z < Math.min(depth, cz + radius); z++) {
        for (int y = Math.max(0, cy - radius); y < Math.min(shape[1], cy + radius); y++) {
          for (int x = Math.max(0, cx - radius); x < Math.min(shape[0], cx + radius); x++) {
            int cell = (z * shape[1] + y) * shape[0] + x;
            int squared = (x - cx) * (x - cx) + (y - cy) * (y - cy) + (z - cz) * (z - cz);
            if (pore[cell] && squared < radius * radius) {
              pore[cell] = false;
              open--;
            }
          }
        }
      }
    }
    return pore;
  }
}
