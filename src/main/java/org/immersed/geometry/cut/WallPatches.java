package org.immersed.geometry.cut;

/** Flat pieces of wall, each seen from the node that it bounds, in the order of the nodes. */
public final class WallPatches {
  static final int AREA = 0;
  static final int DISTANCE = 1;
  static final int NORMAL = 2;
  static final int POINT = 5;
  static final int SHAPE = 8;

  final int[] node;
  final int[] other;
  final int[] partner;
  final float[] partnerDistance;
  final float[] shape;

  WallPatches(int count) {
    node = new int[count];
    other = new int[count];
    partner = new int[count];
    partnerDistance = new float[count];
    shape = new float[count * SHAPE];
  }

  public int count() {
    return node.length;
  }

  public int node(int patch) {
    return node[patch];
  }

  /** The label behind the wall. */
  public int other(int patch) {
    return other[patch];
  }

  /** The node behind the wall, or −1 where that side is not solved. */
  public int partner(int patch) {
    return partner[patch];
  }

  public double area(int patch) {
    return shape[patch * SHAPE + AREA];
  }

  /** From the node's cell centre along the normal; negative if the centre is behind the wall. */
  public double distance(int patch) {
    return shape[patch * SHAPE + DISTANCE];
  }

  /** As {@link #distance}, for the partner and against the normal. */
  public double partnerDistance(int patch) {
    return partnerDistance[patch];
  }

  /** The unit normal, out of the node. */
  public double normal(int patch, int axis) {
    return shape[patch * SHAPE + NORMAL + axis];
  }

  /** The patch's middle, from the node's cell centre. */
  public double middle(int patch, int axis) {
    return shape[patch * SHAPE + POINT + axis];
  }
}
