package org.immersed.input;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Mesh;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/** Where a segmentation's objects come from: labelled pixels, a level of grey, or ROIs. */
interface ObjectSource {
  /** The objects of one frame, in as many slices from {@code firstSlice} as the grid has. */
  Geometry geometry(Grid grid, int frame, int firstSlice, boolean[] periodic, Job job);

  /** Whether the source says more of a wall than which side each pixel centre is on. */
  default boolean isSubPixel() {
    return true;
  }

  /** The objects' own triangles, if they came as such. */
  default List<Mesh> meshes() {
    return Collections.emptyList();
  }

  /** The names of those labels that have one. */
  default Map<Integer, String> names() {
    return Collections.emptyMap();
  }
}
