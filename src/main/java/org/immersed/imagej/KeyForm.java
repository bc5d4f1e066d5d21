package org.immersed.imagej;

import ij.ImagePlus;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.immersed.command.ImmersedCommand;
import org.immersed.command.option.ImageRef;
import org.immersed.command.option.Option;
import org.immersed.command.option.Options;

/** A command's keys as rows: the few main ones, and the rest. Only the event thread uses it. */
final class KeyForm {
  private static final int MOST_HEIGHT = 340;

  /** What each dialog last held, by command and key, until ImageJ quits. Macros never read it. */
  private static final Map<String, String> LAST = new HashMap<>();

  private final String name;
  private final List<KeyRow> rows = new ArrayList<>();
  private final JPanel mainKeys = new JPanel(new BorderLayout());
  private final JScrollPane moreKeys;

  KeyForm(ImmersedCommand command, ImagePlus active, Runnable changed) {
    name = command.name();
    for (Option option : command.options().all()) {
      KeyRow row = new KeyRow(option, option.key().equals(MenuRun.INPUT) ? active : null, changed);
      Optional.ofNullable(LAST.get(name + " " + option.key())).ifPresent(row::setText);
      rows.add(row);
      if (option.gathers()) {
        row.addButton(
            "Set them in the command's own dialog",
            () -> BatchKeys.ask(text(BatchKeys.COMMAND), text(BatchKeys.INPUTS), row));
      }
    }
    showUnit("pixel");
    mainKeys.add(grid(rows(true), 1), BorderLayout.NORTH);
    JPanel more = grid(rows(false), 2);
    moreKeys = new JScrollPane(more);
    moreKeys.getVerticalScrollBar().setUnitIncrement(16);
    Dimension size = more.getPreferredSize();
    moreKeys.setPreferredSize(
        new Dimension(size.width + 40, Math.min(size.height + 12, MOST_HEIGHT)));
  }

  private String text(String key) {
    return namedBy(key).map(KeyRow::text).orElse("");
  }

  /** For a batch's command, whose input and output are the batch's to give. */
  void showForBatch(Options values, String sample) {
    for (KeyRow row : rows) {
      String key = row.option().key();
      row.setText(values.get(key).text());
      if (key.equals(MenuRun.INPUT) && !sample.isEmpty()) {
        row.choose(new ImageRef(sample));
      } else {
        values.get(key).image().ifPresent(row::choose);
      }
      if (key.matches("output|overwrite")) {
        row.hide();
      }
    }
  }

  private List<KeyRow> rows(boolean main) {
    return rows.stream().filter(row -> row.option().isMain() == main).collect(Collectors.toList());
  }

  private static JPanel grid(List<KeyRow> rows, int columns) {
    JPanel panel = new JPanel(new GridBagLayout());
    int lines = (rows.size() + columns - 1) / columns;
    for (int index = 0; index < rows.size(); index++) {
      rows.get(index).addTo(panel, index / lines, index % lines);
    }
    return panel;
  }

  JComponent mainKeys() {
    return mainKeys;
  }

  JComponent moreKeys() {
    return moreKeys;
  }

  /** A remembered value must not act unseen. */
  boolean hasChangedMoreKeys() {
    return rows(false).stream().anyMatch(row -> !row.text().equals(row.option().defaultText()));
  }

  /** The row of the key that a message begins with. */
  Optional<KeyRow> namedBy(String message) {
    String first = message.replaceFirst("(?s)\\W.*", "");
    return rows.stream().filter(row -> row.option().key().equals(first)).findFirst();
  }

  void showUnit(String lengthUnit) {
    rows.forEach(row -> row.showUnit(lengthUnit));
  }

  void applyTo(Options options) {
    rows.forEach(row -> row.applyTo(options));
  }

  void reset() {
    rows.stream().filter(row -> !row.option().key().equals(MenuRun.INPUT)).forEach(KeyRow::reset);
  }

  /** Images, the output folder and the permission to overwrite belong to one run. */
  void remember() {
    for (KeyRow row : rows) {
      String key = row.option().key();
      if (row.option().type() != Option.Type.IMAGE && !key.matches("output|overwrite")) {
        LAST.put(name + " " + key, row.text());
      }
    }
  }
}
