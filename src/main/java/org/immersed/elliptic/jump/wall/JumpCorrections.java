package org.immersed.elliptic.jump.wall;

import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/**
 * Carries one real set of jumps across a wall onto the grid, and the solved field back to the wall.
 * A jump is the patch's side less the other side, and slopes are along the patch's outward normal.
 */
public final class JumpCorrections {
  private static final int GRAIN = 1024;

  private final double[] valueJump;

  private final double[] slopeJump;

  private final double[] value;

  private final double[] gradient;

  private final Wall wall;
  private final CauchyFit fit;
  private final Traces traces;
  private final LocalJump[] jumps;

  public JumpCorrections(Wall wall, Job job) {
    this(wall, new CauchyFit(wall, job), new Traces(wall));
  }

  /** For another field on the same wall; it shares the costly set-up. */
  public JumpCorrections(JumpCorrections other) {
    this(other.wall, other.fit, other.traces);
  }

  private JumpCorrections(Wall wall, CauchyFit fit, Traces traces) {
    this.wall = wall;
    this.fit = fit;
    this.traces = traces;
    valueJump = new double[wall.size()];
    slopeJump = new double[wall.size()];
    value = new double[wall.size()];
    gradient = new double[3 * wall.size()];
    jumps = new LocalJump[wall.size()];
    for (int node = 0; node < jumps.length; node++) {
      jumps[node] = new LocalJump(wall.crossing(node).normal);
    }
  }

  public void setJumps(int node, double inValue, double inSlope) {
    valueJump[node] = inValue;
    slopeJump[node] = inSlope;
  }

  public double valueJump(int node) {
    return valueJump[node];
  }

  public double slopeJump(int node) {
    return slopeJump[node];
  }

  /** The field on the patch's side of a crossing, after {@link #takeTraces}. */
  public double value(int node) {
    return value[node];
  }

  /** Likewise its slope. */
  public double slope(int node) {
    double[] normal = wall.crossing(node).normal;
    return gradient[3 * node] * normal[0]
        + gradient[3 * node + 1] * normal[1]
        + gradient[3 * node + 2] * normal[2];
  }

  /** Likewise its derivative along an axis. */
  public double derivative(int node, int axis) {
    return gradient[3 * node + axis];
  }

  /** What continues the patch's field into the cell behind a crossing, after {@link #addTo}. */
  public double jumpBehind(int node) {
    Crossing crossing = wall.crossing(node);
    double h = crossing.step * wall.patch().box().spacing(crossing.axis);
    return jumps[node].alongAxis(crossing.axis, (1 - crossing.fraction) * h);
  }

  /** Sets the jump in the Laplacian, and in its slope, which the equation gives. */
  public void setLaplacian(int node, double laplacian, double itsSlope) {
    jumps[node].laplacian = laplacian;
    jumps[node].laplacianSlope = itsSlope;
  }

  /** Adds the correction terms (19) to the right side of −Δu + s u = f. */
  public void addTo(Field rightSide, Job job) {
    job.forEach(
        jumps.length,
        GRAIN,
        (worker, from, to) -> {
          double[] work = new double[9];
          for (int node = from; node < to; node++) {
            fit.fit(node, valueJump, slopeJump, work, jumps[node]);
          }
        });
    Grid box = wall.patch().box();
    for (int node = 0; node < jumps.length; node++) {
      Crossing crossing = wall.crossing(node);
      int axis = crossing.axis;
      double h = crossing.step * box.spacing(axis);
      int from = crossing.cell[axis];
      int own = box.cell(crossing.cell[0], crossing.cell[1], crossing.cell[2]);
      int other = own + (wall.fold(axis, from + crossing.step) - from) * box.stride(axis);
      rightSide.add(own, jumpBehind(node) / (h * h));
      rightSide.add(other, -jumps[node].alongAxis(axis, -crossing.fraction * h) / (h * h));
    }
  }

  /**
   * Interpolates the solved field. The fit smooths away the jumps' finest ripples; half of what it
   * lost belongs to each side, and adding it here keeps the system of the second kind.
   */
  public void takeTraces(Field field, Job job) {
    job.forEach(
        jumps.length,
        GRAIN,
        (worker, from, to) -> {
          for (int node = from; node < to; node++) {
            LocalJump jump = jumps[node];
            traces.take(node, field, jump, value, gradient);
            value[node] += (valueJump[node] - jump.constant) / 2;
            double lost = (slopeJump[node] - jump.slope()) / 2;
            for (int axis = 0; axis < 3; axis++) {
              gradient[3 * node + axis] += lost * wall.crossing(node).normal[axis];
            }
          }
        });
  }
}
