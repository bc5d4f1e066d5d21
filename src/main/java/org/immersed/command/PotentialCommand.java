package org.immersed.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.immersed.command.option.Key;
import org.immersed.command.option.Reworded;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.geometry.Mesh;
import org.immersed.geometry.Region;
import org.immersed.geometry.crossing.Bodies;
import org.immersed.geometry.crossing.MeshBodies;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Side;
import org.immersed.input.Segmentation;
import org.immersed.input.ValueContext;
import org.immersed.output.Result;
import org.immersed.potential.Densities;
import org.immersed.potential.Potential;
import org.immersed.transform.Edge;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The potential that the objects make round themselves, with the kernel 1/(4πr). */
@Plugin(
    type = Command.class,
    headless = true,
    name = "potential",
    label = "Potential Integrals...",
    description =
        "Computes the potential and field of charges, layers, currents or magnetisation in the objects, in free space.")
@Reworded(
    @Reworded.As(
        key = "edges",
        description =
            "open for free space beyond the image, periodic, value:0 for a grounded box, or flux:0 for mirrors."))
public final class PotentialCommand extends EdgeCommand {
  @Parameter(
      persist = false,
      required = false,
      label = "Density",
      description =
          "Charge, mass or release per unit volume of the objects: a number, a formula in x, y and z, or @IMAGE. It is 1 if no source is given at all.")
  @Key(main = true)
  private String density = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Single layer",
      description = "The same per unit area of their surfaces.")
  @Key(main = true)
  private String single_layer = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Double layer",
      description =
          "A layer of dipoles: how much higher the potential is just inside the surface than just outside.")
  @Key(main = true)
  private String double_layer = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Magnetisation",
      description = "A value for each axis, such as 0,0,1, or @STACK with a channel for each.")
  @Key(main = true)
  private String magnetisation = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Current density",
      description =
          "In 3D a value for each axis, or @STACK. In 2D one value, for the current along z.")
  @Key(main = true)
  private String current = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Slabs",
      min = "1",
      max = "4096",
      description =
          "For a volume too large for the memory: work on it in so many slabs, which wait on disk, and write the stacks as folders of slices. With master, by default as many as the workers' memory needs.")
  private Integer slabs;

  @Parameter(
      persist = false,
      required = false,
      label = "Spark master",
      description = "Share the slabs out on this Spark cluster, such as spark://head:7077.")
  private String master = "";

  public PotentialCommand() {
    super("open");
  }

  @Override
  protected List<String> ownFiles() {
    return Arrays.asList("potential.tif", "gradient.tif", "magnetic.tif");
  }

  @Override
  protected List<String> headlines() {
    return Arrays.asList("charge", "mean", "min", "max", "max_magnetic");
  }

  @Override
  protected Result solve(Job job) {
    if (slabs != null || !master.isEmpty()) {
      return new PotentialInSlabs(this, job).run(master, slabs == null ? 0 : slabs);
    }
    Segmentation segmentation = segmentation(job);
    Grid grid = segmentation.grid();
    ValueContext context = segmentation.context(job);
    Map<Side, Edge> closed = closedEdges(grid, context);
    PotentialSources sources = new PotentialSources(this, grid.dimensions(), context, job);
    Frames frames =
        frames(
            segmentation,
            sources.channels(),
            box ->
                Potential.bytesNeeded(box, closed.size())
                    + (sources.isMagnetic() ? 24.0 * box.cellCount() : 0),
            job);
    PotentialResults results = new PotentialResults(frames.report(), sources);
    frames.forEach(
        Region.INSIDE,
        job,
        frame -> {
          List<Mesh> meshes =
              variation().shift() == 0 ? segmentation.meshes() : Collections.emptyList();
          Bodies bodies =
              meshes.isEmpty()
                  ? Bodies.of(frame.geometry())
                  : new MeshBodies(meshes, frame.geometry().grid(), frame.job());
          List<Supplier<Potential>> integrals = new ArrayList<>();
          for (IntFunction<Densities> densities : sources.at(frame.time())) {
            integrals.add(() -> new Potential(bodies, densities, closed, frame.job()));
          }
          results.add(frame, integrals);
        });
    sources.warnOfUnused(frames.labels(), job.monitor());
    Result result = frames.report().toResult();
    PotentialResults.warn(result, grid, closed, job.monitor());
    return result;
  }

  Map<Side, Edge> closedEdges(Grid grid, ValueContext context) {
    Map<Side, Condition> conditions = edges(grid, setting -> setting.condition(context));
    FieldProblem.requirePeriodicPairs(conditions);
    Map<Side, Edge> closed = new EnumMap<>(Side.class);
    conditions.forEach(
        (side, edge) -> {
          boolean grounded = edge.kind() == Condition.Kind.VALUE && edge.value().isZero();
          if (grounded || edge.isSealed() || edge == Condition.PERIODIC) {
            closed.put(side, grounded ? Edge.FIXED : edge.isSealed() ? Edge.SEALED : Edge.PERIODIC);
          } else if (edge != Condition.OPEN) {
            throw new BadInputException(
                "In potential an edge can only be open, periodic, value:0 or flux:0. For other conditions, use field.");
          }
        });
    return closed;
  }
}
