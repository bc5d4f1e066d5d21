package org.immersed.command;

import java.io.Serializable;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.immersed.command.option.Option;
import org.immersed.command.option.Options;
import org.immersed.command.option.RunRecord;
import org.immersed.geometry.Geometry;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.grid.Side;
import org.immersed.grid.slab.Cluster;
import org.immersed.grid.slab.DiskCluster;
import org.immersed.grid.slab.Post;
import org.immersed.input.SlicedSegmentation;
import org.immersed.output.Layout;
import org.immersed.output.Preview;
import org.immersed.output.Report;
import org.immersed.output.Result;
import org.immersed.output.SliceFolders;
import org.immersed.output.Storage;
import org.immersed.potential.Potential;
import org.immersed.potential.SlabPotentials;
import org.immersed.transform.Edge;

/** The command {@code potential} on a volume that is read, solved and written a slab at a time. */
final class PotentialInSlabs {
  /** Java's arrays hold no more. */
  private static final double MOST_BYTES = 24 * 2e9;

  private final Job job;
  private final Worker worker;
  private final Grid grid;
  private final Map<Side, Edge> closed;
  private final PotentialSources sources;

  /** Checks the keys, and reads through the input. */
  PotentialInSlabs(PotentialCommand command, Job job) {
    this.job = job;
    Options options = command.options();
    for (String key : Arrays.asList("check", "refine")) {
      if (!options.get(key).isDefault()) {
        throw new BadInputException(
            key + " needs the whole volume in memory. Leave it out, or else master and slabs.");
      }
    }
    String output = options.get("output").text();
    String input = RunRecord.portable(options.get("input"));
    if (output.isEmpty() || input.isEmpty()) {
      throw new BadInputException("A run in slabs reads and writes files. Give input and output.");
    }
    SlicedSegmentation volume = new SlicedSegmentation(input, command.reading(), job);
    grid = volume.grid();
    closed = command.closedEdges(grid, volume.context(job));
    if (!closed.isEmpty() && closed.size() < Side.values().length) {
      throw new BadInputException(
          "In a run in slabs the edges must be all open, or none. Change them, or leave out master"
              + " and slabs.");
    }
    sources = new PotentialSources(command, 3, volume.context(job), job);
    boolean overwrite = !options.get("overwrite").isDefault();
    String[] words =
        options.all().stream()
            .filter(Option::wasSet)
            .map(option -> option.key() + "=" + RunRecord.portable(option))
            .toArray(String[]::new);
    worker =
        new Worker(words, volume, new SliceFolders(Paths.get(output), sources.stacks(), overwrite));
  }

  /** In this process if there is no master. With no number of slabs, the memory decides. */
  Result run(String master, int slabs) {
    SliceFolders folders = worker.folders;
    try (Cluster cluster =
        master.isEmpty()
            ? new DiskCluster(folders.draft("slabs"), job)
            : Cluster.at(master, "Immersed potential", job)) {
      int parts = parts(cluster, slabs);
      job.monitor().note("The volume of " + grid + " pixels is cut into " + parts + " slabs.");
      folders.begin();
      Worker sent = worker;
      SlabPotentials.Outcome outcome =
          new SlabPotentials(sent.volume, part -> sent.sources(part).at(0), closed, parts)
              .solve(cluster, sent, job);
      SlabTables tables = new SlabTables(outcome.mail().reports(SlabTables.Share.class));
      if (tables.labels().isEmpty()) {
        throw new BadInputException(
            "The image has no objects. Check objects, threshold and channel.");
      }
      Report report = worker.report(grid);
      tables.addTo(report, outcome.charges, sources.hasScalar(), worker.volume.names());
      report.finishFrame();
      Result result = report.toResult();
      result.addFile(
          Preview.FILE,
          SlabSample.preview(
              outcome.mail().reports(SlabSample.class), grid, worker.volume.unitName(), job));
      sources.warnOfUnused(tables.labels(), job.monitor());
      PotentialResults.warn(result, grid, closed, job.monitor());
      folders.finish();
      return result;
    } finally {
      folders.abandon();
    }
  }

  /** The fewest that fit and keep all slots busy to the end, unless a number is asked for. */
  private int parts(Cluster cluster, int asked) {
    double free = Math.min(MOST_BYTES, cluster.bytesPerSlot());
    int slices = grid.size(2);
    int least = 1;
    while (least <= slices && bytes(least) > free) {
      least++;
    }
    if (least > slices || asked > 0 && asked < least) {
      throw new BadInputException(
          (least > slices ? "Even a slab of one slice" : "Each of " + asked + " slabs")
              + " needs about "
              + MemoryNeed.inWords(bytes(least > slices ? slices : asked))
              + " of memory, and "
              + MemoryNeed.inWords(free)
              + " is free for it. "
              + (least > slices ? "Crop the slices" : "Set slabs=" + least + " or more")
              + ", or give Java more memory.");
    }
    int rounds = (least - 1) / cluster.slots() + 1;
    return Math.min(slices, asked > 0 ? asked : rounds * cluster.slots());
  }

  private double bytes(int parts) {
    double results = 8 + 4 * sources.channels() + (sources.isMagnetic() ? 24 : 0);
    return SlabPotentials.bytesNeeded(grid, parts, sources.at(0).size(), results);
  }

  /** All that another process needs: it reads the keys again, as formulas cannot be sent. */
  private static final class Worker implements SlabPotentials.Reader, Serializable {
    private static final long serialVersionUID = 1L;

    final String[] words;
    final SlicedSegmentation volume;
    final SliceFolders folders;

    Worker(String[] words, SlicedSegmentation volume, SliceFolders folders) {
      this.words = words;
      this.volume = volume;
      this.folders = folders;
    }

    /** The caller has made the notes already; a formula may still warn. */
    PotentialSources sources(Job job) {
      // This comes well before the first slice is written.
      folders.requireShared();
      PotentialCommand command = new PotentialCommand();
      command.options().setAll(Arrays.asList(words));
      Monitor warnings =
          new Monitor() {
            @Override
            public void warn(String message) {
              job.monitor().warn(message);
            }
          };
      Job quiet = new Job(job.threads(), warnings);
      return new PotentialSources(command, 3, volume.context(quiet), quiet);
    }

    Report report(Grid of) {
      return new Report(new Layout(of, volume.unitName(), 1, 1, "s"), Storage.MEMORY);
    }

    @Override
    public void read(
        int firstSlice, Geometry cells, List<Supplier<Potential>> integrals, Post post) {
      Report report = report(cells.grid());
      PotentialResults results = new PotentialResults(report, sources(post.job()));
      results.pictureWith(
          (title, field) ->
              post.send(
                  Post.CALLER, new SlabSample(title, volume.grid(), firstSlice, field, cells)));
      results.add(new Frame(0, cells, cells, Collections.emptyMap(), post.job()), integrals);
      report.finishFrame();
      Result slab = report.toResult();
      slab.images().forEach((name, stack) -> folders.write(name, stack, firstSlice));
      post.send(Post.CALLER, new SlabTables.Share(slab, volume, firstSlice, cells));
    }
  }
}
