package org.immersed.output;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Job;

/**
 * The folder for a run's results. It is claimed before the computation, so that a refusal costs no
 * time. Files are written into a hidden folder within it, and take their places once all are whole.
 */
public final class OutputFolder {
  private static final String RECORD = "run.json";
  private static final List<String> COMMON_FILES =
      Arrays.asList(
          RECORD, "summary.csv", "objects.csv", "boundary.csv", "series.csv", "preview.png");
  private static final String STAGING_PREFIX = ".immersed-";

  private final Path folder;
  private final boolean overwrite;

  private OutputFolder(Path folder, boolean overwrite) {
    this.folder = folder;
    this.overwrite = overwrite;
  }

  /**
   * Checks that the results can be written, and leaves nothing behind. {@code ownFiles} names what
   * the command may write besides the tables, the preview and the record that all commands share.
   */
  public static OutputFolder claim(Path folder, boolean overwrite, Collection<String> ownFiles) {
    OutputFolder claimed = new OutputFolder(folder, overwrite);
    Path existing = nearestExisting(folder);
    if (!Files.isDirectory(existing)) {
      throw new BadInputException(existing + " is not a folder. Give output a folder's name.");
    }
    List<String> names = new ArrayList<>(ownFiles);
    names.addAll(COMMON_FILES);
    claimed.refuseClashes(names);
    try {
      Files.delete(Files.createTempDirectory(existing, STAGING_PREFIX));
    } catch (IOException failure) {
      throw new BadInputException(
          "Cannot write in " + existing + ": " + reason(failure) + ". Choose another output.",
          failure);
    }
    return claimed;
  }

  static Path nearestExisting(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (existing.getParent() != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      existing = existing.getParent();
    }
    return existing;
  }

  /**
   * Writes every file of a result, or none.
   *
   * @throws UncheckedIOException with a message for the user, if the disk is full or fails
   */
  public void write(Result result, Job job) {
    Map<String, FileContent> files = result.asFiles();
    refuseClashes(files.keySet());
    List<String> names = new ArrayList<>(files.keySet());
    try {
      Files.createDirectories(folder);
      Path staging = Files.createTempDirectory(folder, STAGING_PREFIX);
      try {
        job.progress("Writing", 0);
        job.forEach(
            names.size(),
            1,
            (worker, from, to) ->
                stage(files.get(names.get(from)), staging.resolve(names.get(from)), job));
        removeEarlierTables(names);
        for (String name : names) {
          Files.move(staging.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
      } finally {
        for (String name : names) {
          Files.deleteIfExists(staging.resolve(name));
        }
        Files.delete(staging);
      }
    } catch (IOException failure) {
      throw cannotWrite("the results", folder, failure);
    }
  }

  /**
   * Writes one file, whole or not at all. Processes that may do so at once give different names as
   * {@code writer}; what a killed one has left, its successor removes.
   */
  public static void replace(Path file, String writer, FileContent content) {
    Path home = file.toAbsolutePath().getParent();
    Path draft = file.resolveSibling(STAGING_PREFIX + writer + file.getFileName());
    try {
      Files.createDirectories(home);
      try {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16)) {
          content.writeTo(out);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException failure) {
      throw cannotWrite(file.getFileName().toString(), home, failure);
    }
  }

  static Path draft(Path folder, String name) {
    return folder.resolve(STAGING_PREFIX + name);
  }

  /** For a worker on a cluster: refuses to go on unless it sees what the run's caller has made. */
  public static void requireShared(Path made) {
    if (!Files.exists(made)) {
      throw new BadInputException(
          "A worker does not see "
              + made
              + ". Keep the inputs and output on a file system that all machines share, under the"
              + " same path.");
    }
  }

  /** Whether a file is one that a run is writing, or was when it was killed. */
  public static boolean isDraft(File file) {
    return file.getName().startsWith(STAGING_PREFIX);
  }

  /** Removes what killed runs have left in a folder that no run is using. */
  public static void removeDrafts(Path folder) {
    File[] drafts = folder.toFile().listFiles(OutputFolder::isDraft);
    for (File draft : drafts == null ? new File[0] : drafts) {
      File[] staged = Files.isSymbolicLink(draft.toPath()) ? null : draft.listFiles();
      Arrays.stream(staged == null ? new File[0] : staged).forEach(File::delete);
      draft.delete();
    }
  }

  private void stage(FileContent content, Path file, Job job) {
    try (OutputStream out =
        new BufferedOutputStream(Files.newOutputStream(file), 1 << 16) {
          @Override
          public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
            job.checkCancelled();
            super.write(bytes, offset, length);
          }
        }) {
      content.writeTo(out);
    } catch (IOException failure) {
      throw cannotWrite(file.getFileName().toString(), folder, failure);
    }
  }

  /** An earlier run's table that this run does not replace would pass for one of its own. */
  private void removeEarlierTables(List<String> replaced) throws IOException {
    if (overwrite && Files.exists(folder.resolve(RECORD))) {
      for (String name : COMMON_FILES) {
        if (name.endsWith(".csv") && !replaced.contains(name)) {
          Files.deleteIfExists(folder.resolve(name));
        }
      }
    }
  }

  private void refuseClashes(Collection<String> names) {
    for (String name : names) {
      Path file = folder.resolve(name);
      if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
        throw new BadInputException(
            file + " is a folder, where a result file belongs. Choose another output.");
      }
      if (!overwrite && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        throw new BadInputException(
            folder + " already holds " + name + ". Choose another output, or set overwrite=true.");
      }
    }
  }

  static UncheckedIOException cannotWrite(String what, Path folder, IOException failure) {
    return new UncheckedIOException(
        "Could not write "
            + what
            + " in "
            + folder
            + ": "
            + reason(failure)
            + ". Make room on the disk, or choose another output.",
        failure);
  }

  private static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException
            ? ((FileSystemException) failure).getReason()
            : failure.getMessage();
    return reason == null ? "the system refused" : reason;
  }
}
