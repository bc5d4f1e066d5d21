package org.immersed.imagej;

import java.awt.Color;
import java.awt.Graphics;
import javax.swing.JTextField;

/** A text field that shows a faint hint while it is empty. */
final class HintedField extends JTextField {
  private static final long serialVersionUID = 1;

  private final String hint;

  HintedField(int columns, String hint) {
    super(columns);
    this.hint = hint;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    if (getText().isEmpty()) {
      graphics.setColor(Color.GRAY);
      graphics.drawString(hint, getInsets().left + 2, getBaseline(getWidth(), getHeight()));
    }
  }
}
