package org.immersed.membrane.element.fluid;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.mult.MatrixVectorMult_DSCC;
import org.immersed.flow.FlowCondition.Kind;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.linear.SparseEntries;
import org.immersed.membrane.element.mesh.Spot;
import org.immersed.membrane.element.mesh.Triangulation;

/** The matrices and loads of the weak Navier-Stokes equations, for any {@link Elements}. */
final class Assembly {
  /** The symmetric form μ ∫ ∇u:∇v − ∫ p ∇·v − ∫ q ∇·u, with the outlets' flow rates. */
  final DMatrixSparseCSC stokes;

  /** ∫ u v, for one component. */
  final DMatrixSparseCSC mass;

  /** By axis, where each unknown lies. */
  final double[][] places;

  private final Elements elements;
  private final Triangulation mesh;
  private final int count;
  private final int local;

  /** By quadrature point and node. */
  private final double[][] shapes;

  /** By triangle, its matrix of V·∇. */
  private final double[][] convection;

  private final double[][] gathered;

  Assembly(Elements elements, Boundary boundary, double viscosity, Job job) {
    this.elements = elements;
    mesh = elements.mesh;
    count = elements.nodeCount;
    local = elements.nodes[0].length;
    shapes = new double[elements.rule.weights.length][local];
    for (int point = 0; point < shapes.length; point++) {
      double[] at = elements.rule.points[point];
      Arrays.setAll(shapes[point], node -> elements.shape(node, at));
    }
    convection = new double[mesh.triangleCount()][local * local];
    gathered = new double[2][local];
    places = new double[2][boundary.unknownCount];
    SparseEntries forStokes = new SparseEntries(boundary.unknownCount);
    SparseEntries forMass = new SparseEntries(count);
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      job.checkCancelled();
      addTriangle(triangle, viscosity, forStokes, forMass);
      seat(triangle);
    }
    for (int side : boundary.having(Kind.RATE).toArray()) {
      for (int n = 0; n < 2 * boundary.nodesPerSide(); n++) {
        int axis = n % 2;
        int rate = boundary.rateUnknown(side);
        forStokes.addPair(
            rate, boundary.unknown(side, n / 2, axis), boundary.outflow(side, n / 2, axis));
        places[axis][rate] = places[axis][boundary.unknown(side, 0, 0)];
      }
    }
    stokes = forStokes.toMatrix();
    mass = forMass.toMatrix();
  }

  /** Overwrites the velocity rows with the mass matrix times the velocities. */
  void multiplyMass(double[] unknowns, double[] result) {
    MatrixVectorMult_DSCC.mult(unknowns, 0, mass, result, 0);
    MatrixVectorMult_DSCC.mult(unknowns, count, mass, result, count);
  }

  /** Fixes the field V of {@link #addConvection}. */
  void convectWith(QuadraticField carrier) {
    for (int triangle = 0; triangle < convection.length; triangle++) {
      elements.convection(triangle, carrier, convection[triangle]);
    }
  }

  /** Adds factor × ∫ (V·∇u)·v. */
  void addConvection(double factor, double[] unknowns, double[] result) {
    double[] xs = gathered[0];
    double[] ys = gathered[1];
    for (int triangle = 0; triangle < convection.length; triangle++) {
      int[] nodes = gather(triangle, unknowns);
      double[] matrix = convection[triangle];
      for (int row = 0; row < local; row++) {
        double x = 0;
        double y = 0;
        for (int column = 0; column < local; column++) {
          x += matrix[local * row + column] * xs[column];
          y += matrix[local * row + column] * ys[column];
        }
        result[nodes[row]] += factor * x;
        result[count + nodes[row]] += factor * y;
      }
    }
  }

  /** Fills in ∇V at the quadrature points, with their weights: four numbers for each. */
  double[] weightedGradients(QuadraticField carrier, double[] reused) {
    double[] result = reused == null ? new double[4 * shapes.length * convection.length] : reused;
    for (int triangle = 0; triangle < convection.length; triangle++) {
      double area = mesh.area(triangle);
      for (int entry = 0; entry < 4; entry++) {
        double a = carrier.cornerSlope(triangle, 0, entry / 2, entry % 2);
        double b = carrier.cornerSlope(triangle, 1, entry / 2, entry % 2);
        double c = carrier.cornerSlope(triangle, 2, entry / 2, entry % 2);
        for (int point = 0; point < shapes.length; point++) {
          double[] at = elements.rule.points[point];
          result[4 * (shapes.length * triangle + point) + entry] =
              area * elements.rule.weights[point] * (a * at[0] + b * at[1] + c * at[2]);
        }
      }
    }
    return result;
  }

  /** Adds factor × ∫ (u·∇V)·v, the other half of the convection's derivative. */
  void addStretching(double factor, double[] gradients, double[] unknowns, double[] result) {
    int at = 0;
    for (int triangle = 0; triangle < convection.length; triangle++) {
      int[] nodes = gather(triangle, unknowns);
      for (double[] shape : shapes) {
        double x = 0;
        double y = 0;
        for (int node = 0; node < local; node++) {
          x += shape[node] * gathered[0][node];
          y += shape[node] * gathered[1][node];
        }
        double alongX = factor * (gradients[at] * x + gradients[at + 1] * y);
        double alongY = factor * (gradients[at + 2] * x + gradients[at + 3] * y);
        for (int node = 0; node < local; node++) {
          result[nodes[node]] += alongX * shape[node];
          result[count + nodes[node]] += alongY * shape[node];
        }
        at += 4;
      }
    }
  }

  /** Adds factor × ∫ f v to the rows of one component. */
  void addLoad(double factor, Quantity value, int axis, double time, double[] result) {
    for (int triangle = 0; triangle < convection.length && !value.isZero(); triangle++) {
      int[] nodes = elements.nodes[triangle];
      for (int point = 0; point < shapes.length; point++) {
        double[] at = elements.rule.points[point];
        double x = mesh.place(triangle, at[1], at[2], 0);
        double y = mesh.place(triangle, at[1], at[2], 1);
        double weight = factor * mesh.area(triangle) * elements.rule.weights[point];
        double amount = weight * value.realAt(x, y, 0, time);
        for (int node = 0; node < local; node++) {
          result[axis * count + nodes[node]] += amount * shapes[point][node];
        }
      }
    }
  }

  /** Adds F·v at a place: a delta function that is not smoothed. */
  void addPointLoad(Spot spot, double forceX, double forceY, double[] result) {
    int[] nodes = elements.nodes[spot.triangle()];
    for (int node = 0; node < local; node++) {
      double shape = elements.shape(node, spot.weights);
      result[nodes[node]] += shape * forceX;
      result[count + nodes[node]] += shape * forceY;
    }
  }

  /** Adds the change of that load when its place moves. */
  void addMovedLoad(
      Spot spot, double forceX, double forceY, double dx, double dy, double[] result) {
    int[] nodes = elements.nodes[spot.triangle()];
    for (int node = 0; node < local; node++) {
      double change =
          dx * elements.slope(spot.triangle(), node, spot.weights, 0)
              + dy * elements.slope(spot.triangle(), node, spot.weights, 1);
      result[nodes[node]] += change * forceX;
      result[count + nodes[node]] += change * forceY;
    }
  }

  private int[] gather(int triangle, double[] unknowns) {
    int[] nodes = elements.nodes[triangle];
    for (int node = 0; node < local; node++) {
      gathered[0][node] = unknowns[nodes[node]];
      gathered[1][node] = unknowns[count + nodes[node]];
    }
    return nodes;
  }

  private void addTriangle(
      int triangle, double viscosity, SparseEntries forStokes, SparseEntries forMass) {
    int[] nodes = elements.nodes[triangle];
    int[] pressures = elements.pressures[triangle];
    double[][] stiffness = new double[local][local];
    double[][] overlap = new double[local][local];
    double[][] divergence = new double[pressures.length][2 * local];
    double[] slopes = new double[2 * local];
    for (int point = 0; point < shapes.length; point++) {
      double[] at = elements.rule.points[point];
      double weight = mesh.area(triangle) * elements.rule.weights[point];
      Arrays.setAll(slopes, n -> elements.slope(triangle, n % local, at, n / local));
      for (int i = 0; i < local; i++) {
        for (int j = 0; j < local; j++) {
          overlap[i][j] += weight * shapes[point][i] * shapes[point][j];
          stiffness[i][j] +=
              weight * (slopes[i] * slopes[j] + slopes[local + i] * slopes[local + j]);
        }
      }
      for (int q = 0; q < pressures.length; q++) {
        double shape = weight * elements.pressureShape(q, at);
        for (int n = 0; n < 2 * local; n++) {
          divergence[q][n] += shape * slopes[n];
        }
      }
    }
    for (int i = 0; i < local; i++) {
      for (int j = 0; j < local; j++) {
        if (overlap[i][j] != 0) {
          forMass.add(nodes[i], nodes[j], overlap[i][j]);
        }
        forStokes.add(nodes[i], nodes[j], viscosity * stiffness[i][j]);
        forStokes.add(count + nodes[i], count + nodes[j], viscosity * stiffness[i][j]);
      }
      for (int q = 0; q < pressures.length; q++) {
        forStokes.addPair(2 * count + pressures[q], nodes[i], -divergence[q][i]);
        forStokes.addPair(2 * count + pressures[q], count + nodes[i], -divergence[q][local + i]);
      }
    }
  }

  /** Places are rounded, so that the nodes on one line of the lattice agree to the bit. */
  private void seat(int triangle) {
    int[] nodes = elements.nodes[triangle];
    int[] pressures = elements.pressures[triangle];
    for (int axis = 0; axis < 2; axis++) {
      for (int n = 0; n < local + pressures.length; n++) {
        double[] at = n < local ? elements.seat(n) : elements.pressureSeat(n - local);
        double place = Math.rint(mesh.place(triangle, at[1], at[2], axis) / mesh.size() * 4099);
        places[axis][n < local ? nodes[n] : 2 * count + pressures[n - local]] = place;
        if (n < local) {
          places[axis][count + nodes[n]] = place;
        }
      }
    }
  }
}
