package org.immersed.input;

import ij.measure.Calibration;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.immersed.geometry.Geometries;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Mesh;
import org.immersed.geometry.crossing.Bodies;
import org.immersed.geometry.crossing.MeshBodies;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.input.mesh.MeshFile;

/** Objects from a mesh file, on a grid round them in the mesh's own coordinates. */
final class MeshSource implements ObjectSource {
  private static final int MOST_MEGABYTES = 500;

  /** Without {@code pixel}, the longest side spans so many voxels. */
  private static final int VOXELS_ACROSS = 64;

  /** The empty margin, as a share of the longest side; and its least width in voxels. */
  private static final double MARGIN = 0.25;

  private static final int LEAST_MARGIN = 3;

  final Calibration calibration = new Calibration();
  final int[] size = new int[3];

  private final List<Mesh> meshes;

  MeshSource(String name, SegmentationOptions options, Monitor monitor) {
    MeshFile file = read(name);
    meshes =
        file.meshes().stream()
            .filter(mesh -> options.objects().includes(mesh.label()))
            .collect(Collectors.toList());
    if (meshes.isEmpty()) {
      throw new BadInputException(
          "The mesh has no objects with the labels " + options.objects() + ". Check objects.");
    }
    DoubleSummaryStatistics[] spans = new DoubleSummaryStatistics[3];
    Arrays.setAll(
        spans,
        axis ->
            meshes.stream()
                .flatMapToDouble(
                    mesh ->
                        IntStream.range(0, mesh.vertexCount())
                            .mapToDouble(vertex -> mesh.coordinate(vertex, axis)))
                .summaryStatistics());
    double longest =
        Arrays.stream(spans).mapToDouble(span -> span.getMax() - span.getMin()).max().orElse(1);
    double[] pixel = new double[3];
    double[] origin = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      double[] given = options.pixel();
      pixel[axis] =
          given.length == 0 ? longest / VOXELS_ACROSS : given[Math.min(axis, given.length - 1)];
      double margin = Math.max(LEAST_MARGIN, Math.ceil(MARGIN * longest / pixel[axis]));
      size[axis] =
          (int)
              (Math.ceil((spans[axis].getMax() - spans[axis].getMin()) / pixel[axis] - 1e-9)
                  + 2 * margin);
      origin[axis] = margin - spans[axis].getMin() / pixel[axis];
    }
    calibration.setUnit(file.unit().isEmpty() ? "pixel" : file.unit());
    calibration.pixelWidth = pixel[0];
    calibration.pixelHeight = pixel[1];
    calibration.pixelDepth = pixel[2];
    calibration.xOrigin = origin[0];
    calibration.yOrigin = origin[1];
    calibration.zOrigin = origin[2];
    monitor.note(
        "Mesh: "
            + meshes.stream().mapToInt(Mesh::triangleCount).sum()
            + " triangles, on "
            + size[0]
            + " x "
            + size[1]
            + " x "
            + size[2]
            + " voxels of "
            + Words.number(pixel[0])
            + ". Set pixel for another size.");
  }

  private static MeshFile read(String name) {
    Path path = UserFiles.find(name.trim());
    if (path == null) {
      throw new BadInputException("File not found: " + name + ". Check input.");
    }
    byte[] content = UserFiles.read(path, MOST_MEGABYTES);
    try {
      return new MeshFile(content);
    } catch (BadInputException e) {
      throw new BadInputException(
          Words.quoted(path.getFileName().toString()) + " cannot be used: " + e.getMessage(), e);
    }
  }

  @Override
  public List<Mesh> meshes() {
    return meshes;
  }

  @Override
  public Geometry geometry(Grid grid, int frame, int firstSlice, boolean[] periodic, Job job) {
    if (grid.dimensions() == 3) {
      return new MeshBodies(meshes, grid, job).toGeometry(periodic, job);
    }
    double depth = calibration.pixelDepth;
    Grid slab =
        new Grid(
            new int[] {size[0], size[1], 1},
            new double[] {grid.spacing(0), grid.spacing(1), depth},
            new double[] {
              grid.origin(0), grid.origin(1), (firstSlice - calibration.zOrigin) * depth
            });
    Bodies slice = new MeshBodies(meshes, slab, job);
    return Geometries.fromLabels(
        grid, IntStream.range(0, grid.cellCount()).map(slice::label).toArray(), periodic, job);
  }
}
