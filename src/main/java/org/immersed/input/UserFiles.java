package org.immersed.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import org.immersed.grid.BadInputException;

/** Files that users name. */
public final class UserFiles {
  private UserFiles() {}

  /** The file or folder of that name, or null if there is none. A leading ~ is the home folder. */
  public static Path find(String name) {
    try {
      Path path =
          Paths.get(
              name.startsWith("~/") ? System.getProperty("user.home") + name.substring(1) : name);
      return !name.isEmpty() && (Files.isRegularFile(path) || Files.isDirectory(path))
          ? path
          : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  /** The whole of a file of at most {@code megabytes}. */
  public static byte[] read(Path path, int megabytes) {
    String name = Words.quoted(path.toString());
    try {
      if (Files.isDirectory(path)) {
        throw new BadInputException(name + " is a folder. Name a file in it.");
      }
      if (Files.size(path) > megabytes * 1_000_000L) {
        throw new BadInputException(
            name + " is larger than " + megabytes + " MB. Give a smaller file.");
      }
      return Files.readAllBytes(path);
    } catch (IOException e) {
      throw new BadInputException(name + " cannot be read. Check its permissions.", e);
    }
  }
}
