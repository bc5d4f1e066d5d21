package org.immersed.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.immersed.grid.BadInputException;

/** Where a report keeps the planes of its stacks. */
public final class Storage {
  public static final Storage MEMORY = new Storage(null);

  /** For a run of which only the tables are wanted. */
  public static final Storage NOWHERE = new Storage(null);

  private final Path folder;

  private Storage(Path folder) {
    this.folder = folder;
  }

  /**
   * Temporary files on the disk that holds, or will hold, a folder.
   *
   * @throws BadInputException if that disk has fewer bytes free
   */
  public static Storage onDiskOf(Path folder, double bytes) {
    Path existing = OutputFolder.nearestExisting(folder);
    long free = existing.toFile().getUsableSpace();
    if (free > 0 && free < bytes) {
      throw new BadInputException(
          "The stacks fit neither in memory nor on the disk of "
              + existing
              + ": they need "
              + Decimals.format(bytes / 1e9, 3)
              + " GB, and "
              + Decimals.format(free / 1e9, 3)
              + " GB is free. Take fewer frames, or choose an output on another disk.");
    }
    return new Storage(existing);
  }

  boolean isOnDisk() {
    return folder != null;
  }

  List<float[]> newChannel(int pixels) {
    return isOnDisk() ? new PlaneFile(folder, pixels) : new ArrayList<>();
  }
}
