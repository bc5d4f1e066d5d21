package org.immersed.input.ib2d;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.immersed.membrane.force.Elasticity;
import org.immersed.membrane.force.Periods;
import org.immersed.membrane.structure.Body;
import org.immersed.membrane.structure.Form;

/** Sorts points into bodies by the links between them: loops, fibres and networks. */
final class Chains {
  private final Periods periods;
  private final List<double[]> points = new ArrayList<>();
  private final List<Set<Integer>> links = new ArrayList<>();
  private final List<Body> bodies = new ArrayList<>();
  private int[] markers;
  private int placed;

  Chains(Periods periods) {
    this.periods = periods;
  }

  /** Returns its number. */
  int add(double x, double y) {
    points.add(new double[] {x, y, 0});
    links.add(new TreeSet<>());
    return points.size() - 1;
  }

  /** A new point part of the way from one to another. */
  int addBetween(int from, int to, double share) {
    double[] start = points.get(from);
    return add(start[0] + share * gap(from, to, 0), start[1] + share * gap(from, to, 1));
  }

  private double gap(int from, int to, int axis) {
    return periods.shortest(axis, points.get(to)[axis] - points.get(from)[axis]);
  }

  double distance(int from, int to) {
    return Math.hypot(gap(from, to, 0), gap(from, to, 1));
  }

  void link(int from, int to) {
    if (from != to) {
      links.get(from).add(to);
      links.get(to).add(from);
    }
  }

  /** Labelled from 1. Points without links are one body, and then the tracers another. */
  List<Body> bodies(int firstTracer) {
    markers = new int[points.size()];
    Arrays.fill(markers, -1);
    List<Integer> loose = new ArrayList<>();
    List<Integer> tracers = new ArrayList<>();
    for (int point = 0; point < markers.length; point++) {
      if (links.get(point).isEmpty()) {
        (point < firstTracer ? loose : tracers).add(point);
      } else if (markers[point] < 0) {
        addPiece(flood(point));
      }
    }
    for (List<Integer> group : Arrays.asList(loose, tracers)) {
      if (!group.isEmpty()) {
        addBody(Form.NETWORK, group);
      }
    }
    return bodies;
  }

  /** A point's number among the markers of {@link #bodies}. */
  int marker(int point) {
    return markers[point];
  }

  /** Depth first, which walks a chain in order. Points are moved to the period of the seed. */
  private List<Integer> flood(int seed) {
    List<Integer> found = new ArrayList<>();
    Set<Integer> seen = new TreeSet<>();
    List<int[]> stack = new ArrayList<>(Collections.singleton(new int[] {seed, seed}));
    while (!stack.isEmpty()) {
      int[] step = stack.remove(stack.size() - 1);
      if (seen.add(step[1])) {
        for (int axis = 0; axis < 2; axis++) {
          points.get(step[1])[axis] = points.get(step[0])[axis] + gap(step[0], step[1], axis);
        }
        found.add(step[1]);
        links.get(step[1]).forEach(next -> stack.add(new int[] {step[1], next}));
      }
    }
    return found;
  }

  private void addPiece(List<Integer> piece) {
    if (piece.stream().anyMatch(point -> links.get(point).size() > 2)) {
      addBody(Form.NETWORK, piece);
      return;
    }
    for (int point : piece) {
      if (links.get(point).size() == 1) {
        addBody(Form.FIBRE, flood(point));
        return;
      }
    }
    double area = 0;
    for (int n = 0; n < piece.size(); n++) {
      int next = piece.get((n + 1) % piece.size());
      area += (points.get(piece.get(n))[0] + points.get(next)[0]) * gap(piece.get(n), next, 1);
    }
    if (area < 0) {
      Collections.reverse(piece);
    }
    double[] first = points.get(piece.get(0));
    double[] last = points.get(piece.get(piece.size() - 1));
    double closing = Math.hypot(first[0] - last[0], first[1] - last[1]);
    boolean winds = closing > 1.001 * distance(piece.get(0), piece.get(piece.size() - 1));
    addBody(winds ? Form.RING : Form.LOOP, piece);
  }

  private void addBody(Form form, List<Integer> members) {
    int first = placed;
    members.forEach(point -> markers[point] = placed++);
    double[] positions = new double[3 * members.size()];
    Arrays.setAll(positions, at -> points.get(members.get(at / 3))[at % 3]);
    List<Integer> ends = new ArrayList<>();
    for (int from : members) {
      for (int to : links.get(from)) {
        if (from < to) {
          Collections.addAll(ends, markers[from] - first, markers[to] - first);
        }
      }
    }
    int[] cells = ends.stream().mapToInt(Integer::intValue).toArray();
    bodies.add(Body.of(bodies.size() + 1, form, positions, cells, Elasticity.NONE));
  }
}
