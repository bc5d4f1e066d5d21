package org.immersed.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import ij.ImagePlus;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.immersed.command.option.Options;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.output.Result;

/** One run of a command in a test, with what it told the user. */
public final class Trial implements Monitor {
  public final List<String> notes = new CopyOnWriteArrayList<>();
  public final List<String> warnings = new CopyOnWriteArrayList<>();
  public final ImmersedCommand command;
  public volatile String stage = "";
  private int threads = 1;
  private Consumer<Options> preparation = options -> {};
  private BooleanSupplier cancelled = () -> false;

  private Trial(String name) {
    command = Commands.create(name);
  }

  /** A command's name and its keys, with spaces between them. */
  public static Trial of(String line) {
    String[] words = line.split(" ", 2);
    return new Trial(words[0]).with(words.length > 1 ? words[1] : "");
  }

  public Trial with(String keys) {
    if (!keys.isBlank()) {
      command.options().setAll(List.of(keys.trim().split(" +")));
    }
    return this;
  }

  public Trial with(String key, Object value) {
    command.options().set(key, value.toString());
    return this;
  }

  public Trial on(ImagePlus image) {
    command.options().setImage("input", image);
    return this;
  }

  public Trial threads(int count) {
    threads = count;
    return this;
  }

  public Trial stopWhen(BooleanSupplier condition) {
    cancelled = condition;
    return this;
  }

  /** Sets keys that depend on the others, just before the run. */
  public Trial prepared(Consumer<Options> last) {
    preparation = last;
    return this;
  }

  public Result run() {
    preparation.accept(command.options());
    return command.execute(new Job(threads, this));
  }

  /** The message of the refusal that the run must end in, which must be one line. */
  public String refusal() {
    BadInputException refusal = catchThrowableOfType(BadInputException.class, this::run);
    assertThat(refusal).as("a refusal").isNotNull();
    assertThat(refusal.getMessage()).doesNotContain("\n", "Exception");
    return refusal.getMessage();
  }

  @Override
  public void progress(String present, double fraction) {
    stage = present;
  }

  @Override
  public void note(String message) {
    notes.add(message);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }
}
