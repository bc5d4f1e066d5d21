package org.immersed;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;

/** Real segmentations, from the folder in the system property {@code immersed.data}. */
public final class RealData {
  private RealData() {}

  /** Skips the calling test when the property is not set. */
  public static Path file(String name) {
    String folder = System.getProperty("immersed.data", "");
    assumeFalse(folder.isEmpty(), "immersed.data is not set");
    return Path.of(folder, name).toAbsolutePath();
  }
}
