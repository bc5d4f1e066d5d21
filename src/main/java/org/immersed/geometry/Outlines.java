package org.immersed.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/** The sub-pixel outlines of all objects of a 2D geometry. Touching objects share their points. */
public final class Outlines {
  /** Steps in the four directions of travel. Travelling in d, the outside is in direction d + 3. */
  private static final int[] STEP_X = {1, 0, -1, 0};

  private static final int[] STEP_Y = {0, 1, 0, -1};
  private static final int BEYOND = Integer.MIN_VALUE;

  private final SortedMap<Integer, List<Curve>> walls = new TreeMap<>();
  private final SortedMap<Integer, List<Curve>> loops = new TreeMap<>();

  private Outlines() {}

  /** Traces every object in one pass. */
  public static Outlines of(Geometry geometry, Job job) {
    Grid grid = geometry.grid();
    if (grid.dimensions() != 2) {
      throw new IllegalArgumentException("Outlines are for 2D; use Surfaces");
    }
    Outlines outlines = new Outlines();
    Tracer tracer = outlines.new Tracer(geometry);
    for (int j = 0; j < grid.size(1); j++) {
      job.checkCancelled();
      tracer.traceRow(j);
    }
    return outlines;
  }

  /** An object's walls, holes included. They are open where the image border cuts the object. */
  public List<Curve> walls(int label) {
    return Collections.unmodifiableList(walls.getOrDefault(label, Collections.emptyList()));
  }

  /** An object's outline closed along the image border, as for a ROI. Fill by the even-odd rule. */
  public List<Curve> loops(int label) {
    return Collections.unmodifiableList(loops.getOrDefault(label, Collections.emptyList()));
  }

  /** Walks along pixel edges and notes the walls' crossings, corners and ends. */
  private final class Tracer {
    private final Geometry geometry;
    private final Grid grid;
    private final Lattice lattice;
    private final WallVertex vertex;

    /** For each pixel, whether its top edge has been walked. Every loop has such an edge. */
    private final boolean[] walked;

    /** The points at which a wall comes to the border, and those at which one leaves it. */
    private final IntList ends = new IntList();

    private final IntList starts = new IntList();
    private double[] xs = new double[64];
    private double[] ys = new double[64];
    private int count;

    Tracer(Geometry geometry) {
      this.geometry = geometry;
      grid = geometry.grid();
      lattice = new Lattice(geometry);
      vertex = new WallVertex(geometry);
      walked = new boolean[grid.cellCount()];
    }

    void traceRow(int j) {
      int width = grid.size(0);
      for (int i = 0; i < width; i++) {
        int cell = i + j * width;
        int label = geometry.label(cell);
        if (label != 0 && (j == 0 || geometry.label(cell - width) != label) && !walked[cell]) {
          trace(i, j, label);
          store(label, j == 0);
        }
      }
    }

    private int label(int i, int j) {
      boolean inside = i >= 0 && j >= 0 && i < lattice.size[0] && j < lattice.size[1];
      return inside ? geometry.label(i + j * lattice.size[0]) : BEYOND;
    }

    private void trace(int firstI, int firstJ, int label) {
      count = 0;
      ends.clear();
      starts.clear();
      int i = firstI;
      int j = firstJ;
      int heading = 0;
      do {
        walked[grid.cell(i, j, 0)] |= heading == 0;
        int outX = STEP_X[heading + 3 & 3];
        int outY = STEP_Y[heading + 3 & 3];
        int aheadI = i + STEP_X[heading];
        int aheadJ = j + STEP_Y[heading];
        int cornerI = (i + aheadI + outX + 1) / 2;
        int cornerJ = (j + aheadJ + outY + 1) / 2;
        int across = label(i + outX, j + outY);
        int ahead = label(aheadI, aheadJ);
        int diagonal = label(aheadI + outX, aheadJ + outY);
        if (across != BEYOND) {
          double t = geometry.crossing(grid.cell(i, j, 0), grid.cell(i + outX, j + outY, 0));
          add(
              grid.centre(0, i) + t * outX * grid.spacing(0),
              grid.centre(1, j) + t * outY * grid.spacing(1));
        }
        addCorner(cornerI, cornerJ, label, across, ahead, diagonal);
        boolean saddle = diagonal == label && ahead == across;
        if (diagonal == label && ahead == label
            || saddle && Saddles.joins(this::foldedLabel, cornerI, cornerJ, label, across)) {
          i = aheadI + outX;
          j = aheadJ + outY;
          heading = heading + 3 & 3;
        } else if (ahead == label) {
          i = aheadI;
          j = aheadJ;
        } else {
          heading = heading + 1 & 3;
        }
      } while (i != firstI || j != firstJ || heading != 0);
    }

    private int foldedLabel(int i, int j) {
      return geometry.label(lattice.cell(i, j, 0));
    }

    private void addCorner(int i, int j, int label, int across, int ahead, int diagonal) {
      boolean border = diagonal == BEYOND;
      boolean junction =
          ahead != label && ahead != across || diagonal != label && diagonal != across;
      boolean turns = (ahead == label) == (diagonal == label);
      if (border ? ahead == label : !junction && (!turns || isNearSaddle(i, j))) {
        return;
      }
      vertex.place(i, j, 0);
      if (border && across != BEYOND) {
        ends.add(count);
      } else if (border && ahead != BEYOND) {
        starts.add(count);
      }
      if (border || junction || vertex.sharp) {
        add(vertex.point[0], vertex.point[1]);
      }
    }

    /** The steps of a thin diagonal line are not corners. */
    private boolean isNearSaddle(int i, int j) {
      boolean near = isSaddle(i, j);
      for (int heading = 0; heading < 4 && !near; heading++) {
        near = isSaddle(i + STEP_X[heading], j + STEP_Y[heading]);
      }
      return near;
    }

    private boolean isSaddle(int i, int j) {
      int own = label(i, j);
      int other = label(i - 1, j);
      return own != other && own == label(i - 1, j - 1) && other == label(i, j - 1);
    }

    private void add(double x, double y) {
      if (count == xs.length) {
        xs = Arrays.copyOf(xs, 2 * count);
        ys = Arrays.copyOf(ys, 2 * count);
      }
      xs[count] = x;
      ys[count++] = y;
    }

    private void store(int label, boolean beganOnBorder) {
      Curve loop = piece(label, 0, count, true);
      loops.computeIfAbsent(label, key -> new ArrayList<>()).add(loop);
      List<Curve> own = walls.computeIfAbsent(label, key -> new ArrayList<>());
      if (starts.size() == 0 && !beganOnBorder) {
        own.add(loop);
      }
      for (int n = 0; n < starts.size(); n++) {
        int end = ends.get((beganOnBorder ? n : n + 1) % ends.size());
        own.add(piece(label, starts.get(n), Math.floorMod(end - starts.get(n), count) + 1, false));
      }
    }

    private Curve piece(int label, int first, int points, boolean closed) {
      double[] x = new double[points];
      double[] y = new double[points];
      for (int n = 0; n < points; n++) {
        x[n] = xs[(first + n) % count];
        y[n] = ys[(first + n) % count];
      }
      return new Curve(label, x, y, closed, grid.maxSpacing());
    }
  }
}
