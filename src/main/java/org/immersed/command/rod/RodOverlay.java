package org.immersed.command.rod;

import ij.gui.Overlay;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.awt.Color;
import org.immersed.grid.Grid;
import org.immersed.input.Tracing;
import org.immersed.rod.CentreLine;
import org.immersed.rod.Trace;

/** Traced rods seen along z, for the dialog's preview. */
final class RodOverlay {
  private RodOverlay() {}

  static Overlay of(Tracing tracing) {
    Grid pixels = tracing.pixels(tracing.box(""), tracing.radius());
    Overlay overlay = new Overlay();
    for (Trace trace : tracing.traces().values()) {
      CentreLine line = trace.line();
      FloatPolygon corners = new FloatPolygon();
      for (int point = 0; point <= line.segments(); point++) {
        corners.addPoint(
            pixels.positionOf(0, line.get(point, 0)), pixels.positionOf(1, line.get(point, 1)));
      }
      Roi roi = new PolygonRoi(corners, Roi.POLYLINE);
      roi.setStrokeColor(Color.YELLOW);
      overlay.add(roi);
    }
    return overlay;
  }
}
