package org.immersed.output;

import ij.gui.PointRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.process.FloatPolygon;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.immersed.grid.Grid;
import org.immersed.membrane.force.Periods;
import org.immersed.membrane.structure.Body;
import org.immersed.membrane.structure.Form;

/** Membranes of a 2D image as sub-pixel ROIs, brought back to the period that the image shows. */
public final class BodyRois {
  private final Grid pixels;
  private final Periods periods;

  public BodyRois(Grid pixels, Periods periods) {
    this.pixels = pixels;
    this.periods = periods;
  }

  /** Lines for an overlay. A body that reaches over a periodic edge is drawn on both sides. */
  public List<Roi> lines(List<Body> bodies) {
    List<Roi> lines = new ArrayList<>();
    for (Body body : bodies) {
      for (int copy = 0; copy < 9; copy++) {
        int[] shift = {copy % 3 - 1, copy / 3 - 1};
        if (IntStream.range(0, 2).allMatch(axis -> shift[axis] == 0 || periods.length(axis) > 0)) {
          Roi line = roi(body, shift);
          line.setStrokeColor(OutlineRois.LINE);
          if (copy == 4 || line.getBounds().intersects(0, 0, pixels.size(0), pixels.size(1))) {
            lines.add(line);
          }
        }
      }
    }
    return lines;
  }

  /** The {@link #lines} of curves, as {@link Preview#withPaths} takes them. */
  public List<double[]> paths(List<Body> curves) {
    List<double[]> paths = new ArrayList<>();
    for (Roi line : lines(curves)) {
      FloatPolygon points = line.getFloatPolygon();
      double[] path = new double[2 * points.npoints + (line.isArea() ? 2 : 0)];
      for (int at = 0; at < path.length; at++) {
        int axis = at % 2;
        double position = (axis == 0 ? points.xpoints : points.ypoints)[at / 2 % points.npoints];
        position += line.isArea() ? 0 : 0.5;
        path[at] = pixels.origin(axis) + position * pixels.spacing(axis);
      }
      paths.add(path);
    }
    return paths;
  }

  /** One area for each label's closed curves, and a line or points for each other body. */
  public List<Roi> named(List<Body> bodies) {
    Map<String, List<Roi>> byName = new LinkedHashMap<>();
    for (Body body : bodies) {
      String name = "label_" + body.label();
      for (int piece = 2; body.form() != Form.LOOP && byName.containsKey(name); piece++) {
        name = "label_" + body.label() + "_" + piece;
      }
      boolean taken = byName.containsKey(name) && !byName.get(name).get(0).isArea();
      byName
          .computeIfAbsent(taken ? name + "_area" : name, key -> new ArrayList<>())
          .add(roi(body, new int[2]));
    }
    List<Roi> rois = new ArrayList<>();
    byName.forEach(
        (name, parts) -> {
          rois.add(parts.size() == 1 ? parts.get(0) : joined(parts));
          rois.get(rois.size() - 1).setName(name);
        });
    return rois;
  }

  private static Roi joined(List<Roi> loops) {
    Path2D path = new Path2D.Float(Path2D.WIND_EVEN_ODD);
    for (Roi loop : loops) {
      FloatPolygon points = loop.getFloatPolygon();
      path.moveTo(points.xpoints[0], points.ypoints[0]);
      for (int n = 1; n < points.npoints; n++) {
        path.lineTo(points.xpoints[n], points.ypoints[n]);
      }
      path.closePath();
    }
    return new ShapeRoi(path);
  }

  /** ImageJ counts an area's coordinates from a pixel's corner, but a line's from its centre. */
  private Roi roi(Body body, int[] shift) {
    int stride = 1 + body.markerCount() / OutlineRois.MOST_POINTS;
    float[][] points = new float[2][(body.markerCount() + stride - 1) / stride];
    for (int axis = 0; axis < 2; axis++) {
      int along = axis;
      double mean =
          IntStream.range(0, body.markerCount()).mapToDouble(n -> body.position(n, along)).sum()
              / body.markerCount();
      double off = mean - pixels.origin(axis) - pixels.length(axis) / 2;
      double move = periods.shortest(axis, off) - off + shift[axis] * periods.length(axis);
      for (int n = 0; n < points[axis].length; n++) {
        double position = pixels.positionOf(axis, body.position(n * stride, axis) + move);
        points[axis][n] = (float) (position + (body.form() == Form.LOOP ? 0.5 : 0));
      }
    }
    if (body.form() == Form.NETWORK) {
      PointRoi dots = new PointRoi(points[0], points[1]);
      dots.setPointType(PointRoi.DOT);
      dots.setSize(0);
      return dots;
    }
    return new PolygonRoi(
        points[0], points[1], body.form() == Form.LOOP ? Roi.POLYGON : Roi.POLYLINE);
  }
}
