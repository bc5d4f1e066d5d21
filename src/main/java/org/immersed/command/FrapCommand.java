package org.immersed.command;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.immersed.command.option.ImageRef;
import org.immersed.command.option.Key;
import org.immersed.command.option.Reworded;
import org.immersed.diffusion.frap.Movie;
import org.immersed.diffusion.frap.Recovery;
import org.immersed.elliptic.report.Resampling;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.Field;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.input.Images;
import org.immersed.input.Segmentation;
import org.immersed.input.TimeLapse;
import org.immersed.output.Decimals;
import org.immersed.output.Result;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Fits a diffusivity and a mobile fraction to a photobleaching movie, in the compartment's shape.
 */
@Plugin(
    type = Command.class,
    headless = true,
    name = "frap",
    label = "Fit FRAP in Cell Shape...",
    description =
        "Fits the diffusivity and the mobile fraction to a photobleaching movie, by simulating diffusion inside the segmented compartment.")
@Reworded(
    @Reworded.As(
        key = "input",
        label = "Compartment",
        description =
            "The mask or labels of where the molecules can move: a file or an open image's title. With rois it may be left out."))
public final class FrapCommand extends CheckedCommand {
  /** A lesser share of a level is no contrast, and no fading. */
  private static final double LEAST_SHARE = 0.03;

  @Parameter(
      persist = false,
      label = "Movie",
      description =
          "The recorded time-lapse, best with a few frames before the bleach: a file, a folder or an open image's title.")
  @Key(main = true)
  private ImageRef movie;

  @Parameter(
      persist = false,
      required = false,
      label = "Frame interval",
      min = "1e-12",
      description = "By default the movie's own.")
  @Key(main = true, unit = "s")
  private Double frame_interval;

  @Parameter(
      persist = false,
      required = false,
      label = "First frame after the bleach",
      min = "1",
      description =
          "Counted from 1. By default the one in which the total suddenly drops, or the first if none does.")
  @Key(main = true)
  private Integer bleach_frame;

  @Parameter(
      persist = false,
      required = false,
      label = "Background",
      description =
          "The pixel value of no fluorescence. By default the level outside the compartment, if that is darker and does not fade, else 0.")
  @Key(main = true)
  private Double background;

  @Parameter(
      persist = false,
      required = false,
      label = "Movie's channel",
      min = "1",
      description =
          "The channel of the movie that was bleached, counted from 1, if it has several.")
  private Integer signal;

  @Override
  protected List<String> ownFiles() {
    return Arrays.asList("fitted.tif", "residual.tif", "recovery.png");
  }

  @Override
  protected List<String> headlines() {
    return Arrays.asList("diffusivity", "mobile_fraction");
  }

  /** The movie stands in for a missing input, and lends its calibration to one that has none. */
  @Override
  protected ImagePlus image() {
    ImagePlus own = super.image();
    if (movie == null) {
      return own;
    }
    ImagePlus film = movie.open();
    boolean drawn = !options().get("rois").text().isEmpty();
    if (drawn
        && (own == null
            || own.getStackSize() == film.getStackSize()
                && own.getTitle().equals(film.getTitle()))) {
      return Images.firstFrameOf(own == null ? film : own);
    }
    return own == null ? null : Images.calibratedLike(own, film);
  }

  @Override
  protected Result solve(Job job) {
    Segmentation segmentation = segmentation(job);
    TimeLapse film =
        new TimeLapse("movie", movie.open(), signal, "signal", segmentation.context(job));
    double interval = interval(film, job.monitor());
    Frames frames =
        frames(segmentation, film.frameCount(), interval, 2, Recovery::bytesNeeded, job);
    Frame frame = frames.first(Region.INSIDE, job);
    double offset = background != null ? background : background(film, frame.pixels(), job);
    Movie onGrid =
        new Movie() {
          @Override
          public int frameCount() {
            return film.frameCount();
          }

          @Override
          public double interval() {
            return interval;
          }

          @Override
          public Field frame(int index) {
            return Resampling.onto(frame.geometry(), film.frame(index, job), frame.pixels(), job);
          }
        };
    Recovery recovery =
        new Recovery(
            frame.geometry(),
            segmentation.grid().minSpacing(),
            onGrid,
            offset,
            bleach_frame == null ? -1 : bleach_frame - 1,
            job);
    return new FrapResults(frames.report(), frame, recovery).toResult(film, offset, job.monitor());
  }

  private double interval(TimeLapse film, Monitor monitor) {
    if (frame_interval == null && Double.isNaN(film.interval())) {
      monitor.warn(
          "The movie has no frame interval, so frames are taken to be 1 s apart. The diffusivity depends on it: give frame_interval.");
      return 1;
    }
    return frame_interval == null ? film.interval() : frame_interval;
  }

  /** The median outside, unless that is bright or fades, and so is fluorescence itself. */
  private static double background(TimeLapse film, Geometry pixels, Job job) {
    Field first = film.frame(0, job);
    double outside = median(first, pixels, Region.OUTSIDE);
    double contrast = median(first, pixels, Region.INSIDE) - outside;
    double faded = outside - median(film.frame(film.frameCount() - 1, job), pixels, Region.OUTSIDE);
    double level =
        contrast > LEAST_SHARE * outside && faded < LEAST_SHARE * Math.max(outside, contrast)
            ? outside
            : 0;
    job.monitor().note("The background is taken to be " + Decimals.format(level, 4) + ".");
    return level;
  }

  private static double median(Field frame, Geometry pixels, Region region) {
    IntStream cells =
        IntStream.range(0, pixels.grid().cellCount())
            .filter(cell -> region.contains(pixels.label(cell)));
    return new Median().evaluate(cells.mapToDouble(frame::get).toArray());
  }
}
