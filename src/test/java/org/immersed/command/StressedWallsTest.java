package org.immersed.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.immersed.command.Subject.column;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Path;
import org.immersed.output.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command {@code flow} with open and traction walls. */
class StressedWallsTest {
  /** A film 12 pixels thick on the bottom edge. */
  private static Trial film(String keys) {
    ImagePlus film = Pictures.of(8, 20, 1, (x, y, z) -> y > 8 ? 1 : 0);
    return Trial.of("flow left=periodic right=periodic draw=none " + keys).on(film);
  }

  @ParameterizedTest
  @CsvSource({"density=0", "density=0.01", "density=0.001 duration=0.8 frames=4"})
  void aShearedFilmHasTheParabolaAndTheLine(String keys) {
    Result result = film("wall=traction:2,0 force=1,0 " + keys).run();
    ImagePlus velocity = result.images().get("velocity");
    double height = 20 - 10.5;
    assertThat(Pictures.at(velocity, 1, 3, 10, 0, velocity.getNFrames() - 1))
        .isCloseTo(height * (12 - height / 2) + 2 * height, withinPercentage(0.1));
    assertThat(column(result, "objects", "force_x")[0]).isCloseTo(-2 * 8, withinPercentage(0.1));
    assertThat(result.summary().text("method", 0)).isEqualTo("jump");
  }

  /**
   * The source u = c / r has the stress 2 μ c / r² on a circle, of which an open wall counts half.
   */
  @ParameterizedTest
  @CsvSource({"traction, 2", "open, 1"})
  void aPressureInAHoleFeedsASource(String kind, double factor) {
    ImagePlus hole = Pictures.of(40, 40, 1, (x, y, z) -> Math.hypot(x - 20, y - 20) - 10);
    String square = "((x-20)^2+(y-20)^2)";
    String edges = "edges=velocity:100*(x-20)/" + square + ",100*(y-20)/" + square;
    Result result =
        Trial.of("flow kind=distance region=outside wall=" + kind + ":5 " + edges).on(hole).run();
    assertThat(Pictures.at(result.images().get("pressure"), 1, 5, 20, 0, 0))
        .isCloseTo(5 - factor, within(0.05));
    assertThat(Pictures.at(result.images().get("velocity"), 1, 5, 20, 0, 0))
        .isCloseTo(-100 * 14.5 / 210.5, withinPercentage(1));
  }

  @Test
  void aResumedRunWritesTheSameFiles(@TempDir Path folder) throws IOException {
    Resumption.assertSameAsUnbroken(() -> film("wall=open:sin(t),0 duration=4 frames=4"), folder);
  }

  @Test
  void whatCannotBeDoneIsRefused() {
    assertThat(film("wall=open:0 motion=t,0").refusal()).contains("stay in place");
    assertThat(film("wall=open:0 top=traction:0").refusal()).contains("top");
    assertThat(Trial.of("flow wall=traction:1,0").on(Pictures.disc(1, 0)).refusal())
        .contains("no steady solution");
  }
}
