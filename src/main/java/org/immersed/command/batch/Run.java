package org.immersed.command.batch;

import java.io.File;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.immersed.command.Commands;
import org.immersed.command.Failure;
import org.immersed.command.ImmersedCommand;
import org.immersed.command.option.Key;
import org.immersed.command.option.Option;
import org.immersed.command.option.Options;
import org.immersed.grid.CancelledException;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.grid.SolverException;
import org.immersed.input.Fingerprint;
import org.immersed.input.Images;
import org.immersed.input.UserFiles;
import org.immersed.output.OutputFolder;
import org.immersed.output.Table;

/** One input with one row of keys. It is all text, so that any process can perform it. */
final class Run implements Serializable {
  private static final long serialVersionUID = 1L;

  /** For the runs that share one worker's heap. The cluster has set their number and threads. */
  private static final MemoryGate WORKER = new MemoryGate(1);

  /** As the table shows it. */
  final String input;

  /** Of its folder. */
  final String name;

  /** Of the sweep, counted from 0. */
  final int row;

  private final String command;
  private final String folder;
  private final String[] words;

  Run(String command, String input, int row, Path folder, List<String> words) {
    this.command = command;
    this.input = input;
    this.row = row;
    this.folder = folder.toString();
    this.words = words.toArray(new String[0]);
    name = folder.getFileName().toString();
  }

  Path folder() {
    return Paths.get(folder);
  }

  private ImmersedCommand create() {
    ImmersedCommand created = Commands.create(command);
    created.options().setAll(Arrays.asList(words));
    return created;
  }

  /** The keys that decide the results, less the names of files, which may move. */
  String keys() {
    StringBuilder text = new StringBuilder(command);
    for (Option option : create().options().all()) {
      if (option.wasSet() && !option.key().matches("resume|checkpoint")) {
        boolean file = option.image().isPresent() || option.path() != Key.Path.NONE;
        text.append(' ').append(option.key()).append('=');
        text.append(file ? "@" : option.text().replaceAll("@[^,]*", "@"));
      }
    }
    return text.toString();
  }

  /** Digests of what those names stand for. */
  String data() {
    StringBuilder text = new StringBuilder();
    for (Option option : create().options().all()) {
      String value = option.text();
      boolean named = option.image().isPresent() || option.path() != Key.Path.NONE;
      Path file = named ? UserFiles.find(value) : null;
      if (file != null) {
        text.append(Fingerprint.ofFile(file.toFile()));
      } else if (named && !value.isEmpty()) {
        text.append(ofOpenData(option));
      } else if (value.contains("@")) {
        text.append(Fingerprint.inText(value));
      }
    }
    return text.toString();
  }

  /** A selection or an overlay is in the input's own file. */
  private static String ofOpenData(Option option) {
    String name = option.text();
    if (option.image().isPresent()) {
      return Fingerprint.ofImage(Images.open(name));
    } else if (option.key().equals("properties")) {
      return Fingerprint.ofProperties(name);
    }
    return name.equalsIgnoreCase("manager") ? Fingerprint.ofRois(name, null) : name;
  }

  /**
   * Does the work and notes the outcome in the folder. A run that is refused or runs out of memory
   * beside others gets a second try alone.
   *
   * @throws UncheckedIOException if the disk fails, which is no fault of this run
   */
  Outcome perform(MemoryGate gate, Job job) {
    Outcome outcome = Outcome.begun(keys(), "");
    for (boolean alone = false; !outcome.hasEnded(); alone = true) {
      MemoryGate.Ticket ticket = gate.enter(alone, job);
      try {
        outcome = attempt(ticket, job);
      } catch (CancelledException | UncheckedIOException notItsOwn) {
        throw notItsOwn;
      } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
        if (failure instanceof SolverException || !ticket.hadCompany()) {
          outcome =
              outcome.failed(
                  Failure.explanation(failure)
                      .orElse("Immersed met a defect of its own: " + failure));
        }
      } finally {
        ticket.leave(outcome.isOk());
      }
    }
    outcome.write(folder());
    return outcome;
  }

  /** In another process than the batch's, and perhaps on another machine. */
  Outcome performOnWorker(Job job) {
    OutputFolder.requireShared(folder().resolveSibling(BatchFolder.RECORD));
    return perform(WORKER, job);
  }

  private Outcome attempt(MemoryGate.Ticket ticket, Job job) {
    Outcome begun = Outcome.begun(keys(), data());
    Optional<Outcome> earlier = Outcome.read(folder()).filter(begun::isOfSameRun);
    if (earlier.filter(Outcome::isOk).isPresent()) {
      return earlier.get();
    }
    OutputFolder.removeDrafts(folder());
    begun.write(folder());
    ImmersedCommand created = create();
    Options options = created.options().set("output", folder).set("overwrite", "true");
    options.find("resume").ifPresent(key -> key.set(Boolean.toString(earlier.isPresent())));
    created.askForMemory(bytes -> ticket.take(bytes, job));
    Set<String> warnings = Collections.synchronizedSet(new TreeSet<>());
    Monitor monitor =
        new Monitor() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }

          @Override
          public boolean isCancelled() {
            return job.monitor().isCancelled();
          }
        };
    Table summary = created.execute(new Job(ticket.threadsOf(job.threads()), monitor)).summary();
    return begun.ok(summary, String.join(" ", warnings));
  }

  /** Whether its folder's name is taken by something that no batch has made. */
  boolean isObstructed() {
    File place = new File(folder);
    File[] held = place.listFiles(file -> !OutputFolder.isDraft(file));
    return held == null ? place.exists() : held.length > 0 && !Outcome.isIn(folder());
  }
}
