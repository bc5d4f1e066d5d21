package org.immersed.command;

import ij.IJ;
import ij.Prefs;
import ij.gui.Overlay;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.immersed.command.option.Key;
import org.immersed.command.option.Options;
import org.immersed.command.option.RunRecord;
import org.immersed.grid.BadInputException;
import org.immersed.grid.CancelledException;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.grid.SolverException;
import org.immersed.output.OutputFolder;
import org.immersed.output.Result;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * A job that every door can run. A subclass gives its name, menu label and description in its
 * {@code @Plugin}, with no menu path, and declares each key as a {@code @Parameter} field with
 * {@code persist = false}. A field bears its key's very name, underscores included, so that
 * SciJava's {@code CommandService} takes the same keys as the other doors.
 */
public abstract class ImmersedCommand implements Command {
  private static final AtomicInteger RUNS_KEEPING_FRAMES = new AtomicInteger();

  @Parameter(
      persist = false,
      required = false,
      label = "Output folder",
      description = "The folder for the results: required on the command line, optional in ImageJ.")
  @Key(main = true, path = Key.Path.FOLDER)
  private String output = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Overwrite results",
      description = "Replace earlier results in the output folder.")
  private boolean overwrite;

  @Parameter(persist = false, type = ItemIO.OUTPUT)
  private Result result;

  private Options options;
  private volatile Supplier<Result> finishedPart;
  private Result kept;
  private DoubleConsumer memoryGate = bytes -> {};

  /** Does the work, on keys that have passed the checks of their declarations. */
  protected abstract Result compute(Job job);

  /** The files that this command may write besides those that all commands share. */
  protected abstract List<String> ownFiles();

  /**
   * Says how to make a result of the frames that are finished. Call it once there is one. Should
   * the run then be stopped or fail, that result is written and shown.
   */
  protected final void keepIfStopped(Supplier<Result> part) {
    finishedPart = part;
  }

  /** A folder for large temporary files: on the disk of the results, if they go to one. */
  final Path scratchFolder() {
    return Paths.get(output.isEmpty() ? System.getProperty("java.io.tmpdir") : output);
  }

  /** Whether {@link #compute} itself looks after the output folder, which it fills as it goes. */
  protected boolean writesAsItGoes() {
    return false;
  }

  /** Whether the last result says of a part of the work that it failed. */
  public boolean partlyFailed() {
    return false;
  }

  /** For runs side by side: {@code gate} hears what a run is about to take, and may hold it up. */
  public final void askForMemory(DoubleConsumer gate) {
    memoryGate = gate;
  }

  final void awaitMemory(double bytes) {
    memoryGate.accept(bytes);
  }

  /** The finished frames of a run that ended early. */
  public final Optional<Result> keptResult() {
    return Optional.ofNullable(kept);
  }

  /** Whether any run is writing finished frames, which the process should wait for. */
  public static boolean isKeepingFrames() {
    return RUNS_KEEPING_FRAMES.get() > 0;
  }

  /**
   * What the present keys would solve on the input's current slice, for the dialog to draw. It
   * throws {@link BadInputException} when the keys make no sense.
   */
  public Overlay preview(Job job) {
    return new Overlay();
  }

  /** The unit of length that the present keys imply, for the dialog's labels. */
  public String lengthUnit() {
    return "pixel";
  }

  /** The name on the command line. */
  public final String name() {
    return getClass().getAnnotation(Plugin.class).name();
  }

  /** The menu label. */
  public final String label() {
    return getClass().getAnnotation(Plugin.class).label();
  }

  public final String description() {
    return getClass().getAnnotation(Plugin.class).description();
  }

  public final Options options() {
    if (options == null) {
      options = new Options(this);
    }
    return options;
  }

  /** Checks the keys, computes and, if {@code output} is set, writes the results and the record. */
  public final Result execute(Job job) {
    options().validate();
    WarningKeeper monitor = new WarningKeeper(job.monitor());
    Optional<OutputFolder> folder = writesAsItGoes() ? Optional.empty() : claim(monitor);
    Job recorded = new Job(job.threads(), monitor);
    finishedPart = null;
    kept = null;
    try {
      Result computed = compute(recorded);
      folder.ifPresent(claimed -> write(computed, claimed, monitor, recorded));
      end();
      return computed;
    } catch (CancelledException | SolverException early) {
      if (finishedPart != null) {
        keep(folder, monitor, new Job(job.threads(), Monitor.SILENT));
      }
      throw early;
    }
  }

  private void keep(Optional<OutputFolder> folder, WarningKeeper monitor, Job unstoppable) {
    RUNS_KEEPING_FRAMES.incrementAndGet();
    try {
      monitor.ignoreStop();
      monitor.warn("The run ended early. The results hold only the frames that were finished.");
      kept = finishedPart.get();
      folder.ifPresent(claimed -> write(kept, claimed, monitor, unstoppable));
    } finally {
      RUNS_KEEPING_FRAMES.decrementAndGet();
    }
  }

  private void write(Result computed, OutputFolder folder, WarningKeeper monitor, Job job) {
    String record = RunRecord.text(name(), options(), monitor.warnings());
    computed.addFile("run.json", out -> out.write(record.getBytes(StandardCharsets.UTF_8)));
    folder.write(computed, job);
  }

  /** Before a run; {@code folder} is null without output. Returns whether to replace results. */
  boolean begin(Path folder, boolean replace, WarningKeeper monitor) {
    return replace;
  }

  /** After a run whose results are whole, and written. */
  void end() {}

  private Optional<OutputFolder> claim(WarningKeeper monitor) {
    try {
      Path folder = output.isEmpty() ? null : Paths.get(output);
      boolean replace = begin(folder, overwrite, monitor);
      return Optional.ofNullable(folder).map(path -> OutputFolder.claim(path, replace, ownFiles()));
    } catch (InvalidPathException e) {
      throw new BadInputException("output is no valid folder name: " + e.getReason() + ".", e);
    }
  }

  /** The door of {@code CommandService}. Cancelling its {@code Future} stops the run. */
  @Override
  public final void run() {
    Thread caller = Thread.currentThread();
    Monitor log =
        new Monitor() {
          @Override
          public void note(String message) {
            IJ.log(message);
          }

          @Override
          public void warn(String message) {
            IJ.log("Warning: " + message);
          }

          @Override
          public boolean isCancelled() {
            return caller.isInterrupted();
          }
        };
    result = execute(new Job(Prefs.getThreads(), log));
  }
}
