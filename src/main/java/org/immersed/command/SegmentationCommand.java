package org.immersed.command;

import ij.ImagePlus;
import ij.gui.Overlay;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.immersed.command.option.ImageRef;
import org.immersed.command.option.Key;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.input.LengthUnit;
import org.immersed.input.Segmentation;
import org.immersed.input.SegmentationOptions;
import org.immersed.input.mesh.MeshFile;
import org.immersed.output.Layout;
import org.immersed.output.OutlineRois;
import org.immersed.output.Report;
import org.immersed.output.Storage;
import org.scijava.plugin.Parameter;

/** A command that takes its objects from an image or from ROIs, and the keys that say how. */
public abstract class SegmentationCommand extends ImmersedCommand {
  @Parameter(
      persist = false,
      required = false,
      label = "Segmentation",
      description =
          "A file, a folder of slices, an open image's title, or an STL or PLY mesh. With rois it gives only the size"
              + " and the calibration, and may be left out.")
  @Key(main = true)
  private ImageRef input;

  @Parameter(
      persist = false,
      required = false,
      label = "Object values",
      description =
          "The pixel values that are objects, such as 0 or 1,4-7. By default every value but 0,"
              + " whatever the LUT.")
  @Key(main = true)
  private String objects = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Kind of image",
      choices = {"auto", "mask", "labels", "probability", "grey", "distance"},
      description =
          "What the pixel values mean. A grey image needs a threshold; a distance is signed,"
              + " calibrated and negative inside.")
  private String kind = "auto";

  @Parameter(
      persist = false,
      required = false,
      label = "Threshold",
      description =
          "For a grey image or a probability map: the objects' least value, or their range, such"
              + " as 0..90.")
  private String threshold = "";

  @Parameter(
      persist = false,
      required = false,
      label = "ROIs",
      description =
          "Take the objects from a .roi or .zip file, or from selection, overlay or manager.")
  @Key(path = Key.Path.FILE)
  private String rois = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Channel",
      min = "1",
      description = "The channel to read, counted from 1, if the image has several.")
  private Integer channel;

  @Parameter(
      persist = false,
      required = false,
      label = "Axis order",
      description = "The true order of the axes when the file's is wrong, such as xyt or xyzt.")
  private String axes = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Pixel size",
      description = "Overrides the calibration: one size, or one for each axis, as in 0.2,0.2,1.")
  @Key(unit = "{length}")
  private String pixel = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Length unit",
      description = "Overrides the calibration's unit: nm, um, mm, cm, m, inch or pixel.")
  private String unit = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Grid cells per pixel",
      min = "0.01",
      max = "64",
      description =
          "Along each axis. Above 1 is more accurate; below 1 is faster and needs less memory."
              + " Stacks come back on the input's pixels.")
  private double refine = 1;

  private Variation variation = Variation.NONE;
  private Report latestReport;

  /** Which of x, y and z wrap round, so that outlines are smooth across those edges. */
  protected boolean[] periodicAxes() {
    return new boolean[3];
  }

  /** Whether line ROIs are objects too. */
  protected boolean takesLines() {
    return false;
  }

  /** About the largest share of a frame's pixels that is worked on. */
  protected double solvedShare(Segmentation segmentation, Job job) {
    return 1;
  }

  /** Reads and checks the input, which allocates nothing large. */
  protected final Segmentation segmentation(Job job) {
    SegmentationOptions how = reading();
    return isMesh()
        ? Segmentation.ofMesh(input.toString(), how, job)
        : Segmentation.read(image(), how, job);
  }

  /** What the keys say of the input. */
  protected final SegmentationOptions reading() {
    return SegmentationOptions.DEFAULT
        .withKind(kind)
        .withThreshold(threshold)
        .withObjects(objects)
        .withRois(rois)
        .withChannel(channel == null ? "" : channel.toString())
        .withAxes(axes)
        .withPixel(pixel)
        .withUnit(unit)
        .withPeriodic(periodicAxes())
        .withLines(takesLines());
  }

  private boolean isMesh() {
    return input != null && MeshFile.isNamedAsOne(input.toString());
  }

  /** The input, or null if there is none or it is a mesh. */
  protected ImagePlus image() {
    return input == null || isMesh() ? null : input.open();
  }

  /**
   * The frames to work through, once it is clear that the heap can hold the job.
   *
   * @param channels how many 32-bit values the results keep for each pixel of each frame
   * @param workingBytes the memory that the work on one frame takes, if all of a grid is solved
   */
  protected final Frames frames(
      Segmentation segmentation, int channels, ToDoubleFunction<Grid> workingBytes, Job job) {
    return frames(
        segmentation,
        segmentation.frameCount(),
        segmentation.frameInterval(),
        channels,
        workingBytes,
        job);
  }

  /** As above, for stacks whose frames are not those of the input. */
  protected final Frames frames(
      Segmentation segmentation,
      int count,
      double interval,
      int channels,
      ToDoubleFunction<Grid> workingBytes,
      Job job) {
    Report report =
        report(
            segmentation.grid(),
            segmentation.unit(),
            count,
            interval,
            channels,
            workingBytes,
            () -> solvedShare(segmentation, job),
            job);
    return new Frames(
        segmentation,
        cellsPerPixel(),
        variation.shift(),
        report,
        variation.isNone() ? this::keepIfStopped : part -> {});
  }

  /** As {@link #frames}, for results on pixels that need be no segmentation's. */
  protected final Report report(
      Grid pixels,
      LengthUnit length,
      int count,
      double interval,
      int channels,
      ToDoubleFunction<Grid> workingBytes,
      DoubleSupplier share,
      Job job) {
    double cellsPerPixel = cellsPerPixel();
    MemoryNeed need =
        new MemoryNeed(pixels, variation.isNone() ? (double) count * channels : 0, workingBytes);
    awaitMemory(need.bytes(cellsPerPixel) + (image() == null ? 0 : image().getSizeInBytes()));
    Storage storage = variation.isNone() ? Storage.MEMORY : Storage.NOWHERE;
    // Looking at the objects takes time and memory, so it waits until it can make a difference.
    if (!need.fits(cellsPerPixel)
        && need.withoutStacks().withWorkOn(0).fits(MemoryNeed.LEAST_REFINE)) {
      need = need.withWorkOn(share.getAsDouble());
    }
    if (!need.fits(cellsPerPixel)) {
      need.withoutStacks().require(cellsPerPixel);
      storage = Storage.onDiskOf(scratchFolder(), need.stackBytes());
      job.monitor()
          .note("The stacks do not fit in memory, so they stay on disk as virtual stacks.");
    }
    Layout layout = new Layout(pixels, length.name(), count, interval, "s");
    latestReport = new Report(layout, storage);
    return latestReport;
  }

  /** That of the last {@link #frames}, once; then null. */
  final Report takeReport() {
    Report report = latestReport;
    latestReport = null;
    return report;
  }

  /** Along each axis, in the present run. */
  protected final double cellsPerPixel() {
    return refine * variation.factor();
  }

  /** How the present run differs from the user's keys. */
  protected final Variation variation() {
    return variation;
  }

  final void vary(Variation other) {
    variation = other;
  }

  @Override
  public Overlay preview(Job job) {
    Segmentation segmentation = segmentation(job);
    int slices = segmentation.grid().size(2);
    ImagePlus image = image();
    int plane = image == null ? 0 : image.getCurrentSlice() - 1;
    int planes = slices * segmentation.frameCount();
    int shown =
        image == null ? slices / 2 : plane / Math.max(1, image.getStackSize() / planes) % planes;
    Geometry slice = segmentation.slice(shown / slices, shown % slices, job);
    return new OutlineRois(slice.grid()).preview(slice, region(), job);
  }

  /** What the command works on, and the preview shades. */
  protected Region region() {
    return Region.INSIDE;
  }

  @Override
  public final String lengthUnit() {
    ImagePlus image = unit.isEmpty() ? image() : null;
    return LengthUnit.named(image == null ? unit : image.getCalibration().getXUnit()).name();
  }
}
