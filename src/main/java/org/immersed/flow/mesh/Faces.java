package org.immersed.flow.mesh;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.geometry.cut.BorderFaces;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Side;

/**
 * The open faces of a cut mesh, each with one velocity: the mean over its open part. First come the
 * inner faces axis by axis, then the border faces whose flow is unknown, then those where it is
 * given. Pressures belong to the mesh's nodes, and to one more node for each given flow rate.
 */
public final class Faces {
  final int sides;
  final int[] low;
  final int[] high;
  final float[] area;

  /** By node and side, the widest face; −1 until a given value takes the place of a closed one. */
  final int[] ofNode;

  /** The nodes of given flow rates, by the opening's number or by −1 − the side's. */
  final Map<Integer, Integer> rateNodes = new TreeMap<>();

  private final FlowProblem problem;
  private final CutMesh mesh;
  private final Grid grid;
  private final int[] first = new int[4];
  private final byte[] borderSide;
  private int free;

  Faces(FlowProblem problem, Job job) {
    this.problem = problem;
    grid = problem.grid();
    sides = 2 * grid.dimensions();
    mesh = CutMesh.facesOnly(problem.wetted(), problem.region(), CutMesh.Style.VOLUMES, job);
    if (mesh.size() == 0) {
      throw new BadInputException("There is no fluid in this region. Check region and objects.");
    }
    int links = mesh.firstLink(mesh.size());
    if ((links / 2L + mesh.border().count()) * sides > Integer.MAX_VALUE - 8) {
      throw new BadInputException("The fluid has too many cells. Crop the image or lower refine.");
    }
    for (int link = 0; link < links; link++) {
      first[mesh.side(link).axis() + 1] += mesh.side(link).isHigh() ? 0 : 1;
    }
    Arrays.parallelPrefix(first, Integer::sum);
    borderSide = new byte[mesh.border().count()];
    low = new int[first[3] + borderSide.length];
    high = new int[low.length];
    area = new float[low.length];
    ofNode = new int[mesh.size() * sides];
    Arrays.fill(ofNode, -1);
    addInner();
    free = addBorder(first[3], true);
    addBorder(free, false);
  }

  public CutMesh mesh() {
    return mesh;
  }

  /** The number of pressures. */
  public int nodeCount() {
    return mesh.size() + rateNodes.size();
  }

  /** The first inner face across an axis; for 3, the first border face. */
  public int first(int axis) {
    return first[axis];
  }

  /** The number of faces whose velocity is unknown. */
  public int freeCount() {
    return free;
  }

  public int count() {
    return low.length;
  }

  public int axis(int face) {
    return face < first[1]
        ? 0
        : face < first[2] ? 1 : face < first[3] ? 2 : borderSide[face - first[3]] >> 1;
  }

  /** The node on the low side, or −1 beyond the border. */
  public int low(int face) {
    return low[face];
  }

  /** The node on the high side, or −1 beyond the border. */
  public int high(int face) {
    return high[face];
  }

  /** The open area. */
  public double area(int face) {
    return area[face];
  }

  /** How much of a face is open. */
  public double fraction(int face) {
    return area[face] / grid.faceArea(axis(face));
  }

  public boolean isCut(int face) {
    return fraction(face) < 1 - 1e-6;
  }

  /** The volume of fluid that moves with a face. */
  public double volume(int face) {
    return area[face] * grid.spacing(axis(face)) * (face < first[3] ? 1 : 0.5);
  }

  /** A node of the mesh that has this face. */
  public int node(int face) {
    return side(face).isHigh() ? low[face] : high[face];
  }

  /** The side of {@link #node} that the face is on. For a border face it is the image's side. */
  public Side side(int face) {
    return Side.of(axis(face), face >= first[3] && (borderSide[face - first[3]] & 1) == 1);
  }

  /** The place in a velocity vector of what crosses one side of a node, be it open or closed. */
  public int at(int node, int side) {
    return ofNode[node * sides + side];
  }

  /** Puts the centre of the whole face into {@code point}. */
  public void centre(int face, double[] point) {
    Side side = side(face);
    mesh.centre(mesh.cell(node(face)), point);
    point[side.axis()] += (side.isHigh() ? 0.5 : -0.5) * grid.spacing(side.axis());
  }

  /** The number of the opening that a border face belongs to, or 0. */
  public int opening(int face) {
    return problem.openings().nearest(side(face), mesh.host(node(face)));
  }

  /** Fills in how much of each side of a node is open, and says whether a wall cuts any. */
  public boolean openFractions(int node, double[] fractions) {
    Arrays.fill(fractions, 0);
    for (int link = mesh.firstLink(node); link < mesh.firstLink(node + 1); link++) {
      int axis = mesh.side(link).axis();
      fractions[mesh.side(link).ordinal()] +=
          (float) (mesh.weight(link) * grid.spacing(axis)) / grid.faceArea(axis);
    }
    boolean cut = false;
    for (int side = 0; side < sides; side++) {
      int face = at(node, side);
      if (face >= first[3] && face < count()) {
        fractions[side] = area[face] / grid.faceArea(side >> 1);
      }
      cut |= fractions[side] < 1 - 1e-6;
    }
    return cut;
  }

  /** What holds where a node meets a side of the image. */
  FlowCondition condition(int node, Side side) {
    return problem
        .opening(problem.openings().nearest(side, mesh.host(node)))
        .orElse(problem.edge(side));
  }

  private void addInner() {
    int[] next = first.clone();
    for (int node = 0; node < mesh.size(); node++) {
      for (int link = mesh.firstLink(node); link < mesh.firstLink(node + 1); link++) {
        int axis = mesh.side(link).axis();
        if (!mesh.side(link).isHigh()) {
          int face = next[axis]++;
          low[face] = mesh.neighbour(link);
          high[face] = node;
          area[face] = (float) (mesh.weight(link) * grid.spacing(axis));
          attach(face, node, 2 * axis);
          attach(face, low[face], 2 * axis + 1);
        }
      }
    }
  }

  private int addBorder(int from, boolean open) {
    BorderFaces border = mesh.border();
    int face = from;
    for (int index = 0; index < border.count(); index++) {
      Side side = border.side(index);
      int node = border.node(index);
      FlowCondition condition = condition(node, side);
      if (condition.isOpen() == open) {
        int outer = condition.kind() == FlowCondition.Kind.RATE ? rateNode(node, side) : -1;
        low[face] = side.isHigh() ? node : outer;
        high[face] = side.isHigh() ? outer : node;
        area[face] = (float) border.area(index);
        borderSide[face - first[3]] = (byte) side.ordinal();
        attach(face++, node, side.ordinal());
      }
    }
    return face;
  }

  private int rateNode(int node, Side side) {
    int opening = problem.openings().nearest(side, mesh.host(node));
    int key = problem.opening(opening).isPresent() ? opening : -1 - side.ordinal();
    rateNodes.putIfAbsent(key, nodeCount());
    return rateNodes.get(key);
  }

  private void attach(int face, int node, int side) {
    int known = ofNode[node * sides + side];
    if (known < 0 || area[face] > area[known]) {
      ofNode[node * sides + side] = face;
    }
  }
}
