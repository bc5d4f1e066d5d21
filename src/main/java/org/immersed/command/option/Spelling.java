package org.immersed.command.option;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;

/** Guesses which name a mistyped word was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** The name that is fewest edits away, preferring one that the word abbreviates. */
  public static String nearest(String word, Collection<String> names) {
    Comparator<String> abbreviated =
        Comparator.comparing(name -> word.length() < 3 || !name.startsWith(word));
    return Collections.min(names, abbreviated.thenComparingInt(name -> edits(word, name)));
  }

  /** Levenshtein's distance, one row of its table at a time. */
  private static int edits(String a, String b) {
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
