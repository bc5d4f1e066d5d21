package org.immersed.command;

import java.io.File;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.immersed.command.option.ImageRef;
import org.immersed.command.option.Key;
import org.immersed.command.option.Option;
import org.immersed.grid.BadInputException;
import org.immersed.grid.State;
import org.immersed.input.Fingerprint;
import org.immersed.input.TraceFile;
import org.immersed.input.mesh.MeshFile;

/** The keys that decide a run's results, with the contents of files in place of their names. */
final class RunIdentity {
  private static final List<String> NEUTRAL =
      Arrays.asList("output", "overwrite", "resume", "checkpoint", "check");

  private final SegmentationCommand command;
  private final Map<Option, String> values = new LinkedHashMap<>();

  RunIdentity(SegmentationCommand command) {
    this.command = command;
    for (Option option : command.options().all()) {
      if (!NEUTRAL.contains(option.key())) {
        values.put(option, content(option));
      }
    }
  }

  private String content(Option option) {
    String text = option.text();
    if (option.image().isPresent()) {
      ImageRef image = option.image().get();
      return MeshFile.isNamedAsOne(text) || TraceFile.isNamedAsOne(text)
          ? Fingerprint.ofFile(new File(text))
          : Fingerprint.ofImage(image.open());
    } else if (text.isEmpty()) {
      return text;
    } else if (option.key().equals("rois")) {
      return Fingerprint.ofRois(text, command.image());
    } else if (option.key().equals("properties")) {
      return Fingerprint.ofProperties(text);
    }
    boolean onDisk = option.path() != Key.Path.NONE && new File(text).exists();
    return onDisk ? Fingerprint.ofFile(new File(text)) : Fingerprint.inText(text);
  }

  /** Saves the keys, or compares them. A key that is newer than the file must have its default. */
  void match(State state, Function<String, BadInputException> refusal) {
    String name = state.text("command", command.name());
    if (!name.equals(command.name())) {
      throw refusal.apply("is from the command " + name);
    }
    State keys = state.part("keys");
    values.forEach(
        (option, value) -> {
          String stored =
              keys.text(option.key(), state.isRestoring() ? option.defaultText() : value);
          if (stored.equals(value)) {
            return;
          }
          if (stored.contains(Fingerprint.MARK)) {
            throw refusal.apply("is from a run with other data in " + option.key());
          }
          throw refusal.apply(
              stored.isEmpty()
                  ? "is from a run without " + option.key()
                  : "is from a run with " + option.key() + "=" + stored);
        });
  }
}
