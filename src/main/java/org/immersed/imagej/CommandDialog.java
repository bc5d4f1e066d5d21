package org.immersed.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.GUI;
import ij.gui.HTMLDialog;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import org.immersed.command.ImmersedCommand;
import org.immersed.command.option.KeyHelp;
import org.immersed.command.option.Options;
import org.immersed.grid.BadInputException;

/**
 * The dialog of any command, made from the declarations of its keys. It is Swing, since ImageJ's
 * own dialog has no tooltips and cannot unfold. It leaves the other windows usable.
 */
final class CommandDialog {
  static final Color PROBLEM = new Color(0xB00020);
  private static final int GAP = 10;

  private final Supplier<ImmersedCommand> commands;
  private final JDialog window;
  private final KeyForm form;
  private final LivePreview preview;
  private final JLabel problem = new JLabel();
  private final JButton more = new JButton();
  private CompletableFuture<Optional<ImmersedCommand>> answer;

  private CommandDialog(Supplier<ImmersedCommand> commands, ImagePlus active) {
    this.commands = commands;
    ImmersedCommand command = commands.get();
    window = new JDialog(IJ.getInstance(), command.label().replace("...", ""));
    preview = new LivePreview(this::filled, this::showUnit);
    form = new KeyForm(command, active, preview::refresh);
    JPanel top = new JPanel(new BorderLayout(GAP, GAP));
    top.add(form.mainKeys());
    if (command.options().find(MenuRun.INPUT).isPresent()) {
      top.add(preview.panel(), BorderLayout.EAST);
    }
    int width = top.getPreferredSize().width * 7 / 10;
    top.add(
        new JLabel(paragraph(KeyHelp.escaped(command.description()), width)), BorderLayout.NORTH);
    problem.setName("problem");
    problem.setForeground(PROBLEM);
    JPanel bottom = new JPanel(new BorderLayout(GAP, GAP));
    bottom.add(problem, BorderLayout.NORTH);
    bottom.add(buttons(command));
    JPanel content = new JPanel(new BorderLayout(GAP, GAP));
    content.setBorder(BorderFactory.createEmptyBorder(GAP, GAP, GAP, GAP));
    content.add(top, BorderLayout.NORTH);
    content.add(form.moreKeys());
    content.add(bottom, BorderLayout.SOUTH);
    window.setContentPane(content);
    listenForCancel();
    lighten(content);
    GUI.scale(window);
    unfold(form.hasChangedMoreKeys());
    GUI.centerOnImageJScreen(window);
  }

  /** {@code active} may be null. */
  static CommandDialog create(Supplier<ImmersedCommand> commands, ImagePlus active) {
    return EventQueue.isDispatchThread()
        ? new CommandDialog(commands, active)
        : CompletableFuture.supplyAsync(
                () -> new CommandDialog(commands, active), EventQueue::invokeLater)
            .join();
  }

  /** See {@link KeyForm#showForBatch}. Only on the event thread. */
  void showForBatch(Options values, String sample) {
    form.showForBatch(values, sample);
    unfold(form.hasChangedMoreKeys());
  }

  /** HTML that a Swing label wraps, at about 1.3 pixels to each unit of {@code width}. */
  static String paragraph(String html, int width) {
    return "<html><div style='width:" + width + "px'>" + html + "</div></html>";
  }

  /** Swing's default look sets everything in bold. */
  private static void lighten(Component component) {
    if (component.getFont() != null) {
      component.setFont(component.getFont().deriveFont(Font.PLAIN));
    }
    if (component instanceof Container) {
      Arrays.stream(((Container) component).getComponents()).forEach(CommandDialog::lighten);
    }
  }

  private JComponent buttons(ImmersedCommand command) {
    more.setName("more");
    more.addActionListener(event -> unfold(!form.moreKeys().isVisible()));
    JButton run = button("OK", this::accept);
    window.getRootPane().setDefaultButton(run);
    Box bar = Box.createHorizontalBox();
    bar.add(more);
    bar.add(Box.createHorizontalStrut(GAP / 2));
    bar.add(button("Defaults", form::reset));
    bar.add(Box.createHorizontalGlue());
    JButton help = button("Help", () -> help(command));
    for (JButton each : new JButton[] {help, button("Cancel", this::cancel), run}) {
      bar.add(Box.createHorizontalStrut(GAP / 2));
      bar.add(each);
    }
    return bar;
  }

  private static JButton button(String text, Runnable action) {
    JButton button = new JButton(text);
    button.setName(text);
    button.addActionListener(event -> action.run());
    return button;
  }

  private void listenForCancel() {
    window
        .getRootPane()
        .registerKeyboardAction(
            event -> cancel(),
            KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    window.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            cancel();
          }

          @Override
          public void windowActivated(WindowEvent event) {
            // The user may have drawn a selection or changed the image meanwhile.
            preview.refresh();
          }
        });
  }

  private void help(ImmersedCommand command) {
    String page =
        "<html><h2>"
            + window.getTitle()
            + "</h2><p>"
            + KeyHelp.escaped(command.description())
            + "</p><p>"
            + KeyHelp.escaped(KeyHelp.VALUES)
            + "</p>"
            + KeyHelp.html(command.options());
    new HTMLDialog(window, "Help: " + window.getTitle(), page);
  }

  private void unfold(boolean open) {
    form.moreKeys().setVisible(open);
    more.setText(open ? "Fewer options" : "More options");
    fit();
  }

  /** Keeps the buttons on the screen. */
  private void fit() {
    window.pack();
    Rectangle screen = GUI.getMaxWindowBounds(window);
    int height = Math.min(window.getHeight(), screen.height);
    int top = Math.max(screen.y, Math.min(window.getY(), screen.y + screen.height - height));
    window.setBounds(window.getX(), top, Math.min(window.getWidth(), screen.width), height);
  }

  private void showUnit(String lengthUnit) {
    form.showUnit(lengthUnit);
  }

  private ImmersedCommand filled() {
    ImmersedCommand command = commands.get();
    form.applyTo(command.options());
    return command;
  }

  private void accept() {
    try {
      ImmersedCommand command = filled();
      command.options().validate();
      form.remember();
      end(Optional.of(command));
    } catch (BadInputException refusal) {
      showProblem(refusal.getMessage());
    }
  }

  private void cancel() {
    end(Optional.empty());
  }

  private void end(Optional<ImmersedCommand> command) {
    preview.stop();
    window.setVisible(false);
    answer.complete(command);
  }

  private void showProblem(String message) {
    problem.setText(paragraph(KeyHelp.escaped(message), window.getWidth() * 7 / 10));
    problem.setVisible(!message.isEmpty());
    Optional<KeyRow> culprit = form.namedBy(message);
    unfold(form.moreKeys().isVisible() || culprit.filter(r -> !r.option().isMain()).isPresent());
    culprit.ifPresent(KeyRow::focus);
  }

  /** Shows the dialog, with a problem unless that is empty, and waits. Empty means Cancel. */
  Optional<ImmersedCommand> ask(String lastProblem) {
    answer = new CompletableFuture<>();
    // The event thread can wait only inside a modal dialog.
    boolean modal = EventQueue.isDispatchThread();
    Runnable show =
        () -> {
          showProblem(lastProblem);
          preview.start();
          window.setModal(modal);
          window.setVisible(true);
        };
    if (modal) {
      show.run();
    } else {
      EventQueue.invokeLater(show);
    }
    return answer.join();
  }

  void close() {
    EventQueue.invokeLater(window::dispose);
  }
}
