package org.immersed.command.option;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.immersed.grid.BadInputException;

/**
 * The options of a macro's {@code run}: words apart by spaces, with a value that holds spaces in
 * [brackets] or 'quotes'. Unlike ImageJ's own reader, this one takes a value with a lone bracket.
 */
public final class MacroOptions {
  private static final Pattern WORD = Pattern.compile("\\s*([^\\s=]*)(=?)");
  private static final Pattern BARE = Pattern.compile("\\S*");
  private static final Pattern FOLLOWER = Pattern.compile("\\s*$|\\s+(\\w+)(=|\\s|$)");

  private MacroOptions() {}

  /** Words of the form {@code key=value}, or a key alone. */
  public static List<String> split(String untrimmed, Options options) {
    String text = untrimmed.trim();
    List<String> words = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      Matcher word = matchAt(WORD, text, at);
      String key = word.group(1);
      at = word.end();
      if (word.group(2).isEmpty()) {
        words.add(key);
      } else if (text.startsWith("[", at) || text.startsWith("'", at)) {
        int end = closing(text, at, key, options);
        words.add(key + "=" + text.substring(at + 1, end));
        at = end + 1;
      } else {
        String value = matchAt(BARE, text, at).group();
        words.add(key + "=" + value);
        at += value.length();
      }
    }
    return words;
  }

  /** The text that {@link #split} takes apart into these words. */
  public static String join(List<String> words) {
    StringJoiner text = new StringJoiner(" ");
    for (String word : words) {
      String value = word.substring(word.indexOf('=') + 1);
      boolean plain = !value.matches("(?s)[\\['].*|.*\\s.*");
      text.add(plain ? word : keyOf(word) + "=[" + value + "]");
    }
    return text.toString();
  }

  /** What stands before a word's first equals sign. */
  public static String keyOf(String word) {
    return word.split("=", 2)[0];
  }

  private static Matcher matchAt(Pattern alwaysMatching, String text, int at) {
    Matcher matcher = alwaysMatching.matcher(text).region(at, text.length());
    matcher.lookingAt();
    return matcher;
  }

  /**
   * A value ends at the first closing mark before a real key or the end, or at a balanced one
   * before what looks like a mistyped key.
   */
  private static int closing(String text, int open, String key, Options options) {
    char mark = text.charAt(open) == '[' ? ']' : '\'';
    Matcher next = FOLLOWER.matcher(text);
    int depth = 1;
    int balanced = -1;
    for (int at = open + 1; at < text.length(); at++) {
      depth += text.charAt(at) == mark ? -1 : text.charAt(at) == text.charAt(open) ? 1 : 0;
      if (text.charAt(at) == mark && next.region(at + 1, text.length()).lookingAt()) {
        if (next.group(1) == null) {
          return at;
        }
        boolean valued = next.group(2).equals("=");
        Option known = options.find(next.group(1)).orElse(null);
        boolean gathered = depth == 0 && options.gatherer().isPresent();
        if (gathered || (valued ? known != null || depth == 0 : isSwitch(known))) {
          return at;
        }
        balanced = balanced < 0 && depth == 0 ? at : balanced;
      }
    }
    if (balanced < 0) {
      throw new BadInputException(
          "The value of " + key + " is not closed. End it with " + mark + " and a space.");
    }
    return balanced;
  }

  private static boolean isSwitch(Option option) {
    return option != null && option.type() == Option.Type.SWITCH;
  }
}
