package org.immersed.membrane.structure;

import java.util.Arrays;
import org.immersed.membrane.force.Periods;
import org.immersed.transform.FastSizes;

/** Places a curve's markers anew, evenly along it, by cubic interpolation of every layer. */
public final class CurveMarkers {
  private static final int FEWEST = 8;

  private final Body body;
  private final Periods periods;
  private final int count;
  private final boolean joined;

  /** The old markers that are used, which leaves out any that nearly coincide, and their arcs. */
  private final int[] nodes;

  private final double[] arcs;
  private int used;

  private CurveMarkers(Body body, Periods periods, double spacing) {
    this.body = body;
    this.periods = periods;
    count = body.markerCount();
    joined = body.form() != Form.FIBRE;
    int links = joined ? count : count - 1;
    double[] all = new double[links + 1];
    double[] link = new double[3];
    for (int n = 0; n < links; n++) {
      all[n + 1] = all[n] + periods.link(body.layers[0], n, (n + 1) % count, link);
    }
    double least = 0.2 * Math.min(spacing, all[links] / FEWEST);
    nodes = new int[links + 1];
    arcs = new double[links + 1];
    for (int n = 1; n <= links; n++) {
      if (n == links || all[n] - arcs[used] >= least && all[links] - all[n] >= least) {
        nodes[++used] = n;
        arcs[used] = all[n];
      }
    }
  }

  /** With markers at most {@code spacing} apart. Pins stay at the ends of a fibre. */
  public static Body respaced(Body body, Periods periods, double spacing) {
    return new CurveMarkers(body, periods, spacing).place(spacing);
  }

  private Body place(double spacing) {
    int size = FastSizes.atLeast(Math.max(FEWEST, (int) Math.ceil(arcs[used] / spacing) + 1));
    double[][] layers = new double[Layer.ALL.length][3 * size];
    int width = joined ? 4 : Math.min(4, used + 1);
    for (int marker = 0, node = 0; marker < size; marker++) {
      double arc = arcs[used] * marker / (joined ? size : size - 1);
      while (node + 1 < used && arcs[node + 1] <= arc) {
        node++;
      }
      int low = joined ? node - 1 : Math.max(0, Math.min(node - 1, used + 1 - width));
      for (int n = low; n < low + width; n++) {
        double weight = 1;
        for (int other = low; other < low + width; other++) {
          weight *= other == n ? 1 : (arc - arc(other)) / (arc(n) - arc(other));
        }
        int old = joined ? nodes[Math.floorMod(n, used)] : nodes[n];
        for (Layer layer : Layer.ALL) {
          double[] values = body.layers[layer.ordinal()];
          for (int axis = 0; axis < 2; axis++) {
            double near = values[3 * nodes[node] + axis];
            layers[layer.ordinal()][3 * marker + axis] +=
                weight * (near + difference(layer, axis, values[3 * old + axis] - near));
          }
        }
      }
    }
    for (Layer layer : Layer.ALL) {
      dropZigzag(layer, layers[layer.ordinal()]);
    }
    return body.remade(null, layers, pins(size));
  }

  private double arc(int node) {
    return arcs[Math.floorMod(node, used)] + Math.floorDiv(node, used) * arcs[used];
  }

  private double difference(Layer layer, int axis, double value) {
    return layer.isPlace() && body.form() == Form.RING ? periods.shortest(axis, value) : value;
  }

  /** Takes off a sixteenth of the fourth difference. The fluid is blind to such ripples. */
  private void dropZigzag(Layer layer, double[] values) {
    double[] old = values.clone();
    int size = values.length / 3;
    for (int marker = joined ? 0 : 2; marker < (joined ? size : size - 2); marker++) {
      for (int offset = -2; offset <= 2; offset++) {
        int other = Math.floorMod(marker + offset, size);
        for (int axis = 0; axis < 2; axis++) {
          double gap = difference(layer, axis, old[3 * other + axis] - old[3 * marker + axis]);
          values[3 * marker + axis] += gap * (Math.abs(offset) == 1 ? 4 : -1) / 16;
        }
      }
    }
  }

  private boolean[] pins(int size) {
    boolean[] pins = new boolean[size];
    int most = Math.min(count, size);
    int lead = 0;
    int tail = 0;
    while (lead < most && body.pinned[lead]) {
      lead++;
    }
    while (tail < most && body.pinned[count - 1 - tail]) {
      tail++;
    }
    Arrays.fill(pins, 0, lead, true);
    Arrays.fill(pins, size - tail, size, true);
    return pins;
  }
}
