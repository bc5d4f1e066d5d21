package org.immersed.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.immersed.command.option.RunRecord;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Resumable;
import org.immersed.grid.State;
import org.immersed.output.checkpoint.CheckpointFile;

/** When one run saves its state in the output folder, and whether it starts from a saved one. */
final class Checkpoints {
  private static final double USUAL_SECONDS = 60;

  /** By default a run computes at least this many times as long as it saves. */
  private static final double WORK_PER_SAVING = 30;

  private final SegmentationCommand command;
  private final CheckpointFile file;
  private final Double givenSeconds;
  private final WarningKeeper monitor;
  private RunIdentity identity;
  private boolean resumes;
  private double seconds;
  private long savedAt = System.nanoTime();

  /** {@code seconds} between two checkpoints are null by default, and 0 for none. */
  Checkpoints(SegmentationCommand command, Path folder, Double seconds, WarningKeeper monitor) {
    this.command = command;
    this.monitor = monitor;
    file = new CheckpointFile(folder);
    givenSeconds = seconds;
    this.seconds = seconds == null ? USUAL_SECONDS : seconds;
  }

  /** Refuses what cannot be continued or would be lost. Returns whether a run is continued. */
  boolean begin(boolean resume, boolean overwrite) {
    resumes = resume && file.exists();
    if (resumes) {
      file.restore(this::identify);
    } else if (file.exists() && !overwrite) {
      throw new BadInputException(
          command.scratchFolder()
              + " holds the checkpoint of an unfinished run. Set resume=true to continue it, or overwrite=true to start again.");
    } else if (resume) {
      monitor.note("The output folder holds no checkpoint, so the run starts at time 0.");
    }
    return resumes;
  }

  private void identify(State state) {
    identity = identity == null ? new RunIdentity(command) : identity;
    state.text("version", RunRecord.programVersion());
    identity.match(state, file::refusal);
  }

  /** Returns false if the run starts at time 0. */
  boolean restore(Resumable run) {
    if (resumes) {
      file.restore(state -> exchange(run, state));
    }
    savedAt = System.nanoTime();
    return resumes;
  }

  BadInputException refusal(String reason) {
    return file.refusal(reason);
  }

  boolean isDue() {
    return seconds > 0 && (System.nanoTime() - savedAt) * 1e-9 >= seconds;
  }

  /** A disk that fails costs the checkpoint, but not the run. */
  void save(Resumable run) {
    long start = System.nanoTime();
    try {
      file.save(
          state -> {
            identify(state);
            exchange(run, state);
          });
    } catch (IOException failure) {
      monitor.warn("A checkpoint could not be written. Make room on the disk of output.");
    }
    savedAt = System.nanoTime();
    if (givenSeconds == null) {
      seconds = Math.max(USUAL_SECONDS, WORK_PER_SAVING * (savedAt - start) * 1e-9);
    }
  }

  private void exchange(Resumable run, State state) {
    run.checkpoint(state);
    Arrays.stream(state.texts("warnings", monitor.warnings().toArray(new String[0])))
        .forEach(monitor::warn);
  }

  /** Once the results are written. */
  void end() {
    try {
      file.delete();
    } catch (IOException failure) {
      monitor.note(CheckpointFile.NAME + " is no longer needed, but could not be deleted.");
    }
  }
}
