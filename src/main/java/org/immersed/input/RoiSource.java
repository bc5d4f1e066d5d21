package org.immersed.input;

import ij.ImagePlus;
import ij.gui.Line;
import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.immersed.geometry.Geometry;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.input.SegmentationOptions.Kind;
import org.immersed.input.roi.Drawing;
import org.immersed.input.roi.Outline;

/** Objects from area ROIs. A label is the ROI's number in its set, counted from 1. */
final class RoiSource implements ObjectSource {
  private static final int LEAST_MARGIN = 8;
  private static final double FARTHEST = 1e6;

  /** What painting an outline takes. */
  private static final int PIXEL_BYTES = 32;

  private final List<PlacedRoi> areas = new ArrayList<>();
  private final Map<Integer, Roi> lines = new TreeMap<>();
  private final StackAxes axes;
  private final Rectangle canvas;
  private final boolean mask;

  /** {@code image} may be null. */
  RoiSource(List<Roi> rois, ImagePlus image, SegmentationOptions options, Job job) {
    mask = options.kind() == Kind.MASK;
    Map<Integer, Outline> outlines = outlines(rois, options, job.monitor());
    axes = image == null ? ownAxes(rois, options.axes()) : StackAxes.of(image, options.axes());
    canvas = image == null ? around(outlines) : new Rectangle(image.getWidth(), image.getHeight());
    double pixels = (double) canvas.width * canvas.height * axes.slices();
    if (image == null
        && pixels > Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / PIXEL_BYTES)) {
      throw new BadInputException(
          "rois: they span "
              + Math.round(pixels / 1e6)
              + " million pixels, too many for the memory. Pick some with objects.");
    }
    Grid plane = Grid.ofPixels(canvas.width, canvas.height);
    List<String> missed = new ArrayList<>();
    outlines.forEach(
        (number, drawn) -> {
          job.checkCancelled();
          Outline outline = drawn.from(canvas.x, canvas.y);
          PlacedRoi area = new PlacedRoi(rois.get(number - 1), number, outline, image, axes);
          if (area.slice < axes.slices()
              && area.frame < axes.frames()
              && outline.holdsPixel(plane)) {
            areas.add(area);
          } else {
            missed.add(number.toString());
          }
        });
    if (areas.isEmpty() && lines.isEmpty()) {
      throw new BadInputException(
          "rois: no ROI holds a pixel centre of the image. Give the image that they were drawn on.");
    }
    if (!missed.isEmpty()) {
      job.monitor()
          .warn(
              "ROIs that hold no pixel centre of the image are left out: "
                  + Words.list(missed)
                  + ".");
    }
    if (!mask) {
      joinSlices(plane, job);
      warnOfOverlaps(plane, job);
    }
    report(rois, image == null, job.monitor());
  }

  private Map<Integer, Outline> outlines(
      List<Roi> rois, SegmentationOptions options, Monitor monitor) {
    ObjectChoice objects = options.objects();
    Map<Integer, Outline> outlines = new TreeMap<>();
    List<String> skipped = new ArrayList<>();
    for (int number = 1; number <= rois.size(); number++) {
      Roi roi = rois.get(number - 1);
      if (!objects.includes(number)) {
        continue;
      }
      boolean line = options.keepsLines() && roi.isLine() && roi.getLength() > 0;
      if (!line && !Outline.isArea(roi)) {
        skipped.add(Integer.toString(number));
      } else if (isNear(roi.getFloatBounds())) {
        if (line) {
          lines.put(number, roi);
        } else {
          outlines.put(number, Outline.of(roi));
        }
      } else {
        throw new BadInputException(
            "rois: ROI " + number + " reaches beyond a million pixels. Remove it.");
      }
    }
    if (outlines.isEmpty() && lines.isEmpty()) {
      throw new BadInputException(
          skipped.isEmpty()
              ? "objects="
                  + objects
                  + " matches no ROI. They are numbered from 1 to "
                  + rois.size()
                  + "."
              : "rois: lines and points enclose no area. Give a polygon, an oval or a freehand outline.");
    }
    if (!skipped.isEmpty()) {
      monitor.note(
          (options.keepsLines()
                  ? "ROIs that are neither areas nor lines"
                  : "ROIs that are lines, points or text, and no areas,")
              + " are skipped: "
              + Words.list(skipped)
              + ".");
    }
    return outlines;
  }

  /** The bounds of a level or upright line are empty, and no rectangle contains those. */
  private static boolean isNear(Rectangle2D bounds) {
    return Math.min(bounds.getMinX(), bounds.getMinY()) >= -FARTHEST
        && Math.max(bounds.getMaxX(), bounds.getMaxY()) <= FARTHEST;
  }

  /** With no image, only {@code axes} can say what the ROIs' positions mean. */
  private static StackAxes ownAxes(List<Roi> rois, String order) {
    int slices = rois.stream().mapToInt(PlacedRoi::ownSlice).max().orElse(0);
    int frames = rois.stream().mapToInt(PlacedRoi::ownFrame).max().orElse(0);
    // A free slice after the last closes the objects there.
    return StackAxes.of(
        order.contains("z") ? slices + 1 : 1, order.contains("t") ? Math.max(frames, 1) : 1);
  }

  private Rectangle around(Map<Integer, Outline> outlines) {
    Rectangle box =
        Stream.<Rectangle2D>concat(
                outlines.values().stream().map(Outline::bounds),
                lines.values().stream().map(Roi::getFloatBounds))
            .reduce(Rectangle2D::createUnion)
            .get()
            .getBounds();
    int margin = Math.max(LEAST_MARGIN, Math.max(box.width, box.height) / 4);
    box.grow(margin, margin);
    return box;
  }

  /** A ROI continues the one in the slice before that it overlaps most, if no other does more. */
  private void joinSlices(Grid plane, Job job) {
    areas.sort(Comparator.comparingInt(area -> area.slice));
    Map<PlacedRoi, PlacedRoi> heirs = new HashMap<>();
    Map<PlacedRoi, Integer> shares = new HashMap<>();
    for (PlacedRoi area : areas) {
      job.checkCancelled();
      PlacedRoi best = null;
      int most = 0;
      for (int n = 0; n < areas.size() && area.slice > 0; n++) {
        PlacedRoi other = areas.get(n);
        boolean before = other.slice == area.slice - 1 && other.frame == area.frame;
        int shared = before ? area.outline.overlap(other.outline, plane) : 0;
        best = shared > most ? other : best;
        most = Math.max(most, shared);
      }
      if (most > shares.getOrDefault(best, 0)) {
        heirs.put(best, area);
        shares.put(best, most);
      }
    }
    for (PlacedRoi area : areas) {
      if (heirs.containsKey(area)) {
        heirs.get(area).label = area.label;
      }
    }
    if (!heirs.isEmpty()) {
      job.monitor()
          .note(
              "ROIs that overlap in neighbouring slices are one object, with the number of the first.");
    }
  }

  private void warnOfOverlaps(Grid plane, Job job) {
    for (int n = 0; n < areas.size(); n++) {
      job.checkCancelled();
      PlacedRoi area = areas.get(n);
      for (PlacedRoi other : areas.subList(0, n)) {
        if (area.sharesPlaneWith(other) && area.outline.overlap(other.outline, plane) > 0) {
          job.monitor()
              .warn(
                  "Some ROIs overlap, such as "
                      + other.label
                      + " and "
                      + area.label
                      + ". The smaller one gets the shared part; kind=mask joins them all.");
          return;
        }
      }
    }
  }

  private void report(List<Roi> rois, boolean imageless, Monitor monitor) {
    long count = mask ? 1 : areas.stream().mapToInt(area -> area.label).distinct().count();
    count += lines.size();
    monitor.note("ROIs: " + count + (count == 1 ? " object." : " objects."));
    if (imageless) {
      monitor.note(
          "With no image, the grid is "
              + canvas.width
              + " x "
              + canvas.height
              + " pixels around the ROIs.");
      boolean flat = axes.slices() == 1 && axes.frames() == 1;
      if (flat && rois.stream().mapToInt(PlacedRoi::ownSlice).distinct().count() > 1) {
        monitor.note("The ROIs' stack positions are ignored. axes=xyz or axes=xyt uses them.");
      }
    }
  }

  /** ImageJ counts a line's coordinates from a pixel's centre. */
  Map<Integer, List<double[]>> lines(Grid grid) {
    if (!lines.isEmpty() && grid.dimensions() == 3) {
      throw new BadInputException("rois: lines are for 2D images. Pick the areas with objects.");
    }
    Map<Integer, List<double[]>> paths = new TreeMap<>();
    lines.forEach(
        (number, roi) -> {
          FloatPolygon path =
              roi instanceof Line ? ((Line) roi).getFloatPoints() : roi.getFloatPolygon();
          List<double[]> points = new ArrayList<>();
          for (int n = 0; n < path.npoints; n++) {
            double x = grid.centre(0, 0) + (path.xpoints[n] - canvas.x) * grid.spacing(0);
            double y = grid.centre(1, 0) + (path.ypoints[n] - canvas.y) * grid.spacing(1);
            points.add(new double[] {x, y});
          }
          paths.put(number, points);
        });
    return paths;
  }

  StackAxes axes() {
    return axes;
  }

  /** The image's pixels, or with no image a box around the ROIs. */
  Rectangle canvas() {
    return new Rectangle(canvas);
  }

  @Override
  public Map<Integer, String> names() {
    Map<Integer, String> names = new TreeMap<>();
    for (PlacedRoi area : areas) {
      if (!mask && !area.name.isEmpty()) {
        names.putIfAbsent(area.label, area.name);
      }
    }
    return names;
  }

  @Override
  public Geometry geometry(Grid grid, int frame, int firstSlice, boolean[] periodic, Job job) {
    Drawing drawing = new Drawing(grid);
    for (PlacedRoi area : areas) {
      boolean everywhere =
          area.slice == PlacedRoi.EVERY || grid.size(2) == 1 && area.slice == firstSlice;
      if (area.isInFrame(frame) && (everywhere || grid.size(2) > 1)) {
        drawing.add(area.outline, mask ? 1 : area.label, everywhere ? PlacedRoi.EVERY : area.slice);
      }
    }
    return drawing.geometry(periodic, job);
  }
}
