package org.immersed.command.batch;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.immersed.command.ImmersedCommand;
import org.immersed.command.option.Key;
import org.immersed.command.option.Reworded;
import org.immersed.grid.Job;
import org.immersed.grid.slab.Cluster;
import org.immersed.output.Result;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs a command on every input with every row of a sweep, and gathers one table. */
@Plugin(
    type = Command.class,
    headless = true,
    name = "batch",
    label = "Run Immersed Batch...",
    description =
        "Runs a command on a folder of images, for each row of a table of parameters, into one table. Run again, it skips what is finished.")
@Reworded({
  @Reworded.As(key = "output", description = "The folder for summary.csv and a folder per run."),
  @Reworded.As(
      key = "overwrite",
      main = false,
      description = "Replace finished runs whose keys or input have changed since.")
})
public final class BatchCommand extends ImmersedCommand {
  /** A cluster's scheduler takes its time over each part, so very many runs go in groups. */
  private static final int MOST_PARTS = 10_000;

  @Parameter(
      persist = false,
      label = "Command",
      description = "The command to run, by its name on the command line, such as transport.")
  @Key(main = true)
  private String command = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Inputs",
      description =
          "A folder of images, a folder of folders of slices, or a pattern such as data/*/mask.tif.")
  @Key(main = true, path = Key.Path.FOLDER)
  private String inputs = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Keys",
      description =
          "The command's keys, as in a macro. They may also stand among those of the batch. {name} in a value stands for the input's name without its extension.")
  @Key(main = true, gathers = true)
  private String keys = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Sweep table",
      description =
          "A CSV file or open table whose columns are keys of the command. Each input runs once for each row.")
  @Key(main = true, path = Key.Path.FILE)
  private String sweep = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Runs at once",
      min = "1",
      max = "4096",
      description = "At most so many. By default one for each thread, as far as the memory allows.")
  private Integer parallel;

  @Parameter(
      persist = false,
      required = false,
      label = "Shard",
      description = "K/N does only the K-th of N shares of the runs, counted from 1.")
  private String shard = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Spark master",
      description = "Do the runs on this Spark cluster, such as spark://head:7077.")
  private String master = "";

  private boolean failures;

  @Override
  protected List<String> ownFiles() {
    return Collections.emptyList();
  }

  @Override
  protected boolean writesAsItGoes() {
    return true;
  }

  @Override
  public boolean partlyFailed() {
    return failures;
  }

  @Override
  protected Result compute(Job job) {
    Shard share = new Shard(shard);
    Plan plan = new Plan(options());
    BatchFolder folder = new BatchFolder(options(), share);
    List<Run> own = share.of(plan.runs());
    Map<String, Outcome> outcomes = new ConcurrentHashMap<>(folder.finished(own, job));
    List<Run> pending = new ArrayList<>(own);
    pending.removeIf(run -> outcomes.containsKey(run.name));
    folder.begin();
    job.monitor()
        .note(
            "Runs: "
                + own.size()
                + (outcomes.isEmpty() ? "." : ", of which " + outcomes.size() + " are finished."));
    try {
      if (master.isEmpty() || pending.isEmpty()) {
        runHere(pending, outcomes, job);
      } else {
        runOnCluster(pending, outcomes, job);
      }
    } catch (UncheckedIOException failure) {
      throw new UncheckedIOException(
          failure.getMessage() + " Finished runs are kept, and the same command does the rest.",
          failure.getCause());
    }
    long failed = outcomes.values().stream().filter(outcome -> !outcome.isOk()).count();
    failures = failed > 0;
    if (failures) {
      job.monitor().warn(failed + " of " + own.size() + " runs failed. The table says why.");
    }
    return new Result().addTable(folder.summarise(plan, outcomes));
  }

  private void runHere(List<Run> runs, Map<String, Outcome> outcomes, Job job) {
    int most = Math.min(runs.size(), parallel == null ? job.threads() : parallel);
    MemoryGate gate = new MemoryGate(most);
    int total = outcomes.size() + runs.size();
    new Job(most, job.monitor())
        .forEach(
            runs.size(),
            1,
            (worker, index, end) -> {
              job.progress(
                  outcomes.size() + " of " + total + " runs", outcomes.size() / (double) total);
              Run run = runs.get(index);
              keep(run, run.perform(gate, job), outcomes, job);
            });
  }

  private void runOnCluster(List<Run> runs, Map<String, Outcome> outcomes, Job job) {
    try (Cluster cluster = Cluster.at(master, "Immersed batch of " + command, job)) {
      int parts = Math.min(runs.size(), parallel == null ? MOST_PARTS : parallel);
      List<Outcome> ended = cluster.map("Running", runs, parts, Run::performOnWorker);
      for (int index = 0; index < runs.size(); index++) {
        keep(runs.get(index), ended.get(index), outcomes, job);
      }
    }
  }

  private static void keep(Run run, Outcome outcome, Map<String, Outcome> outcomes, Job job) {
    outcomes.put(run.name, outcome);
    if (!outcome.isOk()) {
      job.monitor().note(run.name + " failed: " + outcome.message());
    }
  }
}
