package org.immersed.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import ij.io.OpenDialog;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.Insets;
import java.io.File;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.immersed.command.option.ImageRef;
import org.immersed.command.option.Key;
import org.immersed.command.option.KeyHelp;
import org.immersed.command.option.Option;
import org.immersed.command.option.Options;

/**
 * One key in a dialog: its label, its editor and its unit. Numbers stay text until they are used.
 */
final class KeyRow {
  private static final String NONE = "None";
  private static final int COLUMNS = 15;

  private final Option option;
  private final Runnable changed;
  private final JLabel label;
  private final JLabel unit = new JLabel();
  private final JPanel cell = new JPanel(new BorderLayout(4, 0));
  private final JComboBox<Object> list = new JComboBox<>();
  private JComponent editor;
  private Supplier<Object> reader;
  private Consumer<String> writer;

  /** {@code image} is the first choice of an image key, and may be null. */
  KeyRow(Option option, ImagePlus image, Runnable changed) {
    this.option = option;
    this.changed = changed;
    if (option.type() == Option.Type.IMAGE) {
      editAsImage(image);
    } else if (option.type() == Option.Type.SWITCH) {
      editAsSwitch();
    } else if (option.key().equals(BatchKeys.COMMAND)) {
      editAsChoice(BatchKeys.commands());
    } else if (option.choices().isEmpty()) {
      editAsText();
    } else {
      editAsChoice(option.choices());
    }
    reset();
    cell.add(editor);
    editor.setName(option.key());
    label = new JLabel(option.label());
    label.setLabelFor(editor);
    String tip =
        CommandDialog.paragraph(
            KeyHelp.escaped(option.description()) + "<br><i>In macros: " + option.key() + "</i>",
            280);
    label.setToolTipText(tip);
    editor.setToolTipText(tip);
  }

  private void editAsText() {
    boolean optional = !option.isRequired() && option.path() == Key.Path.NONE;
    JTextField field = new HintedField(COLUMNS, optional ? "default" : "");
    field
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                changed.run();
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                changed.run();
              }

              @Override
              public void changedUpdate(DocumentEvent event) {}
            });
    editor = field;
    reader = field::getText;
    writer = field::setText;
    if (option.path() != Key.Path.NONE) {
      boolean folder = option.path() == Key.Path.FOLDER;
      addBrowse(
          folder ? JFileChooser.DIRECTORIES_ONLY : JFileChooser.FILES_ONLY,
          file -> field.setText(file.getPath()));
    }
  }

  private void editAsSwitch() {
    JCheckBox box = new JCheckBox();
    box.addItemListener(event -> changed.run());
    editor = box;
    reader = box::isSelected;
    writer = text -> box.setSelected(Boolean.parseBoolean(text));
  }

  private void editAsChoice(List<String> choices) {
    editAsList();
    if (option.defaultText().isEmpty()) {
      list.addItem("");
    }
    choices.forEach(list::addItem);
    writer = list::setSelectedItem;
  }

  /** The list holds the images themselves, since two may bear one title. */
  private void editAsImage(ImagePlus chosen) {
    editAsList();
    list.addItem(NONE);
    if (chosen != null) {
      list.insertItemAt(new ImageRef(chosen), 0);
    }
    int[] ids = WindowManager.getIDList();
    for (int id : ids == null ? new int[0] : ids) {
      ImagePlus image = WindowManager.getImage(id);
      if (image != null && image != chosen) {
        list.addItem(new ImageRef(image));
      }
    }
    writer = text -> list.setSelectedIndex(0);
    addBrowse(JFileChooser.FILES_AND_DIRECTORIES, file -> choose(new ImageRef(file)));
  }

  /** Adds an image to the list of an image key, and picks it. */
  void choose(ImageRef image) {
    list.addItem(image);
    list.setSelectedItem(image);
  }

  void hide() {
    label.setVisible(false);
    cell.setVisible(false);
  }

  private void editAsList() {
    list.setPrototypeDisplayValue("a title of some length");
    list.addActionListener(event -> changed.run());
    editor = list;
    reader = list::getSelectedItem;
  }

  private void addBrowse(int mode, Consumer<File> chosen) {
    addButton(
        "Browse",
        () -> {
          JFileChooser chooser = new JFileChooser(OpenDialog.getDefaultDirectory());
          chooser.setFileSelectionMode(mode);
          chooser.setDialogTitle(option.label());
          if (chooser.showDialog(cell, "Choose") == JFileChooser.APPROVE_OPTION) {
            chosen.accept(chooser.getSelectedFile());
          }
        });
  }

  /** A small one, beside the editor. */
  void addButton(String tip, Runnable action) {
    JButton button = new JButton("...");
    button.setName(option.key() + "...");
    button.setMargin(new Insets(0, 4, 0, 4));
    button.setToolTipText(tip);
    button.addActionListener(event -> action.run());
    cell.add(button, BorderLayout.EAST);
    cell.setPreferredSize(
        new Dimension(
            new JTextField(COLUMNS).getPreferredSize().width, editor.getPreferredSize().height));
  }

  /** Takes three cells of a {@code GridBagLayout}, from {@code 3 * column} on. */
  void addTo(JPanel form, int column, int line) {
    GridBagConstraints place = new GridBagConstraints();
    place.gridy = line;
    place.gridx = 3 * column;
    place.anchor = GridBagConstraints.EAST;
    place.insets = new Insets(3, 8, 3, 0);
    form.add(label, place);
    place.gridx++;
    place.fill = GridBagConstraints.HORIZONTAL;
    place.weightx = 1;
    form.add(cell, place);
    place.gridx++;
    place.weightx = 0;
    place.insets = new Insets(3, 4, 3, 4);
    form.add(unit, place);
  }

  Option option() {
    return option;
  }

  /** What the editor holds, as the key would read it. */
  String text() {
    Object value = reader.get();
    return option.type() == Option.Type.IMAGE && !(value instanceof ImageRef)
        ? ""
        : String.valueOf(value);
  }

  void setText(String text) {
    writer.accept(text);
  }

  void reset() {
    setText(option.defaultText());
  }

  void showUnit(String lengthUnit) {
    unit.setText(option.unit(lengthUnit.equals("um") ? "µm" : lengthUnit));
  }

  void focus() {
    editor.requestFocusInWindow();
  }

  /** Sets this key of a new command, which refuses a bad value. */
  void applyTo(Options options) {
    Object value = reader.get();
    if (value instanceof ImageRef) {
      options.get(option.key()).setImage((ImageRef) value);
    } else {
      // A default is not recorded, so it must not count as given.
      options.set(option.key(), text().equals(option.defaultText()) ? "" : text());
    }
  }
}
