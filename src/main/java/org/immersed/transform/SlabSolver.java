package org.immersed.transform;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.slab.Cluster;
import org.immersed.grid.slab.Mail;
import org.immersed.grid.slab.Post;
import org.immersed.grid.slab.Slabs;

/**
 * Solves −Δu = f as {@link BoxSolver} does, in a 3D box whose z-planes are spread over a cluster.
 * This is the distributed solver of Greenbaum and Mayo: transforms within the planes, a transpose,
 * the work along z, and a transpose back. Here the planes are transformed along y alone, which
 * leaves each mode a Helmholtz problem in x and z.
 */
public final class SlabSolver implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Grid box;
  private final Edge[] edges;
  private final Slabs modes;
  private final int number;

  /** Rows along x, by plane and then by mode, from a first mode on. */
  private static final class Block implements Serializable {
    private static final long serialVersionUID = 1L;

    final int solver;
    final int firstMode;
    final int[] planes;
    final double[][][] rows;

    Block(int solver, int firstMode, int[] planes) {
      this.solver = solver;
      this.firstMode = firstMode;
      this.planes = planes;
      rows = new double[planes.length][][];
    }
  }

  /** Solvers whose parcels meet in one step have different numbers. */
  public SlabSolver(Grid box, Edge[] edges, int parts, int number) {
    this.box = box;
    this.edges = edges.clone();
    this.number = number;
    modes = new Slabs(0, box.size(1), parts);
  }

  /** Takes over f on some planes of the box. Within one step, each plane must be sent once. */
  public void send(Field slab, int firstPlane, Post post) {
    Grid grid = slab.grid();
    if (grid.size(1) > 1) {
      alongY(grid, post.job()).forward(slab);
    }
    int[] planes = IntStream.range(firstPlane, firstPlane + grid.size(2)).toArray();
    for (int part = 0; part < modes.count(); part++) {
      Block block = new Block(number, modes.from(part), planes);
      for (int k = 0; k < planes.length; k++) {
        int first = block.firstMode + k * grid.size(1);
        block.rows[k] = new double[modes.thickness(part)][];
        Arrays.setAll(block.rows[k], mode -> slab.row(first + mode));
      }
      if (modes.thickness(part) > 0) {
        post.send(part, block);
      }
    }
  }

  /** Uses up what was sent. Each part can then {@link #receive} the planes that it wanted. */
  public Mail solve(Cluster cluster, Mail sent, int[][] wanted) {
    Mail solved =
        cluster.run("Solving across the slabs", modes.count(), post -> across(post, wanted), sent);
    sent.discard();
    return solved;
  }

  private void across(Post post, int[][] wanted) {
    int first = modes.from(post.part());
    int count = modes.thickness(post.part());
    if (count == 0) {
      return;
    }
    double[][][] rows = new double[box.size(2)][][];
    for (Block block : take(post)) {
      for (int n = 0; n < block.planes.length; n++) {
        rows[block.planes[n]] = block.rows[n];
      }
    }
    Grid sheet =
        new Grid(
            new int[] {box.size(0), box.size(2)},
            new double[] {box.spacing(0), box.spacing(2)},
            new double[2]);
    double[] shifts = new Axis(box, edges, 1).eigenvalues();
    Edge[] ofSheet = {edges[0], edges[1], edges[4], edges[5]};
    BoxSolver solver = new BoxSolver(sheet, ofSheet, shifts[first], post.job());
    for (int mode = 0; mode < count; mode++) {
      double[][] ofMode = new double[rows.length][];
      for (int k = 0; k < rows.length; k++) {
        ofMode[k] = rows[k][mode];
        divide(ofMode[k], box.size(1));
      }
      solver.setShift(shifts[first + mode]);
      solver.solve(Field.ofRows(sheet, ofMode));
    }
    for (int part = 0; part < wanted.length; part++) {
      Block block = new Block(number, first, wanted[part]);
      Arrays.setAll(block.rows, n -> rows[block.planes[n]]);
      post.send(part, block);
    }
  }

  private static void divide(double[] row, double gain) {
    double factor = 1 / gain;
    for (int i = 0; i < row.length; i++) {
      row[i] *= factor;
    }
  }

  /** The solution on this part's planes, by their positions in the box. */
  public Map<Integer, Field> receive(Post post) {
    List<Block> blocks = take(post);
    int[] planes = blocks.get(0).planes;
    Grid grid = box.window(new int[3], new int[] {box.size(0), box.size(1), 1});
    AxisTransform transform = box.size(1) > 1 ? alongY(grid, post.job()) : null;
    Map<Integer, Field> solution = new HashMap<>();
    for (int n = 0; n < planes.length; n++) {
      double[][] rows = new double[box.size(1)][];
      for (Block block : blocks) {
        System.arraycopy(block.rows[n], 0, rows, block.firstMode, block.rows[n].length);
      }
      Field plane = Field.ofRows(grid, rows);
      if (transform != null) {
        transform.backward(plane);
      }
      solution.put(planes[n], plane);
    }
    return solution;
  }

  private List<Block> take(Post post) {
    return post.take(Block.class, block -> block.solver == number);
  }

  private AxisTransform alongY(Grid slab, Job job) {
    return new AxisTransform(new Axis(box, edges, 1), Lines.along(slab, 1), job);
  }
}
