package org.immersed.imagej;

import ij.IJ;
import ij.plugin.PlugIn;

/**
 * The plugin behind every menu label. It touches nothing but ImageJ itself, so that it can still
 * speak when a library is missing: ImageJ would swallow that error.
 */
public final class Bridge implements PlugIn {
  @Override
  public void run(String commandClass) {
    try {
      Class.forName("org.scijava.command.Command");
      Class.forName("net.imglib2.RandomAccessible");
    } catch (ClassNotFoundException e) {
      IJ.error(
          "Immersed",
          "Immersed_.jar needs libraries that only Fiji has.\n"
              + "In plain ImageJ, replace it with Immersed_bundle.jar and restart.");
      return;
    }
    new MenuRun(commandClass).run();
  }
}
