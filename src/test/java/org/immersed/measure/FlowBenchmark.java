package org.immersed.measure;

import static org.immersed.measure.MarkdownTable.head;
import static org.immersed.measure.MarkdownTable.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.immersed.RealData;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.report.Loads;
import org.immersed.flow.solve.CutFluid;
import org.immersed.flow.solve.Flows;
import org.immersed.flow.solve.SteadyFlow;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;

/**
 * Sharp-wall flow beside FreeFEM and Gerris, the cost of a step, and the permeability of Berea
 * sandstone. The argument is cylinder, steps or berea. Needs Debian's freefem++, libfreefem++,
 * gerris, libgfs-dev, pkg-config and libfftw3-dev, and {@code -Dimmersed.data} in JAVA_OPTS.
 */
public final class FlowBenchmark {
  /** For each solver, the coarsest setting from which the drag stays within 0.5 %. */
  private static final int CELLS = 8;

  private static final int FREEFEM_EDGES = 32;
  private static final int GERRIS_LEVEL = 6;
  private static final double GERRIS_END = 2.25;

  private FlowBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    switch (arguments[0]) {
      case "cylinder" -> cylinder();
      case "steps" -> {
        head("flow", "cells", "ns a cell and step", "bytes allocated in a step");
        steps(Flows.cylinder(20, 1).build(), 0.1);
        steps(ball(), 16);
      }
      case "berea" -> berea();
      default -> throw new IllegalArgumentException("No part is called " + arguments[0]);
    }
  }

  private record Answer(double drag, double seconds) {
    Answer quicker(Answer other) {
      return other.seconds < seconds ? other : this;
    }

    void print(String solver, Answer ours) {
      row(
          "%s | %.2f | %.3f | %.1f",
          solver, 100 * (drag / Flows.DRAG - 1), seconds, seconds / ours.seconds);
    }
  }

  private static void cylinder() throws IOException {
    Answer first = ours();
    Answer ours = first;
    Answer freeFem = freeFem();
    Answer gerris = gerris();
    for (int round = 0; round < 30; round++) {
      ours = ours.quicker(ours());
      freeFem = round % 3 == 0 ? freeFem.quicker(freeFem()) : freeFem;
      gerris = round % 15 == 0 ? gerris.quicker(gerris()) : gerris;
    }
    head("solver", "error of the drag, %", "seconds", "over ours");
    ours.print("Immersed", ours);
    first.print("Immersed, first solve in a new Java", ours);
    freeFem.print("FreeFEM", ours);
    gerris.print("Gerris", ours);
  }

  private static Answer ours() {
    long start = System.nanoTime();
    SteadyFlow flow = new SteadyFlow(Flows.cylinder(CELLS, 0.2).build(), 0, 1e-4, Job.SERIAL);
    return new Answer(500 * new Loads(flow.state()).force(1, 0), (System.nanoTime() - start) / 1e9);
  }

  private static Answer freeFem() throws IOException {
    double[] words =
        lastLine(
            "", "FreeFem++-nw", "-v", "0", "src/measure/peers/cylinder.edp", "" + FREEFEM_EDGES);
    return new Answer(words[0], words[2]);
  }

  /** Less the time of a run of no steps, in which Gerris starts and compiles its formulas. */
  private static Answer gerris() throws IOException {
    String script =
        Files.readString(Path.of("src/measure/peers/cylinder.gfs"))
            .replace("LEVEL", "" + GERRIS_LEVEL);
    long start = System.nanoTime();
    lastLine(script.replace("END", "0"), "gerris2D", "-");
    long middle = System.nanoTime();
    double[] words = lastLine(script.replace("END", "" + GERRIS_END), "gerris2D", "-");
    return new Answer(500 * (words[1] + words[4]), (System.nanoTime() - 2 * middle + start) / 1e9);
  }

  private static double[] lastLine(String input, String... command) throws IOException {
    String last = Peers.lastLine(input, command);
    return List.of(last.split("\\s+")).stream().mapToDouble(Double::parseDouble).toArray();
  }

  /** A ball of 16 cells in a stream at Re 100. */
  private static FlowProblem ball() {
    Geometry ball =
        Geometry.of(
            Grid.ofPixels(96, 48, 48),
            (x, y, z) -> Math.hypot(x - 30.2, Math.hypot(y - 24.1, z - 23.7)) - 8);
    return FlowProblem.in(ball, Region.OUTSIDE)
        .viscosity(0.16)
        .edges(FlowCondition.SLIP)
        .edge(Side.LEFT, FlowCondition.velocity(Quantity.ONE))
        .edge(Side.RIGHT, FlowCondition.OUTFLOW)
        .build();
  }

  /** On one thread, once the start has passed. */
  private static void steps(FlowProblem problem, double start) {
    CutFluid fluid = Flows.fluid(problem, start);
    Flows.run(fluid, start);
    double step = fluid.nextStep();
    fluid.advance(step);
    int count = 20;
    Runnable work =
        () -> {
          for (int n = 0; n < count; n++) {
            fluid.advance(step);
          }
        };
    long before = System.nanoTime();
    long bytes = Flows.allocated(work);
    row(
        "%dD | %,d | %.0f | %d",
        problem.grid().dimensions(),
        problem.grid().cellCount(),
        (System.nanoTime() - before) / (double) count / problem.grid().cellCount(),
        bytes / count);
  }

  private static void berea() throws IOException, InterruptedException {
    try (Fftw fftw = new Fftw();
        WholeRun launcher = new WholeRun()) {
      double before = fftw.onEveryCore(128, 128, 128);
      double seconds =
          launcher.seconds("4g", "permeability", RealData.file("berea3d_pores.tif"), "axis=z");
      double yardstick = (before + fftw.onEveryCore(128, 128, 128)) / 2;
      MarkdownTable.paragraph(
          "It takes %.0f s, which is %.0f s on a machine where FFTW takes %.0f ms.",
          seconds, seconds * Fftw.YARDSTICK / yardstick, Fftw.YARDSTICK);
    }
  }
}
