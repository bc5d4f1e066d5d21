package org.immersed.input;

import java.util.List;

/** The trimmed cells of one line of a table. */
final class TextRow {
  final int line;
  final List<String> cells;

  TextRow(int line, List<String> cells) {
    this.line = line;
    this.cells = cells;
  }

  /** The number of cells that are not blank. */
  int filled() {
    return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
  }
}
