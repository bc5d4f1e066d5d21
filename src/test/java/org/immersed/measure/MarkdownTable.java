package org.immersed.measure;

import java.util.Locale;

/** Prints the tables and sentences that {@link Pages} puts into the manual. */
final class MarkdownTable {
  private MarkdownTable() {}

  /** Starts a table. */
  static void head(String... columns) {
    System.out.println("\n| " + String.join(" | ", columns) + " |");
    System.out.println("|" + " --- |".repeat(columns.length));
  }

  /** The format separates its cells with " | ". */
  static void row(String format, Object... values) {
    System.out.println("| " + text(format, values) + " |");
  }

  static void paragraph(String format, Object... values) {
    System.out.println("\n" + text(format, values));
  }

  /** Formats in every locale alike, with true minus signs and short exponents. */
  static String text(String format, Object... values) {
    return String.format(Locale.ROOT, format, values)
        .replaceAll("(?<=\\d)e\\+00", "")
        .replaceAll("(?<=\\de)\\+?(-?)0*(?=\\d)", "$1")
        .replaceAll("(?<![\\w-])-(?=\\d)", "−");
  }
}
