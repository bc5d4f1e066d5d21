package org.immersed.output.checkpoint;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Resumable;

/** The one checkpoint of an output folder. It is replaced whole or not at all. */
public final class CheckpointFile {
  public static final String NAME = "checkpoint.bin";

  private static final byte[] MAGIC = "Immersed checkpoint\n".getBytes(StandardCharsets.US_ASCII);
  private static final int FORMAT = 1;
  private static final int BLOCK = 1 << 16;

  private final Path file;
  private final Path draft;
  private boolean verified;

  public CheckpointFile(Path folder) {
    file = folder.resolve(NAME);
    draft = folder.resolve(".immersed-" + NAME);
  }

  public boolean exists() {
    return Files.isRegularFile(file);
  }

  /** The earlier checkpoint stays until the new one is on the disk. */
  public void save(Resumable content) throws IOException {
    Files.createDirectories(file.getParent());
    Files.deleteIfExists(draft);
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        CRC32 sum = new CRC32();
        DataOutputStream out =
            new DataOutputStream(
                new CheckedOutputStream(
                    new BufferedOutputStream(Channels.newOutputStream(channel), BLOCK), sum));
        out.write(MAGIC);
        out.writeInt(FORMAT);
        content.checkpoint(new Saving(out, ""));
        out.writeInt((int) sum.getValue());
        out.flush();
        channel.force(true);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /**
   * Gives {@code content} the values that it names.
   *
   * @throws BadInputException if the file is damaged, is of a later format, or does not fit
   */
  public void restore(Resumable content) {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      long end = in.length() - Integer.BYTES;
      if (!verified) {
        verify(in, end);
        verified = true;
      }
      content.checkpoint(new Restoring(this, in, MAGIC.length + Integer.BYTES, end));
    } catch (IOException | UncheckedIOException failure) {
      throw refusal("cannot be read: " + failure.getMessage());
    }
  }

  private void verify(RandomAccessFile in, long end) throws IOException {
    if (end < MAGIC.length + Integer.BYTES) {
      throw refusal("is damaged");
    }
    byte[] start = new byte[MAGIC.length];
    in.readFully(start);
    if (!Arrays.equals(start, MAGIC)) {
      throw refusal("is not a checkpoint that Immersed wrote");
    }
    int format = in.readInt();
    if (format > FORMAT) {
      throw new BadInputException(
          file + " has format " + format + ", from a newer Immersed. Update to resume that run.");
    }
    CRC32 sum = new CRC32();
    byte[] block = new byte[BLOCK];
    try (InputStream all = Files.newInputStream(file)) {
      int read = 0;
      for (long left = end; left > 0 && read >= 0; left -= read) {
        read = all.read(block, 0, (int) Math.min(BLOCK, left));
        sum.update(block, 0, Math.max(read, 0));
      }
    }
    in.seek(end);
    if (format != FORMAT || in.readInt() != (int) sum.getValue()) {
      throw refusal("is damaged");
    }
  }

  /** The refusal to resume from this file; {@code reason} follows its name. */
  public BadInputException refusal(String reason) {
    return new BadInputException(
        file + " " + reason + ". To start again, leave out resume and set overwrite=true.");
  }

  /** Also removes what a run that was killed while saving has left. */
  public void delete() throws IOException {
    Files.deleteIfExists(draft);
    if (exists()) {
      Files.delete(file);
    }
  }
}
