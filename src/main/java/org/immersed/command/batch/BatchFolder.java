package org.immersed.command.batch;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.immersed.command.option.Options;
import org.immersed.command.option.RunRecord;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Job;
import org.immersed.output.OutputFolder;
import org.immersed.output.Table;

/** The output folder of a batch, which earlier attempts and other shards may share. */
final class BatchFolder {
  static final String RECORD = "run.json";
  private static final String SUMMARY = "summary.csv";

  private final Options options;
  private final Shard shard;
  private final Path folder;
  private final boolean overwrite;

  /** Refuses a folder that holds the results of anything but a batch. */
  BatchFolder(Options options, Shard shard) {
    this.options = options;
    this.shard = shard;
    folder = path(options);
    overwrite = !options.get("overwrite").isDefault();
    // In this order, because another shard may write the record, and then the table, meanwhile.
    boolean used = Files.exists(folder.resolve(SUMMARY)) || Files.exists(folder.resolve(RECORD));
    OutputFolder.claim(folder, overwrite || !used || isOfBatch(), Collections.emptyList());
  }

  static Path path(Options options) {
    String output = options.get("output").text();
    if (output.isEmpty()) {
      throw new BadInputException("output is needed: the folder in which a batch keeps its runs.");
    }
    try {
      return Paths.get(output).toAbsolutePath();
    } catch (InvalidPathException e) {
      throw new BadInputException("output is no valid folder name: " + e.getReason() + ".", e);
    }
  }

  private boolean isOfBatch() {
    try {
      return RunRecord.read(folder.resolve(RECORD)).command().equals("batch");
    } catch (BadInputException noRecord) {
      return false;
    }
  }

  /** By name, the runs that need not be done again. Refuses to lose any other results. */
  Map<String, Outcome> finished(List<Run> runs, Job job) {
    Map<String, Outcome> finished = new ConcurrentHashMap<>();
    job.forEach(
        runs.size(),
        1,
        (worker, index, end) -> {
          job.progress("Looking for finished runs", index / (double) runs.size());
          Run run = runs.get(index);
          Optional<Outcome> earlier = Outcome.read(run.folder()).filter(Outcome::isOk);
          String clash = earlier.isPresent() ? change(run, earlier.get()) : "";
          if (earlier.isPresent() && clash.isEmpty()) {
            finished.put(run.name, earlier.get());
          } else if (Files.isRegularFile(run.folder())) {
            throw new BadInputException(
                run.folder() + " is a file, where a run's folder belongs. Choose another output.");
          } else if (!overwrite && (earlier.isPresent() || run.isObstructed())) {
            throw new BadInputException(
                run.folder()
                    + (earlier.isPresent() ? clash : " holds other files")
                    + ". Choose another output, or set overwrite=true.");
          }
        });
    return finished;
  }

  /** Empty if there is none. */
  private static String change(Run run, Outcome earlier) {
    if (!earlier.keys().equals(run.keys())) {
      return " holds the results of other keys: " + earlier.keys();
    }
    try {
      return earlier.data().equals(run.data()) ? "" : " holds the results of other input data";
    } catch (BadInputException unreadable) {
      return " holds the results of input data that cannot be read now";
    }
  }

  /** Marks the folder as a batch's. */
  void begin() {
    write(RECORD, RunRecord.text("batch", options, Collections.emptyList()));
  }

  /**
   * Writes the table of these outcomes and of those that other shards have left. A shard that ends
   * meanwhile may have its table replaced by this one, so each looks again after writing.
   */
  Table summarise(Plan plan, Map<String, Outcome> own) {
    Map<String, Outcome> all = new HashMap<>(own);
    String written = "";
    while (true) {
      for (Run run : plan.runs()) {
        if (!own.containsKey(run.name)) {
          Outcome.read(run.folder())
              .filter(outcome -> outcome.hasEnded() && outcome.keys().equals(run.keys()))
              .ifPresent(outcome -> all.put(run.name, outcome));
        }
      }
      Table table = BatchTable.of(plan, all);
      String text = table.toCsv();
      if (text.equals(written)) {
        return table;
      }
      write(SUMMARY, text);
      written = text;
    }
  }

  private void write(String name, String text) {
    OutputFolder.replace(
        folder.resolve(name), shard.tag(), out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }
}
