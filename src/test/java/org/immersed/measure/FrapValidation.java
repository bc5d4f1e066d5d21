package org.immersed.measure;

import static org.immersed.measure.MarkdownTable.head;
import static org.immersed.measure.MarkdownTable.row;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.immersed.diffusion.frap.BranchedCell;

/** The errors of {@code frap} over many noisy movies, and how often its 95 % intervals hold. */
public final class FrapValidation {
  private FrapValidation() {}

  /** The argument is the number of movies at each noise level; 200 by default. */
  public static void main(String[] arguments) {
    BranchedCell cell = new BranchedCell();
    head("photons a pixel", "diffusivity", "mobile fraction");
    int movies = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 200;
    for (double photons : new double[] {25, 100, 400}) {
      row(
          "%.0f | %s",
          photons,
          Stream.of(cell.statistics(photons, movies))
              .map(
                  each ->
                      MarkdownTable.text(
                          "%.1f, %.1f, %.0f", 100 * each[0], 100 * each[1], 100 * each[2]))
              .collect(Collectors.joining(" | ")));
    }
  }
}
