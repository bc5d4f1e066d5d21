package org.immersed.imagej;

import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Menu;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.io.File;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.function.BooleanSupplier;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.text.JTextComponent;

/**
 * Works ImageJ's windows as a user would, in the working folder, and writes what it saw to {@code
 * seen.properties}, with screenshots beside it. It knows nothing of Immersed but what is on screen.
 */
final class ScriptedUser {
  private static final String FIELD = "Solve Steady Field";
  private static final String TITLE = "cellules é [1] b].tif";
  private static final Properties SEEN = new Properties();

  private ScriptedUser() {}

  public static void main(String[] arguments) throws Exception {
    try {
      new ImageJ(null, ImageJ.EMBEDDED);
      ImagePlus cells = IJ.openImage("cells.tif");
      cells.setTitle(TITLE);
      cells.show();
      SEEN.put("menu", menu());
      if (arguments[0].equals("everything")) {
        replay(useDialog(cells));
        recordAnotherImage(cells);
        stopWithEscape(cells);
        SEEN.put("refusal", runToError("run('" + FIELD + "...', 'sorce=1');"));
        SEEN.put("untouched", "" + (!cells.changes && cells.getOverlay() == null));
      } else if (arguments[0].equals("batch")) {
        useBatchDialog(cells);
      } else if (arguments[0].equals("macro")) {
        IJ.runMacro("run('" + FIELD + "...', 'source=1 output=plain');");
      } else {
        SEEN.put("refusal", runToError("run('" + FIELD + "...', 'source=1');"));
      }
    } catch (Exception | AssertionError e) {
      e.printStackTrace();
      System.err.println(IJ.getLog());
      screenshot("failure", null);
      Runtime.getRuntime().halt(1);
    }
    try (Writer out = Files.newBufferedWriter(Path.of("seen.properties"))) {
      SEEN.store(out, null);
    }
    Runtime.getRuntime().halt(0);
  }

  private static String menu() {
    Menu menu = ij.Menus.getImageJMenu("Plugins>Immersed");
    List<String> labels = new ArrayList<>();
    for (int index = 0; index < menu.getItemCount(); index++) {
      labels.add(menu.getItem(index).getLabel());
    }
    return String.join("|", labels);
  }

  /** Returns the recorded macro. */
  private static String useDialog(ImagePlus cells) throws Exception {
    IJ.run(cells, "Measure", "");
    Recorder recorder = new Recorder();
    Thread command = choose(cells, FIELD);
    Window dialog = window(FIELD);
    type(dialog, "source", "1 + x / 60");
    await(() -> !text(dialog, "notes").isEmpty());
    SEEN.put("notes", text(dialog, "notes"));
    screenshot("dialog", dialog);
    click(dialog, "Help");
    Window help = window("Help: " + FIELD);
    SEEN.put("help", allText(help));
    screenshot("help", help);
    close(help);

    type(dialog, "tolerance", "abc");
    click(dialog, "OK");
    await(() -> text(dialog, "problem").contains("tolerance"));
    // The dialog shows the reason and unfolds in one event, which must have ended.
    EventQueue.invokeAndWait(() -> {});
    SEEN.put("unfolded", "" + find(dialog, "tolerance").isShowing());
    type(dialog, "tolerance", "1e-9");
    type(dialog, "absorption", "0.1 * sine(x)");
    click(dialog, "OK");
    await(() -> dialog.isShowing() && text(dialog, "problem").contains("sine"));
    SEEN.put("kept", text(dialog, "source"));
    screenshot("problem", dialog);

    type(dialog, "absorption", "0.1");
    type(dialog, "output", "résultats [1] \"a\"");
    click(dialog, "OK");
    await(() -> !command.isAlive());
    ResultsTable results = ResultsTable.getResultsTable();
    SEEN.put("results", results.size() + " rows, area " + results.getValue("Area", 0));
    SEEN.put("active", WindowManager.getCurrentImage().getTitle());
    SEEN.put("windows", String.join("|", WindowManager.getNonImageTitles()));
    SEEN.put("recorded", recorder.getText());
    screenshot("result", null);
    recorder.close();
    return SEEN.getProperty("recorded");
  }

  /** The window system may add lines of its own, for the windows that it activates. */
  private static String lineOf(String recorded, String label) {
    return recorded.lines().filter(line -> line.contains(label)).findFirst().orElseThrow();
  }

  private static void replay(String recorded) {
    String line = lineOf(recorded, FIELD);
    String select = "selectImage('" + TITLE + "');";
    String read = "return getTitle() + ' ' + bitDepth() + ' ' + nResults;";
    SEEN.put("replayed", IJ.runMacro(select + line.replace("résultats", "replayed") + read));
    String batch = "setBatchMode(true);" + select + line.replace("résultats", "batch") + read;
    SEEN.put("batch", IJ.runMacro(batch));
  }

  private static void recordAnotherImage(ImagePlus cells) throws Exception {
    Recorder recorder = new Recorder();
    Thread command = choose(WindowManager.getImage("field"), "Extract Interfaces");
    Window dialog = window("Extract Interfaces");
    JComboBox<?> images = (JComboBox<?>) find(dialog, "input");
    for (int index = 0; index < images.getItemCount(); index++) {
      Object item = images.getItemAt(index);
      if (item.toString().equals(cells.getTitle())) {
        EventQueue.invokeAndWait(() -> images.setSelectedItem(item));
      }
    }
    click(dialog, "OK");
    await(() -> !command.isAlive());
    String recorded = recorder.getText();
    recorder.close();
    String line = lineOf(recorded, "Extract");
    SEEN.put("titled", line);
    SEEN.put("rois", IJ.runMacro(line + "return '' + roiManager('count');"));
  }

  private static void useBatchDialog(ImagePlus cells) throws Exception {
    Recorder recorder = new Recorder();
    Thread command = choose(cells, "Run Immersed Batch");
    Window dialog = window("Run Immersed Batch");
    EventQueue.invokeAndWait(
        () -> ((JComboBox<?>) find(dialog, "command")).setSelectedItem("field"));
    type(dialog, "inputs", "cell*.tif");
    type(dialog, "output", "results");
    click(dialog, "keys...");
    Window own = window(FIELD);
    type(own, "source", "1 + x / 60");
    await(() -> text(own, "notes").contains("%"));
    screenshot("batch-keys", own);
    click(own, "OK");
    await(() -> !text(dialog, "keys").isEmpty());
    screenshot("batch", dialog);
    click(dialog, "OK");
    await(() -> !command.isAlive());
    String line = lineOf(recorder.getText(), "Batch");
    recorder.close();
    SEEN.put("recorded", line);
    String read = "return '' + nResults + ' ' + getResultString('status', 1);";
    SEEN.put("replayed", IJ.runMacro(line.replace("results", "again") + read));
  }

  private static void stopWithEscape(ImagePlus cells) throws Exception {
    ImagePlus movie = IJ.createHyperStack("movie", 240, 184, 1, 1, 500, 8);
    for (int frame = 1; frame <= 500; frame++) {
      movie.getStack().setPixels(cells.getProcessor().convertToByte(false).getPixels(), frame);
    }
    movie.show();
    int before = ResultsTable.getResultsTable().size();
    IJ.log("\\Clear");
    Thread macro = start("run('" + FIELD + "...', 'input=movie source=1'); print('went on');");
    await(() -> statusLine().matches("Frame ([3-9]|\\d\\d+) of.*"));
    Component frame = IJ.getInstance();
    EventQueue.invokeAndWait(
        () ->
            frame.dispatchEvent(
                new KeyEvent(frame, KeyEvent.KEY_PRESSED, 0, 0, KeyEvent.VK_ESCAPE, '\033')));
    await(() -> !macro.isAlive());
    SEEN.put("frames", "" + WindowManager.getCurrentImage().getNFrames());
    SEEN.put("rows", "" + (ResultsTable.getResultsTable().size() - before));
    SEEN.put("stopped", IJ.getLog());
  }

  private static String statusLine() {
    return allText(IJ.getInstance().getStatusBar());
  }

  /** The macro's error, the window's text, and whether the macro went on. */
  private static String runToError(String line) throws Exception {
    IJ.log("\\Clear");
    Interpreter interpreter = new Interpreter();
    Thread macro = new Thread(() -> interpreter.run(line + "print('went on');"), "Macro$");
    macro.setUncaughtExceptionHandler((thread, cancelled) -> {});
    macro.start();
    Window error = window("Macro Error");
    // A modal dialog shows before its caller waits. Closed in between, it never wakes the caller.
    await(() -> waitsForDialog(macro));
    close(error);
    await(() -> !macro.isAlive());
    return interpreter.getErrorMessage().replace('\n', ' ') + " " + IJ.getLog();
  }

  private static boolean waitsForDialog(Thread thread) {
    return Arrays.stream(thread.getStackTrace())
            .dropWhile(call -> call.getClassName().equals("java.lang.Object"))
            .limit(1)
            .anyMatch(call -> call.getClassName().equals("java.awt.WaitDispatchSupport"))
        && thread.getState() == Thread.State.WAITING;
  }

  private static Thread start(String macro) {
    Thread thread = new Thread(() -> IJ.runMacro(macro), "Macro$");
    thread.start();
    return thread;
  }

  /** Does what the menu item does. */
  private static Thread choose(ImagePlus active, String label) {
    Thread thread =
        new Thread(
            () -> {
              WindowManager.setTempCurrentImage(active);
              new ij.Executer(label + "...").run();
            });
    thread.start();
    return thread;
  }

  private static Window window(String title) throws InterruptedException {
    List<Window> found = new ArrayList<>();
    await(
        () -> {
          Arrays.stream(Window.getWindows())
              .filter(w -> w instanceof Dialog d && d.isShowing() && d.getTitle().equals(title))
              .forEach(found::add);
          return !found.isEmpty();
        });
    return found.get(0);
  }

  private static void close(Window window) {
    EventQueue.invokeLater(
        () -> window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING)));
  }

  private static List<Component> within(Component parent) {
    List<Component> all = new ArrayList<>(List.of(parent));
    if (parent instanceof Container container) {
      Arrays.stream(container.getComponents()).forEach(child -> all.addAll(within(child)));
    }
    return all;
  }

  private static Component find(Window window, String name) {
    return within(window).stream().filter(c -> name.equals(c.getName())).findFirst().orElseThrow();
  }

  private static String text(Window window, String name) {
    return allText(find(window, name));
  }

  private static String allText(Component parent) {
    StringBuilder text = new StringBuilder();
    for (Component part : within(parent)) {
      text.append(part instanceof JLabel label ? label.getText() : "");
      text.append(part instanceof JTextComponent field ? field.getText() : "");
    }
    return text.toString();
  }

  private static void type(Window window, String name, String text) throws Exception {
    EventQueue.invokeAndWait(() -> ((JTextComponent) find(window, name)).setText(text));
  }

  private static void click(Window window, String name) {
    EventQueue.invokeLater(((JButton) find(window, name))::doClick);
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    for (int tries = 0; !condition.getAsBoolean(); tries++) {
      if (tries > 3000) {
        throw new AssertionError("Waited a minute in vain");
      }
      Thread.sleep(20);
    }
  }

  private static void screenshot(String name, Window window) throws Exception {
    Robot robot = new Robot();
    robot.delay(700);
    Rectangle screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
    Rectangle area = window == null ? screen : window.getBounds();
    ImageIO.write(robot.createScreenCapture(area), "png", new File(name + ".png"));
  }
}
