package org.immersed.wave;

import org.immersed.grid.Resumable;
import org.immersed.grid.Side;
import org.immersed.grid.State;
import org.immersed.wave.yee.Medium;
import org.immersed.wave.yee.Polarisation;
import org.immersed.wave.yee.WaveEdge;
import org.immersed.wave.yee.Yee;

/**
 * The incident wave: the same scheme on one line of the medium that it comes through. It is fed
 * across a plane in the margin, behind which the grid holds only the light that comes back. The
 * line's cells count from the source, along the way that the light goes.
 */
final class Beam implements Resumable {
  /** The line's cell that is the image's first. */
  private static final int ENTRY = 3;

  /** The line's first cell that has the whole field. */
  private static final int FED = 1;

  /** The lossy cells that end the line. */
  private static final int SINK = 200;

  private final Light light;
  private final Yee yee;
  private final int axis;
  private final int way;

  /** The grid's position of the line's cell 0. */
  private final int origin;

  private final double mass;
  private final double weight;
  private final double ratio;
  private final double amplitude;
  private final double[] u;
  private final double[] d;

  Beam(Light light, Yee yee, double permittivity, Polarisation polarisation, double step) {
    this.light = light;
    this.yee = yee;
    Medium medium = yee.medium();
    axis = light.side().axis();
    way = light.side().isHigh() ? -1 : 1;
    origin = way > 0 ? medium.first(axis) - ENTRY : medium.end(axis) - 1 + ENTRY;
    boolean electric = polarisation == Polarisation.EZ;
    mass = electric ? permittivity : 1;
    weight = electric ? 1 : 1 / permittivity;
    amplitude = electric ? 1 : Math.sqrt(permittivity);
    ratio = step / medium.grid().spacing(axis);
    u = new double[medium.grid().size(axis) + 2 * ENTRY + SINK];
    d = new double[u.length];
  }

  /** The undisturbed u at a position along the axis, in or just beside the image. */
  double node(int position) {
    return u[way * (position - origin)];
  }

  /** The undisturbed K d on the low face of that position. */
  double flux(int position) {
    return way * weight * d[way * (position - origin) + (way > 0 ? 0 : 1)];
  }

  /** Moves the grid and the line on by a step, to {@code time}. */
  void advance(double time) {
    Medium medium = yee.medium();
    int node = origin + way * FED;
    int face = way > 0 ? node : node + 1;
    int from = medium.edge(Side.of(1 - axis, false)) == WaveEdge.METAL ? 1 : 0;
    int to =
        medium.size(1 - axis) - (medium.edge(Side.of(1 - axis, true)) == WaveEdge.METAL ? 1 : 0);
    for (int at = from; at < to; at++) {
      yee.driveFace(axis == 0 ? face : at, axis == 0 ? at : face, axis, -way * u[FED]);
    }
    yee.advance();
    advanceLine();
    u[0] = amplitude * light.at(time);
    for (int at = from; at < to; at++) {
      yee.driveNode(axis == 0 ? node : at, axis == 0 ? at : node, axis, -weight * d[FED]);
    }
  }

  private void advanceLine() {
    int clear = u.length - SINK;
    double gain = ratio * weight / mass;
    for (int n = 1; n < clear; n++) {
      d[n] -= ratio * (u[n] - u[n - 1]);
    }
    for (int n = clear; n < u.length; n++) {
      double loss = loss(n - clear);
      d[n] = ((1 - loss) * d[n] - ratio * (u[n] - u[n - 1])) / (1 + loss);
    }
    for (int n = 1; n < clear; n++) {
      u[n] -= gain * (d[n + 1] - d[n]);
    }
    for (int n = clear; n < u.length - 1; n++) {
      double loss = loss(n - clear + 0.5);
      u[n] = ((1 - loss) * u[n] - gain * (d[n + 1] - d[n])) / (1 + loss);
    }
  }

  /** Half the share that a step takes away, so many cells into the sink. */
  private double loss(double depth) {
    double share = depth / SINK;
    return 0.1 * ratio * Math.sqrt(weight / mass) * share * share * share;
  }

  /** The incident E at the source. */
  double field() {
    return u[0] / amplitude;
  }

  @Override
  public void checkpoint(State state) {
    state.rows("line", u, d);
  }
}
