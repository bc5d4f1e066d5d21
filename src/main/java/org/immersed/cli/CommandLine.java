package org.immersed.cli;

import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.List;
import java.util.Optional;
import org.immersed.command.Commands;
import org.immersed.command.Failure;
import org.immersed.command.ImmersedCommand;
import org.immersed.command.option.RunRecord;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Job;
import org.immersed.output.Table;

/** Reads the words of one call, does what they ask, and gives the exit status. */
public final class CommandLine {
  private final PrintStream out;
  private final ConsoleMonitor monitor;
  private volatile Runnable stopMacro = () -> {};

  /** The summary and the help go to {@code out}, everything else to {@code err}. */
  public CommandLine(PrintStream out, PrintStream err) {
    this.out = out;
    monitor = new ConsoleMonitor(err, Boolean.getBoolean("immersed.terminal.err"));
  }

  /** Returns 0 when done, 2 for bad input and 1 for anything else. */
  public int run(List<String> words) {
    if (words.isEmpty()) {
      monitor.note(Usage.general().trim());
      return 2;
    }
    try {
      return dispatch(words.get(0), words.subList(1, words.size()));
    } catch (RuntimeException | OutOfMemoryError failure) {
      Optional<String> explanation = Failure.explanation(failure);
      if (explanation.isPresent()) {
        monitor.note("Error: " + explanation.get());
      } else {
        monitor.defect(failure);
      }
      return Failure.status(failure);
    }
  }

  /** Asks the run to stop. Any thread may call it. */
  void cancel() {
    monitor.cancel();
    stopMacro.run();
  }

  private int dispatch(String first, List<String> rest) {
    if (isHelp(first) || first.equals("help")) {
      out.print(rest.isEmpty() ? Usage.general() : Usage.of(rest.get(0)));
    } else if (first.equals("--version")) {
      out.println("Immersed " + RunRecord.programVersion());
    } else if (first.startsWith("-") || first.contains("=")) {
      throw new BadInputException(
          "\"" + first + "\" is no command. Begin with one of those that --help lists.");
    } else if (rest.stream().anyMatch(CommandLine::isHelp)) {
      out.print(Usage.of(first));
    } else if (first.equals("macro")) {
      return macro(rest);
    } else if (first.equals("rerun")) {
      return rerun(rest);
    } else {
      return execute(Commands.create(first), rest);
    }
    return 0;
  }

  private static boolean isHelp(String word) {
    return word.equals("--help") || word.equals("-h");
  }

  private int macro(List<String> words) {
    if (words.isEmpty() || words.size() > 2) {
      throw new BadInputException(
          "macro takes a file and at most one argument: immersed macro FILE.ijm \"ARGUMENT\"");
    }
    String macro = MacroFile.read(path(words.get(0)));
    MacroFile.prepareImageJ();
    MacroRun run = new MacroRun(monitor);
    stopMacro = run::stop;
    return run.run(macro, words.size() > 1 ? words.get(1) : "");
  }

  private int rerun(List<String> words) {
    if (words.isEmpty()) {
      throw new BadInputException("rerun needs a record: immersed rerun run.json output=DIR");
    }
    Path named = path(words.get(0));
    RunRecord record =
        RunRecord.read(named.toFile().isDirectory() ? named.resolve("run.json") : named);
    ImmersedCommand command = Commands.create(record.command());
    record.applyTo(command.options());
    // The record's own folder and its permission to overwrite were for that run alone.
    command.options().set("output", "").set("overwrite", "");
    if (!record.version().equals(RunRecord.programVersion())) {
      monitor.note(
          "Immersed "
              + record.version()
              + " made that run and this is "
              + RunRecord.programVersion()
              + ", so the numbers may differ slightly.");
    }
    return execute(command, words.subList(1, words.size()));
  }

  private int execute(ImmersedCommand command, List<String> words) {
    command.options().setAll(words);
    String output = command.options().get("output").text();
    if (output.isEmpty()) {
      throw new BadInputException("Give output=FOLDER, the folder for the results.");
    }
    Job job = new Job(Runtime.getRuntime().availableProcessors(), monitor);
    Table summary = command.execute(job).summary();
    monitor.note("The results are in " + output);
    boolean terminal = Boolean.getBoolean("immersed.terminal.out");
    out.print(terminal ? forReading(summary) : summary.toCsv());
    out.flush();
    return command.partlyFailed() ? 1 : 0;
  }

  /** A line for each cell, and an empty line between rows. */
  static String forReading(Table table) {
    int width = table.columns().stream().mapToInt(String::length).max().orElse(1);
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < table.rowCount(); row++) {
      text.append(row > 0 ? "\n" : "");
      for (String column : table.columns()) {
        text.append(String.format("%-" + width + "s  %s\n", column, table.text(column, row)));
      }
    }
    return text.toString();
  }

  private static Path path(String name) {
    try {
      return Paths.get(name);
    } catch (InvalidPathException e) {
      throw new BadInputException("\"" + name + "\" is no file name: " + e.getReason() + ".", e);
    }
  }
}
