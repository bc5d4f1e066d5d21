package org.immersed.measure;

import static org.immersed.bubble.BubbleCases.follow;
import static org.immersed.bubble.BubbleCases.lobed;
import static org.immersed.bubble.BubbleCases.ofPaper;
import static org.immersed.measure.MarkdownTable.head;
import static org.immersed.measure.MarkdownTable.row;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.immersed.bubble.BubbleCases;
import org.immersed.bubble.BubbleProblem;
import org.immersed.bubble.Bubbles;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;

/**
 * The cost of {@code bubble} on one thread. The argument is steps, or gerris, which needs Debian's
 * gerris, libgfs-dev and pkg-config.
 */
public final class BubbleBenchmark {
  private static final int WARMING = 10;
  private static final int COUNTED = 30;

  private BubbleBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    switch (arguments[0]) {
      case "steps" -> {
        head("bubble", "cells", "box solves a step, mean", "most", "ms a step");
        steps("ringing, viscosity 0.2", cells -> ofPaper(lobed(cells, 0.6, 0, 0), 0.2));
        steps("seven lobes, viscosity 0.5", cells -> ofPaper(lobed(cells, 1, 0.3, 7), 0.5));
        steps(
            "rising, viscosity 0.1",
            cells -> stiff(lobed(cells, 0.6, 0, 0), 0.1).withGravity(0, 5));
      }
      case "gerris" -> race();
      default -> throw new IllegalArgumentException("No part is called " + arguments[0]);
    }
  }

  private static BubbleProblem stiff(Geometry gas, double viscosity) {
    return BubbleCases.in(gas, viscosity).withAmbient(Quantity.of(1e5));
  }

  private static double seconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }

  private static void steps(String name, IntFunction<BubbleProblem> problem) {
    for (int cells = 64; cells <= 512; cells *= 2) {
      Bubbles bubbles = new Bubbles(problem.apply(cells), Job.SERIAL);
      for (int step = 0; step < WARMING; step++) {
        bubbles.advance(bubbles.nextStep());
      }
      long first = bubbles.boxSolves();
      long most = 0;
      double start = seconds();
      for (int step = 0; step < COUNTED; step++) {
        long before = bubbles.boxSolves();
        bubbles.advance(bubbles.nextStep());
        most = Math.max(most, bubbles.boxSolves() - before);
      }
      double mean = (double) (bubbles.boxSolves() - first) / COUNTED;
      row(
          "%s | %d² | %.0f | %d | %.0f",
          name, cells, mean, most, 1e3 * (seconds() - start) / COUNTED);
    }
  }

  private static void race() throws IOException {
    head("cells", "half length, ours", "Gerris", "seconds, ours", "Gerris", "over ours");
    for (int round = 0; round < 4; round++) {
      halfLength(128);
    }
    for (int level = 6; level <= 7; level++) {
      double start = seconds();
      double ours = halfLength(1 << level);
      double time = seconds() - start;
      double idle = gerris(level, 0)[1];
      double[] peer = gerris(level, 1);
      row(
          "%d² | %.4f | %.4f | %.2f | %.1f | %.1f",
          1 << level, ours, peer[0], time, peer[1] - idle, (peer[1] - idle) / time);
    }
  }

  /** Of the bubble r = 0.8 + 0.2 cos 2θ, at time 1. */
  private static double halfLength(int cells) {
    Grid grid = Grid.cube(2, cells, -2, 2);
    Geometry gas =
        Geometry.of(
            grid, (x, y, z) -> Math.hypot(x, y) - 0.8 - 0.2 * Math.cos(2 * Math.atan2(y, x)));
    Bubbles bubbles = new Bubbles(stiff(gas, 0.5), Job.SERIAL);
    follow(bubbles, 1, 1, now -> 0);
    Geometry last = bubbles.geometry();
    int cell = grid.cell(cells / 2, cells / 2, 0);
    while (last.label(cell + 1) != 0) {
      cell++;
    }
    return grid.centre(0, grid.position(cell, 0)) + last.crossing(cell, cell + 1) * grid.spacing(0);
  }

  /** The half length at a time, and the seconds that Gerris ran. */
  private static double[] gerris(int level, int end) throws IOException {
    String script = Files.readString(Path.of("src/measure/peers/bubble.gfs"));
    long start = System.nanoTime();
    String line =
        Peers.lastLine(
            script.replace("LEVEL", "" + level).replace("END", "" + end), "gerris2D", "-");
    double seconds = (System.nanoTime() - start) / 1e9;
    return new double[] {Double.parseDouble(line.substring(line.lastIndexOf(' '))), seconds};
  }
}
