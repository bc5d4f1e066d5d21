package org.immersed.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GUI;
import ij.gui.ImageWindow;
import ij.gui.Roi;
import ij.macro.Interpreter;
import ij.plugin.frame.Recorder;
import ij.plugin.frame.RoiManager;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.immersed.command.ImmersedCommand;
import org.immersed.command.TimeCommand;
import org.immersed.command.option.Option;
import org.immersed.output.Result;
import org.immersed.output.Table;

/** Hands a result to ImageJ, on the calling thread, so that a macro finds it at its next line. */
final class ResultWindows {
  /** ImageJ's table windows hold every cell as text. */
  private static final int MOST_ROWS = 100_000;

  private static final int CASCADE = 40;

  private final ImmersedCommand command;
  private final boolean interactive;

  ResultWindows(ImmersedCommand command, boolean interactive) {
    this.command = command;
    this.interactive = interactive;
  }

  /** The recorder must not note the new windows: on replay their titles may be others'. */
  void show(Result result) {
    Recorder.suspendRecording();
    try {
      if (!GraphicsEnvironment.isHeadless()) {
        showRois(result.rois());
        showTables(result);
      }
      SummaryRows.append(result.summary(), text(MenuRun.INPUT));
      if (interactive) {
        WindowManager.toFront(WindowManager.getWindow("Results"));
        result.charts().forEach(chart -> showImage(SeriesPlots.image(chart.toPlot())));
        Optional.ofNullable(result.tables().get(Table.SERIES))
            .filter(series -> result.charts().isEmpty())
            .flatMap(SeriesPlots::of)
            .ifPresent(this::showImage);
      }
      // The main image comes last, and so is the active one.
      reversed(result.images().values()).forEach(this::showImage);
    } finally {
      Recorder.resumeRecording();
    }
  }

  private static <T> List<T> reversed(Collection<T> items) {
    List<T> list = new ArrayList<>(items);
    Collections.reverse(list);
    return list;
  }

  /** ImageJ's own way overlooks the images of batch mode. */
  private static String unique(String name, String[] taken) {
    Set<String> titles = new HashSet<>(Arrays.asList(taken));
    String title = name;
    for (int copy = 1; titles.contains(title); copy++) {
      title = name + "-" + copy;
    }
    return title;
  }

  private void showImage(ImagePlus image) {
    image.setTitle(unique(image.getTitle(), WindowManager.getImageTitles()));
    image.show();
    if (interactive && command instanceof TimeCommand) {
      // Time 0 is often blank.
      image.setPosition(image.getC(), image.getZ(), image.getNFrames());
    }
    ImageWindow window = image.getWindow();
    if (window != null) {
      // A late activation of the window before would make its image the active one again.
      for (int wait = 0; wait < 50 && !window.isActive(); wait++) {
        IJ.wait(10);
      }
      WindowManager.setCurrentWindow(window);
    }
  }

  /** A macro reuses one window for each table; a user keeps those of earlier runs. */
  private void showTables(Result result) {
    int step = 0;
    for (Table table : reversed(result.tables().values())) {
      String name = "Immersed " + table.name();
      if (table.rowCount() > MOST_ROWS) {
        IJ.log(name + " has too many rows for a window. An output folder gets it as a file.");
      } else if (table != result.summary() && table.rowCount() > 0) {
        String title = interactive ? unique(name, WindowManager.getNonImageTitles()) : name;
        table.toResultsTable().show(title);
        Window window = WindowManager.getWindow(title);
        if (interactive && window != null) {
          // ImageJ would put every table on the same spot.
          Rectangle screen = GUI.getMaxWindowBounds(window);
          step += CASCADE;
          window.setLocation(screen.x + step, screen.y + screen.height / 3 + step);
        }
      }
    }
  }

  /** ROIs that came from the manager would stand in it twice. */
  private void showRois(List<Roi> rois) {
    if (rois.isEmpty() || text("rois").equalsIgnoreCase("manager")) {
      return;
    }
    RoiManager hidden = Interpreter.getBatchModeRoiManager();
    RoiManager manager = hidden == null ? RoiManager.getRoiManager() : hidden;
    rois.forEach(roi -> manager.add(roi, -1));
  }

  private String text(String key) {
    return command.options().find(key).map(Option::text).orElse("");
  }
}
