package org.immersed.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.immersed.command.Subject.column;

import ij.ImagePlus;
import ij.gui.Line;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.immersed.api.Rods;
import org.immersed.grid.Job;
import org.immersed.output.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RodCommandTest {
  private static final String BRIEF = "duration=1e-9 frames=1";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Along x, 12 long, in a box of 16 by 8 by 8 cells. */
  private Trial straight(String keys) throws IOException {
    Path trace = write("rod.csv", "x,y,z\n0,0,0\n12,0,0\n");
    return Trial.of("rod width=1 box=16,8,8 " + keys).with("trace", trace);
  }

  private static ImagePlus torus() {
    return Pictures.of(
        28, 28, 8, (x, y, z) -> Math.hypot(Math.hypot(x - 14, y - 14) - 9, z - 4) < 2.2 ? 1 : 0);
  }

  @Test
  void aTubeBecomesARingWithTheEnergyOfItsBendAndTwist() {
    ImagePlus torus = torus();
    Trial trial = Trial.of("rod pixel=0.1 unit=um bending=3e-24 twist=1 " + BRIEF).on(torus);
    Result result = trial.with("output", folder).run();
    double length = 2 * Math.PI * 0.9;
    assertThat(column(result, "series", "length")[0]).isCloseTo(length, withinPercentage(2));
    assertThat(column(result, "series", "total_twist")[0])
        .isCloseTo(-length / (2 * Math.PI), withinPercentage(2));
    assertThat(column(result, "series", "energy")[0])
        .isCloseTo(1e6 * length * (3e-24 / 0.81 + 2e-24) / 2, withinPercentage(3));
    ImagePlus drawn = result.images().get("rod");
    assertThat(drawn.getDimensions()).containsExactly(28, 28, 1, 8, 2);
    assertThat(Pictures.at(drawn, 1, 22, 14, 4, 1)).isOne();
    assertThat(Pictures.at(drawn, 1, 14, 14, 4, 1)).isZero();
    assertThat(folder.toFile().list()).contains("twist.png", "energy.png", "preview.png");
  }

  @Test
  void aClampHoldsWhileTheFarHalfCurls() throws IOException {
    Result result =
        straight("viscosity=0.03 bending=1 curvature=0.1*(s>6) clamp=start duration=600 frames=1")
            .run();
    double[] along = column(result, "centre_line", "d3_x");
    assertThat(column(result, "series", "energy")[0]).isCloseTo(0.03, withinPercentage(1));
    assertThat(along[along.length / 2]).isCloseTo(1, within(1e-3));
    assertThat(Math.acos(along[along.length - 1])).isBetween(0.4, 0.6);
  }

  /** The drag takes up the torque evenly, so the twist falls linearly to the free end. */
  @Test
  void aMotorTwistsAStraightRodAgainstItsDrag() throws IOException {
    Result result =
        straight("density=0 bending=10 twisting=200 clamp=start motor=1 duration=50 frames=1")
            .run();
    assertThat(column(result, "series", "turns")[1]).isPositive();
    assertThat(result.summary().number("total_twist", 0))
        .isCloseTo(-12 / (2 * 200.0) / (2 * Math.PI), withinPercentage(2));
  }

  @Test
  void everyKindOfTraceGivesTheSameRod() throws IOException {
    Path swc = write("a.swc", "# A fibre\n2 0 5 0 0 1 -1\n1 0 0 0 0 1 2\n3 0 12 0 0 1 2\n");
    Path table = write("b.csv", "\uFEFFMy fibre\r\nX;Y;Radius\r\n0,5;3;1\r\n12,5;3;1\r\n");
    ImagePlus canvas = Pictures.of(16, 8, 1, (x, y, z) -> 0);
    canvas.setRoi(new Line(2, 4, 14, 4));
    for (Trial trial :
        List.of(
            Trial.of("rod").with("input", swc),
            Trial.of("rod").with("trace", table),
            Trial.of("rod rois=selection").on(canvas))) {
      Result result = trial.with(BRIEF).run();
      assertThat(result.summary().number("length", 0)).isCloseTo(12, within(1e-6));
      assertThat(result.summary().number("width", 0)).isOne();
      assertThat(trial.command.preview(Job.SERIAL).size()).isOne();
    }
    assertThat(new Rods(swc).duration(1, 1).run().summary("energy")).isLessThan(1e-20);
  }

  /** Six clicks on a circle of radius 12. The line's length is its arc, and a ring's the circle. */
  @ParameterizedTest
  @CsvSource({"300, 300", "350, 360"})
  void aClickedLineClosesOnlyWhereItsEndsTouch(double drawn, double expected) {
    float[] x = new float[6];
    float[] y = new float[6];
    for (int click = 0; click < 6; click++) {
      x[click] = (float) (16 + 12 * Math.cos(Math.toRadians(drawn * click / 5)));
      y[click] = (float) (16 + 12 * Math.sin(Math.toRadians(drawn * click / 5)));
    }
    ImagePlus canvas = Pictures.of(32, 32, 1, (i, j, k) -> 0);
    canvas.setRoi(new PolygonRoi(x, y, Roi.POLYLINE));
    Result result = Trial.of("rod rois=selection " + BRIEF).on(canvas).run();
    assertThat(result.summary().number("length", 0))
        .isCloseTo(12 * Math.toRadians(expected), withinPercentage(5));
  }

  @Test
  void aTraceThatIsClosedOverAGapSaysSo() throws IOException {
    Path hexagon = write("ring.csv", "x,y\n8,0\n4,7\n-4,7\n-8,0\n-4,-7\n4,-7\n");
    Trial trial = Trial.of("rod width=1 " + BRIEF).with("trace", hexagon);
    assertThat(trial.run().summary().number("length", 0))
        .isCloseTo(16 * Math.PI, withinPercentage(5));
    assertThat(trial.notes).anyMatch(note -> note.contains("Rod 1 is closed into a ring"));
  }

  /** The default moduli go as the width to the fourth, and a trace's pixel is one width. */
  @Test
  void theOutlineErrorMovesAGivenWidth() throws IOException {
    Result result = straight("twist=0.1 check " + BRIEF).run();
    assertThat(result.summary().number("energy_outline_error", 0))
        .isCloseTo(
            (Math.pow(1.5, 4) - 1) * result.summary().number("energy", 0), withinPercentage(1));
  }

  @Test
  void propertiesSetEachRod() throws IOException {
    Path two = write("two.csv", "label,x,y\n1,0,0\n1,12,0\n5,0,6\n5,12,6\n");
    Path own = write("own.csv", "label,twist\n5,0.5\n");
    Trial trial = Trial.of("rod width=1 " + BRIEF).with("trace", two).with("properties", own);
    assertThat(column(trial.run(), "objects", "total_twist"))
        .containsExactly(new double[] {0, -3 / Math.PI}, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"levels=1 edges=noslip", "levels=2 initial=0.5,0.2,0"})
  void aResumedRunIsTheSameOnAnyThreads(String keys) throws IOException {
    Path trace = write("rod.csv", "x,y,z\n0,0,0\n4,1,0\n");
    int[] threads = {0};
    Resumption.assertSameAsUnbroken(
        () ->
            Trial.of("rod width=1 box=28,16,16 twist=0.2 duration=5 frames=3 " + keys)
                .with("trace", trace)
                .threads(++threads[0]),
        folder);
  }

  @Test
  void badInputIsRefusedWithItsCause() throws IOException {
    Path fork = write("y.swc", "1 0 0 0 0 1 -1\n2 0 9 2 1 1 1\n3 0 20 0 0 1 2\n4 0 9 9 0 1 2\n");
    assertThat(Trial.of("rod").with("input", fork).refusal()).contains("branches", "x = 9, y = 2");
    assertThat(Trial.of("rod").with("input", write("a.csv", "x,y\n1,2\n3,oops\n")).refusal())
        .contains("line 3", "oops");
    assertThat(Trial.of("rod").with("input", write("b.csv", "x,y\n1,2\n1,2\n")).refusal())
        .contains("two different points");
    assertThat(Trial.of("rod input=missing.swc").refusal()).contains("missing.swc");
    assertThat(Trial.of("rod").refusal()).contains("input");
    assertThat(Trial.of("rod").on(Pictures.disc(1, 0)).refusal()).contains("tube");
    assertThat(Trial.of("rod").on(Pictures.disc(0, 0)).refusal()).contains("no objects");
    assertThat(Trial.of("rod refine=64 levels=1").on(torus()).refusal()).contains("would fit");
    assertThat(straight("levels=2 edges=noslip").refusal()).contains("levels=1");
    assertThat(straight("levels=6").refusal()).contains("levels=2");
    assertThat(straight("twist=1+sinn(s)").refusal()).contains("twist", "sinn");
    assertThat(straight("curvature=50").refusal()).contains("radians per length");
    assertThat(straight("").command.options().find("region")).isEmpty();
    assertThat(straight("").with("box", "5").refusal()).contains("larger box");
  }
}
