package org.immersed.command.option;

import java.util.ArrayList;
import java.util.List;

/** What the declarations of keys tell a reader: in a terminal, in a dialog and in the manual. */
public final class KeyHelp {
  /** How values are written, which is the same in all commands. */
  public static final String VALUES =
      "A coefficient, source or boundary value is a number, a formula in x, y, z and t, or @NAME"
          + " for an image. Numbers have a decimal point. x runs to the right and y down. Lengths"
          + " are in the image's unit, or in pixels if it has none, and times in seconds.";

  private static final int LINE = 80;

  private KeyHelp() {}

  /** The description, with the choices, limits and unit. */
  public static String meaning(Option option) {
    List<String> sentences = new ArrayList<>();
    sentences.add(option.description());
    if (!option.choices().isEmpty()) {
      sentences.add("One of: " + String.join(", ", option.choices()) + ".");
    }
    if (!option.limits().isEmpty()) {
      sentences.add("Must be " + option.limits() + ".");
    }
    if (!option.unit("length").isEmpty()) {
      sentences.add("Unit: " + option.unit("length") + ".");
    }
    if (option.isRequired() && option.defaultText().isEmpty()) {
      sentences.add("Required.");
    }
    return String.join(" ", sentences);
  }

  /** Each key with its default, and its meaning below. */
  public static String text(Options options) {
    StringBuilder text = new StringBuilder();
    for (Option option : options.all()) {
      String value = option.defaultText().isEmpty() ? "..." : option.defaultText();
      text.append("  ").append(option.key()).append('=').append(value).append('\n');
      text.append(wrapped(meaning(option), "      "));
    }
    return text.toString();
  }

  /** Lines that fit a terminal, each with the indent and a line end. */
  public static String wrapped(String paragraph, String indent) {
    String line = "(.{1," + (LINE - indent.length()) + "}|\\S+)(?: +|$)";
    return paragraph.replaceAll(line, indent + "$1\n");
  }

  public static String markdown(Options options) {
    StringBuilder table = new StringBuilder("| key | in the dialog | default | meaning |\n");
    table.append("| --- | --- | --- | --- |\n");
    for (Option option : options.all()) {
      String value = option.defaultText().isEmpty() ? "" : "`" + option.defaultText() + "`";
      String meaning = meaning(option).replaceAll("[|*<@]", "\\\\$0");
      table.append(
          String.join(" | ", "| `" + option.key() + "`", option.label(), value, meaning + " |\n"));
    }
    return table.toString();
  }

  public static String html(Options options) {
    StringBuilder list = new StringBuilder("<dl>");
    for (Option option : options.all()) {
      list.append("<dt><b>").append(escaped(option.label())).append("</b> &nbsp; <code>");
      list.append(option.key()).append('=').append(escaped(option.defaultText()));
      list.append("</code></dt><dd>").append(escaped(meaning(option))).append("</dd>");
    }
    return list.append("</dl>").toString();
  }

  /** Text that stays text within HTML. */
  public static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
