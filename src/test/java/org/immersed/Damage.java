package org.immersed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.immersed.Seeded.oneOf;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What befalls files and typed text: cuts, slips of the hand, wrong numbers and bad bytes. */
public final class Damage {
  private static final List<String> NUMBERS =
      List.of(
          "0 -1 1 2 0.5 -0 1e-9 1e9 1e30 1e300 -1e300 1e-300 1e999 2147483647 99999999999 NaN Inf 1,5"
              .split(" "));

  private static final String MARKS = " \t\n\r\"',;:|=()[]{}@#%*^+-./\\e0é\u0000\u00a0";
  private static final Pattern NUMBER = Pattern.compile("\\d[\\d.]*");
  private static final Pattern WORD = Pattern.compile("\\w+");
  private static final Pattern LINE = Pattern.compile(".*\\n?");

  private Damage() {}

  /** A number at or past the ends of what makes sense. */
  public static String oddNumber(Random random) {
    return oneOf(random, NUMBERS);
  }

  /** With one to three faults. */
  public static String text(String text, Random random) {
    String damaged = text;
    for (int faults = oneOf(random, 1, 1, 2, 3); faults > 0; faults--) {
      damaged = fault(damaged, random);
    }
    return damaged;
  }

  /** Half of the time a few bytes are overwritten, so that the offsets in a binary file hold. */
  public static byte[] bytes(byte[] bytes, Random random) {
    if (random.nextBoolean()) {
      return text(new String(bytes, ISO_8859_1), random).getBytes(ISO_8859_1);
    }
    byte[] damaged = bytes.clone();
    int reach = random.nextBoolean() ? bytes.length : Math.min(200, bytes.length);
    for (int faults = 1 + random.nextInt(3); faults > 0; faults--) {
      damaged[random.nextInt(reach)] = oneOf(random, 0, 127, 255, random.nextInt()).byteValue();
    }
    return damaged;
  }

  private static String fault(String text, Random random) {
    int at = random.nextInt(text.length() + 1);
    String before = text.substring(0, at);
    String mark = String.valueOf(MARKS.charAt(random.nextInt(MARKS.length())));
    return switch (random.nextInt(10)) {
      case 0 -> before;
      case 1 -> before + mark + text.substring(at);
      case 2 -> before + text.substring(Math.min(at + 1, text.length()));
      case 3 -> before + mark.repeat(3000) + text.substring(at);
      case 4 -> replace(text, LINE, "", random);
      case 5 -> replace(text, LINE, pick(text, LINE, random), random);
      case 6 -> replace(text, WORD, pick(text, WORD, random), random);
      default -> replace(text, NUMBER, oddNumber(random), random);
    };
  }

  private static String pick(String text, Pattern part, Random random) {
    List<MatchResult> parts = part.matcher(text).results().toList();
    return parts.isEmpty() ? "" : oneOf(random, parts).group();
  }

  private static String replace(String text, Pattern part, String with, Random random) {
    List<MatchResult> parts = part.matcher(text).results().toList();
    if (parts.isEmpty()) {
      return text + with;
    }
    MatchResult chosen = oneOf(random, parts);
    return text.substring(0, chosen.start()) + with + text.substring(chosen.end());
  }
}
