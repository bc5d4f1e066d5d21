package org.immersed.imagej;

import ij.ImageListener;
import ij.ImagePlus;
import ij.Prefs;
import ij.gui.Overlay;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Font;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.Timer;
import org.immersed.command.Failure;
import org.immersed.command.ImmersedCommand;
import org.immersed.command.option.ImageRef;
import org.immersed.command.option.Option;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;

/**
 * What a dialog's present keys would solve, and the notes on how the image was read. It is worked
 * out in the background, and drawn in the dialog, so the user's image and overlay stay untouched.
 */
final class LivePreview implements ImageListener {
  private static final int PAUSE_MILLISECONDS = 200;

  private final Supplier<ImmersedCommand> filled;
  private final Consumer<String> unitListener;
  private final PreviewCanvas canvas = new PreviewCanvas();
  private final JTextArea notes = new JTextArea();
  private final JPanel panel = new JPanel(new BorderLayout(0, 4));
  private final Timer pause = new Timer(PAUSE_MILLISECONDS, event -> compute());
  private final AtomicInteger latest = new AtomicInteger();
  private boolean running;
  private volatile ImagePlus pictured;

  LivePreview(Supplier<ImmersedCommand> filled, Consumer<String> unitListener) {
    this.filled = filled;
    this.unitListener = unitListener;
    pause.setRepeats(false);
    notes.setName("notes");
    notes.setEditable(false);
    notes.setFocusable(false);
    notes.setLineWrap(true);
    notes.setWrapStyleWord(true);
    notes.setBackground(panel.getBackground());
    notes.setFont(panel.getFont().deriveFont(Font.PLAIN, 11f));
    JScrollPane scroller = new JScrollPane(notes);
    scroller.setBorder(null);
    scroller.setPreferredSize(new Dimension(canvas.getPreferredSize().width, 46));
    panel.add(canvas);
    panel.add(scroller, BorderLayout.SOUTH);
  }

  JComponent panel() {
    return panel;
  }

  void start() {
    running = true;
    ImagePlus.addImageListener(this);
    compute();
  }

  void stop() {
    running = false;
    ImagePlus.removeImageListener(this);
    pause.stop();
    latest.incrementAndGet();
  }

  /** Draws again once the user pauses. */
  void refresh() {
    if (running) {
      pause.restart();
    }
  }

  private void compute() {
    int ticket = latest.incrementAndGet();
    try {
      ImmersedCommand command = filled.get();
      Thread worker = new Thread(new Attempt(command, ticket), "Immersed preview");
      worker.setDaemon(true);
      worker.start();
    } catch (BadInputException refusal) {
      tell(refusal.getMessage(), true);
    }
  }

  private void tell(String text, boolean problem) {
    notes.setForeground(problem ? CommandDialog.PROBLEM : panel.getForeground());
    notes.setText(text);
    notes.setCaretPosition(0);
  }

  @Override
  public void imageUpdated(ImagePlus image) {
    if (image == pictured) {
      EventQueue.invokeLater(this::refresh);
    }
  }

  @Override
  public void imageOpened(ImagePlus image) {}

  @Override
  public void imageClosed(ImagePlus image) {
    imageUpdated(image);
  }

  /** One preview, which the next one cancels. */
  private final class Attempt implements Runnable, Monitor {
    private final ImmersedCommand command;
    private final int ticket;
    private final List<String> said = Collections.synchronizedList(new ArrayList<>());

    Attempt(ImmersedCommand command, int ticket) {
      this.command = command;
      this.ticket = ticket;
    }

    @Override
    public void run() {
      ImagePlus image = null;
      try {
        image =
            command
                .options()
                .find(MenuRun.INPUT)
                .flatMap(Option::image)
                .map(ImageRef::open)
                .orElse(null);
        String unit = command.lengthUnit();
        publish(() -> unitListener.accept(unit));
        Overlay outlines = command.preview(new Job(Prefs.getThreads(), this));
        show(image, outlines, String.join(" ", said), false);
      } catch (RuntimeException | OutOfMemoryError failure) {
        String reason = Failure.explanation(failure).orElse("No preview: " + failure);
        show(image, new Overlay(), reason, true);
      }
    }

    private void show(ImagePlus image, Overlay outlines, String text, boolean problem) {
      publish(
          () -> {
            pictured = image;
            canvas.show(image, outlines);
            tell(text, problem);
          });
    }

    private void publish(Runnable change) {
      EventQueue.invokeLater(
          () -> {
            if (!isCancelled()) {
              change.run();
            }
          });
    }

    @Override
    public void note(String message) {
      said.add(message);
    }

    @Override
    public void warn(String message) {
      said.add("Warning: " + message);
    }

    @Override
    public boolean isCancelled() {
      return ticket != latest.get();
    }
  }
}
