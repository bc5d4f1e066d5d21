package org.immersed.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.immersed.command.Subject.column;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.immersed.RealData;
import org.immersed.output.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Ib2dTest {
  private static final int POINTS = 32;
  private static final double HALF_CELL = 1.0 / 32;

  @TempDir Path folder;

  private void settings(String more) throws IOException {
    Files.writeString(
        folder.resolve("input2d"),
        "% a model\nFluid {\nmu = 0.5 % thick\nrho = 1\n}\nTfinal = 0.2\ndt = 1e-3 # s\nNx = 16\n"
            + "Ny = 16\nLx = 1.0\nLy = 1.0\nprint_dump = 50\nsave_uX = 1;\nupdate_springs = 0\n"
            + "string_name = \"band\" % name\n"
            + more.replace(" ", " = 1\n"));
  }

  private void file(String ending, int count, IntFunction<String> row) throws IOException {
    Files.writeString(
        folder.resolve("band." + ending),
        IntStream.range(0, count)
            .mapToObj(row)
            .collect(Collectors.joining("\n", count + "\n", "\n")));
  }

  /** A circle of radius 0.25 about (x, 0.3), wrapped into the box. */
  private void ring(double x, int first, String spring) throws IOException {
    double step = 2 * Math.PI / POINTS;
    file(
        "vertex",
        POINTS,
        n -> (x + 0.25 * Math.cos(n * step) + 1) % 1 + " " + (0.3 + 0.25 * Math.sin(n * step)));
    file("spring", POINTS, n -> (n + first) + " " + ((n + 1) % POINTS + first) + " " + spring);
  }

  private Trial trial(String keys) {
    return Trial.of("membrane " + keys).with("ib2d", folder);
  }

  @Test
  void aRingHoldsThePressureOfItsSpringsOnAnyGridAndAcrossTheEdge() throws IOException {
    settings("springs ");
    double link = 0.5 * Math.sin(Math.PI / POINTS);
    for (int refine = 1; refine <= 2; refine++) {
      ring(refine == 1 ? 0.5 : 0, 2 - refine, "4000 0.02 2");
      Trial trial = trial("refine=" + refine);
      Result result = trial.run();
      double tension = 1.5 * 4000 * Math.pow(link - 0.02, 2) * HALF_CELL;
      int inside = refine == 1 ? 8 : 0;
      assertThat(
              Pictures.at(result.images().get("pressure"), 1, inside, 11, 0, 4)
                  - Pictures.at(result.images().get("pressure"), 1, 8 - inside, 3, 0, 4))
          .isCloseTo(tension / 0.25, withinPercentage(1));
      assertThat(column(result, "series", "centre_y")[0]).isCloseTo(0.7, within(1e-9));
      assertThat(column(result, "series", "time")).hasSize(5);
      assertThat(trial.notes.toString()).contains("start at " + (2 - refine));
    }
    assertThat(column(trial("frames=20").run(), "series", "time")).hasSize(21);
  }

  @Test
  void aMassHangsOnItsTargetAndTracersAreCarried() throws IOException {
    settings("mass_pts target_pts gravity tracers ");
    file("vertex", 1, n -> "0.5 0.5");
    file("target", 1, n -> "1 2000");
    file("mass", 1, n -> "1 1e5 3");
    file("tracer", 1, n -> "0.5 0.4");
    Result result = trial("duration=12 frames=1").run();
    double[] heights = column(result, "objects", "centre_y");
    assertThat(heights[0] - 0.5).isCloseTo(3 * 9.80665 / 2000, withinPercentage(5));
    assertThat(heights[1]).isBetween(0.601, 0.62);
  }

  @Test
  void beamsTakeTheirPreferredShapeAndDampersSlowASpring() throws IOException {
    settings("beams nonInvariant_beams ");
    file("vertex", 3, n -> (0.4 + 0.1 * n) + " " + (n == 1 ? 0.52 : 0.5));
    file("beam", 1, n -> "1 2 3 1e5 0.004");
    file("nonInv_beam", 1, n -> "1 2 3 1e3 0 -0.04");
    assertThat(trial("").run().summary().number("max_speed", 0)).isLessThan(1e-9);
    settings("damped_springs ");
    file("vertex", 3, n -> (0.4 + 0.1 * n) + " 0.5");
    file("d_spring", 2, n -> (n + 1) + " " + (n + 2) + " 1e5 0.09 2e4");
    assertThat(column(trial("viscosity=0.01").run(), "objects", "length")[0])
        .isCloseTo(0.18 + 0.02 * Math.exp(-1), within(5e-4));
  }

  @Test
  void faultsAreNamed() throws IOException {
    assertThat(trial("").refusal()).contains("input2d");
    ring(0.5, 1, "100 0");
    for (String key : new String[] {"update_target", "3_element_muscle", "porous_media"}) {
      settings("springs " + key + " ");
      assertThat(trial("").refusal()).contains(key);
    }
    settings("springs beams ");
    assertThat(trial("").refusal()).contains("band.beam");
    settings("springs ");
    assertThat(trial("first_index=0").refusal()).contains("32", "first_index");
    assertThat(trial("tension=1").refusal()).contains("tension");
    Files.writeString(folder.resolve("band.spring"), "5\r\n2 3 100 0 NaN\r\n3 4 100 0\r\n");
    Trial doubtful = trial("frames=1");
    doubtful.run();
    assertThat(doubtful.warnings)
        .anyMatch(text -> text.contains("count of 5, but 2 rows"))
        .anyMatch(text -> text.contains("first_index=0"));
    Files.writeString(folder.resolve("band.spring"), "1\n2 3 stiff 0\n");
    assertThat(trial("").refusal()).contains("line 2 of band.spring");
    Files.writeString(folder.resolve("band.spring"), "");
    assertThat(trial("").refusal()).contains("band.spring is empty");
    file("vertex", 2, n -> 500 * n + " 0.5");
    assertThat(trial("").refusal()).contains("point 2", "far outside");
    settings("\nLx=1e-6\n");
    assertThat(trial("").refusal()).contains("as long as wide");
  }

  @Test
  void theRubberBandKeepsItsAreaAndTheBeamStraightens() {
    Result band =
        Trial.of("membrane refine=2 frames=1").with("ib2d", RealData.file("ib2d/rubberband")).run();
    assertThat(band.summary().number("area_restored", 0)).isLessThan(1e-3);
    Result beam =
        Trial.of("membrane frames=1 duration=1")
            .with("ib2d", RealData.file("ib2d/wobbly_beam"))
            .run();
    double[] energies = column(beam, "series", "energy");
    assertThat(energies[1]).isLessThan(energies[0] / 10);
  }
}
