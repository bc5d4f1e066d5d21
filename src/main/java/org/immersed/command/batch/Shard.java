package org.immersed.command.batch;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.immersed.grid.BadInputException;

/** The K-th of N shares. Runs are dealt out in turn, so that a series of large ones is spread. */
final class Shard {
  private static final Pattern FORM = Pattern.compile("(\\d{1,9}) */ *(\\d{1,9})");

  private final int number;
  private final int count;

  /** Empty text is the whole. */
  Shard(String text) {
    Matcher parts = FORM.matcher(text.isEmpty() ? "1/1" : text);
    number = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
    count = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
    if (number < 1 || number > count) {
      throw new BadInputException(
          "shard must be K/N with K from 1 to N, such as 3/20, not \"" + text + "\".");
    }
  }

  List<Run> of(List<Run> all) {
    return IntStream.range(0, all.size())
        .filter(index -> index % count == number - 1)
        .mapToObj(all::get)
        .collect(Collectors.toList());
  }

  /** For the names of files that other shards must not touch. */
  String tag() {
    return number + "of" + count + "-";
  }
}
