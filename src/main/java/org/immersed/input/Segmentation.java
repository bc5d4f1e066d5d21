package org.immersed.input;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.process.ByteProcessor;
import java.awt.Rectangle;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Mesh;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/**
 * The objects of an image or of ROIs, with their calibration. Reading checks the input and
 * allocates nothing large; each frame's geometry is made when asked for. The image is never
 * changed.
 */
public final class Segmentation {
  private final SegmentationOptions options;
  private final Scale scale;
  private final Grid grid;
  private final int frames;
  private final ObjectSource source;

  private Segmentation(ImagePlus image, SegmentationOptions options, Job job) {
    this.options = options;
    List<Roi> rois = options.usesRois() ? RoiFiles.read(options.rois(), image) : null;
    RoiSource drawn = rois == null ? null : new RoiSource(rois, image, options, job);
    StackAxes axes = drawn == null ? StackAxes.of(image, options.axes()) : drawn.axes();
    Calibration own = image == null ? new Calibration() : image.getCalibration().copy();
    Rectangle canvas =
        drawn == null ? new Rectangle(image.getWidth(), image.getHeight()) : drawn.canvas();
    own.xOrigin -= canvas.x;
    own.yOrigin -= canvas.y;
    scale = new Scale(own, options, axes, job.monitor());
    grid = scale.grid(canvas.width, canvas.height, axes.slices());
    frames = axes.frames();
    source = drawn == null ? PixelKinds.source(image, axes, options, job) : drawn;
  }

  private Segmentation(MeshSource mesh, SegmentationOptions options, Job job) {
    this.options = options;
    scale = new Scale(mesh.calibration, options, StackAxes.of(mesh.size[2], 1), job.monitor());
    grid = scale.grid(mesh.size[0], mesh.size[1], mesh.size[2]);
    frames = 1;
    source = mesh;
  }

  /** An empty 2D image with the pixels of a grid whose origin is 0. */
  public static Segmentation blank(Grid grid, String unit) {
    ImagePlus image = new ImagePlus("", new ByteProcessor(grid.size(0), grid.size(1)));
    image.getCalibration().setUnit(unit);
    image.getCalibration().pixelWidth = grid.spacing(0);
    image.getCalibration().pixelHeight = grid.spacing(1);
    return read(image, SegmentationOptions.DEFAULT, Job.SERIAL);
  }

  /** The objects of an STL or PLY file, on a grid round them. */
  public static Segmentation ofMesh(String file, SegmentationOptions options, Job job) {
    options.check();
    if (options.usesRois()) {
      throw new BadInputException("A mesh has its own objects. Leave out rois.");
    }
    // For a mesh the unit pixel means no unit, and not that a voxel is 1 wide.
    SegmentationOptions own = options.unit() == LengthUnit.PIXEL ? options.withUnit("") : options;
    return new Segmentation(new MeshSource(file, own, job.monitor()), own, job);
  }

  /**
   * Tells {@code job}'s monitor how the image was understood. With ROIs the image gives only the
   * size and the calibration, and may be null.
   */
  public static Segmentation read(ImagePlus image, SegmentationOptions options, Job job) {
    options.check();
    if (image == null && !options.usesRois()) {
      throw new BadInputException("There is no image. Open one, or give input or rois.");
    }
    return new Segmentation(image, options, job);
  }

  /** The pixels, in calibrated lengths; 2D if there is one slice. */
  public Grid grid() {
    return grid;
  }

  public LengthUnit unit() {
    return scale.unit();
  }

  /** A new calibration for results. A time-lapse's has its frame interval, in seconds. */
  public Calibration calibration() {
    Calibration calibration = scale.calibration();
    calibration.frameInterval = frames > 1 ? frameInterval() : 0;
    return calibration;
  }

  public int frameCount() {
    return frames;
  }

  /** In seconds; 1 if the image has none. */
  public double frameInterval() {
    return scale.interval();
  }

  /** The names of ROIs, or the codes of colours, by label. Empty for other inputs. */
  public Map<Integer, String> names() {
    return Collections.unmodifiableMap(source.names());
  }

  /** The points {x, y} of line ROIs by their numbers, if the options keep lines. */
  public Map<Integer, List<double[]>> lines() {
    return source instanceof RoiSource ? ((RoiSource) source).lines(grid) : Collections.emptyMap();
  }

  /** Empty unless the input is a mesh. */
  public List<Mesh> meshes() {
    return source.meshes();
  }

  /** False for masks and labels, which say only which side each pixel centre is on. */
  public boolean isSubPixel() {
    return source.isSubPixel();
  }

  /** What {@link Values} and {@link Conditions} read against. */
  public ValueContext context(Job job) {
    return new ValueContext(grid, unit(), options.axes(), frameInterval(), job);
  }

  /** The objects of a frame, counted from 0. Nothing is cached. */
  public Geometry geometry(int frame, Job job) {
    return source.geometry(grid, frame, 0, options.periodic(), job);
  }

  /** The objects of one slice, counted from 0, as if it were a 2D image: for a preview. */
  public Geometry slice(int frame, int slice, Job job) {
    boolean[] periodic = options.periodic();
    periodic[2] = false;
    return source.geometry(scale.grid(grid.size(0), grid.size(1), 1), frame, slice, periodic, job);
  }
}
