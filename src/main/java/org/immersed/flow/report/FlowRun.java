package org.immersed.flow.report;

import org.immersed.grid.Evolution;
import org.immersed.grid.Job;

/** A flow in time, by any method. */
public interface FlowRun extends Evolution {
  /** The present state, which later steps leave alone. */
  Snapshot snapshot(Job job);

  long steps();

  long iterations();
}
