package org.immersed.command;

import java.util.Arrays;
import java.util.List;
import org.immersed.command.option.Key;
import org.immersed.geometry.Curve;
import org.immersed.geometry.Distances;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.LevelSet;
import org.immersed.geometry.Measures;
import org.immersed.geometry.Mesh;
import org.immersed.geometry.Region;
import org.immersed.geometry.Surfaces;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.output.MeshFiles;
import org.immersed.output.OutlineRois;
import org.immersed.output.Report;
import org.immersed.output.Result;
import org.immersed.output.Table;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Gives the smooth boundaries that every solver uses, and measures them. */
@Plugin(
    type = Command.class,
    headless = true,
    name = "interfaces",
    label = "Extract Interfaces...",
    description =
        "Recovers the objects' smooth boundaries, with their size, curvature and signed distance.")
public final class InterfacesCommand extends SegmentationCommand {

  /** For the nearest walls, the mesh and the boundary table of a porous volume. */
  private static final double BYTES_PER_CELL = 32;

  @Parameter(
      persist = false,
      required = false,
      label = "Mesh format",
      choices = {"ply", "stl", "none"},
      description = "The file for the surfaces of a 3D image. Only PLY keeps the labels.")
  @Key(main = true)
  private String mesh = "ply";

  @Override
  protected List<String> ownFiles() {
    return Arrays.asList(
        "distance.tif", "curvature.tif", Result.ROI_FILE, "surface.ply", "surface.stl");
  }

  @Override
  protected Result compute(Job job) {
    Frames frames = frames(segmentation(job), 2, grid -> BYTES_PER_CELL * grid.cellCount(), job);
    Report report = frames.report();
    frames.forEach(
        Region.BOTH,
        job,
        frame -> {
          addDistances(frame, report);
          addMeasures(frame, report);
          if (frame.pixels().grid().dimensions() == 2) {
            addOutlines(frame, report);
          } else {
            addSurfaces(frame, report);
          }
        });
    return report.toResult();
  }

  private static void addDistances(Frame frame, Report report) {
    frame.job().progress("Measuring distances", 0.2);
    Distances distances = Distances.of(frame.pixels(), frame.job());
    Field signed = distances.signed();
    report.stack("distance").add("distance", signed, frame.job());
    report.preview("Signed distance in " + report.layout().lengthUnit(), signed, frame.pixels());
    report.stack("curvature").add("curvature", distances.curvature(), frame.job());
  }

  private static void addMeasures(Frame frame, Report report) {
    frame.job().progress("Measuring objects", 0.6);
    Grid grid = frame.geometry().grid();
    String size = grid.dimensions() == 2 ? "area" : "volume";
    String wall = grid.dimensions() == 2 ? "perimeter" : "surface_area";
    Table objects = report.table(Table.OBJECTS, "label", size, wall);
    List<Measures> all = Measures.of(frame.geometry(), frame.job());
    for (Measures object : all) {
      Table row = report.row(objects).set("label", object.label());
      row.set(size, object.volume()).set(wall, object.wallArea());
      for (int axis = 0; axis < grid.dimensions(); axis++) {
        row.set(Axes.name(axis), object.centroid(axis));
      }
      frame.describe(object.label(), row);
    }
    double volume = all.stream().mapToDouble(Measures::volume).sum();
    report.summarise(
        row ->
            row.set("objects", all.size())
                .set(size, volume)
                .set(wall, all.stream().mapToDouble(Measures::wallArea).sum())
                .set("fraction", volume / (grid.cellVolume() * grid.cellCount())),
        "level_set",
        0);
  }

  private static void addOutlines(Frame frame, Report report) {
    int[] labels = frame.geometry().objects();
    report.addRois(new OutlineRois(frame.pixels().grid()).areas(frame.outlines(), labels));
    Table table =
        report.table(
            Table.BOUNDARY,
            "label",
            "x",
            "y",
            "outline",
            "arc_length",
            "normal_x",
            "normal_y",
            "curvature");
    for (int label : labels) {
      int outline = 0;
      for (Curve wall : frame.outlines().walls(label)) {
        frame.job().checkCancelled();
        outline++;
        for (int point = 0; point < wall.size(); point++) {
          double[] normal = wall.normal(point);
          Table row =
              report.row(table).set("label", label).set("x", wall.x(point)).set("y", wall.y(point));
          row.set("outline", outline).set("arc_length", wall.arcLength(point));
          row.set("normal_x", normal[0])
              .set("normal_y", normal[1])
              .set("curvature", wall.curvature(point));
        }
      }
    }
  }

  private void addSurfaces(Frame frame, Report report) {
    frame.job().progress("Meshing", 0.8);
    List<Mesh> meshes = Surfaces.closed(frame.geometry(), frame.job());
    String unit = report.layout().lengthUnit();
    if (!mesh.equals("none")) {
      report.addFile(
          "surface",
          mesh,
          mesh.equals("ply") ? MeshFiles.ply(meshes, unit) : MeshFiles.stl(meshes, unit));
    }
    Table table = report.table(Table.BOUNDARY, "label", "x", "y", "z", "curvature");
    table.expect(meshes.stream().mapToInt(Mesh::vertexCount).sum());
    for (Mesh surface : meshes) {
      double[] curvatures = curvatures(surface, frame.geometry(), frame.job());
      for (int vertex = 0; vertex < curvatures.length; vertex++) {
        if (!Double.isNaN(curvatures[vertex])) {
          Table row = report.row(table).set("label", surface.label());
          for (int axis = 0; axis < 3; axis++) {
            row.set(Axes.name(axis), surface.coordinate(vertex, axis));
          }
          row.set("curvature", curvatures[vertex]);
        }
      }
    }
  }

  /** At each vertex; NaN on the image border, which is no wall. */
  private static double[] curvatures(Mesh surface, Geometry geometry, Job job) {
    Grid grid = geometry.grid();
    double[] curvatures = new double[surface.vertexCount()];
    job.forEach(
        curvatures.length,
        4096,
        (worker, from, to) -> {
          LevelSet levels = new LevelSet(geometry);
          double[] at = new double[3];
          for (int vertex = from; vertex < to; vertex++) {
            boolean within = true;
            for (int axis = 0; axis < 3; axis++) {
              at[axis] = surface.coordinate(vertex, axis);
              double position = grid.positionOf(axis, at[axis]);
              within &= position > -0.499 && position < grid.size(axis) - 0.501;
            }
            curvatures[vertex] =
                within ? levels.curvature(surface.label(), at[0], at[1], at[2]) : Double.NaN;
          }
        });
    return curvatures;
  }
}
