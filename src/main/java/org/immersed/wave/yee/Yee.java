package org.immersed.wave.yee;

import java.util.stream.IntStream;
import org.immersed.grid.Job;
import org.immersed.grid.Resumable;
import org.immersed.grid.State;

/**
 * The fields and their leapfrog step. d is half a step behind u. One sweep down the rows moves
 * both, so each array passes through the cache once a step, and within one material no coefficient
 * is read at all. The absorbing layers and the walls' links are corrections to that sweep.
 */
public final class Yee implements Resumable {
  private static final int CHUNK_CELLS = 1 << 15;
  private static final int CHUNK_LINKS = 1 << 11;

  private static final int SHORTEST_PLAIN = 12;

  final Stencils stencils;
  final double step;
  final double[][] u;

  /** By axis and row. */
  final double[][][] d;

  /** ∫ u dτ at the linked nodes, at the time of d. */
  final double[] integral;

  private final double[][] inverseMass;
  private final int width;
  private final int height;
  private final int band;
  private final double[] ratio = new double[2];
  private final Absorber[] atFaces = new Absorber[2];
  private final Absorber[] atNodes = new Absorber[2];

  /** By row: where each stretch of constant coefficients begins and ends. */
  private final int[][] plain;

  /** A row for each worker. */
  private final double[][] scratch;

  private final Job job;
  private final Job.Chunk sweep = this::sweep;
  private final Job.Chunk pull = this::pull;

  /** The fields start at zero. */
  public Yee(Stencils stencils, double step, Job job) {
    this.stencils = stencils;
    this.step = step;
    this.job = job;
    Medium medium = stencils.medium;
    width = medium.size(0);
    height = medium.size(1);
    band = Math.max(16, CHUNK_CELLS / width);
    u = new double[height][];
    d = new double[2][height][];
    inverseMass = new double[height][width];
    for (int j = 0; j < height; j++) {
      u[j] = new double[width];
      d[0][j] = new double[width];
      d[1][j] = new double[width];
      for (int i = 0; i < width; i++) {
        inverseMass[j][i] = stencils.mass[j][i] > 0 ? 1 / stencils.mass[j][i] : 0;
      }
    }
    plain = IntStream.range(0, height).mapToObj(this::plainStretches).toArray(int[][]::new);
    for (int axis = 0; axis < 2; axis++) {
      ratio[axis] = step / medium.grid().spacing(axis);
      atFaces[axis] = new Absorber(medium, axis, 0, step);
      atNodes[axis] = new Absorber(medium, axis, 0.5, step);
    }
    scratch = new double[job.threads()][width];
    integral = new double[stencils.links.count()];
  }

  /** None has the row's last node, whose next face is the first. */
  private int[] plainStretches(int j) {
    double[] along = stencils.weight[0][j];
    double[] above = stencils.weight[1][j];
    double[] below = stencils.weight[1][below(j)];
    IntStream.Builder ends = IntStream.builder();
    for (int start = 0, end = 0; start < width - 1; end = start = Math.max(end, start + 1)) {
      double weight = along[start];
      while (end < width - 1
          && along[end + 1] == weight
          && above[end] == weight
          && below[end] == weight
          && inverseMass[j][end] == inverseMass[j][start]) {
        end++;
      }
      if (end - start >= SHORTEST_PLAIN) {
        ends.add(start).add(end);
      }
    }
    return ends.build().toArray();
  }

  private int below(int j) {
    return j + 1 == height ? 0 : j + 1;
  }

  public Medium medium() {
    return stencils.medium;
  }

  /** The live row of u. */
  public double[] nodes(int j) {
    return u[j];
  }

  /** The live row of d on the nodes' low faces. */
  public double[] faces(int axis, int j) {
    return d[axis][j];
  }

  /** Sets d half a step back, so that it is zero at the time of the present u. */
  public void startAtRest() {
    for (int j = 0; j < height; j++) {
      for (int i = 0; i < width; i++) {
        d[0][j][i] = -change(i, j, 0) / 2;
        d[1][j][i] = -change(i, j, 1) / 2;
      }
    }
    integrate(-step / 2);
  }

  /** What the next step adds to d, outside the absorbing layers. */
  double change(int i, int j, int axis) {
    double before =
        axis == 0 ? u[j][i == 0 ? width - 1 : i - 1] : u[j == 0 ? height - 1 : j - 1][i];
    return ratio[axis] * (before - u[j][i]);
  }

  public void advance() {
    integrate(step);
    stencils.rows.driveFaces(this);
    // The faces between two bands need the old u of both.
    for (int j = 0; j < height && height > 1; j += band) {
      absorbAbove(j);
      for (int i = 0; i < width; i++) {
        d[1][j][i] += change(i, j, 1);
      }
    }
    job.forEach(height, band, sweep);
    job.forEach(integral.length, CHUNK_LINKS, pull);
    stencils.rows.driveNodes(this);
  }

  private void integrate(double span) {
    WallLinks links = stencils.links;
    for (int node = 0; node < integral.length; node++) {
      integral[node] += span * u[links.y[node]][links.x[node]];
    }
  }

  private void pull(int worker, int from, int to) {
    WallLinks links = stencils.links;
    for (int node = from; node < to; node++) {
      int i = links.x[node];
      int j = links.y[node];
      u[j][i] += step * inverseMass[j][i] * links.pull(node, integral);
    }
  }

  private void sweep(int worker, int from, int to) {
    for (int j = from; j < to; j++) {
      double[] nodes = u[j];
      int[] layers = atFaces[0].positions();
      for (int place = 0; place < layers.length; place++) {
        int i = layers[place];
        d[0][j][i] += atFaces[0].remember(place, j, change(i, j, 0));
      }
      // The faces below a band have moved already, and a row differs from itself by nothing.
      double[] next = j + 1 < to ? u[j + 1] : nodes;
      if (j + 1 < to) {
        absorbAbove(j + 1);
      }
      d[0][j][0] += change(0, j, 0);
      int done = 0;
      for (int n = 0; n < plain[j].length; n += 2) {
        moveMixed(j, next, done, plain[j][n]);
        done = plain[j][n + 1];
        movePlain(j, next, plain[j][n], done, scratch[worker]);
      }
      moveMixed(j, next, done, width);
      absorbAtNodes(j);
    }
  }

  /** Moves each node's two high faces, and then the node. */
  private void moveMixed(int j, double[] next, int from, int to) {
    double[] nodes = u[j];
    double[] along = d[0][j];
    double[] above = d[1][j];
    double[] below = d[1][below(j)];
    double[] alongWeight = stencils.weight[0][j];
    double[] aboveWeight = stencils.weight[1][j];
    double[] belowWeight = stencils.weight[1][below(j)];
    double[] inverse = inverseMass[j];
    double ratioX = ratio[0];
    double ratioY = ratio[1];
    for (int i = from; i < to; i++) {
      int right = i + 1 < width ? i + 1 : 0;
      if (right > 0) {
        along[right] -= ratioX * (nodes[right] - nodes[i]);
      }
      below[i] -= ratioY * (next[i] - nodes[i]);
      double riseX = alongWeight[right] * along[right] - alongWeight[i] * along[i];
      double riseY = belowWeight[i] * below[i] - aboveWeight[i] * above[i];
      nodes[i] -= inverse[i] * (ratioX * riseX + ratioY * riseY);
    }
  }

  /**
   * The same within one material. HotSpot vectorises a loop only if all its arrays share one index,
   * so the neighbours along the row are copied into place.
   */
  private void movePlain(int j, double[] next, int from, int to, double[] shifted) {
    System.arraycopy(u[j], from, shifted, from + 1, to - from);
    movePlainFaces(d[0][j], u[j], shifted, from + 1, to + 1);
    System.arraycopy(d[0][j], from + 1, shifted, from, to - from);
    movePlainNodes(j, next, from, to, shifted);
  }

  private void movePlainFaces(double[] along, double[] nodes, double[] before, int from, int to) {
    double ratioX = ratio[0];
    for (int i = from; i < to; i++) {
      along[i] -= ratioX * (nodes[i] - before[i]);
    }
  }

  private void movePlainNodes(int j, double[] next, int from, int to, double[] right) {
    double[] nodes = u[j];
    double[] left = d[0][j];
    double[] above = d[1][j];
    double[] below = d[1][below(j)];
    double ratioY = ratio[1];
    double gainX = ratio[0] * inverseMass[j][from] * stencils.weight[0][j][from];
    double gainY = ratioY * inverseMass[j][from] * stencils.weight[0][j][from];
    for (int i = from; i < to; i++) {
      below[i] -= ratioY * (next[i] - nodes[i]);
    }
    for (int i = from; i < to; i++) {
      nodes[i] -= gainX * (right[i] - left[i]) + gainY * (below[i] - above[i]);
    }
  }

  private void absorbAbove(int j) {
    int place = atFaces[1].place(j);
    for (int i = 0; place >= 0 && i < width; i++) {
      d[1][j][i] += atFaces[1].remember(place, i, change(i, j, 1));
    }
  }

  private void absorbAtNodes(int j) {
    int[] layers = atNodes[0].positions();
    for (int place = 0; place < layers.length; place++) {
      int i = layers[place];
      double rise = flux(i + 1 < width ? i + 1 : 0, j, 0) - flux(i, j, 0);
      driveNode(i, j, 0, atNodes[0].remember(place, j, rise));
    }
    int place = atNodes[1].place(j);
    for (int i = 0; place >= 0 && i < width; i++) {
      driveNode(i, j, 1, atNodes[1].remember(place, i, flux(i, below(j), 1) - flux(i, j, 1)));
    }
  }

  public double mass(int i, int j) {
    return stencils.mass[j][i];
  }

  /** K d on a face that no cut square touches. */
  public double flux(int i, int j, int axis) {
    return stencils.weight[axis][j][i] * d[axis][j][i];
  }

  /** Adds what a further {@code rise} of u across a face would add to its d in a step. */
  public void driveFace(int i, int j, int axis, double rise) {
    d[axis][j][i] -= ratio[axis] * rise;
  }

  /** Adds what a further {@code rise} of K d across a node would add to its u in a step. */
  public void driveNode(int i, int j, int axis, double rise) {
    u[j][i] -= inverseMass[j][i] * ratio[axis] * rise;
  }

  @Override
  public void checkpoint(State state) {
    state.rows("u", u);
    state.array("integral", integral);
    for (int axis = 0; axis < 2; axis++) {
      state.rows("d" + axis, d[axis]);
      atFaces[axis].checkpoint(state, "face_memory" + axis);
      atNodes[axis].checkpoint(state, "node_memory" + axis);
    }
  }
}
