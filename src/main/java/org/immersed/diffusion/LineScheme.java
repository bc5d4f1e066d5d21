package org.immersed.diffusion;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.immersed.diffusion.stencil.EdgeStencil;
import org.immersed.diffusion.stencil.GridLine;
import org.immersed.diffusion.stencil.JumpStencil;
import org.immersed.diffusion.stencil.LineStencil;
import org.immersed.diffusion.stencil.StabilisedStencil;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.Material;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.geometry.cut.WallPatches;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.linear.SparseMatrix;

/** Finite differences at the pixel centres, axis by axis, between walls of given value. */
final class LineScheme implements Scheme {
  /** The solver's preconditioner knows no flow, and fails at much greater Courant numbers. */
  private static final double MOST_COURANT = 4;

  private static final int GRAIN = 1 << 12;

  private final DiffusionProblem problem;
  private final CutMesh mesh;
  private final Grid grid;
  private final LineStencil atWalls;
  private final LineStencil atEdges;
  private final Job job;

  /** Each node's patches start here. */
  private final int[] firstPatch;

  private final GridLine line = new GridLine();
  private final int[] nodes = new int[2 * GridLine.REACH + 1];
  private final double[] centre = new double[3];
  private final double[] point = new double[3];

  /** Each end's value is its share of the node's own, plus a given part. */
  private final double[] endShare = new double[2];

  private final double[] endValue = new double[2];
  private final BitSet besideEnd = new BitSet();
  private FieldProblem now;
  private List<Quantity> velocity;
  private Balance latest;

  /** In cells per second. */
  private double fastest;

  LineScheme(DiffusionProblem problem, CutMesh mesh, DiffusionMethod method, Job job) {
    this.problem = problem;
    this.mesh = mesh;
    this.job = job;
    grid = mesh.geometry().grid();
    boolean stabilised = method == DiffusionMethod.STABLE2 || method == DiffusionMethod.STABLE4;
    atWalls =
        stabilised
            ? new StabilisedStencil(method == DiffusionMethod.STABLE2 ? 2 : 4)
            : JumpStencil.valueOf(method.name());
    atEdges = stabilised ? atWalls : new EdgeStencil();
    firstPatch = new int[mesh.size() + 1];
    for (int patch = 0; patch < mesh.walls().count(); patch++) {
      firstPatch[mesh.walls().node(patch) + 1]++;
    }
    Arrays.parallelPrefix(firstPatch, Integer::sum);
  }

  @Override
  public double longestStep() {
    return MOST_COURANT / fastest;
  }

  @Override
  public Balance at(double time) {
    now = problem.field.atTime(time);
    velocity = problem.velocityAt(time);
    if (latest == null || problem.coefficientsVary()) {
      latest = assemble();
    }
    double[] supply = new double[mesh.size()];
    job.forEach(supply.length, GRAIN, (worker, from, to) -> addSources(supply, from, to));
    for (int node = besideEnd.nextSetBit(0); node >= 0; node = besideEnd.nextSetBit(node + 1)) {
      for (int axis = 0; axis < grid.dimensions(); axis++) {
        fillLine(node, axis);
        supply[node] += line.endWeight[0] * endValue[0] + line.endWeight[1] * endValue[1];
      }
    }
    return new Balance(latest.loss, latest.network, false, supply);
  }

  private void addSources(double[] supply, int from, int to) {
    double[] at = new double[3];
    for (int node = from; node < to; node++) {
      mesh.centre(mesh.cell(node), at);
      supply[node] = grid.cellVolume() * valueAt(now.material(mesh.label(node)).source(), at);
    }
  }

  /** K, and beside it the plain network that has the same weights on the lines' ends. */
  private Balance assemble() {
    SparseMatrix matrix = new SparseMatrix(mesh.size());
    double[] ground = new double[mesh.size()];
    float[] links = new float[mesh.firstLink(mesh.size())];
    fastest = 0;
    for (int node = 0; node < ground.length; node++) {
      Material material = now.material(mesh.label(node));
      mesh.centre(mesh.cell(node), centre);
      double diagonal = grid.cellVolume() * valueAt(material.absorption(), centre);
      ground[node] = Math.abs(diagonal);
      for (int axis = 0; axis < grid.dimensions(); axis++) {
        fillLine(node, axis);
        diagonal -= line.weight(0);
        for (int side = 0; side < 2; side++) {
          diagonal -= line.endWeight[side] * endShare[side];
          ground[node] +=
              line.cells[side] > 0 ? 0 : Math.abs(line.endWeight[side] * (1 - endShare[side]));
          if (line.endWeight[side] != 0) {
            besideEnd.set(node);
          }
        }
        for (int offset = -line.cells[0]; offset <= line.cells[1]; offset++) {
          matrix.add(nodes[GridLine.REACH + offset], offset == 0 ? 0 : -line.weight(offset));
        }
      }
      matrix.add(node, diagonal);
      matrix.endRow();
      for (int link = mesh.firstLink(node); link < mesh.firstLink(node + 1); link++) {
        links[link] = (float) (valueAt(material.conductivity(), centre) * mesh.weight(link));
      }
      if (node % GRAIN == 0) {
        job.checkCancelled();
      }
    }
    return new Balance(matrix.operator(job), mesh.network(links, ground), false, null);
  }

  private static double valueAt(Quantity quantity, double[] at) {
    return quantity.real(at[0], at[1], at[2]);
  }

  /** The weights come out times the cell's volume. */
  private void fillLine(int node, int axis) {
    double h = grid.spacing(axis);
    mesh.centre(mesh.cell(node), centre);
    double diffusivity = valueAt(now.material(mesh.label(node)).conductivity(), centre) / (h * h);
    double speed = velocity.isEmpty() ? 0 : valueAt(velocity.get(axis), centre) / h;
    fastest = Math.max(fastest, Math.abs(speed));
    line.clear();
    nodes[GridLine.REACH] = node;
    boolean besideWall = false;
    for (int side = 0; side < 2; side++) {
      Side towards = Side.of(axis, side == 1);
      int last = node;
      int count = 0;
      for (int next = mesh.next(last, towards);
          next >= 0 && count < GridLine.REACH;
          next = mesh.next(last, towards)) {
        last = next;
        count++;
        nodes[GridLine.REACH + (2 * side - 1) * count] = last;
      }
      line.cells[side] = count;
      line.wall[side] = false;
      line.gap[side] = 1;
      endShare[side] = 0;
      endValue[side] = 0;
      besideWall |= count < 2 && findEnd(last, towards) && count == 0;
    }
    (besideWall ? atWalls : atEdges)
        .fill(line, grid.cellVolume() * speed, grid.cellVolume() * diffusivity);
  }

  /** Describes the end beyond a line's last node. Returns false if that is the image's edge. */
  private boolean findEnd(int last, Side towards) {
    int side = towards.isHigh() ? 1 : 0;
    int axis = towards.axis();
    double h = grid.spacing(axis);
    WallPatches walls = mesh.walls();
    Condition end = now.edge(towards);
    double distance = h / 2;
    boolean wall = false;
    for (int patch = firstPatch[last]; patch < firstPatch[last + 1]; patch++) {
      if (walls.normal(patch, axis) == 2 * side - 1) {
        end = now.wall(mesh.label(last), walls.other(patch));
        distance = walls.distance(patch);
        wall = true;
      }
    }
    int inner = mesh.next(last, towards.opposite());
    if (!wall && inner >= 0 && firstPatch[last] < firstPatch[last + 1]) {
      // A wall that runs out through the border may pass between the last centre and the edge.
      double clearance = mesh.geometry().clearance(mesh.cell(last));
      double fall = mesh.geometry().clearance(mesh.cell(inner)) - clearance;
      if (2 * clearance < fall) {
        end = now.wall(mesh.label(last), walls.other(firstPatch[last]));
        distance = h * clearance / fall;
        wall = true;
      }
    }
    mesh.centre(mesh.cell(last), point);
    point[axis] += (2 * side - 1) * distance;
    line.wall[side] = end.kind() == Condition.Kind.VALUE;
    if (line.wall[side]) {
      line.gap[side] = Math.min(1, distance / h);
      endValue[side] = valueAt(end.value(), point);
    } else {
      // A ghost cell g, from D (g − u) / h = H (V − (g + u) / 2) + flux.
      double conductance = valueAt(now.material(mesh.label(last)).conductivity(), point) / h;
      double transfer = valueAt(end.transfer(), point);
      endShare[side] = (conductance - transfer / 2) / (conductance + transfer / 2);
      endValue[side] =
          (transfer * valueAt(end.value(), point) + valueAt(end.flux(), point))
              / (conductance + transfer / 2);
    }
    return wall;
  }
}
