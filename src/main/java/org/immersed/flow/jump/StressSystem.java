package org.immersed.flow.jump;

import java.util.Arrays;
import org.immersed.elliptic.jump.wall.Crossing;
import org.immersed.elliptic.jump.wall.JumpCorrections;
import org.immersed.elliptic.jump.wall.Wall;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.linear.Gmres;
import org.immersed.linear.Norms;

/**
 * The Schur complement of a step, all in units of stress. A crossing's unknowns are the jumps in μ
 * ∂u/∂n and in pressure; its equations are the tangential stress, ∇·u = 0 and the pressure (15). A
 * face that rubs has the viscous part of the pressure's slope. The last two unknowns are the level
 * of the pressure and the speed of the yielding sides, at which the mean pressure there is zero.
 *
 * <p>The paper extrapolates the pressure, but its (8) and (15) then return that guess on the wall
 * unchanged. Here the extrapolation starts the iteration, and ∇·u = 0 on the wall decides.
 */
final class StressSystem {
  private static final int MOST_ITERATIONS = 600;

  /** Even a good guess is improved by this factor, or its errors would be extrapolated. */
  private static final double LEAST_GAIN = 0.5;

  private static final double ROUNDING = 1e-12;

  /** Of the last evaluation: u·n at each crossing, and the volume per time out of the box. */
  final double[] speeds;

  double outflow;
  double level;
  double retreat;

  private final Wall wall;
  private final Grid grid;
  private final int dimensions;
  private final Rims rims;
  private final Forcing forcing;
  private final Response response;
  private final Extension extension;
  private final double viscosity;
  private final int size;
  private final double[][] stresses;
  private final boolean[] symmetric;
  private final double[] misfits;
  private final double[] along = new double[3];
  private final double[] rightSide;
  private final double[] correction;
  private final Gmres gmres;
  private final double area;

  /** The radius of the walls, and the length that makes a stress of an edge's slope. */
  private final double radius;

  private final double rimLength;

  /** Gives each of the last two rows the weight of all crossings. */
  private final double weight;

  private WallLoad load;

  /** About the pressure on the walls that it takes to move the yielding sides at unit speed. */
  private double impedance;

  StressSystem(
      Wall wall,
      double viscosity,
      Rims rims,
      Forcing forcing,
      Response response,
      Extension extension,
      Job job) {
    this.wall = wall;
    this.viscosity = viscosity;
    this.rims = rims;
    this.forcing = forcing;
    this.response = response;
    this.extension = extension;
    grid = wall.patch().box();
    dimensions = grid.dimensions();
    size = (dimensions + 1) * wall.size() + boxUnknowns(rims);
    stresses = new double[wall.size()][3];
    symmetric = new boolean[wall.size()];
    speeds = new double[wall.size()];
    misfits = new double[wall.size()];
    rightSide = new double[size];
    correction = new double[size];
    gmres = new Gmres(size, (x, y) -> evaluate(x, false, y), null, job);
    double sum = 0;
    for (int node = 0; node < wall.size(); node++) {
      sum += wall.crossing(node).area();
    }
    area = sum;
    double each = area / Math.max(1, wall.patch().geometry().objects().length);
    radius =
        Math.max(
            grid.minSpacing(),
            dimensions == 2 ? each / (2 * Math.PI) : Math.sqrt(each / (4 * Math.PI)));
    rimLength = Math.sqrt(grid.minSpacing() * Math.min(grid.length(0), grid.length(1))) / 2;
    weight = Math.sqrt(wall.size() + 1);
  }

  static int boxUnknowns(Rims rims) {
    return 2 + Arrays.stream(rims.all).mapToInt(rim -> rim.rubs ? rim.cells.length : 0).sum();
  }

  /** Improves the guess, leaves its fields in the response, and returns the iterations. */
  int solve(WallLoad wallLoad, double[] unknowns, double tolerance) {
    load = wallLoad;
    for (int node = 0; node < wall.size(); node++) {
      symmetric[node] = load.stress(wall, wall.crossing(node), stresses[node]);
    }
    double yielding = 0;
    for (Rim rim : rims.all) {
      for (int face = 0; rim.yields && face < rim.cells.length; face++) {
        yielding += extension.isLiquid(rim.cells[face]) ? grid.faceArea(rim.axis) : 0;
      }
    }
    impedance = (forcing.inertia * radius + 2 * viscosity / radius) * yielding / area;
    unknowns[size - 1] = 0;
    evaluate(unknowns, true, rightSide);
    double misfit = Norms.norm(rightSide);
    double scale = Math.max(Math.max(Norms.norm(unknowns), misfit), load.usualStress() * weight);
    if (misfit <= ROUNDING * scale) {
      return 0;
    }
    Arrays.fill(correction, 0);
    double gain = Math.min(LEAST_GAIN, tolerance * scale / misfit);
    int iterations = gmres.solve(rightSide, correction, gain, MOST_ITERATIONS);
    for (int at = 0; at < size; at++) {
      unknowns[at] -= correction[at];
    }
    evaluate(unknowns, true, rightSide);
    return iterations;
  }

  private void evaluate(double[] unknowns, boolean loaded, double[] result) {
    int at = 0;
    for (int node = 0; node < wall.size(); node++) {
      for (int axis = 0; axis < dimensions; axis++) {
        response.setShear(node, axis, unknowns[at++]);
      }
      response.pressureJumps.setJumps(node, unknowns[at], unknowns[at++] / radius);
    }
    boolean floats = !rims.anyOpen && area > 0;
    boolean yields = floats && impedance > 0;
    level = floats ? unknowns[size - 2] / weight : 0;
    retreat = yields ? unknowns[size - 1] / (weight * impedance) : 0;
    for (Rim rim : rims.all) {
      double braking = rim.yields ? forcing.inertia * retreat : 0;
      for (int face = 0; face < rim.cells.length; face++) {
        double viscous = rim.rubs ? unknowns[at++] / rimLength : 0;
        rim.ghosts[face] = (loaded ? rim.pressure[face] : 0) + viscous - braking;
      }
    }
    double source = response.solvePressure(loaded);
    response.solveVelocity(loaded, retreat);
    result[size - 2] = floats ? -source * weight * radius / area : unknowns[size - 2];
    result[size - 1] = yields ? -weight * (level + yieldingPressure()) : unknowns[size - 1];
    at = (dimensions + 1) * wall.size();
    outflow = rims.anyOpen ? Double.NaN : 0;
    for (Rim rim : rims.all) {
      if (rim.rubs) {
        System.arraycopy(unknowns, at, result, at, rim.cells.length);
        rim.addViscousSlope(response.velocity, loaded, -rimLength, result, at);
        at += rim.cells.length;
      }
      for (int face = 0; rim.moves() && face < rim.cells.length; face++) {
        double speed = loaded ? rim.sign * rim.velocity[rim.axis][face] : 0;
        double open = extension.isLiquid(rim.cells[face]) ? grid.faceArea(rim.axis) : 0;
        outflow += open * (speed + (rim.yields ? retreat : 0));
      }
    }
    for (int node = 0; node < wall.size(); node++) {
      balance(node, loaded, result);
    }
    load.respond(wall, speeds, outflow, misfits);
    for (int node = 0; node < wall.size(); node++) {
      result[(dimensions + 1) * node + dimensions] = misfits[node];
    }
  }

  /** The mean over the liquid's faces of the yielding sides. */
  private double yieldingPressure() {
    double sum = 0;
    double total = Double.MIN_NORMAL;
    for (Rim rim : rims.all) {
      for (int face = 0; rim.yields && face < rim.cells.length; face++) {
        double share = extension.isLiquid(rim.cells[face]) ? grid.faceArea(rim.axis) : 0;
        sum += share * (rim.ghosts[face] + response.pressure.get(rim.cells[face])) / 2;
        total += share;
      }
    }
    return sum / total;
  }

  /** A component of μ (∇u + ∇uᵀ) n − p n. */
  double traction(int node, int axis) {
    double pressure = response.pressureJumps.value(node) + level;
    return viscosity * strain(node, axis, true) - pressure * wall.crossing(node).normal(axis);
  }

  /** A component of ∂u/∂n, and of ∇uᵀ n with it if {@code both}. */
  private double strain(int node, int axis, boolean both) {
    JumpCorrections[] flow = response.velocityJumps;
    double strain = flow[axis].slope(node);
    for (int other = 0; both && other < dimensions; other++) {
      strain += flow[other].derivative(node, axis) * wall.crossing(node).normal(other);
    }
    return strain;
  }

  private void balance(int node, boolean loaded, double[] result) {
    Crossing crossing = wall.crossing(node);
    JumpCorrections[] flow = response.velocityJumps;
    double divergence = 0;
    double across = 0;
    speeds[node] = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      along[axis] =
          viscosity * strain(node, axis, symmetric[node]) - (loaded ? stresses[node][axis] : 0);
      across += along[axis] * crossing.normal(axis);
      divergence += viscosity * flow[axis].derivative(node, axis);
      speeds[node] += flow[axis].value(node) * crossing.normal(axis);
    }
    for (int axis = 0; axis < dimensions; axis++) {
      result[(dimensions + 1) * node + axis] =
          along[axis] + (divergence - across) * crossing.normal(axis);
    }
    misfits[node] =
        response.pressureJumps.value(node)
            + level
            - across
            + (symmetric[node] ? 2 : 1) * divergence;
  }
}
