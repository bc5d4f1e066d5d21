package org.immersed.command;

import ij.gui.Roi;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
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
import org.immersed.output.Layout;
import org.immersed.output.OutlineRois;
import org.immersed.output.Report;
import org.immersed.output.Result;

/** Takes a steady command through the frames of its input, and says what is doubtful in them. */
public final class Frames {
  private static final int NAMED_LABELS = 5;

  private final Segmentation segmentation;
  private final double refine;
  private final Consumer<Supplier<Result>> keeper;
  private final Report report;
  private final Set<Integer> labels = new TreeSet<>();
  private final Set<Integer> thinLabels = new TreeSet<>();
  private int objects;
  private int thinObjects;
  private int framesWithoutWall;

  Frames(Segmentation segmentation, double refine, Consumer<Supplier<Result>> keeper) {
    this.segmentation = segmentation;
    this.refine = refine;
    this.keeper = keeper;
    report =
        new Report(
            new Layout(
                segmentation.grid(),
                segmentation.unit().name(),
                segmentation.frameCount(),
                segmentation.frameInterval(),
                "s"));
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
      addOutlines(frame, part);
      report.finishFrame();
      if (count > 1) {
        keeper.accept(report::toResult);
      }
    }
    warn(job.monitor());
  }

  private Frame read(int index, Job job) {
    job.progress("Finding the walls", 0);
    Geometry pixels = segmentation.geometry(index, job);
    Geometry geometry = Geometries.refined(pixels, refine, job);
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

  private void addOutlines(Frame frame, Job job) {
    Grid grid = segmentation.grid();
    OutlineRois rois = new OutlineRois(grid);
    if (grid.dimensions() == 2) {
      report.addOutlines(rois.lines(frame.outlines(), frame.geometry().objects()), 0);
      return;
    }
    List<List<Roi>> slices = rois.linesBySlice(frame.pixels(), job);
    for (int slice = 0; slice < slices.size(); slice++) {
      report.addOutlines(slices.get(slice), slice);
    }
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

  private void warn(Monitor monitor) {
    int count = segmentation.frameCount();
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
