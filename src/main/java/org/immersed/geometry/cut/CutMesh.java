package org.immersed.geometry.cut;

import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Side;
import org.immersed.linear.Network;

/**
 * The solved region as nodes joined through open faces. A node is a piece of one cell with one
 * label, and its value stands at the cell's centre, even where that is behind the wall. Nodes are
 * joined exactly as far as their pixels are face-connected, and never across a wall.
 */
public final class CutMesh {
  /** How cells meet the walls. */
  public enum Style {
    /** Finite volumes cut along the smooth walls: second order for any condition. */
    VOLUMES,
    /** Whole cells whose grid lines end on the smooth walls: second order for fixed values. */
    POINTS,
    /** Whole cells with the walls on their faces: first order. */
    STAIRCASE
  }

  final int[] cell;
  final int[] host;
  final float[] volume;
  final int[] start;
  final int[] neighbour;
  final byte[] side;
  final float[] weight;
  final BorderFaces border;
  final WallPatches walls;
  private final Geometry geometry;
  private final Style style;

  CutMesh(Geometry geometry, Style style, int nodes, int links, int borders, int patches) {
    this.geometry = geometry;
    this.style = style;
    cell = new int[nodes];
    host = new int[nodes];
    volume = new float[nodes];
    start = new int[nodes + 1];
    neighbour = new int[links];
    side = new byte[links];
    weight = new float[links];
    border = new BorderFaces(borders);
    walls = new WallPatches(patches);
    start[nodes] = links;
  }

  public static CutMesh of(Geometry geometry, Region region, Style style, Job job) {
    return new MeshBuilder(geometry, region, style, true).build(job);
  }

  /** Faster and smaller, for steady flow between sealed walls: no patches, and no true volumes. */
  public static CutMesh facesOnly(Geometry geometry, Region region, Style style, Job job) {
    return new MeshBuilder(geometry, region, style, false).build(job);
  }

  public Geometry geometry() {
    return geometry;
  }

  public Style style() {
    return style;
  }

  /** Nodes are numbered in the order of their cells. */
  public int size() {
    return cell.length;
  }

  public int cell(int node) {
    return cell[node];
  }

  /** The node's own cell if it holds that centre, else the next pixel that it is joined to. */
  public int host(int node) {
    return host[node];
  }

  /** Whether the node is the piece of its cell that has the centre, and so stands for a pixel. */
  public boolean holdsCentre(int node) {
    return host(node) == cell(node);
  }

  public int label(int node) {
    return geometry.label(host[node]);
  }

  public double volume(int node) {
    return volume[node];
  }

  /** Puts the centre of a cell into {@code point}. */
  public void centre(int anyCell, double[] point) {
    Grid grid = geometry.grid();
    int row = anyCell / grid.size(0);
    int k = row / grid.size(1);
    point[0] = grid.centre(0, anyCell - row * grid.size(0));
    point[1] = grid.centre(1, row - k * grid.size(1));
    point[2] = grid.centre(2, k);
  }

  /** A node's links run up to the first of the next node. */
  public int firstLink(int node) {
    return start[node];
  }

  public int neighbour(int link) {
    return neighbour[link];
  }

  /** The side of its node's cell that a link leaves through. */
  public Side side(int link) {
    return Side.of(side[link] >> 1, (side[link] & 1) == 1);
  }

  /** The open area over the distance between the centres. */
  public double weight(int link) {
    return weight[link];
  }

  /** The node behind the widest opening at a side, or −1. */
  public int next(int node, Side towards) {
    int best = -1;
    for (int link = start[node]; link < start[node + 1]; link++) {
      if (side[link] == towards.ordinal() && (best < 0 || weight[link] > weight[best])) {
        best = link;
      }
    }
    return best < 0 ? -1 : neighbour[best];
  }

  /** The links as a network, with a conductance for each or, given null, their weights. */
  public Network network(float[] conductances, double[] ground) {
    return new Network(start, neighbour, conductances == null ? weight : conductances, ground);
  }

  public BorderFaces border() {
    return border;
  }

  public WallPatches walls() {
    return walls;
  }
}
