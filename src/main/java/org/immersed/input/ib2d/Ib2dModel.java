package org.immersed.input.ib2d;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.immersed.flow.FlowProblem;
import org.immersed.grid.Grid;
import org.immersed.grid.Monitor;
import org.immersed.membrane.MembraneProblem;
import org.immersed.membrane.force.Beam;
import org.immersed.membrane.force.ForceLaw;
import org.immersed.membrane.force.Periods;
import org.immersed.membrane.force.Spring;
import org.immersed.membrane.structure.Body;
import org.immersed.membrane.structure.Network;
import org.immersed.membrane.structure.Upkeep;

/**
 * A model in metres, with y turned to point down. IB2d multiplies every force by half a cell of the
 * model's own grid; that factor is kept on any other grid, and so is the physics.
 */
public final class Ib2dModel {
  private static final double GRAVITY = 9.80665;
  private static final int MOST_CELLS = 1 << 15;
  private static final int MOST_ASPECT = 100;

  /** How many lengths of the periodic box a point may lie from its corner. */
  private static final int MOST_PERIODS = 100;

  /** Points closer than so many of the model's cells form a wall that the fluid cannot pass. */
  private static final double WALL_CELLS = 2;

  private final Input2d input;
  private final Grid grid;
  private final double weight;
  private final List<double[]> vertices;
  private final List<double[]> tracers;
  private final List<double[]> springs;
  private final List<double[]> dampers;
  private final List<double[]> beams;
  private final List<double[]> fixedBeams;
  private final List<double[]> targets;
  private final List<double[]> masses;

  /** {@code firstIndex} is 0, 1, or null to infer it. */
  public Ib2dModel(String folder, Integer firstIndex, Monitor monitor) {
    input = new Input2d(folder, monitor);
    int[] size = {cells("Nx"), cells("Ny")};
    double[] spacing = {input.positive("Lx") / size[0], input.positive("Ly") / size[1]};
    grid = new Grid(size, spacing, new double[2]);
    if (!(grid.maxSpacing() <= MOST_ASPECT * grid.minSpacing())) {
      throw Input2d.refusal(
          "the cells are over " + MOST_ASPECT + " times as long as wide. Check Lx, Ly, Nx and Ny.");
    }
    weight = grid.minSpacing() / 2;
    vertices = points("vertex", null);
    tracers = points("tracer", "tracers");
    springs = input.rows("spring", "springs", 4);
    dampers = input.rows("d_spring", "damped_springs", 5);
    beams = input.rows("beam", "beams", 5);
    fixedBeams = input.rows("nonInv_beam", "nonInvariant_beams", 6);
    targets = input.rows("target", "target_pts", 2);
    masses = input.rows("mass", "mass_pts", 3);
    if (vertices.isEmpty()) {
      throw Input2d.refusal("the vertex file has no points. Add some.");
    }
    renumber(firstIndex == null ? inferFirstIndex(monitor) : firstIndex);
  }

  private int cells(String key) {
    double count = input.positive(key);
    if (count % 1 != 0 || count < 2 || count > MOST_CELLS) {
      throw Input2d.refusal(
          key + " in input2d must be a whole number from 2 to " + MOST_CELLS + ".");
    }
    return (int) count;
  }

  private List<double[]> points(String ending, String key) {
    List<double[]> points = input.rows(ending, key, 2);
    for (int n = 0; n < points.size(); n++) {
      double[] point = points.get(n);
      if (Math.hypot(point[0] / grid.length(0), point[1] / grid.length(1)) > MOST_PERIODS) {
        throw Input2d.refusal(
            "point "
                + (n + 1)
                + " of the "
                + ending
                + " file lies far outside the box. Give it in the unit of Lx and Ly.");
      }
    }
    return points;
  }

  /** Visits every row with the number of indices that it starts with. */
  private void forRows(ObjIntConsumer<double[]> work) {
    List<List<double[]>> tables =
        Arrays.asList(targets, masses, springs, dampers, beams, fixedBeams);
    for (int n = 0; n < tables.size(); n++) {
      int indices = 1 + n / 2;
      tables.get(n).forEach(row -> work.accept(row, indices));
    }
  }

  private int inferFirstIndex(Monitor monitor) {
    double[] range = {Double.POSITIVE_INFINITY, 0};
    forRows(
        (row, indices) -> {
          range[0] = Math.min(range[0], Arrays.stream(row, 0, indices).min().orElse(0));
          range[1] = Math.max(range[1], Arrays.stream(row, 0, indices).max().orElse(0));
        });
    if (range[0] == 0) {
      monitor.note("ib2d: indices start at 0, as in the Python version.");
    } else if (range[1] >= vertices.size()) {
      monitor.note("ib2d: indices start at 1, as in the MATLAB version.");
    } else if (range[1] > 0) {
      monitor.warn(
          "ib2d: the files do not show where indices start, so they are taken to start at 1."
              + " For a model of the Python version set first_index=0.");
    }
    return range[0] == 0 ? 0 : 1;
  }

  private void renumber(int first) {
    forRows(
        (row, indices) -> {
          for (int column = 0; column < indices; column++) {
            if (row[column] % 1 != 0
                || row[column] < first
                || row[column] - first >= vertices.size()) {
              throw Input2d.refusal(
                  "the index "
                      + Double.toString(row[column]).replaceFirst("\\.0$", "")
                      + " is none of the "
                      + vertices.size()
                      + " points, counted from "
                      + first
                      + ". Mend the file, or set first_index.");
            }
            row[column] -= first;
          }
          if (row[indices] < 0) {
            throw Input2d.refusal("a stiffness is negative. Make it 0 or more.");
          }
        });
    if (masses.stream().anyMatch(row -> row[2] < 0)
        || dampers.stream().anyMatch(row -> row[3] < 0 || row[4] < 0)
        || springs.stream().anyMatch(row -> row[3] < 0 || row[4] <= 0)) {
      throw Input2d.refusal(
          "a mass, length or damping is negative, or an exponent is not above 0.");
    }
  }

  /** The model's own. */
  public Grid grid() {
    return grid;
  }

  public double viscosity() {
    return input.positive("mu");
  }

  public double density() {
    return input.positive("rho");
  }

  public double duration() {
    return input.positive("Tfinal");
  }

  /** The time between two of IB2d's dumps; NaN if the file does not say. */
  public double frameInterval() {
    double interval = input.number("dt", 0) * input.number("print_dump", 0);
    return interval > 0 ? interval : Double.NaN;
  }

  /** The structure in a flow on any grid over the model's box. */
  public MembraneProblem problem(FlowProblem flow) {
    Chains chains = new Chains(Periods.of(flow.geometry()));
    vertices.forEach(point -> chains.add(point[0], grid.length(1) - point[1]));
    List<double[]> pieces = cutSprings(chains, Upkeep.spacing(flow.grid()));
    linkWalls(chains);
    int firstTracer = vertices.size() + pieces.size() - springs.size() - dampers.size();
    tracers.forEach(point -> chains.add(point[0], grid.length(1) - point[1]));
    List<Body> bodies = chains.bodies(firstTracer);
    List<ForceLaw> laws = new ArrayList<>();
    for (double[] row : pieces) {
      int[] ends = markers(chains, row, 2);
      laws.add(new Spring(ends[0], ends[1], weight * row[2], row[3], row[4], weight * row[5]));
    }
    beams.forEach(
        row -> laws.add(Beam.torsional(markers(chains, row, 3), weight * row[3], -row[4])));
    for (double[] row : fixedBeams) {
      laws.add(Beam.along(0, markers(chains, row, 3), weight * row[3], row[4]));
      laws.add(Beam.along(1, markers(chains, row, 3), weight * row[3], -row[5]));
    }
    double[][] totals = new double[3][firstTracer + tracers.size()];
    targets.forEach(row -> totals[0][chains.marker((int) row[0])] += weight * row[1]);
    masses.forEach(row -> totals[1][chains.marker((int) row[0])] += weight * row[2]);
    masses.forEach(row -> totals[2][chains.marker((int) row[0])] += weight * row[1]);
    double x = input.number("x_gravity_vec_comp", 0);
    double y = input.number("y_gravity_vec_comp", -1);
    double pull =
        input.number("gravity", 0) == 0 || x == 0 && y == 0 ? 0 : GRAVITY / Math.hypot(x, y);
    return new MembraneProblem(flow, bodies)
        .withNetwork(new Network(laws, totals[0], totals[1], totals[2]))
        .withGravity(pull * x, -pull * y, 0);
  }

  private static int[] markers(Chains chains, double[] row, int count) {
    return Arrays.stream(row, 0, count).mapToInt(point -> chains.marker((int) point)).toArray();
  }

  private boolean isWall(Chains chains, double from, double to) {
    return chains.distance((int) from, (int) to) <= WALL_CELLS * grid.maxSpacing();
  }

  /**
   * All springs as {i, j, k, L, α, b}. Those of a plain chain are cut into pieces that together
   * pull as the whole did. Cutting a truss or a beam would put hinges into it.
   */
  private List<double[]> cutSprings(Chains chains, double spacing) {
    List<double[]> all = new ArrayList<>();
    for (double[] row : springs) {
      all.add(new double[] {row[0], row[1], row[2], row[3], Double.isNaN(row[4]) ? 1 : row[4], 0});
    }
    dampers.forEach(row -> all.add(new double[] {row[0], row[1], row[2], row[3], 1, row[4]}));
    int[] uses = new int[vertices.size()];
    forRows(
        (row, indices) -> {
          for (int column = 0; column < indices && indices > 1; column++) {
            uses[(int) row[column]] += indices == 2 ? 1 : 3;
          }
        });
    List<double[]> pieces = new ArrayList<>();
    for (double[] row : all) {
      int from = (int) row[0];
      int to = (int) row[1];
      boolean wall = isWall(chains, from, to);
      boolean plain = wall && uses[from] <= 2 && uses[to] <= 2;
      int parts = plain ? (int) Math.max(1, Math.ceil(chains.distance(from, to) / spacing)) : 1;
      double constant = row[2] * Math.pow(parts, row[4]);
      for (int part = 1, last = from; part <= parts; part++) {
        int next = part == parts ? to : chains.addBetween(from, to, (double) part / parts);
        pieces.add(new double[] {last, next, constant, row[3] / parts, row[4], row[5] * parts});
        if (wall) {
          chains.link(last, next);
        }
        last = next;
      }
    }
    return pieces;
  }

  /** The arms of beams, and rows of target points that have no springs, are walls as well. */
  private void linkWalls(Chains chains) {
    boolean[] joined = new boolean[vertices.size()];
    forRows(
        (row, indices) -> {
          for (int column = 1; column < indices; column++) {
            boolean wall = isWall(chains, row[column - 1], row[column]);
            joined[(int) row[column - 1]] |= wall;
            joined[(int) row[column]] |= wall;
            if (wall && indices == 3) {
              chains.link((int) row[column - 1], (int) row[column]);
            }
          }
        });
    for (int n = 1, start = 0; n <= targets.size(); n++) {
      int last = (int) targets.get(n - 1)[0];
      boolean goesOn = n < targets.size() && isWall(chains, last, targets.get(n)[0]);
      int next = (int) targets.get(goesOn ? n : start)[0];
      if (!joined[last]
          && !joined[next]
          && isWall(chains, last, next)
          && (goesOn || n > start + 8)) {
        chains.link(last, next);
      }
      start = goesOn ? start : n;
    }
  }
}
