package org.immersed.grid.slab;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.immersed.grid.Job;

/** A cluster of this process alone. It takes the parts in turn, and keeps parcels in files. */
public final class DiskCluster implements Cluster {
  /** Of the heap: long-lived arrays must fit in the collector's old generation. */
  private static final double USABLE = 0.6;

  private static final int BUFFER = 1 << 16;

  private final Path folder;
  private final Job job;
  private int files;

  /** The folder is its own, and goes when it is closed. */
  public DiskCluster(Path folder, Job job) {
    this.folder = folder;
    this.job = job;
  }

  @Override
  public int slots() {
    return 1;
  }

  @Override
  public double bytesPerSlot() {
    return USABLE * Runtime.getRuntime().maxMemory();
  }

  @Override
  public <T extends Serializable, R extends Serializable> List<R> map(
      String stage, List<T> items, int parts, Task<T, R> task) {
    List<R> results = new ArrayList<>();
    for (T item : items) {
      job.progress(stage, results.size() / (double) items.size());
      results.add(task.on(item, job.quiet()));
    }
    return results;
  }

  @Override
  public Mail run(String stage, int parts, Step step, Mail... inboxes) {
    Stored mail = new Stored();
    for (int part = 0; part < parts; part++) {
      job.progress(stage, part / (double) parts);
      List<Serializable> received = new ArrayList<>();
      for (Mail inbox : inboxes) {
        received.addAll(((Stored) inbox).read(part));
      }
      Post post = new Post(part, received, job.quiet());
      step.run(post);
      mail.add(post.sent());
    }
    return mail;
  }

  @Override
  public void close() {
    File[] left = folder.toFile().listFiles();
    Arrays.stream(left == null ? new File[0] : left).forEach(File::delete);
    folder.toFile().delete();
  }

  private UncheckedIOException failed(IOException cause) {
    return new UncheckedIOException(
        "Could not keep the slabs in "
            + folder
            + ": "
            + cause.getMessage()
            + ". Make room on the disk, or choose another output.",
        cause);
  }

  /** A file for each sender, and in it a stream for each address. */
  private final class Stored implements Mail {
    private final List<Path> paths = new ArrayList<>();
    private final List<Map<Integer, Long>> starts = new ArrayList<>();

    void add(Map<Integer, ArrayList<Serializable>> sent) {
      Path path = folder.resolve(Integer.toString(files++));
      Map<Integer, Long> start = new HashMap<>();
      paths.add(path);
      starts.add(start);
      try {
        Files.createDirectories(folder);
        Files.deleteIfExists(path);
        try (FileChannel file =
            FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
          for (Map.Entry<Integer, ArrayList<Serializable>> parcels : sent.entrySet()) {
            start.put(parcels.getKey(), file.position());
            ObjectOutputStream out =
                new ObjectOutputStream(
                    new BufferedOutputStream(Channels.newOutputStream(file), BUFFER));
            out.writeObject(parcels.getValue().toArray(new Serializable[0]));
            out.flush();
          }
        }
      } catch (IOException e) {
        throw failed(e);
      }
    }

    List<Serializable> read(int address) {
      List<Serializable> parcels = new ArrayList<>();
      for (int sender = 0; sender < paths.size(); sender++) {
        Long start = starts.get(sender).get(address);
        if (start == null) {
          continue;
        }
        try (FileChannel file = FileChannel.open(paths.get(sender))) {
          ObjectInputStream in =
              new ObjectInputStream(
                  new BufferedInputStream(Channels.newInputStream(file.position(start)), BUFFER));
          parcels.addAll(Arrays.asList((Serializable[]) in.readObject()));
        } catch (IOException e) {
          throw failed(e);
        } catch (ClassNotFoundException e) {
          throw new IllegalStateException("A parcel's class is lost", e);
        }
      }
      return parcels;
    }

    @Override
    public List<Serializable> reports() {
      return read(Post.CALLER);
    }

    @Override
    public void discard() {
      paths.forEach(path -> path.toFile().delete());
    }
  }
}
