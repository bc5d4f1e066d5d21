package org.immersed.potential;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.crossing.Bodies;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Side;
import org.immersed.grid.slab.Cluster;
import org.immersed.input.Images;
import org.immersed.input.Segmentation;
import org.immersed.input.SegmentationOptions;
import org.immersed.input.SlicedSegmentation;
import org.immersed.transform.Edge;

/**
 * How far a potential found in slabs is from that of the whole volume, at every cell and in double
 * precision. Each is the largest difference over the largest size.
 */
public record SlabAgreement(double potential, double gradient, double charge) {
  /** The slabs leave their fields in the scratch folder. */
  public static SlabAgreement of(
      Path input,
      SegmentationOptions options,
      SlabPotentials.Integrands one,
      Map<Side, Edge> closed,
      Cluster cluster,
      int parts,
      Path scratch)
      throws IOException {
    String folder = scratch.toAbsolutePath().toString();
    SlicedSegmentation volume = new SlicedSegmentation(input.toString(), options, Job.SERIAL);
    SlabPotentials.Reader saver =
        (firstSlice, cells, integrals, post) ->
            save(integrals.get(0).get(), cells.grid(), firstSlice, Path.of(folder));
    Map<Integer, Double> charges =
        new SlabPotentials(volume, one, closed, parts)
            .solve(cluster, saver, Job.SERIAL)
            .charges
            .get(0);

    Geometry geometry =
        Segmentation.read(Images.open(input.toString()), options, Job.SERIAL)
            .geometry(0, Job.SERIAL);
    Potential whole =
        new Potential(Bodies.of(geometry), one.make(Job.SERIAL).get(0), closed, Job.SERIAL);
    Field field = new Field(geometry.grid());
    Worst values = new Worst();
    Worst slopes = new Worst();
    for (int axis = -1; axis < 3; axis++) {
      compare(read(whole, axis, field), axis, scratch, axis < 0 ? values : slopes);
    }
    Worst totals = new Worst();
    for (int label : geometry.objects()) {
      totals.add(whole.charge(label), charges.get(label));
    }
    return new SlabAgreement(values.relative(), slopes.relative(), totals.relative());
  }

  public List<Double> all() {
    return List.of(potential, gradient, charge);
  }

  private static Field read(Potential potential, int axis, Field into) {
    return axis < 0 ? potential.values(into) : potential.slope(axis, into);
  }

  private static void save(Potential potential, Grid slab, int firstSlice, Path folder) {
    Field field = new Field(slab);
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * slab.stride(2));
    for (int axis = -1; axis < 3; axis++) {
      read(potential, axis, field);
      for (int k = 0; k < slab.size(2); k++) {
        DoubleBuffer plane = bytes.asDoubleBuffer();
        for (int j = 0; j < slab.size(1); j++) {
          plane.put(field.row(j + k * slab.size(1)));
        }
        try {
          Files.write(folder.resolve(axis + "_" + (firstSlice + k)), bytes.array());
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
  }

  private static void compare(Field field, int axis, Path folder, Worst worst) throws IOException {
    Grid grid = field.grid();
    for (int k = 0; k < grid.size(2); k++) {
      Path file = folder.resolve(axis + "_" + k);
      DoubleBuffer plane = ByteBuffer.wrap(Files.readAllBytes(file)).asDoubleBuffer();
      Files.delete(file);
      for (int j = 0; j < grid.size(1); j++) {
        for (double value : field.row(j + k * grid.size(1))) {
          worst.add(value, plane.get());
        }
      }
    }
  }

  private static final class Worst {
    private double difference;
    private double size;

    void add(double expected, double found) {
      difference = Math.max(difference, Math.abs(found - expected));
      size = Math.max(size, Math.abs(expected));
    }

    double relative() {
      return difference / size;
    }
  }
}
