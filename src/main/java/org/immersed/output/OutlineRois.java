package org.immersed.output;

import ij.gui.Overlay;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.immersed.geometry.Curve;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Outlines;
import org.immersed.geometry.Region;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/** Outlines as sub-pixel ROIs on an image's pixels. */
public final class OutlineRois {
  /** It stands out from both colour scales and from the black of NaN. */
  static final Color LINE = new Color(0xFF5FD2);

  private static final Color SHADE = new Color(0x5500B4FF, true);

  /** ImageJ cannot save a line of more than 65,535 points. */
  static final int MOST_POINTS = 65_000;

  private final Grid pixels;

  public OutlineRois(Grid pixels) {
    this.pixels = pixels;
  }

  /** The walls as lines for an overlay. The image border is not drawn. */
  public List<Roi> lines(Outlines outlines, int[] labels) {
    List<Roi> lines = new ArrayList<>();
    for (int label : labels) {
      for (Curve wall : outlines.walls(label)) {
        if (wall.isClosed() && wall.size() <= MOST_POINTS) {
          lines.add(polygon(wall, 0, wall.size(), Roi.POLYGON));
          continue;
        }
        int steps = wall.size() - (wall.isClosed() ? 0 : 1);
        for (int first = 0; first < steps; first += MOST_POINTS) {
          lines.add(polygon(wall, first, Math.min(MOST_POINTS, steps - first) + 1, Roi.POLYLINE));
        }
      }
    }
    lines.forEach(line -> line.setStrokeColor(LINE));
    return lines;
  }

  /** Thin white lines through calibrated points, each given as x, y, x, y and so on. */
  public List<Roi> paths(List<double[]> paths) {
    List<Roi> lines = new ArrayList<>();
    for (double[] path : paths) {
      float[] xs = new float[path.length / 2];
      float[] ys = new float[xs.length];
      for (int n = 0; n < xs.length; n++) {
        xs[n] = (float) pixels.positionOf(0, path[2 * n]);
        ys[n] = (float) pixels.positionOf(1, path[2 * n + 1]);
      }
      Roi line = new PolygonRoi(xs, ys, xs.length, Roi.POLYLINE);
      line.setStrokeColor(Color.WHITE);
      lines.add(line);
    }
    return lines;
  }

  /** Where the walls of a volume cut the middle of each slice. */
  public List<List<Roi>> linesBySlice(Geometry volume, Job job) {
    List<List<Roi>> slices = new ArrayList<>(Collections.nCopies(pixels.size(2), null));
    job.forEach(
        slices.size(),
        1,
        (worker, from, to) -> {
          Geometry slice = new Section(pixels, 0, 1, from).of(volume);
          slices.set(from, lines(Outlines.of(slice, job.subtask()), slice.objects()));
        });
    return slices;
  }

  /** One area for each object, with its holes and separate pieces, named after its label. */
  public List<Roi> areas(Outlines outlines, int[] labels) {
    List<Roi> areas = new ArrayList<>();
    for (int label : labels) {
      List<Curve> loops = outlines.loops(label);
      Roi area =
          loops.size() == 1 && loops.get(0).size() <= MOST_POINTS
              ? polygon(loops.get(0), 0, loops.get(0).size(), Roi.POLYGON)
              : new ShapeRoi(trace(loops, new Path2D.Float(Path2D.WIND_EVEN_ODD)));
      area.setName("label_" + label);
      areas.add(area);
    }
    return areas;
  }

  /** The walls of a 2D geometry, over a shade on the region. */
  public Overlay preview(Geometry geometry, Region region, Job job) {
    Outlines outlines = Outlines.of(geometry, job);
    Path2D solved = new Path2D.Float(Path2D.WIND_EVEN_ODD);
    if (region != Region.INSIDE) {
      solved.append(new Rectangle(pixels.size(0), pixels.size(1)), false);
    }
    for (int label : region == Region.BOTH ? new int[0] : geometry.objects()) {
      trace(outlines.loops(label), solved);
    }
    Roi shade = new ShapeRoi(solved);
    shade.setFillColor(SHADE);
    Overlay overlay = new Overlay(shade);
    lines(outlines, geometry.objects()).forEach(overlay::add);
    return overlay;
  }

  private Path2D trace(List<Curve> loops, Path2D path) {
    for (Curve loop : loops) {
      path.moveTo(onImage(0, loop.x(0)), onImage(1, loop.y(0)));
      for (int point = 1; point < loop.size(); point++) {
        path.lineTo(onImage(0, loop.x(point)), onImage(1, loop.y(point)));
      }
      path.closePath();
    }
    return path;
  }

  /** ImageJ counts an area's coordinates from a pixel's corner, but a line's from its centre. */
  private Roi polygon(Curve curve, int first, int count, int type) {
    double shift = type == Roi.POLYLINE ? 0.5 : 0;
    float[] xs = new float[count];
    float[] ys = new float[count];
    for (int n = 0; n < count; n++) {
      int point = (first + n) % curve.size();
      xs[n] = (float) (onImage(0, curve.x(point)) - shift);
      ys[n] = (float) (onImage(1, curve.y(point)) - shift);
    }
    return new PolygonRoi(xs, ys, count, type);
  }

  private double onImage(int axis, double coordinate) {
    return pixels.positionOf(axis, coordinate) + 0.5;
  }
}
