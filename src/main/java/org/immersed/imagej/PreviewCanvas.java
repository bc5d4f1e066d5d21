package org.immersed.imagej;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.process.FloatPolygon;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import javax.swing.JComponent;

/** A slice with outlines at their sub-pixel positions. The wheel zooms and a drag pans. */
final class PreviewCanvas extends JComponent {
  private static final long serialVersionUID = 1L;
  private static final double MOST_SCALE = 40;

  private transient Image slice;
  private transient Overlay outlines = new Overlay();
  private Rectangle extent = new Rectangle();

  /** From the fitted picture to the screen. */
  private final AffineTransform zoom = new AffineTransform();

  PreviewCanvas() {
    setPreferredSize(new Dimension(300, 240));
    setToolTipText("The outline that will be used, with the solved region shaded. Scroll to zoom.");
    MouseAdapter mouse =
        new MouseAdapter() {
          private MouseEvent last;

          @Override
          public void mouseWheelMoved(MouseWheelEvent event) {
            double factor = Math.pow(1.3, -event.getPreciseWheelRotation());
            if (factor < 1 || view().getScaleX() < MOST_SCALE) {
              move(factor, event.getX() * (1 - factor), event.getY() * (1 - factor));
            }
          }

          @Override
          public void mousePressed(MouseEvent event) {
            last = event;
          }

          @Override
          public void mouseDragged(MouseEvent event) {
            move(1, event.getX() - last.getX(), event.getY() - last.getY());
            last = event;
          }
        };
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    addMouseWheelListener(mouse);
  }

  private void move(double factor, double x, double y) {
    zoom.preConcatenate(new AffineTransform(factor, 0, 0, factor, x, y));
    if (zoom.getScaleX() <= 1) {
      zoom.setToIdentity();
    }
    repaint();
  }

  /** {@code image} is null when ROIs alone give the objects. */
  void show(ImagePlus image, Overlay newOutlines) {
    boolean pictured = image != null && image.getProcessor() != null;
    slice = pictured ? image.getImage() : null;
    outlines = newOutlines;
    Rectangle all = pictured ? new Rectangle(image.getWidth(), image.getHeight()) : new Rectangle();
    if (!pictured) {
      outlines.forEach(roi -> all.add(roi.getBounds()));
    }
    if (!all.equals(extent)) {
      extent = all;
      zoom.setToIdentity();
    }
    repaint();
  }

  /** From the image's pixels to the screen. */
  private AffineTransform view() {
    double scale = Math.min(getWidth() / extent.getWidth(), getHeight() / extent.getHeight());
    AffineTransform view = new AffineTransform(zoom);
    view.translate(getWidth() / 2.0, getHeight() / 2.0);
    view.scale(scale, scale);
    view.translate(-extent.getCenterX(), -extent.getCenterY());
    return view;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    graphics.setColor(Color.DARK_GRAY);
    graphics.fillRect(0, 0, getWidth(), getHeight());
    if (extent.isEmpty()) {
      return;
    }
    Graphics2D pen = (Graphics2D) graphics.create();
    AffineTransform view = view();
    pen.transform(view);
    pen.drawImage(slice, 0, 0, null);
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setStroke(new BasicStroke((float) (1.5 / view.getScaleX())));
    outlines.forEach(roi -> draw(roi, pen));
    pen.dispose();
  }

  private static void draw(Roi roi, Graphics2D pen) {
    if (roi.getFillColor() != null) {
      pen.setColor(roi.getFillColor());
      pen.fill(shape(roi));
    } else {
      pen.setColor(roi.getStrokeColor() == null ? Roi.getColor() : roi.getStrokeColor());
      pen.draw(shape(roi));
    }
  }

  private static Shape shape(Roi roi) {
    if (roi instanceof ShapeRoi) {
      return AffineTransform.getTranslateInstance(roi.getXBase(), roi.getYBase())
          .createTransformedShape(((ShapeRoi) roi).getShape());
    }
    FloatPolygon points = roi.getFloatPolygon();
    Path2D path = new Path2D.Float();
    path.moveTo(points.xpoints[0], points.ypoints[0]);
    for (int index = 1; index < points.npoints; index++) {
      path.lineTo(points.xpoints[index], points.ypoints[index]);
    }
    if (roi.isArea()) {
      path.closePath();
    } else {
      // ImageJ counts a line's coordinates from a pixel's centre.
      path.transform(AffineTransform.getTranslateInstance(0.5, 0.5));
    }
    return path;
  }
}
