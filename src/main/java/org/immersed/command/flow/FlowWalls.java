package org.immersed.command.flow;

import java.util.function.Function;
import java.util.function.IntFunction;
import org.immersed.command.Frame;
import org.immersed.command.Frames;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.WallMotion;
import org.immersed.flow.motion.FilmedMotion;
import org.immersed.flow.motion.Pose;
import org.immersed.flow.motion.RigidMotion;
import org.immersed.flow.report.CellFields;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Job;
import org.immersed.input.Segmentation;

/** The walls of a flow in time: fixed, moved by formulas, or filmed. */
final class FlowWalls {
  private final Frames frames;
  private final Frame first;
  private final Job job;

  /** On the grid, and on the input's pixels. Both are null for fixed walls. */
  private final WallMotion motion;

  private final WallMotion pixelMotion;

  /** {@code maker} makes the motion of one of a frame's two geometries. */
  private FlowWalls(
      Frames frames, Frame first, Function<Function<Frame, Geometry>, WallMotion> maker, Job job) {
    this.frames = frames;
    this.first = first;
    this.job = job;
    motion = maker.apply(Frame::geometry);
    pixelMotion = first.geometry() == first.pixels() ? motion : maker.apply(Frame::pixels);
  }

  static FlowWalls fixed(Frames frames, Region region, Job job) {
    return new FlowWalls(frames, frames.first(region, job), which -> null, job);
  }

  static FlowWalls rigid(
      Frames frames, IntFunction<Pose> poses, double duration, Region region, Job job) {
    Frame first = frames.start(region, job);
    return new FlowWalls(
        frames,
        first,
        which -> new RigidMotion(which.apply(first), poses, duration, job.quiet()),
        job);
  }

  static FlowWalls filmed(Frames frames, Segmentation movie, Region region, Job job) {
    Frame first = frames.start(region, job);
    IntFunction<Frame> reader =
        index -> {
          Frame frame = index == 0 ? first : frames.read(index, job.quiet());
          if (!frame.has(Region.INSIDE) || !frame.has(Region.OUTSIDE)) {
            throw new BadInputException(
                "Frame "
                    + (index + 1)
                    + " of the time-lapse has no wall, so its motion is unknown. Mend that frame, or"
                    + " set steady=true for a steady flow in each frame.");
          }
          return frame;
        };
    return new FlowWalls(
        frames,
        first,
        which ->
            new FilmedMotion(
                index -> which.apply(reader.apply(index)),
                movie.frameCount(),
                movie.frameInterval(),
                job.quiet()),
        job);
  }

  Frame first() {
    return first;
  }

  FlowProblem.Builder moving(FlowProblem.Builder problem) {
    return motion == null ? problem : problem.motion(motion);
  }

  /** The walls round the fields of the report's next frame. */
  Frame frameOf(CellFields fields) {
    if (motion == null) {
      return first;
    }
    Geometry geometry = fields.problem().geometry();
    return frames.moved(
        pixelMotion == motion ? geometry : pixelMotion.geometryAt(fields.time()),
        geometry,
        job.quiet());
  }
}
