package org.immersed.flow.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.WallMotion;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Measures;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Job;

/** Objects that keep their shapes, and move and turn as formulas say. They may overlap. */
public final class RigidMotion implements WallMotion {
  public static final int MOST_BODIES = 64;

  private static final double INSTANT = 1e-7;

  private final Geometry start;
  private final double duration;
  private final Job job;
  private final List<RigidBody> bodies = new ArrayList<>();
  private final Map<Integer, RigidBody> byLabel = new HashMap<>();

  /** Objects that share a pose and do not turn are one body. The duration is the scale of time. */
  public RigidMotion(Geometry start, IntFunction<Pose> poses, double duration, Job job) {
    this.start = start;
    this.duration = duration;
    this.job = job;
    Map<Pose, Set<Integer>> sliding = new LinkedHashMap<>();
    List<Measures> turning = new ArrayList<>();
    for (Measures object : Measures.of(start, job)) {
      Pose pose = poses.apply(object.label());
      if (pose.turns()) {
        turning.add(object);
      } else {
        sliding
            .computeIfAbsent(pose.moves() ? pose : Pose.FIXED, any -> new TreeSet<>())
            .add(object.label());
      }
    }
    if (sliding.size() + turning.size() > MOST_BODIES) {
      throw new BadInputException(
          "At most "
              + MOST_BODIES
              + " objects can move each in its own way. Give motion or rotation to fewer, through properties.");
    }
    sliding.forEach((pose, labels) -> add(labels, pose, new double[3]));
    for (Measures object : turning) {
      double[] centre = {object.centroid(0), object.centroid(1), object.centroid(2)};
      add(new TreeSet<>(Arrays.asList(object.label())), poses.apply(object.label()), centre);
    }
  }

  private void add(Set<Integer> labels, Pose pose, double[] centre) {
    RigidBody body = new RigidBody(start, labels, pose, centre, INSTANT * duration, job);
    bodies.add(body);
    labels.forEach(label -> byLabel.put(label, body));
  }

  @Override
  public Geometry geometryAt(double time) {
    double[] levels = new double[start.grid().cellCount()];
    int[] labels = new int[levels.length];
    Arrays.fill(levels, Float.MAX_VALUE);
    bodies.forEach(body -> body.paint(time, levels, labels, job));
    return bodies.isEmpty()
        ? start
        : Levels.geometry(start, cell -> levels[cell], cell -> labels[cell], job);
  }

  @Override
  public FlowCondition wallAt(int label, double time) {
    RigidBody body = byLabel.get(label);
    return body != null && body.pose.moves() ? body.velocityAt(time) : FlowCondition.NO_SLIP;
  }

  /** The path is sampled, so that a whole turn or swing within a step does not pass for rest. */
  @Override
  public double stepAt(double time) {
    double step = INSTANT * duration;
    while (step < duration && travel(time, 1.1 * step) < MOST_TRAVEL) {
      step *= 1.1;
    }
    return step;
  }

  private double travel(double time, double step) {
    return bodies.stream().mapToDouble(body -> body.travel(time, time + step)).max().orElse(0);
  }
}
