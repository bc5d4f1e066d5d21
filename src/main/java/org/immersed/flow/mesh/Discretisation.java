package org.immersed.flow.mesh;

import java.util.Arrays;
import java.util.Map;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.linear.Network;
import org.immersed.linear.VectorLoop;

/**
 * The flow equations on fixed walls, integrated over the volumes M of the free faces:
 *
 * <pre>ρ M (du/dt + u·∇u) + μ A u + drag M u − Dᵀp = load,   D u = source.</pre>
 *
 * <p>A is {@link #viscous}, and D gives each node's outflow. A velocity vector has {@link #length}
 * entries: the unknowns, then the boundary values that {@link #setGiven} fills in. A and D read the
 * unknowns only; the boundary values enter through the load and the source.
 */
public final class Discretisation {
  static final int GRAIN = 1 << 14;

  final int[] neighbour;

  private final FlowProblem problem;
  private final Faces faces;
  private final GivenValues given;
  private final Network viscous;
  private final Terms ties;
  private final Terms pushes = new Terms();
  private final Terms feeds = new Terms();
  private final boolean variesInTime;
  private final double[] point = new double[3];

  /** The loop of {@link #addPush}, and its further arguments. */
  private final VectorLoop pushing;

  private int pushOffset;
  private double pushFactor;
  private double[] pushWeights;

  public Discretisation(FlowProblem problem, Job job) {
    this.problem = problem;
    faces = new Faces(problem, job);
    given = new GivenValues(faces.freeCount());
    ViscousStencil stencil = new ViscousStencil(problem, faces, given);
    viscous = stencil.build(job);
    neighbour = stencil.neighbour;
    ties = stencil.ties;
    pushing = new VectorLoop(job, faces.freeCount(), GRAIN, this::push);
    addBorder();
    addWalls();
    variesInTime =
        given.variesInTime()
            || problem.force(0).variesInTime()
            || problem.force(1).variesInTime()
            || problem.force(2).variesInTime();
  }

  public FlowProblem problem() {
    return problem;
  }

  public Faces faces() {
    return faces;
  }

  /** The length of a velocity vector. */
  public int length() {
    return given.end();
  }

  /** A, for all components at once. They are not coupled. */
  public Network viscous() {
    return viscous;
  }

  /** The ground of A, term by term: what the walls and edges hold back. */
  public Terms ties() {
    return ties;
  }

  /** The source, term by term: what given velocities and rates bring to each node. */
  public Terms feeds() {
    return feeds;
  }

  /** The place in a velocity vector next to a free face; the face itself if nothing changes. */
  public int neighbour(int face, int side) {
    return neighbour[face * faces.sides + side];
  }

  /** Whether the load or the source depends on time. */
  public boolean variesInTime() {
    return variesInTime;
  }

  /** Puts the boundary values at a time into the tail of a velocity vector. */
  public void setGiven(double time, double[] velocity) {
    given.evaluate(time, velocity);
  }

  /** Overwrites the load with the body force and the pull of a vector's boundary values. */
  public void load(double time, double[] velocity, double[] load) {
    Arrays.fill(load, 0, faces.freeCount(), 0);
    for (int axis = 0; axis < problem.grid().dimensions(); axis++) {
      Quantity force = problem.force(axis);
      if (!force.isZero()) {
        addForce(force, time, faces.first(axis), faces.first(axis + 1), axis, load);
        addForce(force, time, faces.first(3), faces.freeCount(), axis, load);
      }
    }
    ties.addTo(load, problem.viscosity(), velocity);
    pushes.addTo(load, 1, velocity);
  }

  private void addForce(Quantity force, double time, int from, int to, int axis, double[] load) {
    boolean uniform = force.isUniform();
    double value = uniform ? force.realAt(0, 0, 0, time) : 0;
    for (int face = from; face < to; face++) {
      if (faces.axis(face) == axis) {
        if (!uniform) {
          faces.centre(face, point);
          value = force.realAt(point[0], point[1], point[2], time);
        }
        load[face] = faces.volume(face) * value;
      }
    }
  }

  /** Overwrites the source with what a vector's boundary values bring to each node. */
  public void source(double[] velocity, double[] source) {
    Arrays.fill(source, 0, faces.nodeCount(), 0);
    feeds.addTo(source, 1, velocity);
  }

  /** Adds factor × D u to a value per node. Those start at {@code offset}. */
  public void addOutflow(double[] velocity, double factor, double[] sum, int offset) {
    int[] low = faces.low;
    int[] high = faces.high;
    float[] area = faces.area;
    int inner = faces.first(3);
    for (int face = 0; face < inner; face++) {
      double flow = factor * area[face] * velocity[face];
      sum[offset + low[face]] += flow;
      sum[offset + high[face]] -= flow;
    }
    for (int face = inner; face < faces.freeCount(); face++) {
      double flow = factor * area[face] * velocity[face];
      if (low[face] >= 0) {
        sum[offset + low[face]] += flow;
      }
      if (high[face] >= 0) {
        sum[offset + high[face]] -= flow;
      }
    }
  }

  /**
   * Adds factor × Dᵀp, the force of a pressure that starts at {@code offset}, to a value per free
   * face. Weights may be null.
   */
  public void addPush(
      double[] pressure, int offset, double factor, double[] weights, double[] sum) {
    pushOffset = offset;
    pushFactor = factor;
    pushWeights = weights;
    pushing.apply(pressure, sum);
  }

  private void push(double[] pressure, double[] sum, int worker, int from, int to) {
    int[] low = faces.low;
    int[] high = faces.high;
    float[] area = faces.area;
    int offset = pushOffset;
    double factor = pushFactor;
    double[] weights = pushWeights;
    for (int face = from; face < to; face++) {
      double drop =
          (low[face] < 0 ? 0 : pressure[offset + low[face]])
              - (high[face] < 0 ? 0 : pressure[offset + high[face]]);
      sum[face] += factor * area[face] * drop * (weights == null ? 1 : weights[face]);
    }
  }

  /** D K Dᵀ, for a mobility K on each free face: its speed per unit of force. */
  public Network pressureNetwork(double[] mobility) {
    int nodes = faces.nodeCount();
    int[] start = new int[nodes + 1];
    for (int face = 0; face < faces.freeCount(); face++) {
      if (faces.low[face] >= 0 && faces.high[face] >= 0) {
        start[faces.low[face] + 1]++;
        start[faces.high[face] + 1]++;
      }
    }
    for (int node = 0; node < nodes; node++) {
      start[node + 1] += start[node];
    }
    int[] next = start.clone();
    int[] linked = new int[start[nodes]];
    float[] conductance = new float[linked.length];
    double[] ground = new double[nodes];
    for (int face = 0; face < faces.freeCount(); face++) {
      int low = faces.low[face];
      int high = faces.high[face];
      double value = faces.area(face) * faces.area(face) * mobility[face];
      if (low < 0 || high < 0) {
        ground[Math.max(low, high)] += value;
      } else {
        linked[next[low]] = high;
        conductance[next[low]++] = (float) value;
        linked[next[high]] = low;
        conductance[next[high]++] = (float) value;
      }
    }
    return new Network(start, linked, conductance, ground);
  }

  private void addBorder() {
    for (int face = faces.first(3); face < faces.count(); face++) {
      Side side = faces.side(face);
      FlowCondition condition = faces.condition(faces.node(face), side);
      double inward = side.isHigh() ? -faces.area(face) : faces.area(face);
      if (face >= faces.freeCount()) {
        feeds.add(faces.node(face), face, inward, Terms.EDGE);
      } else if (condition.kind() == FlowCondition.Kind.PRESSURE) {
        faces.centre(face, point);
        pushes.add(face, given.slot(condition.value(0), point), inward, Terms.EDGE);
      }
    }
    for (Map.Entry<Integer, Integer> rate : faces.rateNodes.entrySet()) {
      int key = rate.getKey();
      FlowCondition condition =
          key > 0 ? problem.opening(key).get() : problem.edge(Side.values()[-1 - key]);
      feeds.add(
          rate.getValue(),
          given.slot(condition.value(0), point),
          1 / problem.thickness(),
          Terms.EDGE);
    }
  }

  /**
   * A wall with velocity w brings a cut node D w − (fluid volume) ∇·w. For a rigid motion this
   * makes the equations those of the fixed wall, seen from a moving frame.
   */
  private void addWalls() {
    CutMesh mesh = faces.mesh();
    Grid grid = problem.grid();
    int sides = faces.sides;
    boolean moves =
        Arrays.stream(problem.geometry().objects())
            .anyMatch(label -> !problem.wall(label).isZero());
    WallPlane plane = new WallPlane(problem.geometry(), problem.region());
    double[] open = new double[sides];
    for (int node = 0; node < mesh.size(); node++) {
      if (moves && faces.openFractions(node, open)) {
        plane.moveTo(mesh.cell(node), 0);
        int owner = plane.owner();
        double filled = plane.filledFraction();
        for (int side = 0; side < sides; side++) {
          int axis = side >> 1;
          int outward = 2 * (side & 1) - 1;
          mesh.centre(mesh.cell(node), point);
          point[axis] += outward * grid.spacing(axis) / 2;
          int slot = given.slot(problem.wall(owner).value(axis), point);
          feeds.add(node, slot, outward * grid.faceArea(axis) * (open[side] - filled), owner);
          if (faces.at(node, side) < 0) {
            faces.ofNode[node * sides + side] = slot;
          }
        }
      }
      for (int at = node * sides; at < (node + 1) * sides; at++) {
        if (faces.ofNode[at] < 0) {
          faces.ofNode[at] = given.zero();
        }
      }
    }
  }
}
