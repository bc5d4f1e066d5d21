package org.immersed.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.immersed.grid.Job;

/** The surface meshes of all objects of a 3D geometry, made in one pass, in the order of labels. */
public final class Surfaces {
  private Surfaces() {}

  /** The walls alone: a mesh is open where the image border cuts its object. */
  public static List<Mesh> of(Geometry geometry, Job job) {
    return meshes(geometry, false, job);
  }

  /** Watertight meshes, closed along the image border. */
  public static List<Mesh> closed(Geometry geometry, Job job) {
    return meshes(geometry, true, job);
  }

  private static List<Mesh> meshes(Geometry geometry, boolean closed, Job job) {
    if (geometry.grid().dimensions() != 3) {
      throw new IllegalArgumentException("Surfaces are for 3D; use Outlines");
    }
    int[] objects = geometry.objects();
    IntList[] corners = new IntList[objects.length];
    Arrays.setAll(corners, n -> new IntList());
    SurfaceNet net =
        new SurfaceNet(
            geometry,
            (label, a, b, c, onBorder) -> {
              if (closed || !onBorder) {
                IntList list = corners[Arrays.binarySearch(objects, label)];
                list.add(a);
                list.add(b);
                list.add(c);
              }
            });
    for (int k = 0; k < geometry.grid().size(2); k++) {
      job.checkCancelled();
      net.sweep(k);
    }
    int[] renumbered = new int[net.vertexCount()];
    Arrays.fill(renumbered, -1);
    List<Mesh> meshes = new ArrayList<>();
    for (int n = 0; n < objects.length; n++) {
      job.checkCancelled();
      meshes.add(extract(objects[n], corners[n].toArray(), net, renumbered));
      corners[n] = null;
    }
    return meshes;
  }

  /** Numbers an object's own vertices from 0. Leaves {@code renumbered} all −1, as it was. */
  private static Mesh extract(int label, int[] corners, SurfaceNet net, int[] renumbered) {
    IntList used = new IntList();
    for (int n = 0; n < corners.length; n++) {
      if (renumbered[corners[n]] < 0) {
        renumbered[corners[n]] = used.size();
        used.add(corners[n]);
      }
      corners[n] = renumbered[corners[n]];
    }
    double[] coordinates = new double[3 * used.size()];
    for (int n = 0; n < used.size(); n++) {
      renumbered[used.get(n)] = -1;
      for (int axis = 0; axis < 3; axis++) {
        coordinates[3 * n + axis] = net.coordinate(used.get(n), axis);
      }
    }
    return new Mesh(label, coordinates, corners);
  }
}
