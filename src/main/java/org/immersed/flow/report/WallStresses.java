package org.immersed.flow.report;

import java.util.HashMap;
import java.util.Map;
import org.immersed.flow.FlowProblem;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.geometry.cut.WallPatches;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/** The pressure and the shear stress on each small patch of wall. */
public final class WallStresses {
  private final CutMesh mesh;
  private final Geometry labelled;
  private final WallPatches patches;
  private final float[] pressure;

  /** Three numbers a patch. */
  private final float[] shear;

  /** The mesh is {@link #meshOf} the same walls. */
  public WallStresses(CellFields fields, CutMesh mesh, Job job) {
    this.mesh = mesh;
    labelled = fields.problem().geometry();
    patches = mesh.walls();
    pressure = new float[patches.count()];
    shear = new float[3 * pressure.length];
    job.forEach(
        pressure.length,
        512,
        (worker, from, to) -> {
          WallFit fit = new WallFit(fields);
          double[] point = new double[3];
          double[] inward = new double[3];
          for (int patch = from; patch < to; patch++) {
            position(patch, point);
            for (int axis = 0; axis < 3; axis++) {
              inward[axis] = -patches.normal(patch, axis);
            }
            fit.at(point, inward, mesh.host(patches.node(patch)), object(patch));
            pressure[patch] = (float) fit.pressure();
            for (int axis = 0; axis < 3; axis++) {
              shear[3 * patch + axis] = (float) fit.shear(axis);
            }
          }
        });
  }

  public static CutMesh meshOf(FlowProblem problem, Job job) {
    return CutMesh.of(problem.wetted(), problem.region(), CutMesh.Style.VOLUMES, job);
  }

  public int count() {
    return pressure.length;
  }

  /** The label of the fluid: 0 outside the objects. */
  public int label(int patch) {
    return labelled.label(mesh.host(patches.node(patch)));
  }

  /** The label behind the wall. */
  public int other(int patch) {
    return patches.other(patch);
  }

  /** The object whose wall this is. */
  public int object(int patch) {
    return label(patch) == 0 ? other(patch) : label(patch);
  }

  public void position(int patch, double[] point) {
    mesh.centre(mesh.cell(patches.node(patch)), point);
    for (int axis = 0; axis < 3; axis++) {
      point[axis] += patches.middle(patch, axis);
    }
  }

  /** A length in 2D. */
  public double area(int patch) {
    return patches.area(patch);
  }

  public double pressure(int patch) {
    return pressure[patch];
  }

  /** A component of the fluid's drag on the wall, per area. */
  public double shear(int patch, int axis) {
    return shear[3 * patch + axis];
  }

  public double shear(int patch) {
    double x = shear(patch, 0);
    double y = shear(patch, 1);
    double z = shear(patch, 2);
    return Math.sqrt(x * x + y * y + z * z);
  }

  /**
   * A new field of the mean shear in each pixel of fluid at a wall, and NaN elsewhere. The pixels
   * are those of the same walls on any grid over the box.
   */
  public Field shearField(Geometry pixels, Job job) {
    Field field = Field.filled(pixels.grid(), Double.NaN, job);
    float[] areas = new float[field.grid().cellCount()];
    for (int patch = 0; patch < count(); patch++) {
      int cell = pixelAt(patch, pixels);
      if (cell < 0) {
        continue;
      }
      double before = areas[cell] > 0 ? field.get(cell) : 0;
      areas[cell] += (float) area(patch);
      field.set(cell, before + (shear(patch) - before) * area(patch) / areas[cell]);
    }
    return field;
  }

  /** The first pixel of fluid along a patch's normal, or −1. */
  private int pixelAt(int patch, Geometry pixels) {
    Grid grid = pixels.grid();
    if (grid.equals(labelled.grid())) {
      return mesh.host(patches.node(patch));
    }
    double[] point = new double[3];
    position(patch, point);
    int[] at = new int[3];
    for (double depth = 0; depth < 2; depth += 0.25) {
      for (int axis = 0; axis < grid.dimensions(); axis++) {
        double position = grid.positionOf(axis, point[axis]) - depth * patches.normal(patch, axis);
        at[axis] = pixels.fold(axis, (int) Math.rint(position));
      }
      int cell = grid.cell(at[0], at[1], at[2]);
      if (pixels.label(cell) == label(patch)) {
        return cell;
      }
    }
    return -1;
  }

  /** The sums over each object's wall. Torques are about the given centres. */
  public Map<Integer, Totals> totals(Map<Integer, double[]> centres) {
    Map<Integer, Totals> totals = new HashMap<>();
    double[] arm = new double[3];
    double[] force = new double[3];
    for (int patch = 0; patch < count(); patch++) {
      Totals sum = totals.computeIfAbsent(object(patch), any -> new Totals());
      double[] centre = centres.getOrDefault(object(patch), new double[3]);
      position(patch, arm);
      for (int axis = 0; axis < 3; axis++) {
        arm[axis] -= centre[axis];
        force[axis] =
            area(patch) * (shear(patch, axis) + pressure(patch) * patches.normal(patch, axis));
      }
      sum.add(area(patch), pressure(patch), shear(patch), arm, force);
    }
    return totals;
  }

  /** What one wall bears. */
  public static final class Totals {
    private final double[] torque = new double[3];
    private double area;
    private double pressure;
    private double shear;
    private double greatestShear;

    private void add(double part, double push, double drag, double[] arm, double[] force) {
      area += part;
      pressure += part * push;
      shear += part * drag;
      greatestShear = Math.max(greatestShear, drag);
      for (int axis = 0; axis < 3; axis++) {
        int first = (axis + 1) % 3;
        int second = (axis + 2) % 3;
        torque[axis] += arm[first] * force[second] - arm[second] * force[first];
      }
    }

    public double area() {
      return area;
    }

    public double meanPressure() {
      return pressure / area;
    }

    public double meanShear() {
      return shear / area;
    }

    public double greatestShear() {
      return greatestShear;
    }

    public double torque(int axis) {
      return torque[axis];
    }
  }
}
