package org.immersed.membrane.structure;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.immersed.membrane.force.Loads;

/** The shape and the loads of every label, and of every marker, between two steps. */
public final class Survey {
  /** All bodies of one label. In 2D read area for volume, and length for area. */
  public static final class Figures {
    private final double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
    private final double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
    private final double[] moment = new double[3];
    private final double[] mean = new double[3];
    private final double[][] spread = new double[3][3];
    private double weight;
    private double volume = Double.NaN;
    private double area;
    private double energy;
    private double pull;
    private boolean fibre = true;

    /** NaN if nothing is enclosed. */
    public double volume() {
      return volume;
    }

    public double area() {
      return area;
    }

    /** Whether the label has only open curves. */
    public boolean isFibre() {
      return fibre;
    }

    public double extent(int axis) {
      return high[axis] - low[axis];
    }

    /** Of what is enclosed, or else of the membrane. It is not wrapped round the box. */
    public double centre(int axis) {
      return volume > 0 ? moment[axis] / volume : mean[axis] / weight;
    }

    public double energy() {
      return energy;
    }

    public double meanTension() {
      return pull / area;
    }

    /** The second moments of the membrane about its mean. */
    private double covariance(int first, int second) {
      return (spread[first][second] - mean[first] * mean[second] / weight) / weight;
    }
  }

  private final Structure structure;
  private final int dimensions;
  private final Loads loads;
  private final double[] shares;
  private final SortedMap<Integer, Figures> labels = new TreeMap<>();

  /** It holds until the structure is next used. */
  public Survey(Structure structure, int dimensions) {
    this.structure = structure;
    this.dimensions = dimensions;
    loads = structure.presentLoads();
    shares = new double[structure.markerCount()];
    Shapes shapes = new Shapes(structure);
    double[] points = structure.positions();
    double[] normals = new double[points.length];
    for (int body = 0; body < structure.bodyCount(); body++) {
      Figures figures = labels.computeIfAbsent(structure.label(body), label -> new Figures());
      double area = shapes.shares(body, points, shares);
      figures.area += area;
      figures.fibre &= structure.form(body) == Form.FIBRE || structure.form(body) == Form.NETWORK;
      if (structure.form(body).encloses()) {
        double before = Double.isNaN(figures.volume) ? 0 : figures.volume;
        figures.volume = before + shapes.volume(body, points, normals);
        shapes.addMoment(body, points, figures.moment);
      }
      for (int marker = structure.first(body); marker < structure.first(body + 1); marker++) {
        add(figures, marker, area > 0 ? shares[marker] : 1, points);
      }
    }
  }

  private void add(Figures figures, int marker, double weight, double[] points) {
    figures.energy += loads.energy(marker);
    figures.pull += loads.pull(marker);
    figures.weight += weight;
    for (int axis = 0; axis < 3; axis++) {
      double position = points[3 * marker + axis];
      figures.low[axis] = Math.min(figures.low[axis], position);
      figures.high[axis] = Math.max(figures.high[axis], position);
      figures.mean[axis] += weight * position;
      for (int other = 0; other < 3; other++) {
        figures.spread[axis][other] += weight * (position * points[3 * marker + other]);
      }
    }
  }

  public SortedMap<Integer, Figures> labels() {
    return Collections.unmodifiableSortedMap(labels);
  }

  /** Taylor's (L − B) / (L + B), from the widths along the membrane's longest and shortest axis. */
  public double deformation(int label) {
    double[][] matrix = new double[dimensions][dimensions];
    Figures figures = labels.get(label);
    double scale = Double.MIN_NORMAL;
    for (int axis = 0; axis < dimensions; axis++) {
      scale += figures.extent(axis) * figures.extent(axis);
    }
    for (int at = 0; at < dimensions * dimensions; at++) {
      matrix[at / dimensions][at % dimensions] =
          figures.covariance(at / dimensions, at % dimensions) / scale;
    }
    EigenDecomposition axes = new EigenDecomposition(new Array2DRowRealMatrix(matrix, false));
    double length = width(label, axes.getEigenvector(0).toArray());
    double breadth = width(label, axes.getEigenvector(dimensions - 1).toArray());
    return Math.abs(length - breadth) / (length + breadth);
  }

  private double width(int label, double[] direction) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int body = 0; body < structure.bodyCount(); body++) {
      int end = structure.label(body) == label ? structure.first(body + 1) : 0;
      for (int marker = structure.first(body); marker < end; marker++) {
        double along = 0;
        for (int axis = 0; axis < dimensions; axis++) {
          along += direction[axis] * structure.positions()[3 * marker + axis];
        }
        low = Math.min(low, along);
        high = Math.max(high, along);
      }
    }
    return high - low;
  }

  /** NaN at a marker with no links. */
  public double tension(int marker) {
    return shares[marker] > 0 ? loads.pull(marker) / shares[marker] : Double.NaN;
  }

  /** The force on the fluid, per area. */
  public double traction(int marker, int axis) {
    return shares[marker] > 0 ? loads.forces()[3 * marker + axis] / shares[marker] : Double.NaN;
  }
}
