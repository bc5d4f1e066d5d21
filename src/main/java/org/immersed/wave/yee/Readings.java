package org.immersed.wave.yee;

import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/** The fields at the centres of the image's cells, NaN in metal, and their energy. */
public final class Readings {
  private final Yee yee;
  private final Medium medium;
  private final Grid grid;
  private final Polarisation polarisation;
  private final Job job;

  /** By axis and cell: a bit for each of the four nearest faces that a wall hides or cuts. */
  private final byte[][] hidden;

  public Readings(Yee yee, Polarisation polarisation, Job job) {
    this.yee = yee;
    this.polarisation = polarisation;
    this.job = job;
    medium = yee.medium();
    grid = medium.grid();
    hidden = new byte[2][grid.cellCount()];
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      int i = medium.first(0) + cell % grid.size(0);
      int j = medium.first(1) + cell / grid.size(0);
      for (int axis = 0; axis < 2; axis++) {
        int low = isCut(i, j, axis, 0) ? 3 : isCut(i, j, axis, -1) ? 1 : 0;
        int high = isCut(i, j, axis, 1) ? 12 : isCut(i, j, axis, 2) ? 8 : 0;
        hidden[axis][cell] = (byte) (low | high);
      }
    }
  }

  private boolean isCut(int i, int j, int axis, int ahead) {
    return medium.isCut(i + ahead * (1 - axis), j + ahead * axis, axis);
  }

  /** Ez or Hz. */
  public Field outOfPlane() {
    return read(-1);
  }

  /** A component of the other field, H or E, at the same time. */
  public Field inPlane(int component) {
    return read(1 - component);
  }

  private Field read(int axis) {
    Field field = new Field(grid);
    double sign = (axis == 0) == (polarisation == Polarisation.HZ) ? 1 : -1;
    job.forRows(
        grid,
        (worker, from, to) -> {
          for (int y = from; y < to; y++) {
            int j = y + medium.first(1);
            for (int x = 0, i = medium.first(0); x < grid.size(0); x++, i++) {
              double value = axis < 0 ? yee.u[j][i] : sign * atNode(x, y, axis, 0.5);
              field.row(y)[x] = medium.isMetal(i, j) ? Double.NaN : value;
            }
          }
        });
    return field;
  }

  /** Adds weight × |E|² along a row of the image. An E in the plane is half a step old. */
  public void addIntensity(int y, double weight, double[] sums) {
    double[] nodes = yee.u[y + medium.first(1)];
    int first = medium.first(0);
    for (int x = 0; x < sums.length; x++) {
      if (polarisation == Polarisation.EZ) {
        sums[x] += weight * nodes[x + first] * nodes[x + first];
      } else {
        double one = atNode(x, y, 0, 0);
        double other = atNode(x, y, 1, 0);
        sums[x] += weight * (one * one + other * other);
      }
    }
  }

  /** K d from the faces on the node's own side of any wall, {@code lead} steps on. */
  private double atNode(int x, int y, int axis, double lead) {
    int i = x + medium.first(0);
    int j = y + medium.first(1);
    int bits = hidden[axis][x + grid.size(0) * y];
    double low = onFace(i, j, axis, 0, lead);
    double high = onFace(i, j, axis, 1, lead);
    double value;
    if (bits == 0) {
      value = (9 * (low + high) - onFace(i, j, axis, -1, lead) - onFace(i, j, axis, 2, lead)) / 16;
    } else if ((bits & 6) == 0) {
      value = (low + high) / 2;
    } else if ((bits & 2) == 0) {
      value = (bits & 1) == 0 ? 1.5 * low - 0.5 * onFace(i, j, axis, -1, lead) : low;
    } else if ((bits & 4) == 0) {
      value = (bits & 8) == 0 ? 1.5 * high - 0.5 * onFace(i, j, axis, 2, lead) : high;
    } else {
      return (acrossWall(i, j, axis, 0) * low + acrossWall(i, j, axis, 1) * high) / 2;
    }
    return polarisation == Polarisation.HZ ? value / medium.permittivity(i, j) : value;
  }

  /** K on a cut face, for a node that has no other. */
  private double acrossWall(int i, int j, int axis, int ahead) {
    int x = medium.wrap(0, i + ahead * (1 - axis));
    int y = medium.wrap(1, j + ahead * axis);
    return polarisation == Polarisation.HZ
        ? 1 / medium.meanPermittivity(x, y, axis)
        : yee.stencils.weight[axis][y][x];
  }

  private double onFace(int i, int j, int axis, int ahead, double lead) {
    int x = axis == 0 ? medium.wrap(0, i + ahead) : i;
    int y = axis == 0 ? j : medium.wrap(1, j + ahead);
    return lead == 0 ? yee.d[axis][y][x] : yee.d[axis][y][x] + lead * yee.change(x, y, axis);
  }

  /**
   * ½ ∫ (ε E² + H²) over the image. The square of d is the product of its values half a step before
   * and after, which is the form that the scheme conserves exactly.
   */
  public double energy() {
    WallLinks links = yee.stencils.links;
    double[] next = yee.integral.clone();
    for (int node = 0; node < next.length; node++) {
      next[node] += yee.step * yee.u[links.y[node]][links.x[node]];
    }
    double sum = job.sum(grid.size(1), Math.max(1, 32768 / grid.size(0)), this::energyOfRows);
    return (sum + links.product(yee.integral, next)) * grid.cellVolume() / 2;
  }

  private double energyOfRows(int from, int to) {
    double sum = 0;
    for (int j = from + medium.first(1); j < to + medium.first(1); j++) {
      for (int i = medium.first(0); i < medium.end(0); i++) {
        if (!medium.isMetal(i, j)) {
          sum += yee.stencils.mass[j][i] * yee.u[j][i] * yee.u[j][i];
          for (int axis = 0; axis < 2; axis++) {
            int x = medium.wrap(0, i + 1 - axis);
            int y = medium.wrap(1, j + axis);
            sum += energyOfFace(i, j, axis) * (medium.isMetal(i - 1 + axis, j - axis) ? 1 : 0.5);
            sum += energyOfFace(x, y, axis) * (medium.isMetal(x, y) ? 1 : 0.5);
          }
        }
      }
    }
    return sum;
  }

  private double energyOfFace(int i, int j, int axis) {
    return yee.flux(i, j, axis) * (yee.d[axis][j][i] + yee.change(i, j, axis));
  }
}
