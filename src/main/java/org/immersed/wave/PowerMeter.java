package org.immersed.wave;

import java.util.Arrays;
import org.immersed.grid.Side;
import org.immersed.wave.yee.Medium;
import org.immersed.wave.yee.WaveEdge;
import org.immersed.wave.yee.Yee;

/**
 * Poynting's flux through the faces one cell beyond the image's open edges. It is K d times the
 * mean of u on both sides, before and after the step: the flux that the scheme conserves.
 */
final class PowerMeter {
  private static final Side[] SIDES = {Side.LEFT, Side.RIGHT, Side.TOP, Side.BOTTOM};

  private final Yee yee;
  private final Medium medium;
  private final Beam beam;
  private final Side entry;
  private final Powers powers = new Powers();

  /** By side and position along it: the whole and the incident u on the face, before the step. */
  private final double[][][] before = new double[4][2][];

  PowerMeter(Yee yee, Beam beam, Side entry) {
    this.yee = yee;
    this.beam = beam;
    this.entry = entry;
    medium = yee.medium();
    for (Side side : SIDES) {
      Arrays.setAll(before[side.ordinal()], part -> new double[medium.size(1 - side.axis())]);
    }
  }

  /** The mean powers in the step since the last call. */
  Powers read() {
    Arrays.fill(powers.values, 0);
    for (Side side : SIDES) {
      if (medium.edge(side) == WaveEdge.OPEN) {
        read(side);
      }
    }
    return powers;
  }

  private void read(Side side) {
    int axis = side.axis();
    int along = 1 - axis;
    int face = side.isHigh() ? medium.end(axis) + 1 : medium.first(axis) - 1;
    double outward = (side.isHigh() ? 1 : -1) * medium.grid().spacing(along);
    int from = medium.first(along) - (medium.edge(Side.of(along, false)) == WaveEdge.OPEN ? 1 : 0);
    int to = medium.end(along) + (medium.edge(Side.of(along, true)) == WaveEdge.OPEN ? 1 : 0);
    boolean facing = axis == entry.axis();
    double[][] last = before[side.ordinal()];
    for (int at = from; at < to; at++) {
      int i = axis == 0 ? face : at;
      int j = axis == 0 ? at : face;
      double wholeNow = (yee.nodes(j)[i] + yee.nodes(j - axis)[i - along]) / 2;
      double incidentNow = facing ? (beam.node(face) + beam.node(face - 1)) / 2 : beam.node(at);
      double whole = (wholeNow + last[0][at]) / 2;
      double incident = (incidentNow + last[1][at]) / 2;
      last[0][at] = wholeNow;
      last[1][at] = incidentNow;
      double flux = outward * yee.flux(i, j, axis);
      double incidentFlux = facing ? outward * beam.flux(face) : 0;
      double scattered = (flux - incidentFlux) * (whole - incident);
      powers.values[Powers.SCATTERED] += scattered;
      if (at < medium.first(along) || at >= medium.end(along)) {
        continue;
      }
      if (side == entry) {
        powers.values[Powers.INCIDENT] -= incidentFlux * incident;
        powers.values[Powers.REFLECTED] += scattered;
      } else if (facing) {
        powers.values[Powers.TRANSMITTED] += flux * whole;
      }
    }
  }
}
