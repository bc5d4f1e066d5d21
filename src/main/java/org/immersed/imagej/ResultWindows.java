package org.immersed.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import ij.macro.Interpreter;
import ij.plugin.frame.RoiManager;
import java.awt.GraphicsEnvironment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.immersed.command.ImmersedCommand;
import org.immersed.command.option.Option;
import org.immersed.output.Result;
import org.immersed.output.Table;

/** Hands a result to ImageJ, on the calling thread, so that a macro finds it at its next line. */
final class ResultWindows {
  /** ImageJ's table windows hold every cell as text. */
  private static final int MOST_ROWS = 100_000;

  private final ImmersedCommand command;
  private final boolean interactive;

  ResultWindows(ImmersedCommand command, boolean interactive) {
    this.command = command;
    this.interactive = interactive;
  }

  /** The main image comes last, and so is the active one. */
  void show(Result result) {
    if (!GraphicsEnvironment.isHeadless()) {
      result.tables().values().forEach(this::showTable);
      showRois(result.rois());
    }
    SummaryRows.append(result.summary(), text(MenuRun.INPUT));
    if (interactive && result.tables().containsKey(Table.SERIES)) {
      SeriesPlots.of(result.tables().get(Table.SERIES)).ifPresent(ResultWindows::showImage);
    }
    List<ImagePlus> images = new ArrayList<>(result.images().values());
    Collections.reverse(images);
    images.forEach(ResultWindows::showImage);
  }

  private static void showImage(ImagePlus image) {
    image.setTitle(WindowManager.makeUniqueName(image.getTitle()));
    image.show();
    if (image.getWindow() != null) {
      // A macro must not have to wait for the window system to activate the window.
      WindowManager.setTempCurrentImage(null);
      WindowManager.setCurrentWindow(image.getWindow());
    }
  }

  /** A macro reuses one window for each table; a user keeps those of earlier runs. */
  private void showTable(Table table) {
    if (table.name().equals(Table.SUMMARY) || table.rowCount() == 0) {
      return;
    }
    String name = "Immersed " + table.name();
    if (table.rowCount() > MOST_ROWS) {
      IJ.log(name + " has too many rows for a window. An output folder gets it as a file.");
      return;
    }
    String title = name;
    for (int copy = 1; interactive && WindowManager.getWindow(title) != null; copy++) {
      title = name + "-" + copy;
    }
    table.toResultsTable().show(title);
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
