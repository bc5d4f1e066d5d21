package org.immersed.command;

import ij.gui.Roi;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.immersed.geometry.Geometries;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.geometry.Resolution;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.input.Segmentation;
import org.immersed.output.OutlineRois;
import org.immersed.output.Report;
import org.immersed.output.Result;

/** Takes a command through the frames of its input, and says what is doubtful in them. */
public final class Frames {
  private static final int NAMED_LABELS = 5;

  /**
   * Walls that a volume's rows may cross. More make tens of thousands of ROIs, which stall ImageJ.
   */
  private static final int MOST_OVERLAID = 250_000;

  private final Segmentation segmentation;
  private final double refine;
  private final double shift;
  private final Consumer<Supplier<Result>> keeper;
  private final Report report;
  private final Set<Integer> labels = new TreeSet<>();
  private final Set<Integer> thinLabels = new TreeSet<>();
  private int objects;
  private int thinObjects;
  private int framesWithoutWall;

  /** The objects grow by {@code shift} pixels. */
  Frames(
      Segmentation segmentation,
      double refine,
      double shift,
      Report report,
      Consumer<Supplier<Result>> keeper) {
    this.segmentation = segmentation;
    this.refine = refine;
    this.shift = shift;
    this.report = report;
    this.keeper = keeper;
  }

  /** Where each frame's results go. The outlines are added for the command. */
  public Report report() {
    return report;
  }

  /** The labels of the frames so far. */
  public Set<Integer> labels() {
    return Collections.unmodifiableSet(labels);
  }

  /** Works on each frame in turn. Refuses an input that has no pixel in the region at any time. */
  public void forEach(Region region, Job job, Consumer<Frame> work) {
    int count = segmentation.frameCount();
    boolean found = false;
    for (int index = 0; index < count; index++) {
      Job part = count == 1 ? job : partOf(job, index, count);
      Frame frame = read(index, part);
      found |= frame.has(region);
      if (!found && index == count - 1) {
        throw nothingIn(region);
      }
      work.accept(frame);
      addOutlines(frame, report::addOutlines);
      report.finishFrame();
      if (count > 1) {
        keep(report::toResult);
      }
    }
    warn(count, job.monitor());
  }

  /** The first frame of walls that go on to move. {@link #moved} adds their outlines. */
  public Frame start(Region region, Job job) {
    Frame frame = read(0, job);
    if (!frame.has(region)) {
      throw nothingIn(region);
    }
    warn(1, job.monitor());
    return frame;
  }

  /** Moving walls at the time of the report's next frame, whose outlines they become. */
  public Frame moved(Geometry pixels, Geometry geometry, Job job) {
    double time = report.layout().time(report.finishedFrames());
    Frame frame = new Frame(time, pixels, geometry, segmentation.names(), job);
    addOutlines(frame, report::addOutlines);
    return frame;
  }

  /** The walls for a command whose frames are its own: those of the input's first frame. */
  public Frame first(Region region, Job job) {
    Frame frame = start(region, job);
    if (segmentation.frameCount() > 1) {
      job.monitor()
          .warn(
              "The walls do not move in this command, so only the first of the segmentation's "
                  + segmentation.frameCount()
                  + " frames is used.");
    }
    addOutlines(frame, report::addFixedOutlines);
    return frame;
  }

  /** The input's first frame, which may be empty, for a command that moves the objects itself. */
  public Frame start(Job job) {
    Frame frame = read(0, job);
    warnOfLaterFrames(job);
    framesWithoutWall = 0;
    warn(1, job.monitor());
    return frame;
  }

  /** For a command that moves the objects itself. */
  public void warnOfLaterFrames(Job job) {
    if (segmentation.frameCount() > 1) {
      job.monitor()
          .warn(
              "The objects move as this command computes, so only the first of the segmentation's "
                  + segmentation.frameCount()
                  + " frames is used.");
    }
  }

  /** Says how to make a result of the finished frames, should the run end early. */
  public void keep(Supplier<Result> finished) {
    keeper.accept(finished);
  }

  /** A frame of the input, counted from 0. */
  public Frame read(int index, Job job) {
    job.progress("Finding the walls", 0);
    Geometry pixels = segmentation.geometry(index, job);
    Geometry geometry =
        Geometries.refined(
            Geometries.shifted(pixels, shift * pixels.grid().minSpacing(), job), refine, job);
    int[] present = pixels.objects();
    Arrays.stream(present).forEach(labels::add);
    // A finer grid cannot show more than the pixels do, and a coarser one may lose whole objects.
    Geometry coarser = refine < 1 ? geometry : pixels;
    Set<Integer> thin = Arrays.stream(present).boxed().collect(Collectors.toSet());
    Arrays.stream(coarser.objects()).forEach(thin::remove);
    Arrays.stream(Resolution.underResolved(coarser, job)).forEach(thin::add);
    objects += present.length;
    thinObjects += thin.size();
    thinLabels.addAll(thin);
    Frame frame =
        new Frame(report.layout().time(index), pixels, geometry, segmentation.names(), job);
    framesWithoutWall +=
        geometry.objects().length + (frame.has(Region.OUTSIDE) ? 1 : 0) < 2 ? 1 : 0;
    return frame;
  }

  private void addOutlines(Frame frame, ObjIntConsumer<List<Roi>> overlay) {
    if (!report.keepsStacks()) {
      return;
    }
    Grid grid = segmentation.grid();
    OutlineRois rois = new OutlineRois(grid);
    if (grid.dimensions() == 2) {
      overlay.accept(rois.lines(frame.outlines(), frame.geometry().objects()), 0);
      return;
    }
    if (wallsAlongRows(frame.pixels()) > MOST_OVERLAID) {
      frame
          .job()
          .monitor()
          .note("The walls are too many to draw as an overlay, so the stacks have none.");
      return;
    }
    List<List<Roi>> slices = rois.linesBySlice(frame.pixels(), frame.job());
    for (int slice = 0; slice < slices.size(); slice++) {
      overlay.accept(slices.get(slice), slice);
    }
  }

  /** Counts up to just past the limit. */
  private static int wallsAlongRows(Geometry pixels) {
    int count = 0;
    for (int cell = 1; cell < pixels.grid().cellCount() && count <= MOST_OVERLAID; cell++) {
      count += pixels.label(cell) == pixels.label(cell - 1) ? 0 : 1;
    }
    return count;
  }

  private BadInputException nothingIn(Region region) {
    if (region == Region.OUTSIDE) {
      return new BadInputException(
          "The objects fill the image, so nothing lies outside them. Choose the objects' values"
              + " with objects, or set region=inside.");
    }
    return new BadInputException(
        labels.isEmpty()
            ? "The image has no objects. Check objects, threshold and channel."
            : "The grid is so coarse that it has no objects. Raise refine.");
  }

  private void warn(int count, Monitor monitor) {
    if (thinObjects > 0) {
      monitor.warn(
          thinObjects
              + (thinObjects == 1 ? " under-resolved object of " : " under-resolved objects of ")
              + objects
              + (count > 1 ? " in all frames" : "")
              + (thinLabels.size() == 1 ? " (label " : " (labels ")
              + thinLabels.stream()
                  .limit(NAMED_LABELS)
                  .map(String::valueOf)
                  .collect(Collectors.joining(", "))
              + (thinLabels.size() > NAMED_LABELS ? " and more" : "")
              + "): results are rough where parts are one cell thick or joined only at a corner.");
    }
    if (framesWithoutWall > 0) {
      monitor.warn(
          (count > 1 ? "In " + framesWithoutWall + " of " + count + " frames there" : "There")
              + " is no wall: the image is empty, or one object fills it.");
    }
  }

  /** A job whose progress is that of one frame among several. */
  private static Job partOf(Job job, int index, int count) {
    Monitor whole = job.monitor();
    return new Job(
        job.threads(),
        new Monitor() {
          @Override
          public void progress(String stage, double fraction) {
            whole.progress("Frame " + (index + 1) + " of " + count, (index + fraction) / count);
          }

          @Override
          public void note(String message) {
            whole.note(message);
          }

          @Override
          public void warn(String message) {
            whole.warn(message);
          }

          @Override
          public boolean isCancelled() {
            return whole.isCancelled();
          }
        });
  }
}
