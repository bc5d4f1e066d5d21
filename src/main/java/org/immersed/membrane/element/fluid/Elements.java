package org.immersed.membrane.element.fluid;

import org.immersed.membrane.element.mesh.Triangulation;

/**
 * A velocity space and a pressure space on a triangulation. A vector of unknowns holds the x
 * velocities of all nodes, then their y velocities, then the pressures. Places within a triangle
 * are barycentric.
 */
abstract class Elements {
  final Triangulation mesh;
  final Rule rule;

  /** By triangle, the numbers of its velocity nodes and of its pressure nodes. */
  final int[][] nodes;

  final int[][] pressures;
  final int nodeCount;
  final int pressureCount;

  Elements(Triangulation mesh, Rule rule, int nodeCount, int pressureCount) {
    this.mesh = mesh;
    this.rule = rule;
    this.nodeCount = nodeCount;
    this.pressureCount = pressureCount;
    nodes = new int[mesh.triangleCount()][];
    pressures = new int[mesh.triangleCount()][];
  }

  abstract double shape(int node, double[] at);

  abstract double pressureShape(int node, double[] at);

  /** A component of the gradient that the method gives a velocity shape. */
  abstract double slope(int triangle, int node, double[] at, int axis);

  /** Where a node counts as lying, for the order of elimination. */
  abstract double[] seat(int node);

  abstract double[] pressureSeat(int node);

  /** The local nodes whose shapes do not vanish on side k, from its start to its end. */
  abstract int[] sideNodes(int k);

  /** The mean of the n-th of those shapes along the side. */
  abstract double sideWeight(int n);

  /** The value at the n-th of those nodes that best fits a parabola along the side. */
  abstract double sideValue(int n, double start, double middle, double end);

  /** Makes the field that carries markers and momentum. */
  abstract void carry(double[] unknowns, QuadraticField carrier);

  /** Overwrites a triangle's matrix of V·∇, row after row. */
  abstract void convection(int triangle, QuadraticField carrier, double[] matrix);
}
