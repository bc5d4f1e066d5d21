package org.immersed.api;

import java.nio.file.Path;
import org.immersed.command.batch.BatchCommand;

/**
 * The command {@code batch}. {@link #set} also takes the keys of the command that it runs. Its
 * result is the table {@code summary}, in which a run that failed has the {@code status} "failed".
 */
public final class Batch extends Task<Batch> {
  /**
   * @param command its name on the command line, such as {@code transport}
   * @param inputs a folder, or a pattern of file names
   */
  public Batch(String command, String inputs, Path output) {
    super(new BatchCommand());
    set("command", command).set("inputs", inputs).output(output);
  }

  /** A CSV file whose columns are keys. Each input runs once for each row. */
  public Batch sweep(Path table) {
    return set("sweep", table.toString());
  }

  @Override
  Batch self() {
    return this;
  }
}
