package org.immersed.input.roi;

import ij.gui.EllipseRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.process.FloatPolygon;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;

/** The true outline of an area ROI, in pixels, and not the polygon that ImageJ draws for it. */
final class RoiShapes {
  /** Arcs in an ellipse. The four of Ellipse2D are off by 0.03 % of the radius. */
  private static final int ARCS = 16;

  private RoiShapes() {}

  static Shape of(Roi roi) {
    Rectangle2D.Double box = roi.getFloatBounds();
    if (roi instanceof ShapeRoi) {
      return AffineTransform.getTranslateInstance(roi.getXBase(), roi.getYBase())
          .createTransformedShape(((ShapeRoi) roi).getShape());
    }
    if (roi instanceof EllipseRoi) {
      double[] ends = ((EllipseRoi) roi).getParams();
      double x = (ends[2] - ends[0]) / 2;
      double y = (ends[3] - ends[1]) / 2;
      return ellipse(
          new AffineTransform(x, y, -y * ends[4], x * ends[4], ends[0] + x, ends[1] + y));
    }
    if (roi.getType() == Roi.OVAL) {
      return ellipse(
          new AffineTransform(
              box.width / 2, 0, 0, box.height / 2, box.getCenterX(), box.getCenterY()));
    }
    if (roi.getType() == Roi.RECTANGLE) {
      int corner = roi.getCornerDiameter();
      return corner == 0
          ? box
          : new RoundRectangle2D.Double(box.x, box.y, box.width, box.height, corner, corner);
    }
    FloatPolygon points = roi.getFloatPolygon();
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    path.moveTo(points.xpoints[0], points.ypoints[0]);
    for (int n = 1; n < points.npoints; n++) {
      path.lineTo(points.xpoints[n], points.ypoints[n]);
    }
    path.closePath();
    return path;
  }

  /** The image of the unit circle. */
  private static Shape ellipse(AffineTransform map) {
    double step = 2 * Math.PI / ARCS;
    double handle = 4 * Math.tan(step / 4) / 3;
    Path2D path = new Path2D.Double();
    path.moveTo(1, 0);
    for (int arc = 0; arc < ARCS; arc++) {
      double x0 = Math.cos(arc * step);
      double y0 = Math.sin(arc * step);
      double x1 = Math.cos((arc + 1) % ARCS * step);
      double y1 = Math.sin((arc + 1) % ARCS * step);
      path.curveTo(x0 - handle * y0, y0 + handle * x0, x1 + handle * y1, y1 - handle * x1, x1, y1);
    }
    path.closePath();
    return map.createTransformedShape(path);
  }
}
