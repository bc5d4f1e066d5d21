package org.immersed.geometry.cut;

import org.immersed.grid.Side;

/** The open parts of the image's border, other than where it is periodic. */
public final class BorderFaces {
  final int[] node;
  final byte[] side;
  final float[] area;

  BorderFaces(int count) {
    node = new int[count];
    side = new byte[count];
    area = new float[count];
  }

  public int count() {
    return node.length;
  }

  public int node(int face) {
    return node[face];
  }

  public Side side(int face) {
    return Side.of(side[face] >> 1, (side[face] & 1) == 1);
  }

  public double area(int face) {
    return area[face];
  }
}
