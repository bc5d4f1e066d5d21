package org.immersed.input;

import ij.ImagePlus;
import ij.gui.Line;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.process.FloatPolygon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.rod.CentreLine;
import org.immersed.rod.Trace;
import org.immersed.rod.TubeTracer;

/** Filaments in calibrated coordinates, from tubes in an image, from ROIs or from a trace. */
public final class Tracing {
  /** A line is a ring if its ends are no farther apart than so many of its mean steps. */
  private static final double CLOSING_STEPS = 1.5;

  /** The steps between clicks are long, so the ends of a drawn line must also touch. */
  private static final double CLOSING_PIXELS = 3;

  private static final int LEAST_RING_POINTS = 6;

  private final Map<Integer, Trace> traces = new TreeMap<>();
  private final Map<Integer, String> names = new TreeMap<>();
  private final LengthUnit unit;

  /** Null without an image. */
  private final Grid image;

  /** NaN if neither an image nor the user gives one. */
  private final double pixel;

  private Tracing(Grid image, LengthUnit unit, double pixel) {
    this.image = image;
    this.unit = unit;
    this.pixel = pixel;
  }

  /** The tubes of a segmentation's first frame. */
  public static Tracing ofTubes(Segmentation segmentation, Job job) {
    Grid grid = segmentation.grid();
    Tracing tracing = new Tracing(grid, segmentation.unit(), grid.minSpacing());
    if (segmentation.frameCount() > 1) {
      job.monitor().warn("The rods start from the image, so only the first frame is used.");
    }
    job.progress("Tracing the tubes", 0);
    tracing.traces.putAll(TubeTracer.trace(segmentation.geometry(0, job), job));
    tracing.names.putAll(segmentation.names());
    return tracing;
  }

  /** An SWC file or a table, whose coordinates are calibrated already. The image may be null. */
  public static Tracing ofFile(
      String key, String file, ImagePlus image, SegmentationOptions options, Job job) {
    Scale scale = scale(image, options, job);
    boolean sized = image != null || options.pixel().length > 0;
    Grid grid = grid(image, options, scale);
    Tracing tracing =
        new Tracing(
            image == null ? null : grid, scale.unit(), sized ? grid.minSpacing() : Double.NaN);
    TraceFile.read(key, file)
        .forEach(
            (label, points) -> {
              if (options.objects().includes(label)) {
                tracing.add(label, points, false, Double.POSITIVE_INFINITY, job);
              }
            });
    return tracing.checked(key);
  }

  /** Lines, and the outlines of areas as rings, each in its own slice. The image may be null. */
  public static Tracing ofRois(ImagePlus image, SegmentationOptions options, Job job) {
    List<Roi> rois = RoiFiles.read(options.rois(), image);
    Scale scale = scale(image, options, job);
    Grid grid = grid(image, options, scale);
    Tracing tracing = new Tracing(image == null ? null : grid, scale.unit(), grid.minSpacing());
    for (int label = 1; label <= rois.size(); label++) {
      Roi roi = rois.get(label - 1);
      if (roi.getType() == Roi.POINT || roi.getType() == Roi.COMPOSITE) {
        job.monitor().note("ROI " + label + " is skipped, because it is not one line.");
      } else if (options.objects().includes(label)) {
        tracing.add(label, points(roi, grid), roi.isArea(), CLOSING_PIXELS * grid.spacing(0), job);
        if (roi.getName() != null) {
          tracing.names.put(label, roi.getName());
        }
      }
    }
    return tracing.checked("rois");
  }

  private static Scale scale(ImagePlus image, SegmentationOptions options, Job job) {
    Calibration own = image == null ? new Calibration() : image.getCalibration();
    StackAxes axes = image == null ? StackAxes.of(1, 1) : StackAxes.of(image, options.axes());
    return new Scale(own, options, axes, job.monitor());
  }

  private static Grid grid(ImagePlus image, SegmentationOptions options, Scale scale) {
    return image == null
        ? scale.grid(1, 1, 1)
        : scale.grid(
            image.getWidth(), image.getHeight(), StackAxes.of(image, options.axes()).slices());
  }

  private static List<double[]> points(Roi roi, Grid grid) {
    FloatPolygon corners =
        roi instanceof Line ? ((Line) roi).getFloatPoints() : roi.getFloatPolygon();
    int slice = PlacedRoi.ownSlice(roi);
    boolean placed = slice > 0 && slice <= grid.size(2);
    double z = placed ? grid.centre(2, slice - 1) : grid.origin(2) + grid.length(2) / 2;
    // A line's whole coordinates are pixel centres, and an area's are pixel corners.
    double shift = roi.isArea() ? 0 : 0.5;
    double stroke = roi.isArea() ? 0 : roi.getStrokeWidth();
    List<double[]> points = new ArrayList<>();
    for (int at = 0; at < corners.npoints; at++) {
      points.add(
          new double[] {
            grid.origin(0) + (corners.xpoints[at] + shift) * grid.spacing(0),
            grid.origin(1) + (corners.ypoints[at] + shift) * grid.spacing(1),
            z,
            stroke > 1 ? stroke * grid.spacing(0) / 2 : Double.NaN
          });
    }
    return points;
  }

  private void add(int label, List<double[]> given, boolean outline, double widestGap, Job job) {
    List<double[]> points = new ArrayList<>();
    for (double[] point : given) {
      double[] place = Arrays.copyOf(point, 3);
      if (points.isEmpty() || !Arrays.equals(place, points.get(points.size() - 1))) {
        points.add(place);
      }
    }
    double length = line(points, false).length();
    if (!(length > 1e-15 && length < 1e15)) {
      throw new BadInputException(
          "Rod " + label + " has no usable length. Give at least two different points.");
    }
    double gap = line(points, true).length() - length;
    boolean repeated = gap < 1e-6 * length;
    boolean near = gap < Math.min(widestGap, CLOSING_STEPS * length / points.size());
    if (repeated) {
      points.remove(points.size() - 1);
    }
    boolean closed = outline || repeated || near && points.size() >= LEAST_RING_POINTS;
    if (closed && !outline && !repeated) {
      job.monitor().note("Rod " + label + " is closed into a ring, because its ends nearly meet.");
    }
    double[] radii = given.stream().mapToDouble(point -> point[3]).sorted().toArray();
    double radius = radii[radii.length / 2];
    traces.put(
        label,
        new Trace(line(points, closed && points.size() > 2), radius > 0 ? radius : Double.NaN));
  }

  private static CentreLine line(List<double[]> points, boolean closed) {
    return new CentreLine(points.toArray(new double[0][]), closed);
  }

  private Tracing checked(String key) {
    if (traces.isEmpty()) {
      throw new BadInputException(key + ": there is no line to make a rod of. Check objects.");
    }
    return this;
  }

  /** By label, ascending. */
  public Map<Integer, Trace> traces() {
    return Collections.unmodifiableMap(traces);
  }

  public Map<Integer, String> names() {
    return Collections.unmodifiableMap(names);
  }

  public LengthUnit unit() {
    return unit;
  }

  public double length() {
    return traces.values().stream().mapToDouble(trace -> trace.line().length()).sum();
  }

  /** The median of the known radii; else a hundredth of a rod's length, and at least a pixel. */
  public double radius() {
    double[] radii =
        traces.values().stream()
            .mapToDouble(Trace::radius)
            .filter(each -> each > 0)
            .sorted()
            .toArray();
    double guess = length() / traces.size() / 100;
    return radii.length > 0 ? radii[radii.length / 2] : pixel > guess ? pixel : guess;
  }

  /** The least size of a pixel; without an image or the key {@code pixel}, the rods' width. */
  public double pixel(double width) {
    return Double.isNaN(pixel) ? width : pixel;
  }

  /** The middle of the image, or else of the rods. */
  public double[] centre() {
    double[] centre = new double[3];
    Arrays.setAll(
        centre,
        axis ->
            image == null
                ? (bound(axis, false) + bound(axis, true)) / 2
                : image.origin(axis) + image.length(axis) / 2);
    return centre;
  }

  /**
   * The user's one or three lengths; else the image, with room round the rods where it has none.
   */
  public double[] box(String text) {
    String example = "one length, or one for each of x, y and z, all above 0";
    double[] given = Words.numbers("box", text, 3, example);
    if (given.length == 2 || Arrays.stream(given).anyMatch(length -> length <= 0)) {
      throw Words.unreadable("box", text, example);
    }
    double[] box = new double[3];
    Arrays.setAll(box, axis -> bound(axis, true) - bound(axis, false));
    double room = Arrays.stream(box).max().orElse(0);
    for (int axis = 0; axis < 3; axis++) {
      boolean imaged = image != null && axis < image.dimensions();
      double own = imaged ? image.length(axis) : box[axis] + room;
      box[axis] = given.length > 0 ? given[axis % given.length] : own;
      double reach =
          Math.max(bound(axis, true) - centre()[axis], centre()[axis] - bound(axis, false));
      if (reach > 0.51 * box[axis]) {
        throw new BadInputException(
            "The rods reach out of the "
                + (given.length > 0 ? "box" : "image")
                + " along "
                + "xyz".charAt(axis)
                + ". Give a larger box, or check that a trace is in the image's unit.");
      }
    }
    return box;
  }

  private double bound(int axis, boolean high) {
    return traces.values().stream()
        .mapToDouble(trace -> trace.line().bound(axis, high))
        .reduce(high ? Math::max : Math::min)
        .orElse(0);
  }

  /** The pixels of the results: the image's, or else cubes that fill the box. */
  public Grid pixels(double[] box, double width) {
    if (image != null) {
      return image;
    }
    double side = pixel(width);
    int[] size = new int[3];
    double[] origin = centre();
    Arrays.setAll(size, axis -> (int) Math.max(2, Math.round(box[axis] / side)));
    Arrays.setAll(origin, axis -> origin[axis] - size[axis] * side / 2);
    return new Grid(size, new double[] {side, side, side}, origin);
  }

  /** What values are read against. The fluid has three axes, also round a 2D image. */
  public ValueContext context(Grid pixels, Job job) {
    int[] size = {pixels.size(0), pixels.size(1), pixels.size(2)};
    double[] spacing = {pixels.spacing(0), pixels.spacing(1), pixels.spacing(2)};
    double[] origin = {pixels.origin(0), pixels.origin(1), pixels.origin(2)};
    return new ValueContext(new Grid(size, spacing, origin), unit, "", 1, job);
  }
}
