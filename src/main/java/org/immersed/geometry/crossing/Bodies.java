package org.immersed.geometry.crossing;

import java.util.function.Consumer;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Grid;

/** Objects on a grid: which cells they hold, and where their surfaces cross its lines. */
public interface Bodies {
  Grid grid();

  /** Of a cell; 0 is the background. */
  int label(int cell);

  /** The crossings come in so many parts, which different threads may visit. */
  int parts();

  /** A wall between two objects is visited once for each. */
  void visit(int part, Consumer<SurfacePoint> visitor);

  /** The smooth walls of a geometry. */
  static Bodies of(Geometry geometry) {
    return new LevelBodies(geometry);
  }
}
