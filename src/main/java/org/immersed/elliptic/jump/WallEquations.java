package org.immersed.elliptic.jump;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.jump.wall.Crossing;
import org.immersed.elliptic.jump.wall.Wall;

/**
 * One body's rows of the Schur complement: an unknown and an equation for each crossing, then for
 * each resonant mode of its box and each face of a Robin edge.
 */
final class WallEquations {
  final Potential potential;

  private final Wall wall;

  /** Where its unknowns start, and how far behind a real part the imaginary one is, or 0. */
  private int start;

  private int imaginary;
  private final Contact[] contacts;
  private final Complex[] transfers;
  private final WallEquations[] twins;
  private final int[] twinNodes;

  /** Gives a mode's row the weight of all the crossings' rows together. */
  private final double modeWeight;

  WallEquations(Potential potential) {
    this.potential = potential;
    wall = potential.wall;
    contacts = new Contact[wall.size()];
    transfers = new Complex[wall.size()];
    twins = new WallEquations[wall.size()];
    twinNodes = new int[wall.size()];
    modeWeight = Math.sqrt(wall.size() + 1);
  }

  int size() {
    return modesEnd() + Arrays.stream(potential.edges).mapToInt(BoxEdge::unknownCount).sum();
  }

  private int modesEnd() {
    return wall.size() + potential.inverse.modeCount();
  }

  /** Takes its place in the system, and finds the other sides of its walls there by piece. */
  void connect(int firstUnknown, int imaginaryOffset, Map<Integer, WallEquations> system) {
    start = firstUnknown;
    imaginary = imaginaryOffset;
    Body body = potential.body;
    Map<Integer, Contact> byPiece = new HashMap<>();
    for (int node = 0; node < wall.size(); node++) {
      Crossing crossing = wall.crossing(node);
      int piece = body.pieceAt(crossing.cellBehind());
      Condition condition = body.problem.wall(body.label, wall.labelBehind(crossing));
      WallEquations twin = condition.isTwoSided() ? system.get(piece) : null;
      twins[node] = twin;
      twinNodes[node] = twin == null ? 0 : twin.wall.opposite(crossing);
      contacts[node] =
          byPiece.computeIfAbsent(
              piece,
              key -> new Contact(body, condition, twin == null ? null : twin.potential.body));
      contacts[node].include(crossing);
      transfers[node] = contacts[node].transferAt(crossing);
    }
    byPiece.values().forEach(Contact::settle);
  }

  /** Whether anything here fixes the level of the field. */
  boolean anchors() {
    Body body = potential.body;
    boolean anchored = body.shift.abs() > 0 || body.isAnchored();
    for (Contact contact : contacts) {
      anchored |= contact.anchors();
    }
    return anchored;
  }

  /** Hands the unknowns to the potential. */
  void impose(double[] unknowns) {
    for (int node = 0; node < wall.size(); node++) {
      Complex other = twins[node] == null ? null : twins[node].get(unknowns, twinNodes[node]);
      contacts[node].setJumps(potential, node, get(unknowns, node), other);
    }
    for (int row = wall.size(); row < modesEnd(); row++) {
      potential.inverse.setAmplitude(row - wall.size(), get(unknowns, row).divide(modeWeight));
    }
    int row = modesEnd();
    for (BoxEdge edge : potential.edges) {
      for (int face = 0; face < edge.unknownCount(); face++) {
        edge.setUnknown(face, get(unknowns, row++));
      }
    }
  }

  /**
   * Writes how far each equation is from being met, once all potentials are evaluated. {@code leak}
   * is added to each balance of flux.
   */
  void residuals(boolean loaded, Complex leak, double[] result) {
    for (int node = 0; node < wall.size(); node++) {
      Contact contact = contacts[node];
      Potential other = twins[node] == null ? null : twins[node].potential;
      Complex residual = contact.response(potential, node, other, twinNodes[node], transfers[node]);
      residual = loaded ? residual.subtract(contact.data(wall.crossing(node))) : residual;
      set(result, node, contact.balancesFlux() ? residual.add(leak) : residual);
    }
    for (int row = wall.size(); row < modesEnd(); row++) {
      Complex residual = potential.inverse.imbalance(row - wall.size());
      set(result, row, (wall.size() == 0 ? residual.add(leak) : residual).multiply(modeWeight));
    }
    int row = modesEnd();
    for (BoxEdge edge : potential.edges) {
      for (int face = 0; face < edge.unknownCount(); face++) {
        set(result, row++, edge.residual(face, potential.field, loaded));
      }
    }
  }

  private Complex get(double[] vector, int row) {
    return new Complex(vector[start + row], imaginary == 0 ? 0 : vector[imaginary + start + row]);
  }

  private void set(double[] vector, int row, Complex value) {
    vector[start + row] = value.getReal();
    if (imaginary > 0) {
      vector[imaginary + start + row] = value.getImaginary();
    }
  }
}
