package org.immersed.potential;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Slab;
import org.immersed.geometry.SlabWalls;
import org.immersed.geometry.Slices;
import org.immersed.geometry.crossing.SlabCrossings;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Side;
import org.immersed.grid.slab.Cluster;
import org.immersed.grid.slab.Mail;
import org.immersed.grid.slab.Post;
import org.immersed.grid.slab.Slabs;
import org.immersed.transform.Edge;
import org.immersed.transform.SlabSolver;

/**
 * The same as {@link Potential}, for a volume that is only ever held in z-slabs. As in Greenbaum
 * and Mayo's parallel code, each slab makes its own right side and a {@link SlabSolver} does the
 * rest. Each slab also finds the jumps at its own crossings, and passes on only those beside
 * another. The edges must be all open or all closed.
 */
public final class SlabPotentials implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Slices volume;
  private final Grid image;
  private final Integrands integrands;
  private final EnumMap<Side, Edge> closed = new EnumMap<>(Side.class);
  private final Slabs slabs;

  /** The densities by label of each integral, which share the work on the walls. */
  @FunctionalInterface
  public interface Integrands extends Serializable {
    List<IntFunction<Densities>> make(Job job);
  }

  /** The use of one slab's results. */
  @FunctionalInterface
  public interface Reader extends Serializable {
    /** The geometry has the slab's labels and no clearances. Ask for each integral once. */
    void read(int firstSlice, Geometry cells, List<Supplier<Potential>> integrals, Post post);
  }

  /** What a run gives back to its caller. */
  public static final class Outcome {
    /** For each integral: the objects' totals. */
    public final List<Map<Integer, Double>> charges = new ArrayList<>();

    private Mail read;

    /** What the reader has sent. */
    public Mail mail() {
      return read;
    }
  }

  /** Some of one integral's corrections. */
  private static final class Jumps implements Serializable {
    private static final long serialVersionUID = 1L;

    final int integral;
    final Corrections corrections;

    Jumps(int integral, Corrections corrections) {
      this.integral = integral;
      this.corrections = corrections;
    }
  }

  /** What a slab's walls add to one integral. */
  private static final class Totals implements Serializable {
    private static final long serialVersionUID = 1L;

    final Bounds bounds = new Bounds();
    final HashMap<Integer, Double> charges = new HashMap<>();

    void add(Bounds more, Map<Integer, Double> added) {
      bounds.include(more);
      added.forEach((label, charge) -> charges.merge(label, charge, Double::sum));
    }
  }

  /** No more parts than slices. */
  public SlabPotentials(Slices volume, Integrands integrands, Map<Side, Edge> closed, int parts) {
    this.volume = volume;
    this.integrands = integrands;
    this.closed.putAll(closed);
    image = volume.grid();
    slabs = new Slabs(0, image.size(2), parts);
  }

  /**
   * About the most heap that one of so many slabs takes, with walls as dense as a sandstone's.
   *
   * @param readerBytes what the reader takes for each cell
   */
  public static double bytesNeeded(Grid image, int parts, int integrals, double readerBytes) {
    double cells = (double) image.size(0) * image.size(1) * image.size(2);
    double plane = cells / image.size(2);
    double box = 1;
    double across = 0;
    for (int axis = 0; axis < 3; axis++) {
      int size = image.size(axis);
      box *= 1.1 + 16 * image.maxSpacing() / image.length(axis);
      across = Math.max(across, cells / size * (Math.ceil(size / (double) parts) + 2));
    }
    double slices = Math.ceil(image.size(2) / (double) parts);
    double walls = Math.max(24 * across, 24 * plane * (slices + 2 * SlabWalls.MARGIN));
    double solutions = (8 * box + 8) * integrals * (slices + 2 * Potential.MARGIN);
    return Math.max(walls, plane * (solutions + (readerBytes + 4) * slices));
  }

  /** The job is that of the caller, which sums the charges that screen free space. */
  public Outcome solve(Cluster cluster, Reader reader, Job job) {
    Mail jumps =
        new SlabWalls(volume, slabs.count()).forEach(cluster, "Finding the jumps", this::findJumps);
    List<Totals> totals = new ArrayList<>();
    for (Totals[] ofSlab : jumps.reports(Totals[].class)) {
      for (int integral = 0; integral < ofSlab.length; integral++) {
        if (integral == totals.size()) {
          totals.add(new Totals());
        }
        totals.get(integral).add(ofSlab[integral].bounds, ofSlab[integral].charges);
      }
    }
    Outcome outcome = new Outcome();
    Box[] boxes = new Box[totals.size()];
    Mail[] inboxes = new Mail[boxes.length + 1];
    inboxes[boxes.length] = jumps;
    for (int integral = 0; integral < boxes.length; integral++) {
      Totals total = totals.get(integral);
      Box box =
          closed.isEmpty()
              ? screen(integral, total.bounds, cluster, jumps, job)
              : closedBox(integral);
      Mail sent = cluster.run("Filling the slabs", slabs.count(), post -> fill(box, post), jumps);
      sent.reports(Totals.class).forEach(slab -> total.add(slab.bounds, slab.charges));
      int[][] wanted = new int[slabs.count()][];
      Arrays.setAll(wanted, part -> planesRead(part).map(k -> k - box.first[2]).toArray());
      inboxes[integral] = box.solver.solve(cluster, sent, wanted);
      boxes[integral] = box;
      outcome.charges.add(total.charges);
    }
    outcome.read =
        cluster.run("Gathering results", slabs.count(), post -> read(boxes, reader, post), inboxes);
    Arrays.stream(inboxes).forEach(Mail::discard);
    return outcome;
  }

  private void findJumps(Slab slab, Geometry geometry, Post post) {
    SlabCrossings crossings = new SlabCrossings(slab, geometry);
    List<IntFunction<Densities>> all = integrands.make(post.job());
    Totals[] totals = new Totals[all.size()];
    for (int integral = 0; integral < totals.length; integral++) {
      totals[integral] = new Totals();
      for (Corrections found :
          Corrections.of(
              image,
              crossings.parts(),
              crossings::visit,
              all.get(integral),
              side -> !closed.containsKey(side),
              post.job())) {
        totals[integral].add(found.bounds, found.charges);
        found.charges.clear();
        for (int part = 0; part < slabs.count(); part++) {
          if (touches(found.bounds, part)) {
            post.send(part, new Jumps(integral, found));
          }
        }
      }
    }
    post.send(Post.CALLER, totals);
  }

  /** A slope is corrected one cell beyond the bounds, which may be round a periodic edge. */
  private boolean touches(Bounds bounds, int part) {
    int period = volume.isPeriodic(2) ? image.size(2) : 0;
    return !bounds.isEmpty()
        && IntStream.of(-period, 0, period)
            .anyMatch(
                turn ->
                    bounds.low[2] - 1 + turn < slabs.to(part)
                        && bounds.high[2] + 1 + turn >= slabs.from(part));
  }

  /** The slices whose solution a slab's slopes are taken from. */
  private IntStream planesRead(int part) {
    Ends line = new Ends(image, 2, closed);
    return IntStream.range(slabs.from(part) - Potential.MARGIN, slabs.to(part) + Potential.MARGIN)
        .map(line::standIn)
        .distinct();
  }

  /** One Poisson problem: a box that begins at a cell of the image. */
  private final class Box implements Serializable {
    private static final long serialVersionUID = 1L;

    final int integral;
    final Grid grid;
    final int[] first;
    final SlabSolver solver;

    /** Of the second box in free space; else null. */
    Bounds sources;

    double[][] boundaryValues;

    Box(int integral, Grid grid, int[] first, Edge[] edges) {
      this.integral = integral;
      this.grid = grid;
      this.first = first;
      solver = new SlabSolver(grid, edges, slabs.count(), integral);
    }
  }

  private Box closedBox(int integral) {
    return new Box(integral, image, new int[3], closed.values().toArray(new Edge[0]));
  }

  /** Does the first solve of {@link FreeSpace}, and returns the second. */
  private Box screen(int integral, Bounds bounds, Cluster cluster, Mail jumps, Job job) {
    FreeSpace space = new FreeSpace(bounds, image);
    Box inner = new Box(integral, space.inner, space.innerFirst, FreeSpace.grounded());
    Mail sent = cluster.run("Filling the slabs", slabs.count(), post -> fill(inner, post), jumps);
    Slabs planes = new Slabs(0, inner.grid.size(2), slabs.count());
    int[][] wanted = new int[slabs.count()][];
    Arrays.setAll(wanted, part -> IntStream.range(planes.from(part), planes.to(part)).toArray());
    Mail solved = inner.solver.solve(cluster, sent, wanted);
    Cluster.Step gather =
        post -> {
          FreeSpace same = new FreeSpace(bounds, image);
          double[][] charges = same.noCharges();
          inner
              .solver
              .receive(post)
              .forEach((k, plane) -> same.addScreeningCharges(plane, k, charges));
          post.send(Post.CALLER, charges);
        };
    Mail gathered = cluster.run("Screening free space", slabs.count(), gather, solved);
    solved.discard();
    double[][] charges = space.noCharges();
    for (double[][] ofSlab : gathered.reports(double[][].class)) {
      for (int face = 0; face < charges.length; face++) {
        double[] sums = charges[face];
        double[] added = ofSlab[face];
        Arrays.setAll(sums, node -> sums[node] + added[node]);
      }
    }
    gathered.discard();
    Box outer = new Box(integral, space.outer, space.first, FreeSpace.grounded());
    outer.sources = bounds;
    outer.boundaryValues = space.boundaryValues(charges, job);
    return outer;
  }

  /** A slab takes its own slices, and a share of the box's empty planes before and behind them. */
  private void fill(Box box, Post post) {
    int part = post.part();
    Sources sources = sources(box.integral, labels(part), post);
    ObjIntConsumer<Field> boundary = (field, plane) -> {};
    if (box.sources != null) {
      FreeSpace space = new FreeSpace(box.sources, image);
      boundary = (field, plane) -> space.impose(box.boundaryValues, field, plane);
    }
    int end = box.first[2] + box.grid.size(2);
    Slabs before = new Slabs(box.first[2], -1, slabs.count());
    Slabs behind = new Slabs(image.size(2) + 1, end, slabs.count());
    // The image's border is corrected in the plane beyond it.
    int ownFrom = part == 0 ? -1 : slabs.from(part);
    int ownTo = slabs.to(part) + (part == slabs.count() - 1 ? 1 : 0);
    int[][] ranges = {
      {before.from(part), before.to(part)}, {ownFrom, ownTo}, {behind.from(part), behind.to(part)}
    };
    Totals totals = new Totals();
    for (int[] range : ranges) {
      int from = Math.max(range[0], box.first[2]);
      int[] size = {box.grid.size(0), box.grid.size(1), Math.min(range[1], end) - from};
      if (size[2] > 0) {
        Field rightSide = sources.on(new int[] {box.first[0], box.first[1], from}, size);
        totals.add(new Bounds(), sources.charges());
        boundary.accept(rightSide, from - box.first[2]);
        box.solver.send(rightSide, from - box.first[2], post);
      }
    }
    post.send(Post.CALLER, totals);
  }

  private Grid gridOf(int part) {
    return image.window(
        new int[] {0, 0, slabs.from(part)},
        new int[] {image.size(0), image.size(1), slabs.thickness(part)});
  }

  private int[] labels(int part) {
    Grid grid = gridOf(part);
    int[] labels = new int[grid.cellCount()];
    for (int k = 0; k < grid.size(2); k++) {
      volume.readLabels(slabs.from(part) + k, labels, grid.cell(0, 0, k));
    }
    return labels;
  }

  private Sources sources(int integral, int[] labels, Post post) {
    Corrections[] corrections =
        post.take(Jumps.class, parcel -> parcel.integral == integral).stream()
            .map(parcel -> parcel.corrections)
            .toArray(Corrections[]::new);
    return new Sources(
        image,
        slabs.from(post.part()),
        slabs.to(post.part()),
        cell -> labels[cell],
        integrands.make(post.job()).get(integral),
        corrections,
        post.job());
  }

  private void read(Box[] boxes, Reader reader, Post post) {
    int from = slabs.from(post.part());
    int[] labels = labels(post.part());
    List<Supplier<Potential>> integrals = new ArrayList<>();
    for (Box box : boxes) {
      integrals.add(
          () -> {
            Map<Integer, Field> planes = box.solver.receive(post);
            Potential.Rows rows = (j, k) -> planes.get(k - box.first[2]).row(j - box.first[1]);
            Sources sources = sources(box.integral, labels, post);
            return new Potential(image, closed, sources, rows, -box.first[0], from, post.job());
          });
    }
    Geometry cells = new Geometry(gridOf(post.part()), labels, new float[0], new boolean[3]);
    reader.read(from, cells, integrals, post);
  }
}
