package org.immersed.membrane.structure;

import java.util.Arrays;
import org.immersed.geometry.Mesh;
import org.immersed.membrane.force.Elasticity;

/**
 * One connected membrane at one time. An object with holes or in pieces has several, with one
 * label. Immutable; arrays have three coordinates for each marker, and are taken over.
 */
public final class Body {
  private final int label;
  private final Form form;
  private final Elasticity elasticity;
  final int[] cells;
  final double[][] layers;
  final boolean[] pinned;

  Body(int label, Form form, Elasticity material, int[] cells, double[][] layers, boolean[] pins) {
    this.label = label;
    this.form = form;
    elasticity = material;
    this.cells = form.isCurve() ? chain(pins.length, form != Form.FIBRE) : cells;
    this.layers = layers;
    pinned = pins;
  }

  /** A curve at rest, whose reference is its shape. */
  public static Body curve(int label, Form form, double[] points, Elasticity elasticity) {
    return of(label, form, points, null, elasticity);
  }

  /** As {@link #curve}, with two markers for each link or three for each triangle. */
  public static Body of(int label, Form form, double[] points, int[] cells, Elasticity elasticity) {
    double[][] layers = new double[Layer.ALL.length][];
    Arrays.setAll(layers, n -> Layer.ALL[n].isPlace() ? points : new double[points.length]);
    return new Body(label, form, elasticity, cells, layers, new boolean[points.length / 3]);
  }

  private static int[] chain(int count, boolean joined) {
    int[] links = new int[2 * (joined ? count : count - 1)];
    Arrays.setAll(links, end -> (end + 1) / 2 % count);
    return links;
  }

  /** Strained from another shape. */
  public Body withReference(double[] points) {
    double[][] changed = layers.clone();
    changed[Layer.REFERENCE.ordinal()] = points;
    return new Body(label, form, elasticity, cells, changed, pinned);
  }

  /** With markers that a support holds still. The support takes the forces on them. */
  public Body withPinned(boolean[] markers) {
    return new Body(label, form, elasticity, cells, layers, markers);
  }

  public Body withElasticity(Elasticity material) {
    return new Body(label, form, material, cells, layers, pinned);
  }

  /** The same body on other markers. */
  Body remade(int[] newCells, double[][] newLayers, boolean[] newPinned) {
    return new Body(label, form, elasticity, newCells, newLayers, newPinned);
  }

  public int label() {
    return label;
  }

  public Form form() {
    return form;
  }

  public Elasticity elasticity() {
    return elasticity;
  }

  public int markerCount() {
    return pinned.length;
  }

  public double position(int marker, int axis) {
    return layers[0][3 * marker + axis];
  }

  public double reference(int marker, int axis) {
    return layers[Layer.REFERENCE.ordinal()][3 * marker + axis];
  }

  public boolean isPinned(int marker) {
    return pinned[marker];
  }

  /** Of a shell or a sheet. */
  public Mesh mesh() {
    return new Mesh(label, layers[0], cells);
  }

  public int cellCount() {
    return cells.length / form.corners();
  }

  /** A marker of a link or triangle, counted within this body. */
  public int corner(int cell, int corner) {
    return cells[form.corners() * cell + corner];
  }
}
