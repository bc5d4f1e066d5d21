package org.immersed.command;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.immersed.grid.Monitor;

/** Passes everything on to a door's monitor, each warning once, and keeps the warnings. */
final class WarningKeeper implements Monitor {
  private final Monitor door;
  private final Set<String> warnings = Collections.synchronizedSet(new TreeSet<>());
  private volatile boolean stoppable = true;

  WarningKeeper(Monitor door) {
    this.door = door;
  }

  /** Sorted, since the order of their coming depends on the threads. */
  List<String> warnings() {
    return new ArrayList<>(warnings);
  }

  /** From now on the run's jobs do not stop, so that a stopped run can gather its frames. */
  void ignoreStop() {
    stoppable = false;
  }

  @Override
  public void progress(String stage, double fraction) {
    door.progress(stage, fraction);
  }

  @Override
  public void note(String message) {
    door.note(message);
  }

  @Override
  public void warn(String message) {
    if (warnings.add(message)) {
      door.warn(message);
    }
  }

  @Override
  public boolean isCancelled() {
    return stoppable && door.isCancelled();
  }
}
