package org.immersed.membrane.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.immersed.flow.FlowProblem;
import org.immersed.geometry.Curve;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Outlines;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.membrane.force.Elasticity;
import org.immersed.membrane.force.Periods;

/**
 * Makes bodies of objects. One that the border cuts is joined across periodic edges if its pieces
 * fit. Otherwise a layer that spans the image is pinned to the border, and any other object is
 * closed along it.
 */
public final class Tracing {
  private static final int SEPARATIONS = 3;

  private final FlowProblem flow;
  private final Periods periods;
  private final double spacing;

  /** For the grid, edges and obstacles of a flow. */
  public Tracing(FlowProblem flow) {
    this.flow = flow;
    periods = Periods.of(flow.geometry());
    spacing = Upkeep.spacing(flow.grid());
  }

  /** The outlines of all objects, of which those that touch are parted by a thin film. */
  public List<Body> objects(Geometry geometry, IntFunction<Elasticity> materials, Job job) {
    List<Body> bodies = new ArrayList<>();
    if (geometry.grid().dimensions() == 3) {
      bodies.addAll(new SurfacePieces(geometry, periods).bodies(job));
    } else {
      Outlines outlines = Outlines.of(geometry, job);
      for (int label : geometry.objects()) {
        bodies.addAll(curves(outlines, label, geometry.grid()));
      }
    }
    respace(bodies, 4, job);
    Structure structure = new Structure(bodies, null, periods, new double[3]);
    double[] before = structure.positions().clone();
    Contacts contacts = new Contacts(structure, flow);
    for (int round = 0; round < SEPARATIONS; round++) {
      contacts.separate();
    }
    if (!Arrays.equals(before, structure.positions())) {
      for (int index = 0; index < bodies.size(); index++) {
        bodies.set(index, structure.body(index));
      }
      respace(bodies, 1, job);
    }
    bodies.replaceAll(
        body ->
            Body.of(
                    body.label(),
                    body.form(),
                    body.layers[0],
                    body.cells,
                    materials.apply(body.label()))
                .withPinned(body.pinned));
    return bodies;
  }

  private void respace(List<Body> bodies, int rounds, Job job) {
    job.forEach(
        bodies.size(),
        1,
        (worker, index, end) -> {
          Body body = bodies.get(index);
          for (int round = 0; round < rounds; round++) {
            job.checkCancelled();
            body =
                body.form().isCurve()
                    ? CurveMarkers.respaced(body, periods, spacing)
                    : SurfaceMarkers.respaced(body, periods, spacing, 1);
          }
          bodies.set(index, body);
        });
  }

  /** A fibre along a line of points {x, y}. A clamped end keeps its place and its direction. */
  public Body fibre(
      int label, List<double[]> line, Elasticity material, boolean clampStart, boolean clampEnd) {
    Body body =
        CurveMarkers.respaced(
            Body.curve(label, Form.FIBRE, packed(filled(line, spacing)), material),
            periods,
            spacing);
    boolean[] pins = new boolean[body.markerCount()];
    Arrays.fill(pins, 0, 2, clampStart);
    Arrays.fill(pins, pins.length - 2, pins.length, clampEnd);
    return body.withPinned(pins);
  }

  /** With points added along straight stretches, where cubics would overshoot. */
  private static List<double[]> filled(List<double[]> line, double longest) {
    List<double[]> dense = new ArrayList<>(line.subList(0, 1));
    for (int n = 1; n < line.size(); n++) {
      double[] from = line.get(n - 1);
      double x = line.get(n)[0] - from[0];
      double y = line.get(n)[1] - from[1];
      int parts = (int) Math.ceil(Math.hypot(x, y) / longest);
      for (int part = 1; part <= parts; part++) {
        dense.add(new double[] {from[0] + x * part / parts, from[1] + y * part / parts});
      }
    }
    return dense;
  }

  private static double[] packed(List<double[]> points) {
    double[] packed = new double[3 * points.size()];
    Arrays.setAll(packed, at -> at % 3 == 2 ? 0 : points.get(at / 3)[at % 3]);
    return packed;
  }

  private static List<double[]> points(Curve curve, double shiftX, double shiftY) {
    List<double[]> points = new ArrayList<>();
    for (int n = 0; n < curve.size(); n++) {
      points.add(new double[] {curve.x(n) + shiftX, curve.y(n) + shiftY});
    }
    return points;
  }

  private static Body plain(Curve curve, Grid grid) {
    Form form = curve.isClosed() ? Form.LOOP : Form.FIBRE;
    List<double[]> line = points(curve, 0, 0);
    if (curve.isClosed()) {
      line.add(line.get(0));
    }
    line = filled(line, 1.5 * grid.maxSpacing());
    double[] points = packed(line.subList(0, line.size() - (curve.isClosed() ? 1 : 0)));
    boolean[] pins = new boolean[points.length / 3];
    pins[0] = !curve.isClosed();
    pins[pins.length - 1] = !curve.isClosed();
    return Body.curve(curve.label(), form, points, Elasticity.NONE).withPinned(pins);
  }

  private List<Body> curves(Outlines outlines, int label, Grid grid) {
    List<Body> bodies = new ArrayList<>();
    List<Curve> open = new ArrayList<>();
    boolean spans = false;
    for (Curve wall : outlines.walls(label)) {
      if (wall.isClosed()) {
        bodies.add(plain(wall, grid));
      } else {
        open.add(wall);
        int last = wall.size() - 1;
        spans |= Math.abs(wall.x(last) - wall.x(0)) > grid.length(0) - grid.spacing(0) / 4;
        spans |= Math.abs(wall.y(last) - wall.y(0)) > grid.length(1) - grid.spacing(1) / 4;
      }
    }
    if (!join(open, grid, bodies)) {
      bodies.clear();
      (spans ? outlines.walls(label) : outlines.loops(label))
          .forEach(curve -> bodies.add(plain(curve, grid)));
    }
    return bodies;
  }

  /** Chains all the pieces across periodic edges; false if one has no successor. */
  private boolean join(List<Curve> pieces, Grid grid, List<Body> bodies) {
    while (!pieces.isEmpty()) {
      Curve first = pieces.get(0);
      List<double[]> chain = new ArrayList<>();
      double[] shift = new double[2];
      Curve piece = first;
      do {
        chain.addAll(points(piece, shift[0], shift[1]).subList(0, piece.size() - 1));
        piece = successor(piece, pieces, grid, shift);
        if (piece == null) {
          return false;
        }
        pieces.remove(piece);
      } while (piece != first);
      Form form = Math.hypot(shift[0], shift[1]) < grid.minSpacing() ? Form.LOOP : Form.RING;
      bodies.add(Body.curve(first.label(), form, packed(chain), Elasticity.NONE));
    }
    return true;
  }

  /** The piece that starts opposite another's end. Adds the period between them to a shift. */
  private Curve successor(Curve piece, List<Curve> pieces, Grid grid, double[] shift) {
    Curve best = null;
    double[] jump = new double[2];
    double least = 1.5 * grid.maxSpacing();
    for (Curve other : pieces) {
      double x = piece.x(piece.size() - 1) - other.x(0);
      double y = piece.y(piece.size() - 1) - other.y(0);
      double restX = periods.shortest(0, x);
      double restY = periods.shortest(1, y);
      if ((restX != x || restY != y) && Math.hypot(restX, restY) < least) {
        least = Math.hypot(restX, restY);
        best = other;
        jump = new double[] {x - restX, y - restY};
      }
    }
    shift[0] += jump[0];
    shift[1] += jump[1];
    return best;
  }
}
