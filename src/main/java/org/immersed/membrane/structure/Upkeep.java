package org.immersed.membrane.structure;

import java.util.ArrayList;
import java.util.List;
import org.immersed.flow.FlowProblem;
import org.immersed.grid.Grid;
import org.immersed.grid.Resumable;
import org.immersed.grid.SolverException;
import org.immersed.grid.State;
import org.immersed.membrane.force.Triples;

/** What is done to the markers between steps: their spacing, contacts, and the volume. */
public final class Upkeep implements Resumable {
  /** By the number of dimensions less 2: the usual, greatest and least spacing, in cells. */
  private static final double[][] SPACINGS = {{0.5, 0.75, 0.2}, {0.75, 1.25, 0.15}};

  /** A short edge cannot always be mended, so they are looked for only every so many steps. */
  private static final int PATIENCE = 8;

  private final Structure structure;
  private final Shapes shapes;
  private final Grid grid;
  private final double cell;
  private final Contacts contacts;
  private final double[] volumes;
  private final double[] restored;
  private final boolean keepsVolume;
  private final double[] link = new double[3];
  private double[] normals = new double[0];
  private long calls;

  /** The volumes to keep are the present ones. */
  public Upkeep(Structure structure, FlowProblem flow, boolean keepsVolume) {
    this(structure, flow, keepsVolume, flow.grid().minSpacing());
  }

  /** For a fluid that resolves another length than its grid's spacing. */
  public Upkeep(Structure structure, FlowProblem flow, boolean keepsVolume, double cell) {
    this.cell = cell;
    this.structure = structure;
    this.keepsVolume = keepsVolume;
    shapes = new Shapes(structure);
    grid = flow.grid();
    contacts = structure.isNetwork() ? null : new Contacts(structure, flow);
    volumes = new double[structure.bodyCount()];
    restored = new double[volumes.length];
    for (int body = 0; body < volumes.length; body++) {
      volumes[body] = volume(body);
    }
  }

  /** The distance between markers that the fluid does not leak through. */
  public static double spacing(Grid grid) {
    return SPACINGS[grid.dimensions() - 2][0] * grid.minSpacing();
  }

  public void apply() {
    if (contacts != null) {
      respace(++calls % PATIENCE == 0);
      contacts.separate();
    }
    for (int body = 0; body < volumes.length && keepsVolume; body++) {
      if (structure.form(body).encloses() && isInBox(body)) {
        restore(body);
      }
    }
  }

  /** The largest share of a body's volume that was put back. */
  public double restoredVolume() {
    double largest = 0;
    for (double share : restored) {
      largest = Math.max(largest, Math.abs(share));
    }
    return largest;
  }

  private double volume(int body) {
    if (normals.length != structure.positions().length) {
      normals = new double[structure.positions().length];
    }
    return shapes.volume(body, structure.positions(), normals);
  }

  private boolean isInBox(int body) {
    double[] points = structure.positions();
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      int end = structure.periods().length(axis) > 0 ? 0 : structure.first(body + 1);
      for (int marker = structure.first(body); marker < end; marker++) {
        double depth = points[3 * marker + axis] - grid.origin(axis);
        if (depth < 0 || depth > grid.length(axis)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Moves all markers by one distance along their normals: a Newton step, or more if needed. */
  private void restore(int body) {
    for (int round = 0; round < 4 && volumes[body] != 0; round++) {
      double share = 1 - volume(body) / volumes[body];
      double area = 0;
      for (int marker = structure.first(body); marker < structure.first(body + 1); marker++) {
        System.arraycopy(normals, 3 * marker, link, 0, 3);
        area += Triples.length(link);
      }
      share = Math.max(-0.25, Math.min(0.25, share));
      restored[body] += share;
      for (int marker = structure.first(body); marker < structure.first(body + 1); marker++) {
        System.arraycopy(normals, 3 * marker, link, 0, 3);
        double shift = share * volumes[body] / area / Triples.length(link);
        Triples.add(structure.positions(), marker, shift, link);
      }
      if (Math.abs(share) < 1e-4) {
        return;
      }
    }
  }

  private void respace(boolean mendShort) {
    List<Body> bodies = null;
    for (int index = 0; index < structure.bodyCount(); index++) {
      if (isUneven(index, mendShort)) {
        if (bodies == null) {
          bodies = new ArrayList<>();
          for (int other = 0; other < structure.bodyCount(); other++) {
            bodies.add(structure.body(other));
          }
        }
        bodies.set(index, respaced(bodies.get(index)));
      }
    }
    if (bodies != null) {
      structure.assemble(bodies);
    }
  }

  private Body respaced(Body body) {
    double crowd = Math.pow(grid.maxSpacing() / grid.minSpacing(), 2);
    if (body.markerCount() > 8 * crowd * grid.cellCount() + 1000) {
      throw new SolverException(
          "The outline of label "
              + body.label()
              + " has been drawn out until it fills the grid. Raise tension or stretch, lower dt,"
              + " or shorten the duration.");
    }
    if (body.form().isCurve()) {
      return CurveMarkers.respaced(body, structure.periods(), SPACINGS[0][0] * cell);
    }
    return body.elasticity().hasMemory()
        ? SurfaceMarkers.subdivided(body, structure.periods(), spacing(grid))
        : SurfaceMarkers.respaced(body, structure.periods(), spacing(grid), 2);
  }

  private boolean isUneven(int body, boolean mendShort) {
    int[] cells = structure.cells(body);
    int corners = structure.form(body).corners();
    int first = structure.first(body);
    double longest = 0;
    double shortest = Double.POSITIVE_INFINITY;
    for (int at = 0; at < cells.length; at += corners) {
      for (int side = 0; side < 2 * corners - 3; side++) {
        int from = first + cells[at + side];
        int to = first + cells[at + (side + 1) % 3];
        double length = structure.periods().link(structure.positions(), from, to, link);
        longest = length > longest ? length : longest;
        shortest = length < shortest ? length : shortest;
      }
    }
    double[] limits = SPACINGS[grid.dimensions() - 2];
    boolean mendable = corners == 2 || mendShort && !structure.elasticity(body).hasMemory();
    // A body of a few cells keeps its fewest markers, however close they are.
    boolean crowded = shortest < limits[2] * cell && (cells.length > 120 || shortest < longest / 3);
    return longest > limits[1] * cell || mendable && crowded;
  }

  @Override
  public void checkpoint(State state) {
    state.array("restored", restored);
    calls = state.count("calls", calls);
  }
}
